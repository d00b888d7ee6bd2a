import { expect, it } from 'vitest';
import { antenna, host, rectangle, SECTOR, site } from '../../helpers.js';
import { codes, found, resultOf, roofAt } from '../judging.js';

it('waits for readings where only the envelope is over the limit', () =>
  expect([1, 9.9, 10.1].map((pfd) => codes(found('measurement', roofAt(pfd))))).toEqual([
    [],
    ['measurement host'],
    [],
  ]));

it("holds staff to the envelope's time until then", () => {
  const result = resultOf(roofAt(24, { roof_access: 'restricted', stay_hours: 8 }));
  const { values } = result.conditions.find(({ code }) => code === 'measurement');
  expect(values.hours).toBeCloseTo(200 / result.roofs[0].envelope_max.pfd_uw_cm2, 3);
});

/** Panels 40 m apart in a row. Under each, the envelope is well above the method. */
const row = (count, [y, height_m], power_w) =>
  Array.from({ length: count }, (_, i) =>
    antenna({ id: `A${i}`, position: [40 * i, y], height_m }, { power_w, gain_dbi: 16, pattern: SECTOR }),
  );
const slab = (more) => [host({ outline: rectangle(-20, -10, 320, 20), roof_loss_db: 40, ...more })];

it.each([
  ['facade', 3, { buildings: slab({ roof_access: 'none' }), antennas: row(3, [10.5, 22], 50) }],
  ['ground', 3, { antennas: row(3, [0, 4.5], 12) }],
  ['roof', 8, { buildings: slab(), antennas: row(8, [0, 24.5], 15) }],
])('has a point in each separate area of a %s', (place, count, more) => {
  const all = resultOf(site({ calculation: { grid_step_m: 1 }, ...more })).measurement_points;
  const antennas = all.filter((point) => point.place === place).map(({ x_m }) => Math.round(x_m / 40) + 0);
  expect(antennas.sort()).toEqual([...Array(count).keys()]);
});
