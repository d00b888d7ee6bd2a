import { expect, it } from 'vitest';
import { probe } from '../../src/exposure/probe.js';
import { searchedByMethod } from '../exposure/searched.js';
import { load, pfdOf } from '../helpers.js';
import { statusOf } from './judging.js';
import { amongNeighbours, awkwardSite, habitablePoints, pointsOnShapes, shapedSite, withPowerTimes } from './people.js';

const SEEDS = Array.from({ length: Number(process.env.PRTO_SEEDS ?? 40) }, (_, i) => i + 1);

/** For a site that states no losses. `probe` would work out the envelope too, which takes most of its time. */
function mostByMethod(content, points) {
  const pfdAt = pfdOf(content);
  return Math.max(...points.map((at) => pfdAt(...at)));
}

it.each(SEEDS)('a pass holds wherever a person could be, and a quiet site passes (site %i)', (seed) => {
  const content = awkwardSite(seed);
  const points = [...habitablePoints(content, seed, 6000), ...content.points.map((p) => [...p.position, p.height_m])];
  const values = probe(load(content), points);
  const [method, envelope] = ['pfd_uw_cm2', 'envelope_uw_cm2'].map((key) =>
    Math.max(...values.map((value) => value[key])),
  );
  for (const most of [method, envelope].filter((pfd) => pfd < 1e6 || pfd === method))
    expect(statusOf(withPowerTimes(content, 10.2 / most))).not.toBe('pass');
  // A site file takes no less than a microwatt, which is too much for an antenna at chest height.
  if (envelope < 1e5) expect(statusOf(withPowerTimes(content, 1 / envelope))).toBe('pass');
});
it.each(SEEDS.slice(0, SEEDS.length / 4))(
  'a pass holds on slopes, balconies, attics and courtyards (site %i)',
  (seed) => {
    const shaped = shapedSite(seed);
    const values = probe(load(shaped.content), pointsOnShapes(shaped, seed, 6000));
    const most = Math.max(...values.map((value) => value.pfd_uw_cm2));
    // The method alone must see it: the envelope's margin would hide a place that is not searched.
    const { outcomes } = searchedByMethod(load(shaped.content));
    expect(Math.max(...outcomes.map(({ method }) => method.worst.pfdUwCm2))).toBeGreaterThan(0.99 * most);
  },
);

it.each(SEEDS.slice(0, SEEDS.length / 2))(
  "a pass holds with neighbours' roofs and the soil counted (site %i)",
  (seed) => {
    const content = amongNeighbours(seed);
    const points = habitablePoints(content, seed, 12_000);
    const values = probe(load(content), points);
    const byEnvelope = Math.max(...values.map((value) => value.envelope_uw_cm2));
    // What the method gave when every roof mirrored, less K: two rays that add as powers.
    const byMirrors = mostByMethod({ ...content, calculation: { field_factor: 1, reflection: 'roof' } }, points);
    for (const most of [byEnvelope, byMirrors]) expect(statusOf(withPowerTimes(content, 10.2 / most))).not.toBe('pass');
    expect(statusOf(withPowerTimes(content, 8 / byEnvelope))).toBe('pass');
  },
);
