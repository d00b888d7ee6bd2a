/** One pattern that is nowhere weaker than any of several: an antenna's ports, or the tilts that it can be set to. */

import { clamp, fromDb, maxOf, RAD_PER_DEG, toDb } from '../base/numbers.js';
import { horizontalPower, type TableCut, type TwoCutPattern, type VerticalCut, verticalPower } from './cuts.js';

export interface Variant {
  pattern: TwoCutPattern;
  gainDbi: number;
  /** The further downtilts that this pattern stands for, from and to. */
  shiftDeg: [number, number];
}

const STEP_DEG = 0.1;
const DEEPEST_DB = 100;

const anglesWithin = (rangeDeg: number, stepDeg: number): number[] =>
  Array.from({ length: Math.round((2 * rangeDeg) / stepDeg) + 1 }, (_, i) =>
    Number((i * stepDeg - rangeDeg).toFixed(6)),
  );

function tableOf(anglesDeg: number[], powerAt: (angleDeg: number) => number): TableCut {
  return {
    kind: 'table',
    anglesDeg,
    lossDb: anglesDeg.map((angleDeg) => clamp(-toDb(powerAt(angleDeg)), 0, DEEPEST_DB)),
  };
}

/** A formula is tilted by its own tilt; a table, which has none, is shifted. */
function tiltedPower(cut: VerticalCut, shiftDeg: number): (angleDeg: number) => number {
  if (cut.kind === 'table') return (angleDeg) => verticalPower(cut, clamp(angleDeg - shiftDeg, -90, 90) * RAD_PER_DEG);
  const tilted = { ...cut, tiltRad: cut.tiltRad + shiftDeg * RAD_PER_DEG };
  return (angleDeg) => verticalPower(tilted, angleDeg * RAD_PER_DEG);
}

function sweep(
  variants: Variant[],
  gainDbi: number,
  cutOf: (variant: Variant) => VerticalCut | undefined,
): TableCut | undefined {
  const powers = variants.flatMap((variant) => {
    const [cut, [fromDeg, toDeg]] = [cutOf(variant), variant.shiftDeg];
    const steps = Math.ceil((toDeg - fromDeg) / STEP_DEG - 1e-9);
    const share = fromDb(variant.gainDbi - gainDbi);
    return Array.from({ length: cut ? steps + 1 : 0 }, (_, i) => ({
      share,
      at: tiltedPower(cut!, Math.min(toDeg, fromDeg + i * STEP_DEG)),
    }));
  });
  return powers.length
    ? tableOf(anglesWithin(90, STEP_DEG), (angleDeg) => maxOf(powers, ({ share, at }) => share * at(angleDeg)))
    : undefined;
}

export function worstCase(variants: Variant[]): { pattern: TwoCutPattern; gainDbi: number } {
  const [first] = variants;
  if (variants.length === 1 && first.shiftDeg.every((shift) => shift === 0)) return first;
  const gainDbi = maxOf(variants, (variant) => variant.gainDbi);
  const behind = sweep(variants, gainDbi, ({ pattern: { vertical } }) =>
    vertical.kind === 'table' ? vertical.behind : undefined,
  );
  const vertical = {
    ...sweep(variants, gainDbi, ({ pattern }) => pattern.vertical)!,
    behind,
    member: first.pattern.vertical,
  };
  const horizontal = variants.every(({ pattern }) => pattern.horizontal === first.pattern.horizontal)
    ? first.pattern.horizontal
    : tableOf(anglesWithin(180, 0.5), (angleDeg) =>
        maxOf(variants, ({ pattern }) => horizontalPower(pattern.horizontal, angleDeg * RAD_PER_DEG)),
      );
  return { pattern: { kind: 'cuts', vertical, horizontal }, gainDbi };
}
