/** Over a far place, the fields of antennas that stand together have nearly one shape. One of them can stand in for the rest. */

import { maxOf, sumOf } from '../base/numbers.js';

const total = (values: number[]): number => sumOf(values, (value) => value);

/**
 * `samples` has each antenna's values at the same points. It returns a factor for each antenna: 0 if another stands in for it,
 * and over 1 if it stands in for others. No antenna's part is then off by more than `tolerance` at any of those points.
 */
export function standInFactors(samples: number[][], tolerance: number): number[] {
  const sums = samples.map(total);
  const factors = samples.map(() => 0);
  const kept: number[] = [];
  for (const own of [...sums.keys()].sort((a, b) => sums[b] - sums[a])) {
    const errorWith = (other: number): number =>
      maxOf(samples[own].keys(), (p) => Math.abs(samples[own][p] - (samples[other][p] * sums[own]) / sums[other]));
    const errors = kept.map(errorWith);
    const least = Math.min(...errors.filter((error) => error <= tolerance));
    const standIn = kept[errors.indexOf(least)] ?? own;
    if (standIn === own) kept.push(own);
    factors[standIn] += standIn === own ? 1 : sums[own] / sums[standIn];
  }
  return factors;
}
