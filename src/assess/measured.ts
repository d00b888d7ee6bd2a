/** What readings do to the forecast: they fail a place, or clear its points and so lift its condition. */

import { groupBy } from '../base/lists.js';
import { highest, maxOf, minOf, round, roundUpLevel } from '../base/numbers.js';
import type { Point3 } from '../geometry/polygon.js';
import type { Measurement } from '../site/site.js';
import type { Reason, ResultReading, Status } from './contract.js';
import type { Maxima } from '../exposure/place-search.js';
import type { Model } from '../exposure/model.js';
import { doubtedLimit, type Outcome } from './outcome.js';
import { isJudged, type Place } from '../exposure/places.js';
import { isAt, loadAt, loadOf, type Measured, measuredIn } from './readings.js';
import { reasonOf } from './wording.js';

export interface JudgedReading extends Measured {
  result: ResultReading['result'];
}

export interface Measurements {
  outcomes: Outcome[];
  readings: JudgedReading[];
  /** Readings that no later one has answered: over the limit before the antennas changed, or now with their uncertainty. */
  toRepeat: Measured[];
  gaps: Reason[];
}

const isOutOfCalibration = ({ date, calibratedUntil }: Measurement): boolean =>
  date !== undefined && calibratedUntil !== undefined && date > calibratedUntil;

/** What a protocol must state before it can show that a place is safe. */
const unstatedIn = ({ date, calibratedUntil, powerShare }: Measurement): string[] =>
  Object.entries({
    'protocol.date': date,
    'protocol.calibrated_until': calibratedUntil,
    power_share: powerShare,
  }).flatMap(([key, value]) => (value === undefined ? key : []));

const isSound = (protocol: Measurement): boolean =>
  protocol.antennas === 'same' && !isOutOfCalibration(protocol) && unstatedIn(protocol).length === 0;

/** The readings at a point from the latest sound protocol that has any there. All of them must clear it. */
function clears(model: Model, all: Measured[], point: Point3, place: Place): boolean {
  const near = all.filter(({ reading, protocol }) => isSound(protocol) && isAt(reading, point));
  const latest = near.filter(({ protocol }) => near.every((other) => other.protocol.date! <= protocol.date!));
  return latest.length > 0 && latest.every((own) => loadAt(model, own, place, true) <= 1);
}

const forPublic = (place: Place): Place => ({ ...place, judgedFor: 'public' });

function withCleared(model: Model, outcome: Outcome, all: Measured[]): Outcome {
  const { place, roof, status, measureAt } = outcome;
  const doubted = roof && doubtedLimit(outcome);
  const open = measureAt.filter((at) => !clears(model, all, at, doubted === 'abovePublic' ? forPublic(place) : place));
  if (open.length > 0 || measureAt.length === 0) return { ...outcome, measureAt: open };
  if (status === 'fail') return { ...outcome, measureAt: [] };
  return {
    ...outcome,
    status: 'pass',
    needsMeasurement: false,
    shielding: undefined,
    measureAt: [],
    confirmedFor: doubted === 'abovePublic' || place.judgedFor === 'public' ? 'public' : 'staff',
    roof: roof && {
      ...roof,
      publicStatus: doubted === 'abovePublic' ? 'pass' : roof.publicStatus,
      staffStatus: roof.staffStatus === 'measure' ? 'pass' : roof.staffStatus,
    },
  };
}

/** A reading can only make a place worse here: over a limit, or shorter for staff. */
function withHighest(model: Model, outcome: Outcome, own: Measured[]): Outcome {
  if (own.length === 0) return outcome;
  const { place, roof } = outcome;
  const { exposurePerHour, ceiling } = model.weights;
  const withinCeiling = own.every((each) => loadOf(model, each, ceiling) <= 1);
  const hours = withinCeiling ? minOf(own, (each) => 1 / loadOf(model, each, exposurePerHour)) : 0;
  const shortened = (finding: Maxima): Maxima => ({
    ...finding,
    permittedHours: Math.min(finding.permittedHours, hours),
    withinCeiling: finding.withinCeiling && withinCeiling,
  });
  const load = maxOf(own, (each) => loadAt(model, each, place));
  const { level, reading } = highest(own, (each) => each.level.ratio);
  const fails = load > 1 && isJudged(place);
  return {
    ...outcome,
    method: shortened(outcome.method),
    envelope: shortened(outcome.envelope),
    measured: { level, load, id: reading.id, fails },
    ...(fails && { status: 'fail', shielding: undefined, repeatsFacade: false }),
    confirmedFor: fails || (level.ratio > 1 && outcome.confirmedFor === 'public') ? undefined : outcome.confirmedFor,
    roof: roof && {
      ...roof,
      publicStatus: level.ratio > 1 ? 'fail' : roof.publicStatus,
      staffStatus: hours < place.building!.stayHours ? 'fail' : roof.staffStatus,
    },
  };
}

/** The readings that their uncertainty takes over a place's limit, unless a later protocol clears their point. */
const inDoubt = (model: Model, own: Measured[], all: Measured[], place: Place): Measured[] =>
  own.filter((each) => {
    if (loadAt(model, each, place) > 1 || loadAt(model, each, place, true) <= 1) return false;
    const later = all.filter(({ protocol }) => (protocol.date ?? '') > (each.protocol.date ?? ''));
    return !clears(model, later, each.level.at, place);
  });

function loudest(readings: Measured[]): Outcome['unsure'] {
  if (readings.length === 0) return undefined;
  const { reading, level } = highest(readings, (each) => each.level.ratio);
  return { id: reading.id, level };
}

/** Such readings leave a place to be measured again. Until then staff time counts their uncertainty in. */
function withDoubts(model: Model, outcome: Outcome, unsure: Measured[], unsureForPublic: Measured[]): Outcome {
  if (unsure.length + unsureForPublic.length === 0) return outcome;
  const { place, roof, envelope, status, shielding, confirmedFor } = outcome;
  const { exposurePerHour, ceiling } = model.weights;
  const withinCeiling = envelope.withinCeiling && unsure.every((each) => loadOf(model, each, ceiling, true) <= 1);
  const hours = unsure.map((each) => 1 / loadOf(model, each, exposurePerHour, true));
  const doubted = (own: Status, by: Measured[]): Status => (own === 'pass' && by.length > 0 ? 'measure' : own);
  return {
    ...outcome,
    unsure: loudest(unsure),
    unsureForPublic: loudest(unsureForPublic),
    status: shielding ? status : doubted(status, unsure),
    confirmedFor: confirmedFor === 'public' ? undefined : confirmedFor,
    envelope: {
      ...envelope,
      withinCeiling,
      permittedHours: withinCeiling ? Math.min(envelope.permittedHours, ...hours) : 0,
    },
    roof: roof && {
      ...roof,
      publicStatus: doubted(roof.publicStatus, unsureForPublic),
      staffStatus: doubted(roof.staffStatus, place.judgedFor === 'staff' ? unsure : []),
    },
  };
}

const isOver = (model: Model, own: Measured, toClear = false): boolean =>
  own.places.length
    ? own.places.some((place) => isJudged(place) && loadAt(model, own, place, toClear) > 1)
    : loadOf(model, own, model.weights.public, toClear) > 1;

function resultOf(model: Model, own: Measured): JudgedReading['result'] {
  if (own.protocol.antennas === 'changed') return 'lapsed';
  if (own.places.length > 0 && !own.places.some(isJudged)) return 'not_judged';
  if (isOver(model, own)) return 'over';
  return isOver(model, own, true) ? 'unsure' : isSound(own.protocol) ? 'within' : 'unproven';
}

function gapsOf(readings: JudgedReading[], { site }: Model): Reason[] {
  const protocols = site.measurements.filter(({ antennas }) => antennas !== 'changed');
  return [
    ...protocols.flatMap((protocol) => {
      const { number, calibratedUntil: date } = protocol;
      if (isOutOfCalibration(protocol)) return reasonOf('gap', 'calibration_expired', number, { date });
      const keys = unstatedIn(protocol).join(', ');
      return keys ? reasonOf('gap', 'protocol_incomplete', number, { keys }) : [];
    }),
    ...readings
      .filter(({ places, result }) => places.length === 0 && result === 'over')
      .map(({ reading, level }) =>
        reasonOf('gap', 'reading_in_air', reading.id, { ratio: roundUpLevel(level.ratio), z: round(reading.zM, 1) }),
      ),
  ];
}

export function withMeasurements(model: Model, forecast: Outcome[]): Measurements {
  const all = measuredIn(model, forecast);
  if (all.length === 0) return { outcomes: forecast, readings: [], toRepeat: [], gaps: [] };
  const current = all.filter(({ protocol }) => protocol.antennas !== 'changed');
  const byPlace = groupBy(
    current.flatMap((own) => own.places.map((place) => ({ own, place }))),
    ({ place }) => place,
  );
  const readAt = (place: Place): Measured[] => byPlace.get(place)?.map(({ own }) => own) ?? [];
  const unsure = forecast.map(({ place }) => (isJudged(place) ? inDoubt(model, readAt(place), current, place) : []));
  const cleared = forecast.map((outcome, i) => {
    const own = withCleared(model, outcome, current);
    return unsure[i].length > 0 ? { ...outcome, measureAt: own.measureAt } : own;
  });
  const outcomes = cleared.map((outcome, i) => {
    // Rooms that only share their façade's doubt are cleared with it.
    const withFacade = outcome.repeatsFacade && outcome.status === 'measure' && cleared[i - 1].confirmedFor;
    const lifted: Outcome = withFacade ? { ...outcome, status: 'pass', needsMeasurement: false } : outcome;
    const own = readAt(outcome.place);
    const unsureForPublic = inDoubt(model, own, current, forPublic(outcome.place));
    return withDoubts(model, withHighest(model, lifted, own), unsure[i], unsureForPublic);
  });
  const readings = all.map((own) => ({ ...own, result: resultOf(model, own) }));
  const lapsed = all.filter(
    (own) =>
      own.protocol.antennas === 'changed' &&
      own.places.some(
        (place) => isJudged(place) && loadAt(model, own, place) > 1 && !clears(model, current, own.level.at, place),
      ),
  );
  // A point that a condition still waits for needs no second number, and nor does a second reading at one point.
  const unlisted = outcomes
    .flatMap(({ measureAt, needsMeasurement, shielding }, i) => {
      const waiting = needsMeasurement || shielding ? measureAt : [];
      return unsure[i].filter(({ reading }) => !waiting.some((at) => isAt(reading, at)));
    })
    .sort((a, b) => b.level.ratio - a.level.ratio)
    .filter(({ reading }, i, sorted) => !sorted.slice(0, i).some(({ level }) => isAt(reading, level.at)));
  return { outcomes, readings, toRepeat: [...lapsed, ...unlisted], gaps: gapsOf(readings, model) };
}
