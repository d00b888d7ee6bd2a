// Sites for the report's properties: the small random stations of every status, and ordinary three-sector ones.
import { judgeSite } from '../../src/pipeline.js';
import { configurationOf } from '../../src/site/configuration.js';
import { resultOf } from '../../src/verdict/result.js';
import { antenna, load, rectangle, seeded, site } from '../helpers.js';
import { randomProtocol, randomStation } from '../verdict/random-stations.js';

/** Its buildings bear a map's ids and tag values, as an earlier import wrote them. */
function asImported(content) {
  const buildings = content.buildings.map((building, i) => ({
    ...building,
    id: `w4668049${i}`,
    address: `Lesnaya ${i + 3}`,
    ...(i === 1 && building.use === 'public' && { use: 'transportation' }),
  }));
  return { ...content, buildings };
}

export function smallSite(seed) {
  const content = seed % 2 ? asImported(randomStation(seed)) : randomStation(seed);
  if (seed % 7 === 0)
    content.unconfirmed = [
      't.csv: no tilt is given; fill in mechanical_downtilt_deg (rows: 7)',
      'm.osm: check height_m of w46680491',
    ];
  if (seed % 3 !== 0) return content;
  const loaded = load(content);
  const { measurement_points: points } = resultOf(judgeSite(loaded));
  return { ...content, measurements: [randomProtocol(seed, content, points, configurationOf(loaded.antennas))] };
}

const BANDS = [
  [900, 16, 9.5],
  [1800, 17.5, 6.5],
  [2100, 17.8, 6],
  [2600, 18, 5],
];

/** Three sectors of four bands for each operator, with a lift room and five neighbours. */
export function sectorSite(seed, operators = 1) {
  const random = seeded(104_729 * seed);
  const about = (low, high) => Math.round(random(low, high));
  const [roofM, powerW, mastM] = [about(15, 30), about(5, 60), about(3, 7)];
  const transmitters = () =>
    BANDS.map(([mhz, gainDbi, widthDeg]) => ({
      frequency_mhz: mhz,
      power_w: powerW,
      gain_dbi: gainDbi,
      electrical_downtilt_deg: about(1, 8),
      pattern: {
        vertical: { kind: 'line', beamwidth_deg: widthDeg },
        horizontal: { kind: 'sector', beamwidth_deg: 65 },
      },
    }));
  const antennas = Array.from({ length: 3 * operators }, (_, i) => {
    const mount = {
      position: [about(1, 39), about(1, 13)],
      height_m: roofM + mastM,
      azimuth_deg: 120 * (i % 3) + about(0, 60),
    };
    return antenna({ id: `A${i + 1}`, operator: `Op ${Math.floor(i / 3)}`, ...mount }, ...transmitters());
  });
  const neighbours = [0, 1, 2, 3, 4].map((i) => {
    const [awayM, angle] = [about(60, 140), 1.25 * i];
    const outline = rectangle(Math.round(awayM * Math.sin(angle)), Math.round(awayM * Math.cos(angle)), 24, 12);
    return { id: `N${i + 1}`, outline, height_m: about(8, roofM + 4), use: 'residential' };
  });
  return site({
    site: { id: `sectors-${seed}`, surveyed_radius_m: 400 },
    calculation: { grid_step_m: 1 },
    buildings: [
      { id: 'H', outline: rectangle(0, 0, 40, 14), height_m: roofM, roof_access: seed % 3 ? 'restricted' : 'public' },
      { id: 'L', outline: rectangle(18, 15, 4, 4), height_m: roofM + 2.5, use: 'technical', roof_access: 'none' },
      ...neighbours,
    ],
    antennas,
  });
}
