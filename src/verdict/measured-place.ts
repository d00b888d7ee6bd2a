/** What all the readings at a place show together. They can fail it, put it in doubt, or lift its condition. */

import { cached } from '../base/cached.js';
import { highest, maxOf, minOf } from '../base/numbers.js';
import { isAt, type Levels } from '../exposure/levels.js';
import type { Basis, FieldValue, Weights } from '../exposure/model.js';
import { isJudged, type Place } from '../exposure/places.js';
import { isNear, loadOf, type Measured } from '../exposure/readings.js';
import type { Point3 } from '../geometry/polygon.js';
import { powersOf } from '../site/earlier-powers.js';
import { doubtedLimit, failsByForecast, onlyEnvelopeExceeds, reliesOnBarriers, repeatsFacade } from './forecast.js';
import { pointsToMeasure } from './points.js';
import { asPublic, givesPresentLevel, hasLapsed, isAboveEnvelope, isAnswered, isCleared } from './readings.js';
import { loadAt, mayExceed, readLoadAt, withUncertainty } from './readings.js';

/** Those that count as the level here today. A lapsed one stops counting once its spot has been measured again. */
export const presentReadings = cached((levels: Levels): Measured[] =>
  levels
    .readings()
    .filter((own) => givesPresentLevel(own) && !(hasLapsed(own) && isAnswered(levels, own, levels.place))),
);

export interface NamedLevel {
  id: string;
  level: FieldValue;
  /** It was read at other powers, and is scaled to today's. */
  isRescaled: boolean;
}

export function highestOf(readings: Measured[]): NamedLevel | undefined {
  if (readings.length === 0) return undefined;
  const { reading, level, isRescaled } = highest(readings, (own) => own.level.ratio);
  return { id: reading.id, level, isRescaled };
}

/** Those over the place's own limits. Each fails it, whatever was forecast. */
export const failingReadings = (levels: Levels): Measured[] =>
  presentReadings(levels).filter((own) => isJudged(levels.place) && loadAt(levels.model, own, levels.place) > 1);

/** No reading lifts a failure by the forecast. */
export const fails = (levels: Levels): boolean => failingReadings(levels).length > 0 || failsByForecast(levels);

/** Those that show no excess over a place's limits today, but with their uncertainty leave one possible. */
function unsureBy(levels: Levels, place: Place): Measured[] {
  const { model, readings } = levels;
  const showsExcess = (own: Measured): boolean => givesPresentLevel(own) && loadAt(model, own, place) > 1;
  return readings().filter(
    (own) => !showsExcess(own) && mayExceed(model, own, place) && !isAnswered(levels, own, place),
  );
}

export const unsureReadings = cached((levels: Levels) =>
  isJudged(levels.place) ? unsureBy(levels, levels.place) : [],
);

/** The same by the public limit, whoever may in fact go there. */
export const unsureForPublic = cached((levels: Levels) => unsureBy(levels, asPublic(levels.place)));

/** Whose limits a place's points must be shown to meet. */
export const pointsAreFor = (levels: Levels): 'public' | 'staff' =>
  levels.place.judgedFor === 'public' || (isAt(levels, 'roof') && doubtedLimit(levels) === 'abovePublic')
    ? 'public'
    : 'staff';

/** The points to measure that no reading has cleared yet. */
export const openPoints = cached((levels: Levels): Point3[] =>
  pointsToMeasure(levels).filter((at) => !isCleared(levels, at, { ...levels.place, judgedFor: pointsAreFor(levels) })),
);

/** Readings have cleared all the place's points, and none leaves it in doubt. */
export const isLifted = (levels: Levels): boolean =>
  levels.readings().length > 0 &&
  !failsByForecast(levels) &&
  unsureReadings(levels).length === 0 &&
  pointsToMeasure(levels).length > 0 &&
  openPoints(levels).length === 0;

/** Whether any reading here is over the public limit as it stands. */
export const isReadOver = (levels: Levels): boolean => presentReadings(levels).some(({ level }) => level.ratio > 1);

/** Whether any reading here is over the public limit, or may be. */
export const isReadOverPublicLimit = (levels: Levels): boolean =>
  isReadOver(levels) || unsureForPublic(levels).length > 0;

/** Whose limits the readings have proved for the whole place, if anyone's. */
export function confirmedFor(levels: Levels): 'public' | 'staff' | undefined {
  if (!isLifted(levels) || fails(levels)) return undefined;
  return pointsAreFor(levels) === 'public' && isReadOverPublicLimit(levels) ? undefined : pointsAreFor(levels);
}

/** Only the envelope is over the limit, and readings have not settled that. Rooms that repeat a façade follow it. */
export const envelopeAwaitsMeasurement = (levels: Levels): boolean =>
  onlyEnvelopeExceeds(levels) && !isLifted(repeatsFacade(levels) ? levels.facade! : levels);

/** The rooms rely on an unknown loss, and readings have neither proved it nor disproved it. */
export const lossAwaitsProof = (levels: Levels): boolean =>
  reliesOnBarriers(levels) && !isLifted(levels) && !fails(levels);

/**
 * The readings to take again: each unsure one, and each lapsed one that may have been over the public limit or was above
 * the envelope. A spot needs no second point if a condition still waits for one there.
 */
export function readingsToRepeat(levels: Levels): Measured[] {
  const { model, place, readings } = levels;
  const worrying = readings()
    .filter((own) => hasLapsed(own) && (mayExceed(model, own, asPublic(place)) || isAboveEnvelope(own)))
    .filter((own) => !isAnswered(levels, own, place));
  const all = [...new Set([...unsureReadings(levels), ...worrying])];
  const isWaiting = all.length > 0 && (envelopeAwaitsMeasurement(levels) || lossAwaitsProof(levels));
  return all.filter(({ level }) => !isWaiting || !openPoints(levels).some((at) => isNear(at, level.at)));
}

/** The time a shift that some levels allow staff; none above the ceiling. `load` is each one's share of a limit. */
function hoursBy(levels: Levels, readings: Measured[], load: (own: Measured, limit: Weights) => number): number {
  const { exposurePerHour, ceiling } = levels.model.weights;
  if (maxOf(readings, (own) => load(own, ceiling)) > 1) return 0;
  return minOf(readings, (own) => 1 / load(own, exposurePerHour));
}

/** By the readings alone. Infinite where there are none. */
export const measuredHours = (levels: Levels): number =>
  hoursBy(levels, presentReadings(levels), ({ values }, limit) => loadOf(levels.model, values, limit));

/** The most by which any transmitter's power has risen since a lapsed reading that could not be rescaled. */
function powerRiseSince({ model }: Levels, own: Measured): number {
  const [earlierW, presentW] = [own.protocol.powersW, powersOf(model.site.antennas)];
  if (givesPresentLevel(own) || earlierW?.length !== presentW.length) return 1;
  return Math.max(1, ...presentW.map((powerW, i) => powerW / earlierW[i]));
}

/**
 * The most time that can be ordered by the readings. Each counts with its uncertainty, and as raised to the point to measure
 * that it stands for. A lapsed one counts until it is taken again. Infinite where there are none.
 */
export const hoursByReadings = cached((levels: Levels): number => {
  if (levels.readings().length === 0) return Infinity;
  const { model, place } = levels;
  const perHour = model.weights.exposurePerHour;
  const counted = levels.readings().filter((own) => !hasLapsed(own) || !isAnswered(levels, own, place));
  const asRead = maxOf(counted, (own) => withUncertainty(model, own, place, perHour) * powerRiseSince(levels, own));
  return (
    1 /
    Math.max(
      0,
      asRead,
      maxOf(pointsToMeasure(levels), (at) => readLoadAt(levels, at, perHour)),
    )
  );
});

/** How long staff may stay in a shift. Readings can only shorten it. The envelope's time counts their uncertainty in. */
export function staffHours(levels: Levels): Record<Basis, number> {
  const { model, place, method, envelope } = levels;
  const unsureHours = hoursBy(levels, unsureReadings(levels), (own, limit) =>
    withUncertainty(model, own, place, limit),
  );
  const orderedHours = place.building?.stayHours === undefined ? hoursByReadings(levels) : Infinity;
  return {
    method: Math.min(method.permittedHours, measuredHours(levels)),
    envelope: Math.min(envelope.permittedHours, measuredHours(levels), unsureHours, orderedHours),
  };
}
