/** Changes to a site file, as plain data. Forms, fixes and remedies all make them. */

import { isUntied } from '../site/confirmed.js';
import type { Path } from '../yaml/edit.js';

export type Edit =
  /** An undefined value removes the key. `alternatives` are other keys that say the same, and are removed. */
  | { path: Path; key: string; value: unknown; alternatives?: string[] }
  | { path: Path; key: string; append: object | string }
  | { path: Path; removeItem: number }
  /** From a list of texts, wherever it stands by then. */
  | { path: Path; removeText: string };

/** A transmitter's keys that have no bearing on any figure that can be confirmed. */
const NEVER_DOUBTED = /^(power_|count$|standard$)/;

/** The edits that follow from others: an entry of `confirmed` that names no figure is withdrawn when a figure changes. */
export function withdrawals(edits: Edit[], listAt: (path: Path) => string[]): Edit[] {
  return edits.flatMap((edit) => {
    if (edit.path[0] !== 'antennas' || !('key' in edit)) return [];
    const bears =
      edit.path.length > 2 ? !NEVER_DOUBTED.test(edit.key) : /^(model|length_m|transmitters)$/.test(edit.key);
    const path = edit.path.slice(0, 2);
    const confirmed = bears ? listAt([...path, 'confirmed']) : [];
    const tied = confirmed.filter((entry) => !isUntied(entry));
    return tied.length < confirmed.length ? { path, key: 'confirmed', value: tied.length ? tied : undefined } : [];
  });
}
