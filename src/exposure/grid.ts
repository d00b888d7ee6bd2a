import { gridRows } from '../search/grid.js';
import { gradedMesh, rowOf, toSpace } from '../search/mesh.js';
import type { Exposure } from './exposure.js';
import { fieldsAt } from './place-search.js';
import { isJudged, withinPlace } from './places.js';

export interface GridPoint {
  building: string;
  at: [x: number, y: number, z: number];
  pfdUwCm2: number;
  ratio: number;
}

/** The square grid over every judged roof, a row at a time. Roofs without antennas take the coarser step of their search. */
export function* roofGrids({ model, site, places }: Exposure): Generator<GridPoint[]> {
  for (const { place } of places) {
    if (place.kind !== 'roof' || !isJudged(place)) continue;
    const [surface] = place.surfaces;
    const { us } = gradedMesh(model.scene, surface.plane, surface.bounds, model.stepRad);
    const stepM = Math.max(site.calculation.gridStepM, place.host ? 0 : Math.min(1, us[1] - us[0]));
    const [pfd, ratio] = [model.weights.pfd, model.weights.public].map((own) => fieldsAt(model, place, own, 'method'));
    for (const row of gridRows(surface, stepM, pfd.quick)) {
      const [v] = row.vs;
      const ratios = new Float64Array(row.us.length);
      ratio.quick.row(rowOf(row, v), ratios);
      yield Array.from(row.us).flatMap((u, i) =>
        surface.holds(u, v)
          ? {
              building: place.building.id,
              at: withinPlace(place, toSpace(row, u, v)),
              pfdUwCm2: row.values[i],
              ratio: ratios[i],
            }
          : [],
      );
    }
  }
}
