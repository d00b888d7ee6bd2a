/** A level as the figures of a message. */

import { round, roundUpLevel } from '../base/numbers.js';
import type { Levels } from '../exposure/levels.js';
import type { Basis, FieldValue, Model } from '../exposure/model.js';
import type { PlaceKind } from '../exposure/places.js';
import type { NamedLevel } from './measured-place.js';
import { type Found, subjectOf } from './rule.js';

export type LevelValues = { pfd?: number; field?: number; ratio: number; z: number };

/** It has µW/cm² only where one limit holds for all transmitters. Otherwise only the ratio can be compared with a limit. */
export function levelValues({ weights }: Model, { pfdUwCm2, ratio, fieldVM, at }: FieldValue): LevelValues {
  const isOneLimit = weights.public.every((weight) => weight === weights.public[0]);
  const pfd = isOneLimit && fieldVM === undefined ? roundUpLevel(pfdUwCm2) : undefined;
  return { pfd, field: fieldVM && roundUpLevel(fieldVM), ratio: roundUpLevel(ratio), z: round(at[2], 1) };
}

export type ForecastValues = LevelValues & { place: PlaceKind; byEnvelope: boolean };
export type ReadingValues = LevelValues & { place: PlaceKind; point: string; byMeasurement: true; rescaled?: true };

/** A finding at a place by the forecast. The level is the place's worst, unless another is given. */
export function foundByForecast(levels: Levels, basis: Basis, level = levels[basis].worst): Found<ForecastValues> {
  const { model, place } = levels;
  const values = { place: place.kind, byEnvelope: basis === 'envelope', ...levelValues(model, level) };
  return { subject: subjectOf(place), values, levels, at: level.at };
}

export function foundByReading(levels: Levels, { id, level, isRescaled }: NamedLevel): Found<ReadingValues> {
  const { model, place } = levels;
  const reading = { point: id, byMeasurement: true, rescaled: isRescaled || undefined } as const;
  const values = { place: place.kind, ...reading, ...levelValues(model, level) };
  return { subject: subjectOf(place), values, levels, at: level.at };
}

export const withValues = <Values, More>(found: Found<Values>, more: More): Found<Values & More> => ({
  ...found,
  values: { ...found.values, ...more },
});
