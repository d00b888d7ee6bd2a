/** A roof's safety plan, and the table that sets it out. */

import type { Outcome } from '../../verdict/outcome.js';
import { type Enclosure, outerEnclosure, type SafetyPlan, SIGN_EVERY_M } from '../../verdict/safety-plan.js';
import { sumOf } from '../../base/numbers.js';
import { safetyDrawings } from '../../figures/safety.js';
import { regionOf } from '../../geometry/footprint.js';
import { distance, type Point, type Ring, signedArea } from '../../geometry/polygon.js';
import { overlap, unite } from '../../geometry/regions.js';
import { simplify } from '../../geometry/simplify.js';
import { roofZAt } from '../../site/pitched-roof.js';
import type { Building } from '../../site/site.js';
import { type Format, NONE } from '../format.js';
import type { View, ViewContext } from './context.js';

export const pointNamesAt = ({ place, measureAt }: Outcome, { assessment, wording }: ViewContext): string[] =>
  measureAt.map((at) => {
    const { number } = assessment.measurementPoints.find((point) => point.place === place && point.method.at === at)!;
    return wording.get('measurement_point', { number: String(number) });
  });

/** The corners of each fenced area. Its outline may run past the roof's edge; its corners do not. */
export const cornersOn = (building: Building, outlines: Ring[], format: Format): string[] =>
  simplify(overlap(unite([], outlines), regionOf(building)), 0.01)
    .filter((ring) => signedArea(ring) > 0)
    .map((ring) => format.corners(ring));

/** False for a roof with nothing to build or to measure. Points on another's roof are only in the programme. */
export function safetyView(outcome: Outcome, plan: SafetyPlan, context: ViewContext): View | false {
  const { format, wording } = context;
  const building = outcome.place.building!;
  const isOthers = outcome.roof!.publicAccess === 'toBeMeasured';
  if (plan.enclosures.length + (isOthers ? 0 : outcome.measureAt.length) === 0) return false;
  const names = pointNamesAt(outcome, context);
  const points = outcome.measureAt.map(([x, y, z], i) => ({
    name: names[i],
    at: [x, y] as Point,
    height: format.fixed(z - (building.ridge ? roofZAt(building, [x, y]) : building.zM), 1),
  }));
  const posts = plan.posts.map((at, i) => ({
    name: wording.get('post_number', { number: String(i + 1) }),
    at,
    height: NONE,
  }));
  const [figure, ...details] = safetyDrawings({ outcome, plan, points }, context).map((drawing) =>
    context.figure('safety', () => drawing),
  );
  const outer = outerEnclosure(plan);
  const temporary = plan.enclosures.find(({ kind }) => kind === 'temporary');
  const sizeOf = ({ areaM2, sides }: Enclosure): View => ({ area: format.area(areaM2), whole: sides.length === 0 });
  return {
    outer: outer && sizeOf(outer),
    temporary: temporary && sizeOf(temporary),
    figure,
    details,
    enclosures: plan.enclosures.map(({ kind, areaM2, sides }) => ({
      closed: kind === 'closed',
      fence: kind === 'fence',
      temporary: kind === 'temporary',
      area: format.area(areaM2),
      length:
        sides.length > 0 &&
        format.up(
          sumOf(sides, (side) => distance(...side)),
          1,
        ),
    })),
    signs: plan.signs.length > 0 && String(plan.signs.length),
    signStep: String(SIGN_EVERY_M),
    marks: [...posts, ...points].map(({ name, at, height }) => ({
      name,
      height,
      tie: format.tie(building.outline, at),
      ...format.point([...at, 0]),
    })),
  };
}
