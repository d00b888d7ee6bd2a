/** Decides which rays reach a point: the paper's three zones. */

import type { Point3 } from '../geometry/polygon.js';
import { isIndoorsAt, onRoof, type Prism, type Scene, sectorOf, type Viewpoint } from './scene.js';

export interface Path {
  kind: 'direct' | 'image' | 'diffracted';
  /** How far the ray descends on its straight, unfolded way. An image ray leaves for the point's mirror image. */
  dropM: number;
}

/** Whether the direct ray passes through the roof of `prism`. */
export function crossesRoof(view: Viewpoint, prism: Prism, point: Point3): boolean {
  if (point[2] >= prism.heightM) return false;
  const share = (view.z - prism.heightM) / (view.z - point[2]);
  return onRoof(prism, view.x + (point[0] - view.x) * share, view.y + (point[1] - view.y) * share);
}

export const isShaded = (view: Viewpoint, point: Point3): boolean =>
  view.shades.some((shade) => crossesRoof(view, shade, point));

/** The paths from each of the scene's antennas to a point. */
export function pathsTo(scene: Scene, point: Point3): Path[][] {
  const [x, y, z] = point;
  const indoors = isIndoorsAt(scene, x, y, z);
  return scene.viewpoints.map((view) => {
    // A point inside a building takes the direct ray alone.
    if (indoors) return [{ kind: 'direct', dropM: view.z - z }];
    const paths: Path[] = [];
    if (!isShaded(view, point)) paths.push({ kind: 'direct', dropM: view.z - z });
    else if (scene.shadow === 'diffraction') paths.push({ kind: 'diffracted', dropM: view.z - z });
    // A specular point lies on the way to its point, so only the roofs in that direction can hold it.
    let lastHeightM: number | undefined;
    for (const mirror of view.mirrorsBySector[sectorOf(x - view.x, y - view.y)]) {
      const dropM = view.z + z - 2 * mirror.heightM;
      const share = (view.z - mirror.heightM) / dropM;
      // Overlapping roofs of one height are one mirror, not two.
      if (mirror.heightM >= z || mirror.heightM === lastHeightM) continue;
      if (!onRoof(mirror, view.x + (x - view.x) * share, view.y + (y - view.y) * share)) continue;
      paths.push({ kind: 'image', dropM });
      lastHeightM = mirror.heightM;
    }
    return paths;
  });
}
