import { expect, it } from 'vitest';
import { antenna, freeSpace, host, rectangle, site } from '../../helpers.js';
import { codes, found, resultOf, roofAt } from '../judging.js';

it('waits for readings where only the envelope is over the limit', () =>
  expect([1, 9.9, 10.1].map((pfd) => codes(found('measurement', roofAt(pfd))))).toEqual([
    [],
    ['measurement host'],
    [],
  ]));

it("holds staff to the envelope's time until then", () => {
  const result = resultOf(roofAt(24, { roof_access: 'restricted' }));
  const { values } = result.conditions.find(({ code }) => code === 'measurement');
  expect(values.hours).toBeCloseTo(200 / result.roofs[0].envelope_max.pfd_uw_cm2, 3);
});

/** Sources 40 m apart in a row, each of which gives 9 µW/cm² at that distance. */
const row = (count, [y, height_m], awayM) =>
  Array.from({ length: count }, (_, i) =>
    antenna({ id: `A${i}`, position: [40 * i, y], height_m }, { power_w: 9 / freeSpace(1, awayM) }),
  );

it.each([
  [
    'facade',
    3,
    { buildings: [host({ outline: rectangle(-20, 0, 120, 12), height_m: 40 })], antennas: row(3, [-3, 20], 3) },
  ],
  ['ground', 3, { antennas: row(3, [0, 5], 3) }],
  [
    'roof',
    8,
    { buildings: [host({ outline: rectangle(-10, -10, 300, 20), roof_loss_db: 40 })], antennas: row(8, [0, 23], 1) },
  ],
])('has a point in each separate area of a %s', (place, count, more) => {
  const points = resultOf(site({ calculation: { grid_step_m: 1 }, ...more })).measurement_points;
  expect(points.map((point) => [point.place, Math.round(point.x_m / 40) + 0]).sort()).toEqual(
    Array.from({ length: count }, (_, i) => [place, i]),
  );
});
