import { expect, it } from 'vitest';
import { standInFactors } from '../../src/search/stand-ins.js';

const [RISING, FALLING] = [
  [1, 2, 3],
  [3, 2, 1],
];
const times = (values, factor) => values.map((value) => value * factor);

it('the strongest of the antennas with one shape takes on the power of them all', () => {
  expect(standInFactors([RISING, times(FALLING, 2), times(RISING, 4), FALLING], 0.01)).toEqual([0, 1.5, 1.25, 0]);
});

it('an antenna of another shape stays, unless it is too weak to matter', () => {
  // Standing in for it is off by twice its factor, at either end.
  expect(standInFactors([RISING, times(FALLING, 0.01)], 0.019)).toEqual([1, 1]);
  expect(standInFactors([RISING, times(FALLING, 0.01)], 0.021)).toEqual([1.01, 0]);
});

it('silent antennas give no NaN', () => {
  expect(
    standInFactors(
      [
        [0, 0],
        [0, 0],
      ],
      0,
    ),
  ).toEqual([1, 1]);
});
