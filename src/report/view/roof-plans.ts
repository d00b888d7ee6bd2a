/** A roof's plan, and the table that sets it out. */

import type { Outcome } from '../../verdict/outcome.js';
import { fenceToBuild, safetyPlanOf, SIGN_EVERY_M } from '../../verdict/safety-plan.js';
import { cached } from '../../base/cached.js';
import { sumOf } from '../../base/numbers.js';
import { roofPlanDrawings } from '../../figures/roof-plan.js';
import { regionOf } from '../../geometry/footprint.js';
import { distance, type Point, type Ring, signedArea } from '../../geometry/polygon.js';
import { overlap, unite } from '../../geometry/regions.js';
import { simplify } from '../../geometry/simplify.js';
import { roofZAt } from '../../site/pitched-roof.js';
import type { Building } from '../../site/site.js';
import { type Format, NONE } from '../format.js';
import { capped, type View, type ViewContext } from './context.js';
import { ownRoofsToDraw } from './selection.js';
import { outcomesOf } from '../../verdict/assessment.js';
import { termOutsideFence } from '../../verdict/measures.js';
import { termText } from './measures.js';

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

/** It has something to build or to measure. Points on another's roof are only in the programme. */
export const hasMarks = (outcome: Outcome, { assessment }: ViewContext): boolean =>
  safetyPlanOf(assessment.model, outcome).enclosures.length > 0 ||
  (outcome.place.carries === true && outcome.measureAt.length > 0);

/** What holds outside the fence that a failing roof needs. */
function outsideView({ place, roof }: Outcome, context: ViewContext): View | undefined {
  const outside = roof?.fence?.outside;
  if (!outside) return undefined;
  const term = termOutsideFence(place.building!, outside.method.permittedHours, outside.envelope.permittedHours);
  return { term: place.judgedFor === 'staff' && termText(term, context) };
}

function planView(outcome: Outcome, context: ViewContext): View {
  const { site, assessment, format, wording } = context;
  const [building, plan] = [outcome.place.building!, safetyPlanOf(assessment.model, outcome)];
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
  const areas = outcome.roof?.[site.calculation.decideBy] ?? { abovePublic: [], aboveStaff: [], aboveCeiling: [] };
  const [figure, ...details] = roofPlanDrawings({ building, areas, plan, points }, context).map((drawing) =>
    context.figure('safety', () => drawing),
  );
  const fence = fenceToBuild(plan);
  return {
    name: format.name(building.id),
    title: format.title(building),
    figure,
    details,
    enclosures: plan.enclosures.map(({ kind, areaM2, sides }) => ({
      closed: kind === 'closed',
      fence: kind === 'fence',
      temporary: false,
      area: format.area(areaM2),
      length:
        sides.length > 0 &&
        format.up(
          sumOf(sides, (side) => distance(...side)),
          1,
        ),
      outside: kind === 'fence' && outsideView(outcome, context),
    })),
    signs: plan.signs.length > 0 && String(plan.signs.length),
    signStep: String(SIGN_EVERY_M),
    marks: [...posts, ...points].map(({ name, at, height }) => ({
      name,
      height,
      tie: format.tie(building.outline, at),
      ...format.point([...at, 0]),
    })),
    // For earlier templates.
    outer: fence && { area: format.area(fence.areaM2), whole: fence.sides.length === 0 },
    temporary: false,
  };
}

const plansIn = cached((context: ViewContext) => cached((outcome: Outcome) => planView(outcome, context)));

/** A roof has one plan, whichever template asks for it, so that one may refer to the figure that another places. */
export const roofPlanView = (outcome: Outcome, context: ViewContext): View => plansIn(context)(outcome);

const MOST_PLAIN_PLANS = 2;

/** The roofs with antennas, and any other with a boundary to mark. */
export function roofPlansView(context: ViewContext): View[] {
  const own = ownRoofsToDraw(context.assessment);
  const marked = outcomesOf(context.assessment, 'roof').filter(
    (outcome) =>
      outcome.roof &&
      (outcome.place.carries || outcome.place.building.closedAreas.length > 0) &&
      hasMarks(outcome, context),
  );
  return [...new Set([...capped(own, MOST_PLAIN_PLANS, context), ...marked])].map((outcome) =>
    roofPlanView(outcome, context),
  );
}
