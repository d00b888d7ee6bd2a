/** Results at roofs, façades, the ground and control points. */

import { outcomesOf } from '../../verdict/assessment.js';
import type { NamedLevel } from '../../verdict/measured-place.js';
import type { Outcome } from '../../verdict/outcome.js';
import { PUBLIC_ACCESS, STAFF_ACCESS } from '../../verdict/roof-access.js';
import { ordersOn, safetyPlanOf } from '../../verdict/safety-plan.js';
import { wordTime } from '../../verdict/wording.js';
import type { Status } from '../../verdict/contract.js';
import type { FieldValue } from '../../exposure/model.js';
import { canBeFenced, isJudged, isShortOfStay, type Place } from '../../exposure/places.js';
import { ratioRaster } from '../../exposure/views.js';
import { highest, maxOf, roundDown } from '../../base/numbers.js';
import { isIndoors } from '../../field/scene.js';
import { roofMap, type RoofMap, ROOFS_ON_SHEET, roofSheet } from '../../figures/maps.js';
import { areaM2, type Region } from '../../geometry/regions.js';
import { NONE } from '../format.js';
import { legacyOfPlace, legacyOfRoof } from './legacy/of-place.js';
import { cornersOn, pointNamesAt, safetyView } from './safety.js';
import { flagsOf, type View, type ViewContext } from './context.js';
import { cached } from '../../base/cached.js';
import { chunks } from '../../base/lists.js';

export function placeName({ kind, building, point }: Place, { wording, format }: ViewContext, short = false): string {
  const subject = point ?? building;
  const name = subject ? format.title(subject, short) : '';
  return wording.get(`place_${kind}`, { name });
}

/** A verdict as flags to branch on, and as a word for a table's cell. */
function statusView(status: Status, { wording }: ViewContext): View {
  return {
    pass: status === 'pass',
    measure: status === 'measure',
    fail: status === 'fail',
    word: wording.get(`status_${status}`),
  };
}

/** Whether the report names a place. It names rooms under or behind antennas or with a finding, and an attic that is over the limit. */
export function isReported({
  place,
  status,
  shielding,
  repeatsFacade,
  confirmedFor,
  envelope,
  measured,
}: Outcome): boolean {
  if (place.kind === 'attic') return envelope.worst.ratio > 1 || measured !== undefined;
  if (place.kind !== 'indoors') return true;
  return (
    isJudged(place) && !repeatsFacade && (place.carries || status !== 'pass' || Boolean(shielding ?? confirmedFor))
  );
}

/** The figure at 2 m, unless it is a value lower down that breaks a limit. */
export const quotedValue = ({ place, status, method: { max, worst } }: Outcome): FieldValue =>
  status === 'fail' || place.kind === 'attic' || (worst.ratio > 1 && max.ratio <= 1) ? worst : max;

/** A figure that no meter showed says so wherever it is quoted. */
function measuredView({ id, level, isRescaled }: NamedLevel, { format, wording }: ViewContext): View {
  const view = format.reading(level);
  return { ...view, id, ...(isRescaled && { level: `${view.level} (${wording.get('reading_rescaled')})` }) };
}

/** The highest reading at these places, if it is above the forecast that is stated for them. */
export function readingAbove(outcomes: Outcome[], stated: number, context: ViewContext): View | false {
  const above = outcomes.flatMap(({ measured }) => (measured && measured.level.ratio > stated ? measured : []));
  if (above.length === 0) return false;
  return measuredView(
    highest(above, (own) => own.level.ratio),
    context,
  );
}

export function outcomeView(outcome: Outcome, context: ViewContext): View {
  const { place, method, envelope, status } = outcome;
  const judged = isJudged(place);
  const { format, wording } = context;
  const byReading = outcome.measured?.fails || (outcome.confirmedFor && status === 'pass');
  const neither = (word: string): View => ({ pass: false, measure: false, fail: false, word: wording.get(word) });
  return {
    place: placeName(place, context),
    shortPlace: placeName(place, context, true),
    judged,
    forStaff: place.judgedFor === 'staff',
    max: format.reading(quotedValue(outcome)),
    worst: format.reading(method.worst),
    higherBelow: format.maximum(method.worst.ratio) !== format.maximum(method.max.ratio),
    envelope: judged && format.reading(envelope.max),
    confirmed: outcome.confirmedFor !== undefined,
    measured: outcome.measured && outcome.measured.level.ratio > 1 && measuredView(outcome.measured, context),
    higherReading: readingAbove([outcome], method.worst.ratio, context),
    unsure: outcome.unsure && measuredView(outcome.unsure, context),
    failsByMeasurement: outcome.measured?.fails === true,
    ...legacyOfPlace(outcome),
    status: !judged
      ? neither('status_not_judged')
      : outcome.shielding
        ? neither('status_conditional')
        : { ...statusView(status, context), ...(byReading && { word: wording.get(`status_${status}_measured`) }) },
  };
}

function mapOf(outcome: Outcome, context: ViewContext): RoofMap {
  const { assessment, format } = context;
  return {
    outcome,
    ratios: ratioRaster(assessment.model, outcome.place),
    maximum: format.level(outcome.method.max),
    worst: format.level(outcome.method.worst),
    pointNames: pointNamesAt(outcome, context),
  };
}

/** Roofs that carry antennas or exceed a limit get a full map and their own conclusion; the others are summed up. */
export const isProminent = ({ place, roof, confirmedFor }: Outcome): boolean =>
  place.host ||
  place.building!.closedAreas.length > 0 ||
  roof!.publicStatus !== 'pass' ||
  roof!.staffStatus !== 'pass' ||
  confirmedFor !== undefined;

export function roofView(outcome: Outcome, context: ViewContext): View {
  const { format, assessment } = context;
  const { decideBy } = context.site.calculation;
  const { place, unsureForPublic } = outcome;
  const [building, roof] = [place.building!, outcome.roof!];
  const { fence, hours } = roof;
  const areaOf = (region: Region, exceeded: boolean): string =>
    !exceeded ? '0' : region.length === 0 && outcome.measured ? NONE : format.area(areaM2(region));
  const plan = isProminent(outcome) ? safetyPlanOf(assessment.model, outcome) : undefined;
  const safety = plan && safetyView(outcome, plan, context);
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
    id: building.id,
    shortId: format.name(building.id, 24),
    name: format.name(building.id),
    publicAccess: flagsOf(PUBLIC_ACCESS, roof.publicAccess),
    staffAccess: flagsOf(STAFF_ACCESS, roof.staffAccess),
    orders: plan && ordersOn(outcome, plan, assessment.model),
    staffOnly: place.judgedFor === 'staff' && roof.publicStatus !== 'pass',
    title: format.title(building),
    access: format.keyword('access', building.roofAccess),
    area: format.fixed(areaM2(roof.open), 0),
    stayHours: format.given(building.stayHours ?? roundDown(roof.stayHours, 2)),
    orderedTime: building.stayHours === undefined && wordTime(roof.stayHours, context.wording.language),
    orderedByReadings: roof.isOrderedByReadings,
    permittedTime: format.time(hours[decideBy]),
    envelopeTime: format.time(hours.envelope),
    envelopeAboveCeiling: hours.envelope === 0,
    unsureForPublic: unsureForPublic && measuredView(unsureForPublic, context),
    public: answer(roof.publicStatus, 'abovePublic'),
    staff: answer(roof.staffStatus, 'aboveStaff'),
    safety,
    ...legacyOfRoof(outcome, plan, assessment.model),
    figure: context.figure('roof', () => roofMap(mapOf(outcome, context), context)),
  };
}

const SEVERITY = { fail: 2, measure: 1, pass: 0 };
export const worstToBest = (a: Outcome, b: Outcome): number =>
  SEVERITY[b.status] - SEVERITY[a.status] || b.method.load.value - a.method.load.value;

export const roofSheets = (outcomes: Outcome[], context: ViewContext): View[] =>
  chunks(outcomes, ROOFS_ON_SHEET).map((sheet) => ({
    ids: sheet.map(({ place }) => context.format.name(place.building!.id, 24)).join(', '),
    figure: context.figure('roofs', () =>
      roofSheet(
        sheet.map((outcome) => mapOf(outcome, context)),
        context,
      ),
    ),
  }));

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

export function groundView(context: ViewContext): View {
  const { assessment } = context;
  const [ground] = outcomesOf(assessment, 'ground');
  return {
    ...outcomeView(ground, context),
    max: context.format.reading(ground.method.max),
    indoors: isIndoors(assessment.model.scene.prisms, ...ground.method.max.at),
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
