/** One place: its name, its level and where that is found. */

import { highest, RAD_PER_DEG, sumOf } from '../../base/numbers.js';
import { groupBy } from '../../base/lists.js';
import type { FieldValue } from '../../exposure/model.js';
import { isJudged, type Place } from '../../exposure/places.js';
import { raysAt } from '../../field/explain.js';
import { isIndoors } from '../../field/scene.js';
import { distance, type Point3 } from '../../geometry/polygon.js';
import { groundAt } from '../../geometry/terrain.js';
import { outcomesOf } from '../../verdict/assessment.js';
import type { Status } from '../../verdict/contract.js';
import type { NamedLevel } from '../../verdict/measured-place.js';
import type { Outcome } from '../../verdict/outcome.js';
import { NONE } from '../format.js';
import type { View, ViewContext } from './context.js';

/** With `short`, the name of its building or point is cut to fit a cell; with `id`, it is left out. */
export function placeName(place: Place, { wording, format }: ViewContext, short: boolean | 'id' = false): string {
  const subject = place.point ?? place.building;
  const name = !subject ? '' : short === 'id' ? format.name(subject.id, 24) : format.title(subject, short);
  if (!place.storey) return wording.get(`place_${place.kind}`, { name });
  const floor = format.given(place.storey.floorZM - place.building!.groundM);
  return wording.get(`place_storey_${place.storey.kind}`, { name, floor });
}

/** A verdict as flags to branch on, and as a word for a table's cell. */
export function statusView(status: Status, { wording }: ViewContext): View {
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
export function measuredView({ id, level, isRescaled }: NamedLevel, { format, wording }: ViewContext): View {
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
    failsByEnvelopeOnly: status === 'fail' && outcome.needsMeasurement,
    status: !judged
      ? neither('status_not_judged')
      : outcome.shielding
        ? neither('status_conditional')
        : { ...statusView(status, context), ...(byReading && { word: wording.get(`status_${status}_measured`) }) },
  };
}

/** The level on which the place is judged, with its unit. */
export function decidingLevel(outcome: Outcome, { site, format, wording }: ViewContext): string {
  const { decideBy } = site.calculation;
  const level = format.level(outcome[decideBy].worst);
  return decideBy === 'envelope' ? wording.get('by_envelope', { level }) : level;
}

/** A spot as a reviewer gives it: by its distance and azimuth from the antenna that gives most of the field there. */
export function spotView(place: Place, at: Point3, { site, assessment, format }: ViewContext): View {
  const { scene, channels } = assessment.model;
  const byAntenna = groupBy(raysAt(scene, ...at), ({ emitter }) => channels[emitter].antenna);
  const antenna = highest(assessment.site.antennas, (own) =>
    sumOf(byAntenna.get(own) ?? [], ({ pfdUwCm2 }) => pfdUwCm2),
  );
  const [x, y, z] = at;
  const awayM = distance(antenna.position, [x, y]);
  const azimuthDeg = Math.atan2(x - antenna.position[0], y - antenna.position[1]) / RAD_PER_DEG;
  // On a slope a wall may reach below the ground level of its building.
  const ofBuildingM = place.building?.groundM ?? Infinity;
  const groundM = z >= ofBuildingM ? ofBuildingM : groundAt(site.terrain, [x, y]);
  return {
    antenna: antenna.id,
    distance: format.fixed(awayM, awayM < 99.9 ? 1 : 0),
    azimuth: awayM < 0.05 ? NONE : format.fixed(Math.round(azimuthDeg + 360) % 360, 0),
    height:
      format.fixed(place.point?.heightM ?? Math.max(0, z - groundM), 1) +
      (place.kind === 'roof' && place.building.heightAssumed ? '*' : ''),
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
