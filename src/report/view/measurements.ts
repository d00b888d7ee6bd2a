/** Laboratories' readings beside the forecast. */

import type { JudgedReading } from '../../verdict/assessment.js';
import { isJudged, type Place } from '../../exposure/places.js';
import { loadAt } from '../../verdict/readings.js';
import { formatDate } from '../../base/dates.js';
import { chunks } from '../../base/lists.js';
import { fromDb, maxOf } from '../../base/numbers.js';
import { READINGS_ON_CHART, readingsChart } from '../../figures/readings.js';
import { UNSTATED_UNCERTAINTY_DB } from '../../site/measurements.js';
import type { Measurement } from '../../site/site.js';
import { BLANK, type Format, NONE } from '../format.js';
import type { View, ViewContext } from './context.js';
import { placeName } from './place.js';

/** A building goes by its id alone, to keep the table narrow. */
const nameAt = ({ point, building }: Place, format: Format): string =>
  point ? format.title(point, true) : building ? format.name(building.id, 24) : '';

function readingView(own: JudgedReading, context: ViewContext): View {
  const { format, wording } = context;
  const { reading, places, level, method, envelope, result } = own;
  const asRead = [
    reading.pfdUwCm2 && wording.get('level_pfd', { value: format.given(reading.pfdUwCm2, 6) }),
    reading.fieldVM && wording.get('level_field', { value: format.given(reading.fieldVM, 6) }),
  ].filter(Boolean);
  return {
    id: reading.id,
    place: places.length ? wording.get(`place_${places[0].kind}`, { name: nameAt(places[0], format) }) : NONE,
    asRead: (reading.belowSensitivity ? '< ' : '') + asRead.join('; '),
    scaled: format.reading(level),
    method: format.reading(method),
    envelope: format.reading(envelope),
    result: wording.get(own.isRescaled && own.isOver ? 'reading_rescaled_over' : `reading_${result}`),
    over: own.isOver,
    aboveEnvelope: own.isAboveEnvelope,
  };
}

/** As a ratio to the public limit, for a reading that only the workers' limits judge. */
function staffLimitAt(own: JudgedReading, { assessment }: ViewContext): number | undefined {
  const judged = own.places.filter(isJudged);
  if (judged.length === 0 || judged.some(({ judgedFor }) => judgedFor === 'public')) return undefined;
  return own.level.ratio / maxOf(judged, (place) => loadAt(assessment.model, own, place)) || undefined;
}

function protocolView(protocol: Measurement, context: ViewContext): View {
  const { assessment, format, wording } = context;
  const { number, date, laboratory, accreditation, instrument, calibratedUntil, powerShare } = protocol;
  const day = (iso: string | undefined): string => (iso ? formatDate(iso, wording.language) : BLANK);
  const own = assessment.readings.filter((reading) => reading.protocol === protocol);
  const uncertaintyDb = protocol.uncertaintyDb ?? UNSTATED_UNCERTAINTY_DB;
  const rows = own.map(({ reading, level, method, envelope }, i) => ({
    staffLimit: staffLimitAt(own[i], context),
    name: reading.id,
    measured: level.ratio,
    withUncertainty: level.ratio * fromDb(uncertaintyDb),
    belowSensitivity: reading.belowSensitivity,
    method: method.ratio,
    envelope: envelope.ratio,
  }));
  return {
    number: number ?? BLANK,
    date: day(date),
    laboratory: laboratory ?? BLANK,
    accreditation: accreditation ?? BLANK,
    instrument: instrument ?? BLANK,
    calibratedUntil: day(calibratedUntil),
    uncertainty: format.given(uncertaintyDb, 1),
    uncertaintyAssumed: protocol.uncertaintyDb === undefined,
    powerShare: powerShare !== undefined && format.given(100 * powerShare, 1),
    lapsed: protocol.antennas === 'changed',
    rescaled: own.some(({ isRescaled }) => isRescaled),
    untied: protocol.antennas === 'unknown',
    readings: own.map((reading) => readingView(reading, context)),
    figures: chunks(rows, READINGS_ON_CHART).map((some) =>
      context.figure('readings', () => readingsChart(some, context)),
    ),
  };
}

export function measurementsView(context: ViewContext): View | undefined {
  const { site, assessment, format } = context;
  if (site.measurements.length === 0) return undefined;
  const { readings, outcomes } = assessment;
  const idsOf = (test: (own: JudgedReading) => boolean): string =>
    format.few([...new Set(readings.filter(test).map(({ reading }) => reading.id))], 12);
  const confirmed = outcomes.filter(({ confirmedFor }) => confirmedFor);
  return {
    protocols: site.measurements.map((protocol) => protocolView(protocol, context)),
    allLapsed: readings.every(({ result, isOver }) => result === 'lapsed' && !isOver),
    anyLapsed: readings.some(({ result }) => result === 'lapsed'),
    overIds: idsOf((own) => own.isOver),
    overOnlyAsRescaled: readings.every(({ isOver, isRescaled }) => !isOver || isRescaled),
    unsureIds: idsOf(({ result }) => result === 'unsure'),
    unprovenIds: idsOf(({ result }) => result === 'unproven'),
    aboveEnvelopeIds: idsOf((own) => own.isAboveEnvelope),
    confirmed: confirmed.map(({ place, confirmedFor }) => ({
      place: placeName(place, context),
      forStaff: confirmedFor === 'staff',
    })),
  };
}
