/** The variables of buildings and control points that only users' copies of earlier templates use. */

import { outcomesOf } from '../../../verdict/assessment.js';
import type { Outcome } from '../../../verdict/outcome.js';
import { isJudged } from '../../../exposure/places.js';
import { STOREY_M } from '../../../exposure/storeys.js';
import { highest, maxOf } from '../../../base/numbers.js';
import type { Building } from '../../../site/site.js';
import { NONE } from '../../format.js';
import { type View, type ViewContext } from '../context.js';
import { elevationsView } from '../facades.js';
import { isReported, outcomeView, quotedValue, readingAbove } from '../place.js';

const outcomesAt = ({ selection }: ViewContext, building: Building): Outcome[] =>
  selection.outcomesAt(building).filter(isReported);

/** A building's worst place: among those where people can be, if it has any. */
function worstAt(context: ViewContext, building: Building): Outcome | undefined {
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

export const neighbourRows = (buildings: Building[], context: ViewContext): View[] =>
  buildings.flatMap((building) =>
    outcomesAt(context, building).map((outcome) => ({
      ...outcomeView(outcome, context),
      id: context.format.mark(building),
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
  return {
    shown: neighbourRows(
      site.buildings.filter((building) => context.selection.shown.has(building)),
      context,
    ),
    elevations: elevationsView({ ...context, workings: true }),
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
