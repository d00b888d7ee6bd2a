/** What a roof or a blind wall is made of, and the loss that this stands for. */

import type { YamlCursor } from '../yaml/cursor.js';
import { plainWords } from './uses.js';

export const STRUCTURES = ['concrete', 'metal', 'brick', 'wood'] as const;
export type Structure = (typeof STRUCTURES)[number];

/** No Russian figures are known. These are the Swiss regulator's, from an older edition; docs/norms.md says how sure they are. */
const LOSS_DB: Record<Structure, number> = { concrete: 15, metal: 15, brick: 5, wood: 0 };

export const MOST_STRUCTURE_LOSS_DB = Math.max(...Object.values(LOSS_DB));

const ADJECTIVE = '(ый|ий|ая|ое|ые|ие)';

/** Whole words only: «газобетон» has no steel in it, and «металлочерепица» is no slab. */
const NAMES: Record<Structure, RegExp> = {
  concrete: new RegExp(`^((reinforced )?concrete|(железо)?бетон(н${ADJECTIVE})?|ж ?/? ?б)$`),
  metal: new RegExp(`^(metal|металл(ическ${ADJECTIVE})?)$`),
  brick: new RegExp(`^(brick|кирпич(н${ADJECTIVE})?)$`),
  wood: new RegExp(`^(wood|дерево|деревянн${ADJECTIVE})$`),
};

export interface Loss {
  lossDb: number;
  /** Where the loss is not stated in decibels, but follows from this. */
  structure?: Structure;
}

/** Stated decibels come before a structure. Undefined if there is neither, and after an error. */
export function resolveLoss(
  statedDb: number | undefined,
  typed: string | undefined,
  cursor: YamlCursor,
): Loss | undefined {
  const structure = typed === undefined ? undefined : STRUCTURES.find((name) => NAMES[name].test(plainWords(typed)));
  if (typed !== undefined && !structure) return cursor.error('site.no_such_structure', { name: typed });
  return statedDb === undefined ? structure && { lossDb: LOSS_DB[structure], structure } : { lossDb: statedDb };
}
