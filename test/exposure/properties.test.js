import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { contains } from '../../src/geometry/polygon.js';
import { load, pfdOf, randomSite, seeded } from '../helpers.js';
import { searchedByMethod } from './searched.js';

const seeds = fc.integer({ min: 1, max: 1e6 });
const check = (runs, ...property) =>
  fc.assert(fc.property(...property), { seed: 2026, numRuns: runs, endOnFailure: true });
const maxima = (site) => searchedByMethod(load(site)).outcomes.map(({ method }) => method.max.pfdUwCm2);

function moved(site, turnDeg, [dx, dy]) {
  const [sin, cos] = [Math.sin((turnDeg * Math.PI) / 180), Math.cos((turnDeg * Math.PI) / 180)];
  const move = ([x, y]) => [x * cos + y * sin + dx, y * cos - x * sin + dy];
  const buildings = site.buildings.map((b) => ({ ...b, outline: b.outline.map(move).reverse() }));
  const antennas = site.antennas.map((a) => ({
    ...a,
    position: move(a.position),
    azimuth_deg: (a.azimuth_deg + turnDeg) % 360,
  }));
  return { move, site: { ...site, buildings, antennas } };
}

describe('whatever the site', () => {
  it('turning and moving it changes no value and no maximum', () => {
    const offset = fc.integer({ min: -3e6, max: 3e6 });
    check(8, seeds, fc.integer({ min: 1, max: 359 }), fc.tuple(offset, offset), (seed, turnDeg, shift) => {
      const original = randomSite(seed);
      const { move, site } = moved(original, turnDeg, shift);
      const [before, after, random] = [pfdOf(original), pfdOf(site), seeded(seed)];
      for (let i = 0; i < 300; i++) {
        const [x, y, z] = [random(-40, 70), random(-40, 60), random(0, 45)];
        expect(after(...move([x, y]), z) / before(x, y, z)).toBeCloseTo(1, 3);
      }
      const expected = maxima(original);
      maxima(site).forEach((value, i) => expect(value / expected[i]).toBeCloseTo(1, 2));
    });
  });

  it('the field is linear in power', () => {
    check(5, seeds, fc.integer({ min: 2, max: 50 }), (seed, count) => {
      const louder = randomSite(seed);
      for (const antenna of louder.antennas) antenna.transmitters[0].count = count;
      const expected = maxima(randomSite(seed));
      // The ground's maximum, which comes last, leaves the buildings once it is over the limit in one.
      maxima(louder)
        .slice(0, -1)
        .forEach((value, i) => expect(value / (count * expected[i])).toBeCloseTo(1, 2));
    });
  });

  it('no random point of a roof, a façade or the ground is above the reported maximum', () => {
    check(25, seeds, (seed) => {
      const site = load(randomSite(seed));
      const { outcomes, model } = searchedByMethod(site);
      const random = seeded(seed);
      const indoors = (x, y, z) => site.buildings.some((b) => b.heightM > z && contains(b.outline, [x, y]));
      const randomPoint = ({ kind, building, host }) => {
        if (kind === 'ground') return [[random(-150, 150), random(-150, 150), 2]].find((point) => !indoors(...point));
        const { outline, heightM } = building;
        const corner = Math.floor(random(0, outline.length));
        const [a, b, c] = [0, 1, 2].map((step) => outline[(corner + step) % outline.length]);
        const [s, t] = [random(), random()];
        if (kind === 'roof') {
          const [x, y] = [0, 1].map((i) => b[i] + s * (a[i] - b[i]) + t * (c[i] - b[i]));
          return contains(outline, [x, y]) && !indoors(x, y, heightM) ? [x, y, heightM + 2] : undefined;
        }
        const out = 0.001 / Math.hypot(b[0] - a[0], b[1] - a[1]);
        const point = [
          a[0] + s * (b[0] - a[0]) + out * (b[1] - a[1]),
          a[1] + s * (b[1] - a[1]) - out * (b[0] - a[0]),
          t * (heightM - (host ? 0.5 : 0)),
        ];
        return indoors(...point) ? undefined : point;
      };
      for (const { place, method } of outcomes.filter((outcome) => outcome.place.kind !== 'indoors')) {
        const points = Array.from({ length: 3000 }, () => randomPoint(place)).filter(Boolean);
        const highest = Math.max(...points.map((point) => model.exact(model.weights.pfd).at(...point)));
        expect(highest, `${place.kind} ${place.building?.id}`).toBeLessThanOrEqual(method.max.pfdUwCm2 * (1 + 1e-6));
      }
    });
  });

  it('a maximum in a sliver of light at the top corner of a wall is found', () => {
    const { outcomes, model } = searchedByMethod(load(randomSite(57)));
    const { outline, heightM } = model.site.buildings[0];
    const [x, y] = outline[2];
    const alongTop = Array.from(
      { length: 50 },
      (_, mm) => model.read([x + 0.001, y - mm / 1000, heightM - 0.5]).pfdUwCm2,
    );
    const { method } = outcomes.find(({ place }) => place.kind === 'facade');
    expect(method.max.pfdUwCm2).toBeGreaterThanOrEqual(Math.max(...alongTop));
  });

  it('the maximum moves by under 0.5 % with the grid step', () => {
    check(6, seeds, (seed) => {
      const [fine, coarse] = [0.05, 7].map((step) => maxima(randomSite(seed, { grid_step_m: step }))[0]);
      expect(Math.abs(coarse / fine - 1)).toBeLessThan(0.005);
    });
  });
});
