import { expect, it } from 'vitest';
import { freeSpace } from '../helpers.js';
import { known, resultOf } from '../verdict/judging.js';

it("the zone's greatest reach lies between two azimuths", () => {
  const { zones } = resultOf(known('zone-between-azimuths'));
  // Two sectors 20° off their axes, 4° down: R = K·√(30·P·G·2·cos²ⁿ20°/37.7).
  const share = Math.cos(Math.PI / 9) ** (Math.log(0.5) / Math.log(Math.cos((32.5 * Math.PI) / 180)));
  const reachM =
    Math.sqrt((1.15 ** 2 * freeSpace(160 * 10 ** 1.75, 1) * 2 * share) / 10) * Math.cos((4 * Math.PI) / 180);
  expect(zones.greatest_length_m).toBeCloseTo(reachM, 0);
  expect(zones.greatest_length_m).toBeGreaterThanOrEqual(120.8);
  expect(zones.lowest_height_m).toBeLessThan(Math.min(...zones.restriction.map((zone) => zone.lowest_height_m)) - 0.5);
});
