import { describe, expect, it } from 'vitest';
import { exposureOf, unsearched } from '../../src/exposure/exposure.js';
import { Model } from '../../src/exposure/model.js';
import { PlaceSearch } from '../../src/exposure/place-search.js';
import { nameOf, placesOf } from '../../src/exposure/places.js';
import { sketchOf } from '../../src/exposure/sketch.js';
import { Variants } from '../../src/remedies/variants.js';
import { LEFT_OUT, SKETCH } from '../../src/search/effort.js';
import { load, rectangle } from '../helpers.js';
import { sectoredDistrict } from './districts.js';

const SEEDS = Array.from({ length: Number(process.env.PRTO_SEEDS ?? 2) }, (_, i) => i + 1);

describe.each(SEEDS)('without the antennas that face away (district %i)', (seed) => {
  const model = new Model(load(sectoredDistrict(seed)));
  const limit = model.weights.public;
  const cases = placesOf(model)
    .filter(({ host, building }) => building && !host)
    .flatMap((place) => ['method', 'envelope'].map((basis) => ({ place, basis, name: `${nameOf(place)} ${basis}` })));
  const inFull = new Map(cases.map(({ place }) => [place, new PlaceSearch(model, place, { inFull: true })]));
  const mostAt = ({ place, basis }) => inFull.get(place).load(limit, basis).value;

  it('some are left out', () => {
    const parts = cases.map((own) => model.facing(own.place.building, limit, LEFT_OUT.ofField * mostAt(own)));
    expect(parts.filter((part) => part !== model.allAntennas).length).toBeGreaterThan(cases.length / 2);
  });

  it('a sketch keeps the dish, leaves out some panels, and is within 3 % at the maximum', () => {
    const sketches = cases.flatMap((own) => {
      const fieldOf = (part) => model.fields(part.weightsOf(limit), 'envelope').unfloored.quick;
      const sketch = own.basis === 'envelope' && sketchOf(model, own.place, model.allAntennas, fieldOf, SKETCH.full);
      if (!sketch || own.place.kind === 'indoors') return [];
      const { at } = inFull.get(own.place).load(limit, 'envelope');
      return { indices: sketch.indices, share: fieldOf(sketch).at(...at) / fieldOf(model.allAntennas).at(...at) };
    });
    expect(sketches.length).toBeGreaterThan(10);
    expect(sketches.filter(({ indices, share }) => !indices.includes(6) || Math.abs(share - 1) > 0.03)).toEqual([]);
  });

  it('a maximum is found within 0.5 % over a tenth of the limit, and 5 % under it', () => {
    const misses = cases.filter((own) => {
      const [found, most] = [new PlaceSearch(model, own.place).load(limit, own.basis).value, mostAt(own)];
      return found < (most > 0.1 ? 0.995 : 0.95) * most;
    });
    expect(misses.map(({ name }) => name)).toEqual([]);
  });

  it('an excess of 0.2 % is found by a search that asks only for that', () => {
    const misses = cases.filter((own) => {
      const weights = limit.map((weight) => (1.002 * weight) / mostAt(own));
      return new PlaceSearch(model, own.place, { overLimitOnly: true }).load(weights, own.basis).value <= 1;
    });
    expect(misses.map(({ name }) => name)).toEqual([]);
  });
});

const overLimit = ({ places }) =>
  places
    .flatMap((own) =>
      ['method', 'envelope'].flatMap((basis) => (own.excess(basis) ? `${nameOf(own.place)} ${basis}` : [])),
    )
    .sort();

it('a variant with turned antennas and a fence is over its limits in the same places as that site on its own', () => {
  const variants = new Variants(exposureOf(load(sectoredDistrict(3))));
  const tilt = { kind: 'tilt', antennas: ['A0', 'A1', 'A3'], change: 3 };
  const fence = { kind: 'fence', building: 'host', closed_areas: [rectangle(-1, -1, 32, 16)] };
  const [tilted, fenced] = [[tilt], [tilt, fence]].map((steps) => variants.with(steps));
  expect(overLimit(tilted)).toEqual(overLimit(unsearched(tilted.site)));
  expect(overLimit(fenced)).toEqual(overLimit(unsearched(fenced.site)));
  expect(new Set([variants.original, tilted, fenced].map((own) => overLimit(own).join())).size).toBe(3);
});
