/** The table of places, and that of the user's control points. */

import { groupBy } from '../../base/lists.js';
import { highest, maxOf, roundUp } from '../../base/numbers.js';
import { isJudged } from '../../exposure/places.js';
import { isForChildren } from '../../site/uses.js';
import { outcomesOf } from '../../verdict/assessment.js';
import { CONTROL_POINTS } from '../../verdict/conclusions.js';
import type { Status } from '../../verdict/contract.js';
import { isFencedOff } from '../../verdict/measures.js';
import type { Outcome } from '../../verdict/outcome.js';
import { capitalised, NONE } from '../format.js';
import { capped, flagsOf, type View, type ViewContext } from './context.js';
import { decidingLevel, placeName, readingAbove, spotView } from './place.js';

/** By the value that decides. That a place is to be measured is no part of it. */
function resultAt(outcome: Outcome, { site, format, wording }: ViewContext): string {
  const { place, status, shielding, measured } = outcome;
  const isOverPublic = outcome[site.calculation.decideBy].worst.ratio > 1;
  if (status === 'fail') return wording.get(measured?.fails ? 'status_fail_measured' : 'status_fail');
  if (outcome.unsure) return wording.get('reading_unsure');
  if (!isJudged(place) || isFencedOff(outcome)) return wording.get(isOverPublic ? 'result_closed' : 'status_pass');
  if (shielding) return wording.get('result_shielded', { value: format.given(roundUp(shielding.neededDb, 1)) });
  return wording.get(isOverPublic ? 'result_staff' : 'status_pass');
}

function rowOf(outcome: Outcome, context: ViewContext): View {
  const { site, format } = context;
  const { place, method, envelope } = outcome;
  return {
    ...spotView(place, outcome[site.calculation.decideBy].worst.at, context),
    level: format.reading(method.worst),
    envelope: site.calculation.decideBy === 'envelope' ? format.reading(envelope.worst).pfd : NONE,
    result: resultAt(outcome, context),
    fails: outcome.status === 'fail',
  };
}

/** Rooms are listed in the antennas' own building and where they decide, unless they only repeat a failing façade. */
const isListed = ({ place, status, shielding, repeatsFacade }: Outcome): boolean =>
  place.kind !== 'indoors' || (status === 'fail' ? !repeatsFacade : place.carries === true || shielding !== undefined);

const [MOST_OWN_PLACES, MOST_OTHER_BUILDINGS, MOST_FAILING_BUILDINGS, MOST_FOR_CHILDREN] = [10, 6, 8, 2];

/** The antennas' own buildings and the ground, then the other buildings from the highest level down. */
export function placesShown(context: ViewContext): Outcome[] {
  const { site, assessment } = context;
  const ratioAt = (outcome: Outcome): number => outcome[site.calculation.decideBy].worst.ratio;
  // Where nobody may be, only an excess is of interest.
  const listed = assessment.outcomes.filter(
    (outcome) =>
      outcome.place.building &&
      !outcome.place.point &&
      (isJudged(outcome.place)
        ? isListed(outcome)
        : ratioAt(outcome) > 1 || (outcome.place.carries && outcome.place.kind === 'roof')),
  );
  const rank = (outcomes: Outcome[]): number =>
    maxOf(outcomes, (own) => ratioAt(own) + (own.status === 'fail' ? 1e9 : 0));
  const others = [
    ...groupBy(
      listed.filter(({ place }) => !place.carries),
      ({ place }) => place.building,
    ).values(),
  ].sort((a, b) => rank(b) - rank(a));
  const failing = others.filter((outcomes) => outcomes.some(({ status }) => status === 'fail')).length;
  const worst = capped(others, Math.max(MOST_OTHER_BUILDINGS, Math.min(failing, MOST_FAILING_BUILDINGS)), context);
  // An expert looks for these first, however low their level is.
  const forChildren = others
    .filter(([{ place }]) => isForChildren(`${place.building!.use} ${place.building!.name}`))
    .slice(0, MOST_FOR_CHILDREN);
  const own = listed.filter(({ place }) => place.carries);
  const highestOwn = capped(
    own.toSorted((a, b) => rank([b]) - rank([a])),
    MOST_OWN_PLACES,
    context,
  );
  return [
    ...own.filter((outcome) => highestOwn.includes(outcome)),
    ...[...new Set([...worst, ...forChildren])].flat(),
    ...outcomesOf(assessment, 'ground'),
  ];
}

export function placesView(context: ViewContext): View {
  const { site, format } = context;
  const shown = placesShown(context);
  const standsOn = ({ place }: Outcome): boolean => ['roof', 'closed', 'ground'].includes(place.kind);
  const isHigherBelow = shown.some(
    (outcome) =>
      standsOn(outcome) &&
      format.maximum(outcome.method.max.pfdUwCm2) !== format.maximum(outcome.method.worst.pfdUwCm2),
  );
  const buildings = new Set(shown.map(({ place }) => place.building));
  return {
    rows: shown.map((outcome, i) => ({
      ...rowOf(outcome, context),
      // A building's name and address stand in its first row only.
      place: capitalised(
        placeName(outcome.place, context, outcome.place.building === shown[i - 1]?.place.building ? 'id' : true),
      ),
      atHead: isHigherBelow && standsOn(outcome) ? format.maximum(outcome.method.max.pfdUwCm2) : NONE,
    })),
    partlyShown: site.buildings.some((building) => !buildings.has(building)),
    anyGuessed: shown.some(({ place }) => place.kind === 'roof' && place.building.heightAssumed),
    anyInVM: shown.some(({ method }) => method.worst.fieldVM !== undefined),
    anyBalconies: shown.some(({ place }) => place.kind === 'facade' && place.building.balconyM > 0),
    anyIndoors: shown.some(({ place }) => place.kind === 'indoors'),
  };
}

export function pointsView(context: ViewContext): View {
  const { site, assessment, format } = context;
  const own = outcomesOf(assessment, 'point');
  const idsWith = (wanted: Status): string =>
    format.ids(own.flatMap(({ place, status }) => (status === wanted ? place.point.id : [])));
  const worst = own.length > 0 && highest(own, (outcome) => outcome[site.calculation.decideBy].worst.ratio);
  return {
    rows: own.map((outcome) => ({
      ...rowOf(outcome, context),
      id: outcome.place.point.id,
      name: outcome.place.point.name ?? NONE,
      attenuation: outcome.place.point.attenuationDb ? format.given(outcome.place.point.attenuationDb) : NONE,
    })),
    own: worst && {
      conclusion: flagsOf(CONTROL_POINTS, assessment.conclusions.controlPoints),
      count: String(own.length),
      level: decidingLevel(worst, context),
      max: format.reading(highest(own, ({ method }) => method.max.ratio).method.max),
      higherReading: readingAbove(
        own,
        maxOf(own, ({ method }) => method.max.ratio),
        context,
      ),
      failed: idsWith('fail'),
      toMeasure: idsWith('measure'),
      fencedIds: format.ids(own.filter(isFencedOff).map(({ place }) => place.point.id)),
      unsureIds: format.ids(own.flatMap(({ place, unsure }) => (unsure ? place.point.id : []))),
      staffOnly: format.ids(assessment.conditions.flatMap(({ code, id }) => (code === 'staff_point' ? id! : []))),
    },
  };
}
