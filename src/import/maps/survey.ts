/** The ground that a map has surveyed, as the site file's `site.surveyed`. */

import { wholeNumbers } from '../../base/lists.js';
import { round } from '../../base/numbers.js';
import { alongAzimuth, contains, counterClockwise, type Point, type Ring, signedArea } from '../../geometry/polygon.js';
import { overlap, unite } from '../../geometry/regions.js';
import { simplify } from '../../geometry/simplify.js';
import type { SiteFile } from '../../site/schema.js';
import { reachAroundM } from '../../site/survey.js';
import type { YamlEditor } from '../../yaml/edit.js';
import type { Merged } from './merge.js';

/** The circle is drawn from inside, and loses half a per cent of its radius. */
const CIRCLE_CORNERS = 32;

const tidied = (ring: Ring): Ring => simplify([ring], 0.05)[0].map(([x, y]) => [round(x, 1), round(y, 1)]);

/** Where the file lists every building, within the radius that was read. Undefined if that leaves out an antenna. */
export function surveyOf(covered: Ring | undefined, radiusM: number, masts: Point[]): Ring | undefined {
  if (!covered || covered.length < 3) return undefined;
  const circle = wholeNumbers(1, CIRCLE_CORNERS).map((i) => alongAzimuth([0, 0], (-360 * i) / CIRCLE_CORNERS, radiusM));
  const ring = overlap([counterClockwise(covered)], [circle]).find((own) => contains(own, masts[0]));
  return ring && reachAroundM(ring, masts) >= 1 ? tidied(ring) : undefined;
}

/** Two surveys as one outline. If they lie apart or enclose unsurveyed ground, only the new one is kept. */
function joined(earlier: Ring | undefined, fresh: Ring): Ring {
  const both = earlier ? unite([counterClockwise(earlier)], [fresh]) : [];
  return both.length === 1 && signedArea(both[0]) > 0 ? tidied(both[0]) : fresh;
}

/**
 * A file that brings no new building does not widen a survey that is already stated, and one that removes buildings
 * narrows it. A radius that the outline covers is removed, since a radius would follow an antenna that is moved.
 */
export function recordSurvey(
  editor: YamlEditor,
  { site }: SiteFile,
  fresh: Ring,
  masts: Point[],
  merged: Omit<Merged, 'records'>,
): boolean {
  const { surveyed, surveyed_radius_m: radiusM } = site;
  const isStated = (surveyed ?? radiusM) !== undefined;
  if (isStated && merged.added + merged.removed === 0) return false;
  const outline = merged.removed > 0 ? fresh : joined(surveyed, fresh);
  editor.set(['site'], 'surveyed', outline);
  const dropsRadius = radiusM !== undefined && (merged.removed > 0 || radiusM <= reachAroundM(outline, masts) + 1);
  if (dropsRadius) editor.remove(['site'], 'surveyed_radius_m');
  return dropsRadius;
}
