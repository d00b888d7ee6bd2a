/** The conclusions on the antennas' own roofs, and on the existing buildings. */

import { highest, maxOf } from '../../base/numbers.js';
import { isJudged } from '../../exposure/places.js';
import { areaM2 } from '../../geometry/regions.js';
import { carriesNeighbour } from '../../site/nearby-layout.js';
import { EXISTING_BUILDINGS } from '../../verdict/conclusions.js';
import { closedRoofUnder, staffTermOn } from '../../verdict/measures.js';
import type { Outcome } from '../../verdict/outcome.js';
import { PUBLIC_ACCESS } from '../../verdict/roof-access.js';
import { asOrdered } from '../../verdict/stay.js';
import { wordTime } from '../../verdict/wording.js';
import { flagsOf, type View, type ViewContext } from './context.js';
import { termText } from './measures.js';
import { decidingLevel, measuredView, readingAbove } from './place.js';
import { placesShown } from './places.js';
import { ownRoofs } from './selection.js';

function roofView(outcome: Outcome, context: ViewContext): View {
  const { site, assessment, format, wording } = context;
  const { place, roof, measured, unsureForPublic } = outcome;
  const { decideBy } = site.calculation;
  const forecastHours = outcome[decideBy].permittedHours;
  const isForStaff = roof && roof.publicStatus !== 'pass' && (place.judgedFor === 'staff' || outcome.status === 'fail');
  const under = closedRoofUnder(outcome, assessment);
  return {
    name: format.name(place.building!.id, 24),
    level: decidingLevel(outcome, context),
    closed: !roof,
    over: under && format.name(under.id, 24),
    partlyClosed: roof && place.building!.closedAreas.length > 0,
    public: roof && flagsOf(PUBLIC_ACCESS, roof.publicAccess),
    area: roof?.publicAccess === 'overByForecast' && format.area(areaM2(roof[decideBy].abovePublic)),
    term: isForStaff && termText(staffTermOn(outcome, assessment), context),
    permittedTime: isForStaff && forecastHours > 0 && forecastHours <= 24 && wordTime(forecastHours, wording.language),
    withMargin:
      isForStaff &&
      decideBy === 'method' &&
      !roof.isOrderedByReadings &&
      place.building!.stayHours === undefined &&
      roof.stayHours < asOrdered(roof.hours.method),
    byReadings: isForStaff && roof.isOrderedByReadings,
    overForStaff: isForStaff && roof.staffStatus === 'fail',
    confirmed: outcome.confirmedFor === 'public',
    measured: measured && measuredView(measured, context),
    unsure: unsureForPublic && measuredView(unsureForPublic, context),
    higherReading: readingAbove([outcome], outcome[decideBy].worst.ratio, context),
  };
}

const [MOST_ROOFS, MOST_NAMED] = [2, 7];

export function accessView(context: ViewContext): View {
  const { assessment, format } = context;
  const [main, ...rest] = ownRoofs(assessment);
  const ratio = (outcome: Outcome): number => outcome.method.worst.ratio + (outcome.status === 'fail' ? 1e9 : 0);
  const roofs = main ? [main, ...rest.sort((a, b) => ratio(b) - ratio(a))] : [];
  return {
    roofs: roofs.map((outcome) => roofView(outcome, context)),
    inSummary: roofs.slice(0, MOST_ROOFS).map((outcome) => roofView(outcome, context)),
    notInSummary: format.ids(roofs.slice(MOST_ROOFS).map(({ place }) => place.building!.id)),
    undescribed: assessment.gaps.some(({ code }) => code === 'roof_not_described'),
  };
}

export function existingView(context: ViewContext): View {
  const { site, assessment, format } = context;
  const { outcomes, conclusions } = assessment;
  const ratioAt = (outcome: Outcome): number => outcome[site.calculation.decideBy].worst.ratio;
  const idsOf = (some: Outcome[]): string[] => [...new Set(some.map(({ place }) => place.building!.id))];
  const worstOf = (some: Outcome[]): View | false => {
    const worst = some.length > 0 && highest(some, ratioAt);
    return worst && { level: decidingLevel(worst, context), name: format.name(worst.place.building!.id, 24) };
  };
  const judged = outcomes.filter(({ place }) => isJudged(place) && place.building && !place.point);
  const around = judged.filter(({ place }) => !(place.kind === 'roof' && place.carries));
  const open = around.filter(({ place }) => place.judgedFor === 'public' && place.kind !== 'indoors');
  const failing = around
    .filter(({ status, measured }) => status === 'fail' && !measured?.fails)
    .sort((a, b) => ratioAt(b) - ratioAt(a));
  const rooms = placesShown(context).filter(
    ({ place, shielding }) => place.kind === 'indoors' && isJudged(place) && !shielding,
  );
  const exempt = conclusions.exempt.filter(
    (building) =>
      !ownRoofs(assessment).some(({ place }) => place.building === building) &&
      !carriesNeighbour(assessment.site, building),
  );
  return {
    conclusion: flagsOf(EXISTING_BUILDINGS, conclusions.existingBuildings),
    failing: failing.length > 0 && {
      ids: format.ids(idsOf(failing), MOST_NAMED),
      several: idsOf(failing).length > 1,
      // Rooms with antennas, and places that a neighbour alone floods, are over the limit outside this site's zone.
      inZone: site.nearby.length === 0 && !failing.some(({ place }) => place.storey),
      level: decidingLevel(failing[0], context),
    },
    measuredIds: format.ids(idsOf(around.filter(({ measured }) => measured?.fails))),
    unsureIds: format.ids(idsOf(around.filter(({ unsure }) => unsure))),
    facade: worstOf(open.filter(({ place }) => place.kind === 'facade')),
    roof: worstOf(open.filter(({ place }) => place.kind === 'roof')),
    rooms: maxOf(rooms, ratioAt) > maxOf(open, ratioAt) && worstOf(rooms),
    higherReading: readingAbove(around, maxOf([...open, ...rooms], ratioAt), context),
    exemptIds: format.ids(
      exempt.map(({ id }) => id),
      MOST_NAMED,
    ),
    anyBlind: site.buildings.some(({ blindWalls }) => blindWalls.length > 0),
    shieldedIds: format.ids(
      idsOf(around.filter(({ shielding }) => shielding)).filter((id) => !idsOf(failing).includes(id)),
    ),
  };
}
