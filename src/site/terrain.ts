import { type Inputs, relativeTo } from '../base/inputs.js';
import { LIMITS } from '../base/limits.js';
import type { Point3 } from '../geometry/polygon.js';
import { Terrain } from '../geometry/terrain.js';
import type { YamlCursor } from '../yaml/cursor.js';
import { readPoints } from './points.js';
import type { SiteFile } from './schema.js';

/** Spot heights from the site file, from a CSV, or from both. */
export function resolveTerrain(entry: SiteFile['terrain'], cursor: YamlCursor, inputs: Inputs): Terrain | undefined {
  if (!entry || !cursor.sound()) return undefined;
  const reference = entry.file && relativeTo('.', entry.file);
  const listed = reference
    ? cursor
        .at('file')
        .follow(() =>
          readPoints(inputs.read('terrain', reference, LIMITS.tableBytes), inputs.path(reference), 'elevation_m'),
        )
    : [];
  if (!listed) return undefined;
  const points = new Map<string, Point3>();
  for (const point of [...((entry.points ?? []) as Point3[]), ...listed]) {
    const [x, y, elevation] = point;
    const other = points.get(`${x} ${y}`)?.[2] ?? elevation;
    if (Math.abs(other - elevation) > 0.05) return cursor.error('site.terrain_twice', { x, y, elevation, other });
    // Rasters mark a missing height with a figure such as −9999.
    if (elevation < -500 || elevation > 9000) return cursor.error('site.terrain_range', { x, y, elevation });
    points.set(`${x} ${y}`, point);
  }
  if (points.size > LIMITS.spotHeights) return cursor.error('site.terrain_many', { limit: LIMITS.spotHeights });
  const terrain = points.size >= 3 ? new Terrain([...points.values()]) : undefined;
  return terrain?.triangles.length ? terrain : cursor.error('site.terrain_line');
}
