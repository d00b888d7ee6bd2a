import { describe, expect, it } from 'vitest';
import { Model } from '../../src/exposure/model.js';
import { placesOf } from '../../src/exposure/places.js';
import { pointByPoint } from '../../src/field/sampler.js';
import { gradedMesh, toSpace } from '../../src/search/mesh.js';
import { sampleThinned } from '../../src/search/thinned.js';
import { sectoredDistrict } from '../exposure/districts.js';
import { load, randomSite, seeded } from '../helpers.js';

const sloping = (x, y, z) => 1000 + 2 * x - 3 * y + z;

describe.each([
  ['a roof with two masts', () => sectoredDistrict(1), 'roof'],
  ['an L-shaped roof', () => randomSite(2), 'roof'],
  ['a wall', () => sectoredDistrict(2), 'facade'],
])('a thinned raster of %s', (_, make, kind) => {
  const model = new Model(load(make()));
  const { scene, stepRad } = model;
  const [surface] = placesOf(model).find((place) => place.host && place.kind === kind).surfaces;
  const mesh = gradedMesh(scene, surface.plane, surface.bounds, stepRad);
  const { values, isEvaluated } = sampleThinned(scene, surface, mesh, pointByPoint(sloping), stepRad);
  const nodes = [...mesh.vs].flatMap((v) => [...mesh.us].map((u) => [u, v]));

  it('leaves nodes out, and gives them the values of a field that is linear', () => {
    const held = [...nodes.keys()].filter((i) => surface.holds(...nodes[i]));
    expect(held.filter((i) => !isEvaluated[i]).length).toBeGreaterThan(held.length / 20);
    expect(held.filter((i) => Math.abs(values[i] - sloping(...toSpace(mesh, ...nodes[i]))) > 1e-6)).toEqual([]);
  });

  it('has an evaluated node within a level step of every point, as the nearest antenna sees it', () => {
    const [evaluated, random] = [nodes.filter((_node, i) => isEvaluated[i]), seeded(4)];
    const { minX, maxX, minY, maxY } = surface.bounds;
    const points = Array.from({ length: 300 }, () => [random(minX, maxX), random(minY, maxY)]);
    for (const [u, v] of points.filter((point) => surface.holds(...point))) {
      const [x, y, z] = toSpace(mesh, u, v);
      const awayM = Math.min(...scene.viewpoints.map((view) => Math.hypot(x - view.x, y - view.y, z - view.z)));
      expect(evaluated.some((node) => Math.hypot(node[0] - u, node[1] - v) <= 2 * stepRad * awayM)).toBe(true);
    }
  });
});
