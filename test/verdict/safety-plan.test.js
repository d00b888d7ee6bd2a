import { describe, expect, it } from 'vitest';
import { judgeSite } from '../../src/pipeline.js';
import { outcomesOf } from '../../src/verdict/assessment.js';
import { safetyPlanOf } from '../../src/verdict/safety-plan.js';
import { elevationOf } from '../../src/exposure/storeys.js';
import { contains } from '../../src/geometry/polygon.js';
import { tieTo } from '../../src/geometry/ties.js';
import { antenna, codesIn, freeSpace, host, load, rectangle, site } from '../helpers.js';

describe('a tie', () => {
  const outline = rectangle(0, 0, 20, 10);
  it.each([
    [outline, [3, 1], { corners: [1, 2], alongM: 3, inwardsM: 1 }],
    [outline, [18, -4], { corners: [2, 1], alongM: 2, inwardsM: -4 }],
    [outline.toReversed(), [3, 1], { corners: [4, 3], alongM: 3, inwardsM: 1 }],
  ])('runs along the nearest wall from its nearer corner: %j %j', (ring, point, tie) =>
    expect(tieTo(ring, point)).toEqual(tie),
  );
});

it('a safety plan fences all of the excess, with posts at its corners and a sign on every side', () => {
  const calculation = { reflection: 'none' };
  const assessment = judgeSite(
    load(site({ calculation, buildings: [host()], antennas: [antenna({}, { power_w: 20 })] })),
  );
  const { enclosures, posts, signs } = safetyPlanOf(assessment.model, outcomesOf(assessment, 'roof')[0]);
  // The limit is met 3 m under the antenna on this circle.
  const radiusM = Math.sqrt(freeSpace(20, 1) / 10 - 9);
  expect(enclosures.map(({ kind, sides }) => [kind, sides.length])).toEqual([['fence', 4]]);
  for (let angle = 0; angle < 6.3; angle += 0.1)
    expect(contains(enclosures[0].region[0], [radiusM * Math.sin(angle), radiusM * Math.cos(angle)])).toBe(true);
  for (const post of posts.flat()) expect(Math.abs(post) - radiusM).toBeLessThan(0.5);
  expect([posts.length, signs.length]).toEqual([4, 4]);
});

describe('a roof with an exit', () => {
  const withRoof = (more) =>
    site({ calculation: { reflection: 'none' }, buildings: [host(more)], antennas: [antenna({}, { power_w: 20 })] });
  const planOf = (more) => {
    const assessment = judgeSite(load(withRoof(more)));
    return safetyPlanOf(assessment.model, outcomesOf(assessment, 'roof')[0]);
  };

  it('is closed whole if the fence would take in the exit', () =>
    expect(
      [
        [9, 9],
        [1, 1],
      ].map((exit) => planOf({ roof_exit: exit }).posts.length),
    ).toEqual([4, 0]));

  it('has no boundary if it is locked and within the limits for staff', () =>
    expect(planOf({ roof_access: 'restricted' }).enclosures).toEqual([]));

  it('has one boundary for its closed area and the fence that it still needs', () =>
    expect(planOf({ closed_areas: [rectangle(-1, -1, 2, 2)] }).enclosures.map(({ sides }) => sides.length)).toEqual([
      4,
    ]));

  it('is refused with its exit off the roof, or inside a closed area', () => {
    expect(codesIn(withRoof({ roof_exit: [90, 0] }))).toEqual(['site.exit_off_roof']);
    expect(codesIn(withRoof({ roof_exit: [0, 0], closed_areas: [rectangle(-1, -1, 2, 2)] }))).toEqual([
      'site.exit_fenced',
    ]);
  });
});

it("an elevation gives each storey's maximum", () => {
  const buildings = [{ id: 'N', outline: rectangle(10, -5, 10, 10), height_m: 30 }];
  const assessment = judgeSite(load(site({ buildings, antennas: [antenna({ height_m: 13.5 }, { power_w: 100 })] })));
  const { storeys } = elevationOf(assessment.model, outcomesOf(assessment, 'facade')[0]);
  expect(storeys).toHaveLength(10);
  storeys.forEach(({ max }, i) => {
    const offM = Math.max(0, 3 * i - 13.5, 13.5 - 3 * (i + 1));
    expect(max.pfdUwCm2 / freeSpace(100, Math.hypot(10, offM))).toBeCloseTo(1, 2);
  });
});
