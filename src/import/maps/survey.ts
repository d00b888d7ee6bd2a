/** The ground that a map has surveyed, as the site file's `site.surveyed`. */

import { wholeNumbers } from '../../base/lists.js';
import { round } from '../../base/numbers.js';
import type { Edit } from '../../edit/edits.js';
import { alongAzimuth, contains, counterClockwise, type Point, type Ring, signedArea } from '../../geometry/polygon.js';
import { overlap, unite } from '../../geometry/regions.js';
import { simplify } from '../../geometry/simplify.js';
import type { SiteFile } from '../../site/schema.js';
import { reachAroundM } from '../../site/survey.js';
import type { Merged } from './merge.js';

type Counts = Pick<Merged, 'added' | 'removed'>;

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

/** What two surveys share around the antennas. */
const narrowed = (earlier: Ring, fresh: Ring, masts: Point[]): Ring =>
  tidied(overlap([counterClockwise(earlier)], [fresh]).find((ring) => contains(ring, masts[0])) ?? fresh);

/** Undefined where the survey that the file states should stay. Only new buildings widen it, and removed ones narrow it. */
function outlineAfter({ site }: SiteFile, fresh: Ring, masts: Point[], { added, removed }: Counts): Ring | undefined {
  const { surveyed, surveyed_radius_m: radiusM } = site;
  if (added > 0) return removed > 0 ? fresh : joined(surveyed, fresh);
  if (surveyed) return removed > 0 ? narrowed(surveyed, fresh, masts) : undefined;
  return radiusM === undefined || (removed > 0 && radiusM > reachAroundM(fresh, masts)) ? fresh : undefined;
}

/**
 * A radius follows an antenna that is moved off the map, so `surveyed_radius_m` stays only
 * where it says more than the outline and no building has been removed.
 */
export function recordSurvey(file: SiteFile, fresh: Ring, masts: Point[], counts: Counts): Edit[] {
  const [outline, radiusM] = [outlineAfter(file, fresh, masts, counts), file.site.surveyed_radius_m];
  if (!outline) return [];
  // Both figures are rounded, and the outline's circle is drawn from inside.
  const dropsRadius =
    radiusM !== undefined && (counts.removed > 0 || radiusM <= 1.01 * reachAroundM(outline, masts) + 1);
  const edits: Edit[] = [{ path: ['site'], key: 'surveyed', value: outline }];
  return dropsRadius ? [...edits, { path: ['site'], key: 'surveyed_radius_m', value: undefined }] : edits;
}
