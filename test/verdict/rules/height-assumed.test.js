import { expect, it } from 'vitest';
import { antenna, freeSpace, host, rectangle, site } from '../../helpers.js';
import { fixed, found } from '../judging.js';

/** The zone is a sphere of 20 m around a point 40 m up. */
const guessedAt = (x, more) =>
  site({
    buildings: [host({ outline: rectangle(x, -5, 10, 10), height_m: 6, height_assumed: true, ...more })],
    antennas: [antenna({ height_m: 40 }, { power_w: 10 / freeSpace(1, 20) })],
  });

it('doubts a guessed height under the zone, and says up to where it is safe', () => {
  const [{ values }] = found('height_assumed', guessedAt(16));
  // The wall meets the sphere 12 m under its centre, and a head is 2 m over the roof.
  expect(values.safe_height_m).toBeLessThanOrEqual(26);
  // With its roof's image doubling the field, the sphere would meet it 23 m under.
  expect(values.safe_height_m).toBeGreaterThan(14);
  expect([
    found('height_assumed', guessedAt(30)),
    found('height_assumed', fixed('height_assumed', guessedAt(16), { answer: 9 })),
  ]).toEqual([[], []]);
});

it('takes a height that came from the antennas as a guess once they have left the building', () => {
  const content = guessedAt(-5, { height_assumed: undefined, height_from_antennas: true });
  expect(found('height_assumed', content)).toHaveLength(1);
  content.antennas[0].height_above_roof_m = 34;
  expect(found('height_assumed', content)).toEqual([]);
});
