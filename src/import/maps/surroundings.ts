/** What a map, a survey plan or an elevation model tells of a site's surroundings, in the site's own metres. */

import type { Point3, Ring } from '../../geometry/polygon.js';
import type { Street } from '../../site/site.js';

export interface MapBuilding {
  /** Unique in its file. Only OpenStreetMap's ids are sure to stay the same in a later one. */
  id: string;
  /** As drawn: it may repeat corners or cross itself, and is mended later. */
  outline: Ring;
  courtyards: Ring[];
  /** To the top of the roof. */
  heightM?: number;
  levels?: number;
  /** These two figures are only the least that it can have. */
  isLeast?: boolean;
  /** The file gives it two heights, of which this is the greater. */
  isUnsure?: boolean;
  /** A part of another building, with a height of its own. */
  isPart?: boolean;
  /** A value of OpenStreetMap's `building` key, such as `apartments`; `yes` where nothing is known. */
  kind: string;
  name?: string;
  address?: string;
  pitched?: boolean;
  roofHeightM?: number;
}

export interface Surroundings {
  buildings: MapBuilding[];
  streets?: Street[];
  spotHeights: Point3[];
  /** The area in which the file lists every building, as far as it says or shows. */
  covered?: Ring;
  /** Whom the plan must credit. */
  credit?: string;
}
