import { expect, it } from 'vitest';
import { bestShares } from '../../../src/remedies/optimise/shares.js';
import { seeded } from '../../helpers.js';

const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

it('gives those that are cut equal parts of one limit, and leaves a quiet one alone', () => {
  const { shares } = bestShares([[4, 0.9, 0.1]], 3);
  [0.45 / 4, 0.5, 1].forEach((share, i) => expect(shares[i]).toBeCloseTo(share, 6));
});

it("meets Karush, Kuhn and Tucker's conditions, among rows that are nearly equal or far apart", () => {
  for (let seed = 1; seed <= Number(process.env.PRTO_SEEDS ?? 60); seed++) {
    const random = seeded(seed);
    const count = Math.ceil(random(0, 30));
    const own = Array.from({ length: Math.ceil(random(0, 8)) }, () =>
      Array.from({ length: count }, () => 10 ** random(-4, seed % 5)),
    );
    const rows = own.flatMap((row) =>
      [0, 0, 1e-9, 1e-6, 1e-3].map((apart) => row.map((load) => load * (1 + random(-apart, apart)))),
    );
    const { shares, prices } = bestShares(rows, count);
    rows.forEach((row, j) => {
      expect(dot(row, shares)).toBeLessThan(1 + 1e-5);
      expect(prices[j] * (1 - dot(row, shares))).toBeLessThan(1e-4);
    });
    const pulls = shares.map((_, i) =>
      dot(
        prices,
        rows.map((row) => row[i]),
      ),
    );
    shares.forEach((share, i) => expect(share / Math.min(1, 1 / pulls[i])).toBeCloseTo(1, 3));
  }
});
