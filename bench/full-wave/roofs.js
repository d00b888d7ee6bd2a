// The envelope against full-wave gains over and behind roofs of finite length. The tests and `npm run envelope` share this.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** High enough for the soil not to count. */
const LEVEL_M = 200;
const HALF_WIDTH_M = 400;

/** A file's roofs as [from, to, z]: those of the JSON beside it, or else the one that its name gives. */
function roofsOf(file) {
  const sidecar = file.replace(/csv$/, 'json');
  return existsSync(sidecar)
    ? JSON.parse(readFileSync(sidecar, 'utf8'))
    : [[0, Number(/(\d+)m-\d+\.csv$/.exec(file)[1]), 0]];
}

/** One watt from a point that radiates alike in all directions. */
function siteOf(roofs, mhz, distanceM, riseM) {
  const pattern = { vertical: { kind: 'array', elements: 1, spacing_m: 1 }, horizontal: { kind: 'omni' } };
  return {
    format: 1,
    site: { id: 'roofs' },
    buildings: roofs.map(([from, to, z], i) => ({
      id: `R${i}`,
      outline: [
        [from, -HALF_WIDTH_M],
        [to, -HALF_WIDTH_M],
        [to, HALF_WIDTH_M],
        [from, HALF_WIDTH_M],
      ],
      height_m: LEVEL_M + z,
    })),
    antennas: [
      {
        id: 'A1',
        support: 'tower',
        position: [-distanceM, 0],
        height_m: LEVEL_M + riseM,
        transmitters: [{ frequency_mhz: mhz, power_w: 1, gain_dbi: 0, pattern }],
      },
    ],
  };
}

function groupsOf(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

/** For each place, which is a roof or an upright line, its points' gains over free space. `probeSite(content, points)` is the product. */
export function roofComparisons(folder, probeSite) {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.csv'))
    .flatMap((name) => {
      const roofs = roofsOf(join(folder, name));
      const lines = readFileSync(join(folder, name), 'utf8').trim().split('\n').slice(1);
      const bySource = groupsOf(
        lines.map((line) => line.split(',').map(Number)),
        (row) => row.slice(0, 2).join(),
      );
      return bySource.flatMap((rows) => {
        const [distanceM, riseM] = rows[0];
        const site = siteOf(roofs, Number(/(\d+)\.csv$/.exec(name)[1]), distanceM, riseM);
        const values = probeSite(
          site,
          rows.map(([, , x, z]) => [x, 0, LEVEL_M + z]),
        );
        const points = rows.map(([, , x, z, ...gains], i) => ({
          place: x <= roofs.at(-1)[1] ? 'roof' : x,
          fullWave: Math.max(...gains),
          envelope: values[i].envelope_uw_cm2 / (30 / 3.77 / ((x + distanceM) ** 2 + (z - riseM) ** 2)),
        }));
        return groupsOf(points, ({ place }) => place);
      });
    });
}

/** In dB, positive where the envelope is higher. A place's error is that of its maximum. */
export function roofFiguresOf(places) {
  const errorDb = (points) =>
    10 * Math.log10(Math.max(...points.map((own) => own.envelope)) / Math.max(...points.map((own) => own.fullWave)));
  const byPlace = places.map(errorDb).sort((a, b) => a - b);
  const byPoint = places.flat().map((point) => errorDb([point]));
  return {
    places: places.length,
    lowestDb: byPlace[0],
    medianDb: byPlace[byPlace.length >> 1],
    highestDb: byPlace.at(-1),
    pointsLowPercent: (100 * byPoint.filter((db) => db < -0.5).length) / byPoint.length,
  };
}
