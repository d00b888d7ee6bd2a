import { expect, it } from 'vitest';
import { antenna, codesIn, freeSpace, host, load, rectangle, site } from '../helpers.js';
import { roofZAt } from '../../src/site/pitched-roof.js';
import { readingAt, resultOf, withProtocols } from '../verdict/judging.js';

/** Its slopes rise at 45° from eaves at x = ±10, 10 m up, to a ridge along x = 0. */
const house = (more) =>
  host({
    eaves_m: 10,
    ridge: [
      [0, -10],
      [0, 10],
    ],
    ...more,
  });
const beside = (more) =>
  site({ buildings: [house(more)], antennas: [antenna({ position: [12, 0], height_m: 22 }, { power_w: 1 })] });

it('is judged over its true slopes, and its attic under them', () => {
  // The source is 14 m above the slope's plane, so 14/√2 from it, and 12/√2 from the plane 2 m over it.
  const [{ roof, attic }] = resultOf(beside()).buildings;
  expect(roof.body_max).toMatchObject({
    pfd_uw_cm2: expect.closeTo(freeSpace(1, 12 / Math.SQRT2), 4),
    z_m: expect.closeTo(16, 0),
  });
  expect(attic.body_max).toMatchObject({
    pfd_uw_cm2: expect.closeTo(freeSpace(1, 14 / Math.SQRT2), 4),
    z_m: expect.closeTo(15, 0),
  });
});

it('with no ridge, fills the whole box over its eaves', () => {
  const [{ roof, attic }] = resultOf(beside({ ridge: undefined })).buildings;
  expect([roof, attic].map(({ body_max }) => body_max.pfd_uw_cm2)).toEqual(
    [2, Math.hypot(2, 2)].map((m) => expect.closeTo(freeSpace(1, m), 3)),
  );
});

it('has rooms up to its slopes if the attic is inhabited, behind the loss of the roof', () => {
  const [{ indoors }] = resultOf(
    beside({ attic: 'inhabited', roof_loss_db: 1, blind_walls: [2], wall_loss_db: 30 }),
  ).buildings;
  expect(indoors.body_max.pfd_uw_cm2).toBeCloseTo(freeSpace(1, 14 / Math.SQRT2) * 10 ** -0.1, 4);
});

it('has hips where the ridge stops short of the walls', () => {
  const [hipped] = load(
    beside({
      ridge: [
        [0, -2],
        [0, 6],
      ],
    }),
  ).buildings;
  const spots = [
    [0, 0],
    [5, 0],
    [0, -6],
    [0, 8],
    [8, 8],
    [-10, 3],
  ];
  expect(spots.map((spot) => roofZAt(hipped, spot))).toEqual([20, 15, 15, 15, 12, 10]);
});

it('tells a reading in the attic from one over the slope', () => {
  const findingsAt = (z, attic) => {
    const { failures, conditions } = resultOf(withProtocols(beside({ attic }), readingAt([5, 0, z], 11)));
    return [...failures, ...conditions].map(({ code, values }) => `${code} ${values.place}`);
  };
  expect([findingsAt(16), findingsAt(13), findingsAt(13, 'inhabited')]).toEqual([
    ['measured roof'],
    ['attic attic'],
    ['measured indoors'],
  ]);
});

it.each([
  [{ eaves_m: undefined }, 'site.ridge_eaves'],
  [
    {
      ridge: [
        [0, 0],
        [0, 30],
      ],
    },
    'site.ridge_off_roof',
  ],
  [
    {
      ridge: [
        [-10, -10],
        [10, 10],
      ],
    },
    'site.ridge_shape',
  ],
  [{ courtyards: [rectangle(2, 2, 3, 3)] }, 'site.ridge_shape'],
  [{ eaves_m: undefined, ridge: undefined, attic: 'unused' }, 'site.attic_flat'],
])('refuses %j', (more, code) => expect(codesIn(beside(more))).toEqual([code]));
