// Small random stations with every access, exemption, doubt and kind of reading, at powers that give every status.
import { antenna, rectangle, seeded, site } from '../helpers.js';

function dice(seed) {
  const random = seeded(7919 * seed);
  const pick = (...options) => options[Math.floor(random(0, options.length))];
  const about = (low, high) => Math.round(10 * random(low, high)) / 10;
  const sometimes = (share, keys) => (random() < share ? keys : {});
  return { random, pick, about, sometimes };
}

function randomBuilding({ pick, about, sometimes }, id, [x, y, width, depth], heightM) {
  const middleY = y + depth / 2;
  const ridge = [
    [x, middleY],
    [x + width, middleY],
  ];
  return {
    id,
    outline: rectangle(x, y, width, depth),
    height_m: heightM,
    use: pick('residential', 'residential', 'public', 'technical'),
    roof_access: pick('public', 'restricted', 'restricted', 'none'),
    stay_hours: pick(8, 2, 0.5, undefined, undefined),
    ...sometimes(0.3, { blind_walls: [pick(1, 4)], ...sometimes(0.5, { wall_loss_db: about(3, 15) }) }),
    ...sometimes(0.2, {
      blind_areas: [{ wall: pick(1, 2, 3, 4), from_m: 2, bottom_m: heightM / 2 }],
      wall_structure: 'brick',
    }),
    ...sometimes(0.5, pick({ roof_loss_db: 5 }, { roof_structure: 'concrete' })),
    ...sometimes(0.25, { closed_areas: [rectangle(x + about(0, 3), y - 1, about(3, 7), about(4, 8))] }),
    ...sometimes(0.25, {
      eaves_m: heightM - 3,
      ...sometimes(0.5, { ridge }),
      ...sometimes(0.6, { attic: pick('inhabited', 'unused') }),
    }),
  };
}

function randomAntenna({ random, pick, about, sometimes }, id, position, heightM) {
  const power = (usualW) => ({ power_w: Number((usualW * 10 ** random(-1.3, 0.5)).toPrecision(2)) });
  const panel = {
    frequency_mhz: pick(900, 1800),
    gain_dbi: about(13, 16),
    electrical_downtilt_deg: about(0, 8),
    pattern: {
      vertical: { kind: 'line', beamwidth_deg: about(10, 16) },
      horizontal: { kind: 'sector', beamwidth_deg: about(60, 90) },
    },
    ...power(40),
    ...sometimes(0.35, { duty_factor: 0.5 }),
    ...sometimes(0.06, { loss_db: 11 }),
  };
  const whip = {
    frequency_mhz: pick(160, 450),
    gain_dbi: 2.15,
    pattern: { vertical: { kind: 'dipole' }, horizontal: { kind: 'omni' } },
    ...power(10),
  };
  const isPanel = random() < 0.8;
  const aim = { azimuth_deg: isPanel ? pick(0, 60, 90, 200) : undefined };
  return antenna({ id, position, height_m: heightM, ...aim }, isPanel ? panel : whip);
}

export function randomStation(seed) {
  const roll = dice(seed);
  const { pick, about, sometimes } = roll;
  const [width, depth, roofM] = [about(12, 20), about(8, 12), about(8, 20)];
  const neighbour = randomBuilding(roll, 'N', [width + about(10, 30), about(-5, 5), 10, 10], about(6, roofM + 6));
  const buildings = [
    {
      ...randomBuilding(roll, 'host', [0, 0, width, depth], roofM),
      ...(seed % 4 === 1 && { eaves_m: roofM - 3, use: 'residential', attic: undefined }),
    },
    { ...neighbour, ...sometimes(0.08, { height_assumed: true }) },
  ].slice(0, pick(1, 2, 2));
  const antennas = ['A1', 'A2']
    .slice(0, pick(1, 1, 2))
    .map((id) => randomAntenna(roll, id, [about(1, width - 1), about(1, depth - 1)], roofM + about(2.4, 6)));
  const point = { id: 'T', position: [about(1, width - 1), about(1, depth - 1)], height_m: roofM + about(1, 3) };
  return site({
    site: { id: `station-${seed}`, surveyed_radius_m: pick(500, 500, 500, 500, 500, 500, 15) },
    calculation: { grid_step_m: 1, ...sometimes(0.1, { decide_by: 'envelope' }) },
    buildings,
    antennas,
    ...sometimes(0.3, { points: [{ ...point, ...sometimes(0.5, { limits: 'staff' }) }] }),
  });
}

/** A protocol for a station: readings at its points to measure, and perhaps one on its roof, its wall or the ground. */
export function randomProtocol(seed, { buildings: [host] }, points, configuration) {
  const { random, pick, sometimes } = dice(seed + 1000);
  const [width, depth] = host.outline[2];
  const elsewhere = pick(
    [width / 2, depth / 2, host.height_m + 1.7],
    [width / 2, depth / 2, host.height_m + 1.7],
    [width + 0.3, depth / 2, 4],
    [-8, 0, 1.7],
  );
  const spots = [
    ...points.map(({ x_m, y_m, z_m }) => [x_m, y_m, z_m]),
    ...(random() < 0.6 || points.length === 0 ? [elsewhere] : []),
  ];
  const readings = spots.map(([x, y, z], i) => {
    const pfdUwCm2 = i < points.length ? pick(0.3, 0.3, 0.3, 0.3, 8, 14) : pick(0.3, 8, 14, 40);
    const value = pick({ pfd_uw_cm2: pfdUwCm2 }, { pfd_uw_cm2: pfdUwCm2 }, { pfd_uw_cm2: pfdUwCm2, e_v_m: 0.5 });
    return { id: `M${i + 1}`, position: [x, y], height_m: z, ...value };
  });
  return {
    protocol: { number: '7', date: '2026-11-02', calibrated_until: '2027-03-01' },
    uncertainty_db: 2.4,
    power_share: 1,
    configuration,
    ...sometimes(0.08, { power_share: undefined }),
    ...sometimes(0.08, { configuration: undefined }),
    // Few stations are tried in a usual run, so the rarer kinds are dealt out in turn.
    ...(seed % 8 === 6 && { configuration: 'K0' }),
    readings,
  };
}
