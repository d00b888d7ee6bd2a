import { expect, it } from 'vitest';
import { methodBound } from '../../src/exposure/method-bound.js';
import { Model } from '../../src/exposure/model.js';
import { placesOf } from '../../src/exposure/places.js';
import { load, seeded } from '../helpers.js';
import { sectoredDistrict } from './districts.js';

const SEEDS = Array.from({ length: Number(process.env.PRTO_SEEDS ?? 6) }, (_, i) => i + 1);

it.each(SEEDS)('no antenna gives more than its bound in, on or over a house (district %i)', (seed) => {
  const model = new Model(load(sectoredDistrict(seed, { reflection: seed % 2 ? 'host' : 'roof' })));
  const random = seeded(seed);
  const roofs = placesOf(model).filter(({ kind, host }) => kind === 'roof' && !host);
  const shares = model.weights.pfd.flatMap((_, alone) => {
    const weights = model.weights.pfd.map((_weight, i) => Number(i === alone));
    const { quick } = model.fields(weights);
    return roofs.map((roof) => {
      const { outline, zM } = roof.building;
      // A centimetre outside the walls, the field has its reflections and shadows.
      const across = (i) => [outline[0][i] - 0.01, random(outline[0][i], outline[2][i]), outline[2][i] + 0.01];
      const values = Array.from({ length: 40 }, () =>
        across(0).flatMap((x) => across(1).map((y) => quick.at(x, y, (zM + 2) * random() ** 0.5))),
      );
      return Math.max(...values.flat()) / methodBound(model, roof, weights);
    });
  });
  expect(Math.max(...shares)).toBeLessThanOrEqual(1);
  expect(Math.max(...shares)).toBeGreaterThan(0.2);
});
