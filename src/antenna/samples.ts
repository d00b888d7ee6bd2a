/** From the samples that a file or a table lists to the cuts that the method uses. */

import { clamp, maxOf, minOf, round } from '../base/numbers.js';
import { wrapDeg } from './beam.js';
import { type TableCut, tableLossDb } from './cuts.js';

export type Sample = [angleDeg: number, lossDb: number];

/** Deeper nulls mean nothing physically, and would underflow. */
const DEEPEST_DB = 200;

/** Ascending within −180…180°, 180° excluded. An angle given twice keeps its smaller loss. */
export function aroundCircle(samples: Sample[]): Sample[] {
  const byAngle = new Map<number, number>();
  for (const [angleDeg, lossDb] of samples) {
    const angle = round(wrapDeg(angleDeg), 6);
    const key = angle === 180 ? -180 : angle;
    byAngle.set(key, Math.min(lossDb, byAngle.get(key) ?? DEEPEST_DB));
  }
  return [...byAngle].sort((a, b) => a[0] - b[0]);
}

/** The widest stretch with no sample, of those that reach into ±`rangeDeg`; only the part within it counts. */
export function widestGapDeg(samples: Sample[], rangeDeg: number): number {
  const angles = aroundCircle(samples).map(([angleDeg]) => angleDeg);
  if (rangeDeg < 180) {
    const stops = [-rangeDeg, ...angles.filter((angleDeg) => Math.abs(angleDeg) < rangeDeg), rangeDeg];
    return maxOf(stops.keys(), (i) => (i > 0 ? stops[i] - stops[i - 1] : 0));
  }
  return maxOf(angles.keys(), (i) => (i > 0 ? angles[i] - angles[i - 1] : angles[0] + 360 - angles.at(-1)!));
}

/** The samples as a table that runs past ±180° on both sides. */
function closedCut(samples: Sample[]): TableCut {
  const circle = aroundCircle(samples);
  const [first, last] = [circle[0], circle.at(-1)!];
  return {
    kind: 'table',
    anglesDeg: [last[0] - 360, ...circle.map(([angleDeg]) => angleDeg), first[0] + 360],
    lossDb: [last[1], ...circle.map(([, lossDb]) => lossDb), first[1]],
  };
}

/** The least loss of several cuts of one plane, at every angle that any of them has. */
export function leastLosses(cuts: Sample[][]): Sample[] {
  const tables = cuts.map(closedCut);
  return aroundCircle(cuts.flat()).map(([angleDeg]) => [
    angleDeg,
    minOf(tables, (table) => tableLossDb(table, angleDeg)),
  ]);
}

/** The samples within ±`rangeDeg`, with both ends filled in, normalised to `peakDb` or else the peak among them. */
function cutWithin(samples: Sample[], rangeDeg: number, peakDb?: number): TableCut {
  const closed = closedCut(samples);
  const anglesDeg = [-rangeDeg, ...closed.anglesDeg.filter((angleDeg) => Math.abs(angleDeg) < rangeDeg), rangeDeg];
  const losses = anglesDeg.map((angleDeg) => tableLossDb(closed, angleDeg));
  const zeroDb = peakDb ?? minOf(losses, (lossDb) => lossDb);
  return { kind: 'table', anglesDeg, lossDb: losses.map((lossDb) => lossDb - zeroDb) };
}

export const horizontalCutOf = (samples: Sample[]): TableCut => cutWithin(samples, 180);

/** The front half serves every azimuth, so it is its own peak that must reach the stated gain. */
export function verticalCutOf(samples: Sample[]): TableCut {
  const circle = aroundCircle(samples);
  if (circle.some(([angleDeg]) => Math.abs(angleDeg) > 90)) {
    const fromBehind = circle.map(([angleDeg, lossDb]): Sample => [180 - angleDeg, lossDb]);
    return {
      ...cutWithin(circle, 90),
      behind: cutWithin(
        fromBehind,
        90,
        minOf(circle, ([, lossDb]) => lossDb),
      ),
    };
  }
  // Nothing is known past the outermost samples; their level is held to the poles.
  return cutWithin([[-90, circle[0][1]], ...circle, [90, circle.at(-1)![1]]], 90);
}

/** A vertical cut tilted further down. What is turned past a pole is dropped, and the other pole's level is held. */
export function turned(cut: TableCut, byDeg: number): TableCut {
  const inside = cut.anglesDeg.map((angleDeg) => round(angleDeg + byDeg, 6)).filter((deg) => Math.abs(deg) < 90);
  const anglesDeg = [-90, ...inside, 90];
  return {
    kind: 'table',
    anglesDeg,
    lossDb: anglesDeg.map((angleDeg) => tableLossDb(cut, clamp(angleDeg - byDeg, -90, 90))),
    behind: cut.behind && turned(cut.behind, byDeg),
  };
}

/** A horizontal cut steered further clockwise. */
export const steered = ({ anglesDeg, lossDb }: TableCut, byDeg: number): TableCut =>
  horizontalCutOf(anglesDeg.map((angleDeg, i) => [angleDeg + byDeg, lossDb[i]]));

export function mirrored(cut: TableCut): TableCut {
  return { kind: 'table', anglesDeg: cut.anglesDeg.map((a) => 0 - a).reverse(), lossDb: cut.lossDb.toReversed() };
}

/**
 * Losses from values that are either losses (positive) or relative gains (negative). The whole cut decides, since
 * real files have a stray −0.1 among their losses. Undefined when both signs are there in earnest.
 */
export function asLosses(samples: Sample[]): Sample[] | undefined {
  if (minOf(samples, ([, value]) => value) >= -1) return samples;
  return maxOf(samples, ([, value]) => value) <= 1 ? samples.map(([angleDeg, value]) => [angleDeg, -value]) : undefined;
}

/** Whether the values run from about 0 to 1, as field or power ratios do. */
export function looksLikeRatios(samples: Sample[]): boolean {
  const [least, most] = [minOf(samples, ([, value]) => value), maxOf(samples, ([, value]) => value)];
  return least >= 0 && most >= 0.9 && most <= 1.01;
}
