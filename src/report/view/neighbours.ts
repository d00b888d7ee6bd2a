/** The buildings around the antennas, and the control points. */

import { type OutcomeOf, outcomesOf } from '../../verdict/assessment.js';
import { CONTROL_POINTS, EXISTING_BUILDINGS } from '../../verdict/conclusions.js';
import type { Status } from '../../verdict/contract.js';
import type { Outcome } from '../../verdict/outcome.js';
import { isJudged } from '../../exposure/places.js';
import { elevationOf, STOREY_M } from '../../exposure/storeys.js';
import { highest, maxOf } from '../../base/numbers.js';
import { facadeElevation } from '../../figures/elevation.js';
import type { Building } from '../../site/site.js';
import { NONE } from '../format.js';
import { flagsOf, type View, type ViewContext } from './context.js';
import { isReported, outcomeView, readingAbove, quotedValue, worstToBest } from './places.js';
import { isNearLimit } from './selection.js';

const outcomesAt = ({ selection }: ViewContext, building: Building): Outcome[] =>
  selection.outcomesAt(building).filter(isReported);

/** A building's worst place: among those where people can be, if it has any. */
export function worstAt(context: ViewContext, building: Building): Outcome | undefined {
  const outcomes = outcomesAt(context, building);
  const judged = outcomes.filter(({ place }) => isJudged(place));
  const failing = judged.filter(({ status }) => status === 'fail');
  const candidates = [failing, judged, outcomes].find((list) => list.length > 0);
  return candidates && highest(candidates, (outcome) => quotedValue(outcome).ratio);
}

/** The user's points, then the worst point of each building: first of those that the body shows. */
export function controlPointsOf(context: ViewContext): Record<'shown' | 'all', Outcome[]> {
  const { site, assessment, selection } = context;
  const worst = site.buildings.flatMap((building) => worstAt(context, building) ?? []);
  const shown = [...outcomesOf(assessment, 'point'), ...worst.filter((outcome) => selection.isShown(outcome))];
  return { shown, all: [...new Set([...shown, ...worst])] };
}

export const pointRows = (outcomes: Outcome[], context: ViewContext): View[] =>
  outcomes.map((outcome, i) => {
    const { format, wording } = context;
    const { point, building, kind } = outcome.place;
    return {
      ...outcomeView(outcome, context),
      number: String(i + 1),
      title: point ? format.title(point) : wording.get(`worst_${kind}`, { id: format.name(building!.id) }),
      attenuation: point?.attenuationDb ? format.given(point.attenuationDb) : NONE,
    };
  });

export function pointsView(context: ViewContext): View {
  const { format } = context;
  const own = outcomesOf(context.assessment, 'point');
  const { shown } = controlPointsOf(context);
  const idsWith = (wanted: Status): string =>
    format.ids(own.flatMap(({ place, status }) => (status === wanted ? place.point!.id : [])));
  return {
    shown: pointRows(shown, context),
    own: own.length > 0 && {
      conclusion: flagsOf(CONTROL_POINTS, context.assessment.conclusions.controlPoints),
      count: String(own.length),
      max: format.reading(highest(own, ({ method }) => method.max.ratio).method.max),
      higherReading: readingAbove(
        own,
        maxOf(own, ({ method }) => method.max.ratio),
        context,
      ),
      failed: idsWith('fail'),
      toMeasure: idsWith('measure'),
      staffOnly: format.ids(
        context.assessment.conditions.flatMap(({ code, id }) => (code === 'staff_point' ? id! : [])),
      ),
    },
    anyForStaff: shown.some(({ place }) => place.judgedFor === 'staff'),
  };
}

/** Of façades that are only near the limit. One that is over it is always drawn. */
const MOST_ELEVATIONS = 8;

function elevationView(outcome: OutcomeOf<'facade'>, context: ViewContext): View {
  const { assessment, format } = context;
  return {
    ...outcomeView(outcome, context),
    title: format.title(outcome.place.building!),
    figure: context.figure('facade', () =>
      facadeElevation(outcome, elevationOf(assessment.model, outcome), (reading) => format.inUnits(reading), context),
    ),
  };
}

export const neighbourRows = (buildings: Building[], context: ViewContext): View[] =>
  buildings.flatMap((building) =>
    outcomesAt(context, building).map((outcome) => ({
      ...outcomeView(outcome, context),
      id: building.id,
      part: context.wording.get(`part_${outcome.place.kind}`),
    })),
  );

export function neighboursView(context: ViewContext): View {
  const { site, format, assessment } = context;
  const facades = outcomesOf(assessment, 'facade');
  const judged = facades.filter(({ place }) => isJudged(place));
  const { conclusions } = assessment;
  const { exempt, shielded } = conclusions;
  const inZone = [...new Set(conclusions.inZone.map(({ place }) => place.building!))];
  const lived = [...judged, ...outcomesOf(assessment, 'indoors').filter(({ place }) => isJudged(place))];
  const blind = site.buildings.filter(({ blindWalls }) => blindWalls.length > 0);
  const drawn = judged.filter(isNearLimit).sort(worstToBest);
  const mostDrawn =
    context.detail === 'full'
      ? drawn.length
      : Math.max(MOST_ELEVATIONS, drawn.filter(({ status }) => status !== 'pass').length);
  return {
    conclusion: flagsOf(EXISTING_BUILDINGS, conclusions.existingBuildings),
    shown: neighbourRows(
      site.buildings.filter((building) => context.selection.shown.has(building)),
      context,
    ),
    elevations: drawn.slice(0, mostDrawn).map((outcome) => elevationView(outcome, context)),
    storeyHeight: String(STOREY_M),
    severalInZone: inZone.length > 1,
    severalShielded: shielded.length > 1,
    severalBlind: blind.length > 1,
    inZone: inZone.map((building) => ({
      title: format.title(building),
      max: format.reading(
        highest(
          conclusions.inZone.filter(({ place }) => place.building === building),
          ({ method }) => method.worst.ratio,
        ).method.worst,
      ),
    })),
    measuredIds: format.ids([...new Set(conclusions.overByReading.map(({ place }) => place.building!.id))]),
    higherReading: readingAbove(
      lived,
      maxOf(judged, ({ method }) => method.max.ratio),
      context,
    ),
    unsureIds: format.ids([...new Set(lived.flatMap(({ place, unsure }) => (unsure ? place.building!.id : [])))]),
    inZoneIds: format.ids(inZone.map(({ id }) => id)),
    doubtedIds: format.ids(
      facades.flatMap(({ place, needsMeasurement }) => (needsMeasurement ? place.building!.id : [])),
    ),
    exemptIds: format.ids(
      exempt.map(({ id }) => id),
      8,
    ),
    shieldedIds: format.ids(shielded.map(({ place }) => place.building!.id)),
    worstFacade:
      judged.length > 0 &&
      outcomeView(
        highest(judged, ({ method }) => method.max.ratio),
        context,
      ),
    blindIds: format.ids(
      blind.map(({ id }) => id),
      8,
    ),
  };
}
