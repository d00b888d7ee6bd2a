/** The variables of roofs and of the envelope that only users' copies of earlier templates use. */

import { cached } from '../../../base/cached.js';
import { highest, maxOf, roundDown } from '../../../base/numbers.js';
import { canBeFenced, isJudged, isShortOfStay } from '../../../exposure/places.js';
import { ROOFS_ON_SHEET } from '../../../figures/maps.js';
import { areaM2, type Region } from '../../../geometry/regions.js';
import { outcomesOf } from '../../../verdict/assessment.js';
import type { Status } from '../../../verdict/contract.js';
import type { Outcome } from '../../../verdict/outcome.js';
import { fenceToBuild, safetyPlanOf } from '../../../verdict/safety-plan.js';
import { NONE } from '../../format.js';
import type { View, ViewContext } from '../context.js';
import { isReported, measuredView, outcomeView, placeName, readingAbove, statusView } from '../place.js';
import { legacyRoofFigure, roofSheets } from '../roof-maps.js';
import { cornersOn, hasMarks, roofPlanView } from '../roof-plans.js';
import { isProminent, worstToBest } from '../selection.js';

export function roofView(outcome: Outcome, context: ViewContext): View {
  const { format, assessment } = context;
  const { decideBy } = context.site.calculation;
  const { place, unsureForPublic } = outcome;
  const [building, roof] = [place.building!, outcome.roof!];
  const { fence, hours } = roof;
  const areaOf = (region: Region, exceeded: boolean): string =>
    !exceeded ? '0' : region.length === 0 && outcome.measured ? NONE : format.area(areaM2(region));
  const overByForecast = outcome[decideBy].worst.ratio > 1;
  const answer = (status: Status, limit: 'abovePublic' | 'aboveStaff'): View => ({
    ...statusView(status, context),
    area: areaOf(roof[decideBy][limit], status === 'fail'),
    envelopeArea: areaOf(roof.envelope[limit], status !== 'pass'),
  });
  return {
    ...outcomeView(outcome, context),
    max: format.reading(outcome.method.max),
    partlyClosed: building.closedAreas.length > 0,
    fence: canBeFenced(place) &&
      fence?.outside && {
        area: format.area(fence.areaM2),
        outlines: cornersOn(building, fence.outlines, format),
        waits: isShortOfStay(place, fence.outside.envelope.permittedHours),
        envelopeAboveCeiling: fence.outside.envelope.permittedHours === 0,
        time: format.time(fence.outside[decideBy].permittedHours),
        envelopeTime: format.time(fence.outside.envelope.permittedHours),
      },
    id: format.mark(building),
    shortId: format.name(building.id, 24),
    name: format.name(building.id),
    staffOnly: place.judgedFor === 'staff' && roof.publicStatus !== 'pass',
    title: format.title(building),
    access: format.keyword('access', building.roofAccess),
    area: format.fixed(areaM2(roof.open), 0),
    stayHours: format.given(building.stayHours ?? roundDown(roof.stayHours, 2)),
    permittedTime: format.time(hours[decideBy]),
    envelopeTime: format.time(hours.envelope),
    envelopeAboveCeiling: hours.envelope === 0,
    unsureForPublic: unsureForPublic && measuredView(unsureForPublic, context),
    public: answer(roof.publicStatus, 'abovePublic'),
    staff: answer(roof.staffStatus, 'aboveStaff'),
    safety: hasMarks(outcome, context) && roofPlanView(outcome, context),
    host: place.host,
    overByForecast,
    wholeClosed: overByForecast && fenceToBuild(safetyPlanOf(assessment.model, outcome))?.sides.length === 0,
    aboveCeiling: roof.staffAccess === 'forbidden',
    envelopeLimitsStaff: roof.staffAccess === 'envelopeTime',
    stayConfirmed: outcome.confirmedFor !== undefined && hours.envelope < roof.stayHours,
    anyTime: hours.envelope > 24,
    figure: legacyRoofFigure(outcome, context),
  };
}

const ROOFS_IN_SUMMARY = 2;

export function roofsView(context: ViewContext): View {
  const { assessment, format, selection } = context;
  const judged = outcomesOf(assessment, 'roof').filter(({ roof }) => roof);
  const viewOf = cached((outcome: Outcome) => roofView(outcome, context));
  const prominent = judged.filter(isProminent);
  const quiet = judged.filter((outcome) => !isProminent(outcome));
  const ids = (outcomes: Outcome[]): string[] => outcomes.map(({ place }) => format.name(place.building!.id, 24));
  // The roof that the site is known by is the largest under antennas, though a lift room's may be worse.
  const hosts = prominent.filter(({ place }) => place.host);
  const main = hosts.length ? [highest(hosts, ({ roof }) => areaM2(roof!.open))] : [];
  const worstFirst = [...new Set([...main, ...prominent.toSorted(worstToBest)])];
  const others = worstFirst.slice(ROOFS_IN_SUMMARY);
  const quietShown = quiet.filter((outcome) => selection.isShown(outcome));
  const quietMapped = context.detail === 'full' ? quiet : quietShown.toSorted(worstToBest).slice(0, ROOFS_ON_SHEET);
  // A roof that is fenced off whole has no open part to judge.
  const whollyFenced = outcomesOf(assessment, 'closed').filter(
    ({ place }) => !judged.some((open) => open.place.building === place.building),
  );
  const closed = [...outcomesOf(assessment, 'roof').filter(({ roof }) => !roof), ...whollyFenced];
  return {
    any: judged.length > 0,
    shown: judged.filter((outcome) => selection.isShown(outcome)).map((outcome) => viewOf(outcome)),
    prominent: prominent.map((outcome) => viewOf(outcome)),
    inSummary: worstFirst.slice(0, ROOFS_IN_SUMMARY).map((outcome) => viewOf(outcome)),
    notInSummary: format.few(ids(others)),
    notInSummaryMax:
      others.length > 0 && format.reading(highest(others, ({ method }) => method.worst.ratio).method.worst),
    notInSummaryReading: readingAbove(
      others,
      maxOf(others, ({ method }) => method.worst.ratio),
      context,
    ),
    severalNotInSummary: others.length > 1,
    anySafety: prominent.some((outcome) => viewOf(outcome).safety),
    quiet: quiet.length > 0 && {
      ids: format.few(ids(quiet), 8),
      max: format.reading(highest(quiet, ({ method }) => method.worst.ratio).method.worst),
      higherReading: readingAbove(
        quiet,
        maxOf(quiet, ({ method }) => method.worst.ratio),
        context,
      ),
      count: String(quiet.length),
      many: quiet.length > 8,
      several: quiet.length > 1,
      worstSheets: roofSheets(quietMapped, context),
      allMapped: quietMapped.length === quiet.length,
    },
    closed: closed.map((outcome) => ({
      title: format.title(outcome.place.building!),
      max: format.reading(outcome.method.worst),
      abovePublic: outcome.method.worst.ratio > 1,
    })),
    undescribed: assessment.gaps.some(({ code }) => code === 'roof_not_described'),
    closedIds: format.few(ids(closed)),
    severalClosed: closed.length > 1,
  };
}

export function envelopeView(context: ViewContext): View {
  const { assessment, format, wording } = context;
  const judged = assessment.outcomes.filter((outcome) => isJudged(outcome.place) && isReported(outcome));
  const withPoints = new Set(assessment.measurementPoints.map(({ place }) => place));
  const doubted = judged.filter(({ place, needsMeasurement }) => needsMeasurement && withPoints.has(place));
  const staffRoofs = judged.filter(
    (outcome) =>
      outcome.roof?.staffAccess === 'envelopeTime' && outcome.measureAt.length > 0 && !outcome.needsMeasurement,
  );
  return {
    shown: judged
      .filter((outcome) => context.selection.isShown(outcome))
      .map((outcome) => outcomeView(outcome, context)),
    doubted: doubted.map((outcome) => outcomeView(outcome, context)),
    anyToMeasure: doubted.length + staffRoofs.length > 0,
    staffRoofs: staffRoofs.map((outcome) => outcomeView(outcome, context)),
    points: assessment.measurementPoints.map(({ number, place, method, envelope }) => ({
      number: wording.get('measurement_point', { number: String(number) }),
      place: placeName(place, context, true),
      method: format.reading(method),
      envelope: format.reading(envelope),
    })),
  };
}
