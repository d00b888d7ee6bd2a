/** Two cuts that are nowhere weaker than any of an antenna's beams. */

import { maxOf, minOf } from '../base/numbers.js';
import { type TableCut, tableLossDb } from './cuts.js';

export interface BeamCuts {
  horizontal: TableCut;
  vertical: TableCut;
  /** How far this beam's gain is below the strongest's. */
  belowDb: number;
}

/** The least loss bends one way only between the cuts' own angles, so straight lines there never overstate it. */
function leastOf(cuts: [cut: TableCut, furtherDb: number][]): TableCut {
  const anglesDeg = [...new Set(cuts.flatMap(([cut]) => cut.anglesDeg))].sort((a, b) => a - b);
  const lossDb = anglesDeg.map((deg) => minOf(cuts, ([cut, furtherDb]) => tableLossDb(cut, deg) + furtherDb));
  return { kind: 'table', anglesDeg, lossDb };
}

/**
 * The horizontal cut holds each beam at its own gain. A beam's vertical cut is then lowered only by as much as the
 * joint horizontal cut exceeds that beam at every azimuth, so the product of the two covers every beam.
 */
export function overBeams(beams: BeamCuts[]): Pick<BeamCuts, 'horizontal' | 'vertical'> {
  const horizontal = leastOf(beams.map((beam) => [beam.horizontal, beam.belowDb]));
  const spareDb = beams.map(
    (beam) =>
      beam.belowDb -
      maxOf(horizontal.anglesDeg.entries(), ([i, deg]) => horizontal.lossDb[i] - tableLossDb(beam.horizontal, deg)),
  );
  const behind = beams.flatMap(({ vertical }, i): [TableCut, number][] =>
    vertical.behind ? [[vertical.behind, spareDb[i]]] : [],
  );
  const vertical = {
    ...leastOf(beams.map((beam, i) => [beam.vertical, spareDb[i]])),
    behind: behind.length > 0 ? leastOf(behind) : undefined,
    member: beams.find((beam) => beam.belowDb === 0)!.vertical,
  };
  return { horizontal, vertical };
}
