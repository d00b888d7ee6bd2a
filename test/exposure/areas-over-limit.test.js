import { expect, it } from 'vitest';
import { withPointInEachArea } from '../../src/exposure/areas-over-limit.js';
import { unsearched } from '../../src/exposure/exposure.js';
import { evenAxis, sample, toSpace } from '../../src/search/mesh.js';
import { load } from '../helpers.js';
import { amongNeighbours, withPowerTimes } from '../verdict/people.js';

/** On these a gap between two bands is narrower than the raster's step. */
const NARROW_GAPS = [29, 100];
const SEEDS = [...Array.from({ length: Number(process.env.PRTO_SEEDS ?? 6) }, (_, i) => i + 1), ...NARROW_GAPS];
const STEP_M = 0.05;

const lastFacade = (content) => unsearched(load(content)).places.findLast(({ place }) => place.kind === 'facade');

/** The heights between which some point of a façade is over the limit, by brute force. Each holds one area at least. */
function bandsOverLimit({ model, place }) {
  const { quick } = model.fields(model.weights.public, 'envelope');
  const most = new Map();
  for (const { plane, bounds } of place.surfaces) {
    const [us, vs] = [evenAxis(0, bounds.maxX, bounds.maxX / 12), evenAxis(bounds.minY, bounds.maxY, STEP_M)];
    sample({ ...plane, us, vs }, quick).values.forEach((value, at) => {
      const [, , z] = toSpace(plane, 0, vs[Math.floor(at / us.length)]);
      most.set(z, Math.max(value, most.get(z) ?? 0));
    });
  }
  const bands = [];
  for (const [z] of [...most].filter(([, value]) => value > 1))
    if (z - bands.at(-1)?.[1] < 1.5 * STEP_M) bands.at(-1)[1] = z;
    else bands.push([z, z]);
  return bands;
}

it.each(SEEDS)('each band that reflections put over the limit on a wall has a point to measure (site %i)', (seed) => {
  const content = amongNeighbours(4 * seed + 1);
  content.buildings[2].height_m += 20;
  const facade = lastFacade(withPowerTimes(content, 1.6 / lastFacade(content).envelope.worst.ratio));
  const points = withPointInEachArea(facade, 'envelope', [facade.envelope.load.at]);
  const hasPoint = ([lowM, highM]) => points.some(([, , z]) => z > lowM - STEP_M && z < highM + STEP_M);
  const bands = bandsOverLimit(facade);
  expect(bands.filter((band) => !hasPoint(band))).toEqual([]);
});
