// Random sites with every exemption, and points where a person could be. Nothing here uses prto's own places.
import { contains } from '../../src/geometry/polygon.js';
import { antenna, rectangle, seeded, site } from '../helpers.js';

/** Low panels and dishes, stacked and adjoining roofs, and every exemption. */
export function awkwardSite(seed) {
  const random = seeded(seed);
  const pick = (...options) => options[Math.floor(random(0, options.length))];
  const exemptions = (outline) => ({
    use: pick('residential', 'жилое', 'public', 'technical'),
    roof_access: pick('public', 'public', 'restricted', 'none'),
    stay_hours: pick(8, 1),
    ...pick({}, {}, { blind_walls: [pick(1, 2), pick(3, 4)], ...pick({}, { wall_loss_db: random(0, 12) }) }),
    ...pick({}, {}, { roof_loss_db: random(0, 12) }),
    ...pick(
      {},
      {},
      {
        closed_areas: [
          rectangle(outline[0][0] + random(-1, 3), outline[0][1] + random(-1, 3), random(3, 14), random(3, 9)),
        ],
      },
    ),
  });
  const building = (id, outline, heightM) => ({ id, outline, height_m: heightM, ...exemptions(outline) });
  const [w, d, roofM] = [random(14, 36), random(10, 18), random(4, 24)];
  const buildings = [
    building('host', rectangle(0, 0, w, d), roofM),
    building('upper', rectangle(random(1, w - 6), random(1, d - 5), 5, 4), roofM + random(1, 4)),
    building('wing', rectangle(w, 0, random(6, 20), d + random(0, 15)), roofM + random(-3, 3)),
    building('near', rectangle(random(-50, -25), random(-20, 20), 14, 20), random(4, 35)),
  ].filter((_, i) => i === 0 || random() < 0.7);
  const antennas = Array.from({ length: pick(1, 2, 3) }, (_, i) => {
    const position = pick(
      [random(0.5, w - 0.5), random(0.5, d - 0.5)],
      [random(0.5, w - 0.5), random(0.5, d - 0.5)],
      [random(-20, -2), random(-15, 25)],
    );
    const floorM = Math.max(
      0,
      ...buildings.filter(({ outline }) => contains(outline, position)).map((b) => b.height_m),
    );
    const placed = {
      id: `A${i}`,
      position,
      height_m: floorM + pick(random(0.4, 2.5), random(2.2, 4), random(3, 12)),
      azimuth_deg: random(0, 360),
    };
    const panel = {
      frequency_mhz: pick(900, 1800, 2600),
      gain_dbi: random(12, 18),
      electrical_downtilt_deg: random(0, 9),
      pattern: {
        vertical: { kind: 'line', beamwidth_deg: random(5, 16) },
        horizontal: { kind: 'sector', beamwidth_deg: random(35, 90) },
      },
    };
    const dish = { frequency_mhz: 18000, power_w: 0.2, gain_dbi: 38.5, pattern: { dish: { diameter_m: 0.6 } } };
    return antenna({ ...placed, mechanical_downtilt_deg: random(0, 12) }, pick(panel, panel, dish));
  });
  const points = [
    {
      id: 'T',
      position: [random(0, w), random(0, d)],
      height_m: roofM + random(0, 6),
      ...pick({}, { limits: 'staff' }),
    },
  ];
  return site({
    site: { id: `awkward-${seed}`, surveyed_radius_m: 20000 },
    calculation: { grid_step_m: 1 },
    buildings,
    antennas,
    points,
  });
}

/** A panel on a pole that looks over three houses in a row, some of them as high as the pole. With none, the ground decides. */
export function amongNeighbours(seed) {
  const random = seeded(seed + 500);
  const poleM = random(15, 30);
  const buildings = [0, 1, 2].map((i) => ({
    id: `N${i}`,
    outline: rectangle(random(-25, 0), 55 + 40 * i + random(0, 15), random(15, 40), random(10, 22)),
    height_m: seed % 4 ? poleM - random(2, 13) : random(2.5, 4),
  }));
  const panel = {
    frequency_mhz: random(700, 2700),
    gain_dbi: 17,
    electrical_downtilt_deg: random(2, 9),
    pattern: { vertical: { kind: 'line', beamwidth_deg: 8 }, horizontal: { kind: 'sector', beamwidth_deg: 65 } },
  };
  const antennas = [antenna({ support: 'pole', height_m: poleM, azimuth_deg: random(-15, 15) }, panel)];
  return site({ calculation: { field_factor: 1.15 }, buildings, antennas });
}

/** Whether a person could be at a point, were every door open. */
export function isHabitable({ buildings }, [x, y, z]) {
  const topM = Math.max(0, ...buildings.filter(({ outline }) => contains(outline, [x, y])).map((b) => b.height_m));
  return z >= 0.5 && (z <= topM - 0.5 || (z >= topM + 0.5 && z <= topM + 2));
}

/** Random points all over the site and along each beam, where a person could be. */
export function habitablePoints(content, seed, count) {
  const random = seeded(seed);
  const anywhere = () => {
    const { outline, height_m: heightM } = content.buildings[Math.floor(random(0, content.buildings.length))];
    const [x, y] = [0, 1].map((i) => random(outline[0][i], outline[2][i]));
    const kind = random();
    if (kind < 0.25) return [random(-90, 120), random(-90, 110), random(0.5, 2)];
    return [x, y, kind < 0.65 ? heightM + random(0.5, 2) : heightM - 0.5 - (heightM - 1) * random() ** 3];
  };
  const inBeam = () => {
    const {
      position,
      height_m: heightM,
      azimuth_deg,
      mechanical_downtilt_deg,
      transmitters: [own],
    } = content.antennas[Math.floor(random(0, content.antennas.length))];
    const scatter = () => random(-1, 1) ** 3 * (own.pattern.dish ? 3 : 25);
    const [azimuth, down] = [azimuth_deg, mechanical_downtilt_deg + (own.electrical_downtilt_deg ?? 0)].map(
      (deg) => ((deg + scatter()) * Math.PI) / 180,
    );
    const awayM = 0.1 * 2000 ** random();
    return [
      position[0] + awayM * Math.cos(down) * Math.sin(azimuth),
      position[1] + awayM * Math.cos(down) * Math.cos(azimuth),
      heightM - awayM * Math.sin(down),
    ];
  };
  const underAntennas = content.antennas.flatMap(({ position: [x, y], height_m: heightM }) =>
    Array.from({ length: 1000 }, () => [
      x + random(-0.1, 0.1),
      y + random(-0.1, 0.1),
      heightM - 3 * random(-0.5, 1) ** 3,
    ]),
  );
  return [...underAntennas, ...Array.from({ length: count }, (_, i) => (i % 2 ? anywhere() : inBeam()))].filter(
    (point) => isHabitable(content, point),
  );
}

export function withPowerTimes(content, factor) {
  const scaled = structuredClone(content);
  for (const entry of scaled.antennas)
    entry.transmitters = entry.transmitters.map((own) => ({ ...own, power_w: own.power_w * factor }));
  return scaled;
}
/** The same kind of site on a tilted plane, with a courtyard, a pitched roof, balconies and steered beams. */
export function shapedSite(seed) {
  const [content, random] = [awkwardSite(seed), seeded(1000 + seed)];
  const slope = [random(-0.15, 0.15), random(-0.15, 0.15)];
  const groundAt = (x, y) => 80 + slope[0] * x + slope[1] * y;
  content.terrain = { points: rectangle(-1500, -1500, 3000, 3000).map(([x, y]) => [x, y, groundAt(x, y)]) };
  const hostGroundM = Math.max(...content.buildings[0].outline.map((corner) => groundAt(...corner)));
  for (const building of content.buildings) {
    const [[x, y]] = building.outline;
    building.balcony_m = random() < 0.6 ? random(0.5, 2) : 0;
    building.ground_m =
      building.id === 'near' ? Math.max(...building.outline.map((corner) => groundAt(...corner))) : hostGroundM;
    if (building.id === 'near') building.courtyards = [rectangle(x + 3, y + 4, 8, 11)];
    if (building.id === 'wing') Object.assign(building, { roof_kind: 'pitched', eaves_m: 0.7 * building.height_m });
  }
  for (const { transmitters } of content.antennas)
    if (!transmitters[0].pattern.dish) transmitters[0].scan_azimuth_deg = [random(-40, 0), random(0, 40)];
  return { content, groundAt };
}

/** Points on the ground, in courtyards, attics and rooms, and on balconies. Outlines are upright rectangles. */
export function pointsOnShapes({ content: { buildings }, groundAt }, seed, count) {
  const random = seeded(seed);
  const over = (x, y) =>
    buildings.filter((b) => contains(b.outline, [x, y]) && !b.courtyards?.some((yard) => contains(yard, [x, y])));
  const onGround = () => {
    const [awayM, turn] = [200 * random() ** 2, random(0, 2 * Math.PI)];
    const [x, y] = [awayM * Math.sin(turn), awayM * Math.cos(turn)];
    return over(x, y).length ? [] : [[x, y, groundAt(x, y) + random(0.5, 2)]];
  };
  const atBuilding = () => {
    const building = buildings[Math.floor(random(0, buildings.length))];
    const { outline, ground_m: groundM, height_m: heightM, eaves_m: eavesM, balcony_m: outM } = building;
    const [x, y] = [0, 1].map((i) => random(outline[0][i] - outM, outline[2][i] + outM));
    const besides = [x, y].filter((at, i) => at < outline[0][i] || at > outline[2][i]).length;
    const [own, others] = [over(x, y).includes(building), over(x, y).some((other) => other !== building)];
    if (others || besides === 2 || (besides === 1 && building.blind_walls)) return [];
    if (besides === 1) return [[x, y, groundM + random(0, (eavesM ?? heightM) - 0.5)]];
    if (!own) return [[x, y, groundAt(x, y) + random(0.5, 2)]];
    const overM = random() < 0.5 ? random(0, (eavesM ?? heightM) - 0.5) : random(eavesM ?? heightM + 0.5, heightM + 2);
    return [[x, y, groundM + overM]];
  };
  return Array.from({ length: count }, (_, i) => (i % 3 ? atBuilding() : onGround())).flat();
}
