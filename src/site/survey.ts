/** The ground on which every building is listed. */

import { minOf } from '../base/numbers.js';
import {
  contains,
  counterClockwise,
  distanceToOutline,
  type Point,
  type Ring,
  selfCrossing,
  signedArea,
} from '../geometry/polygon.js';
import type { YamlCursor } from '../yaml/cursor.js';
import { ownAntennas } from './antennas.js';
import { withoutRepeats } from './places.js';
import type { Site } from './site.js';

export function resolveSurveyed(corners: Ring | undefined, cursor: YamlCursor): Ring | undefined {
  if (!corners || !cursor.sound()) return undefined;
  const outline = withoutRepeats(corners).map((i) => corners[i]);
  const isSimple = outline.length >= 3 && !selfCrossing(outline) && signedArea(outline) !== 0;
  return isSimple ? counterClockwise(outline) : cursor.error('site.survey_outline');
}

/** How far an outline reaches around all of these points; 0 if one of them is outside it. */
export const reachAroundM = (outline: Ring, points: Point[]): number =>
  minOf(points, (point) => (contains(outline, point) ? distanceToOutline(outline, point) : 0));

/** Every building is listed within this distance of the antennas, by either key. */
export function surveyedAroundM({ surveyed, surveyedRadiusM = 0, antennas }: Site): number {
  const positions = ownAntennas({ antennas }).map(({ position }) => position);
  return Math.max(surveyedRadiusM, surveyed ? Math.floor(reachAroundM(surveyed, positions)) : 0);
}
