import { expect, it } from 'vitest';
import { antenna, codesIn, fixture, freeSpace, host, rectangle, site } from '../helpers.js';
import { reportText } from '../report/text.js';
import { codes, resultOf } from '../verdict/judging.js';

/** An isotropic source on the second of three storeys, 5 m from the eastern wall. */
const shop = (power_w, building, more) =>
  site({
    buildings: [host({ outline: rectangle(-30, -20, 35, 40), height_m: 15, ...building })],
    antennas: [antenna({ support: 'indoor', height_m: 8.5, floor_m: 5, floor_above_m: 10, ...more }, { power_w })],
  });

const levelsOf = (content) =>
  Object.fromEntries(resultOf(content).buildings[0].storeys.map(({ kind, body_max }) => [kind, body_max.pfd_uw_cm2]));

const near = (pfdUwCm2) => expect.closeTo(pfdUwCm2, 2);

it('judges head height on its own storey, and the nearest that a person comes on those above and below', () => {
  const { own, above, below } = levelsOf(shop(0.2));
  expect([own, above]).toEqual([near(freeSpace(0.2, 1.5)), near(freeSpace(0.2, 2))]);
  // The rooms below reach up to the floor's slab.
  expect(below).toBeGreaterThanOrEqual(freeSpace(0.2, 4));
  expect(below).toBeLessThanOrEqual(freeSpace(0.2, 3.5) * 1.001);
});

it("takes a floor's loss only where it is stated, and makes a condition of one that is needed", () => {
  const [bare, slabbed] = [levelsOf(shop(2)), levelsOf(shop(2, { floor_loss_db: 10 }))];
  expect([slabbed.own / bare.own, slabbed.above / bare.above]).toEqual([near(1), near(0.1)]);
  const underSlab = (building) => resultOf(shop(1, building, { height_m: 9.9 }));
  // A person upstairs comes within 0.6 m, where the level is 22 µW/cm².
  expect(underSlab().conditions).toMatchObject([
    { code: 'roof_loss', values: { floor: true, settledBy: 'floor_loss_db' } },
  ]);
  expect([2, 20].map((floor_loss_db) => underSlab({ floor_loss_db }).status)).toEqual(['fail', 'pass']);
});

it('passes or fails by the limit at head height', () =>
  expect([9, 11].map((pfd) => codes(resultOf(shop(pfd / freeSpace(1, 1.5))).failures))).toEqual([
    [],
    ['public_limit host'],
  ]));

it('judges the outside too, with no loss in the walls', () =>
  expect(resultOf(shop(0.2)).buildings[0].facade.body_max.pfd_uw_cm2).toEqual(near(freeSpace(0.2, 5))));

it.each([
  [{ position: [50, 0] }, 'site.indoor_outside'],
  [{ floor_m: undefined }, 'site.no_floor'],
  [{ floor_m: 9 }, 'site.floor_order'],
  [{ support: undefined, floor_m: undefined, floor_above_m: undefined }, 'site.antenna_inside'],
])('refuses %o', (more, code) => expect(codesIn(shop(0.2, {}, more))).toEqual([code]));

it("the report draws each floor's plan, and has no section on the roof", async () => {
  const text = await reportText(fixture('stations', 'indoor.yaml'));
  expect(text.match(/Уровни поля на высоте 2 м над полом/g)).toHaveLength(2);
  expect(text).not.toMatch(/Доступ на кровлю/);
});
