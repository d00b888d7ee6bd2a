/** Sets one key anywhere in a file, as edits: it makes what is missing on the way, and leaves nothing empty behind. */

import { round } from '../../../base/numbers.js';
import type { Edit } from '../../../edit/edits.js';
import type { Path } from '../../../yaml/edit.js';
import { valueAt } from '../entries.js';
import { keyAt } from '../forms/keys.js';

/** Takes out a key or a list's item, and then its holder if nothing else is in that. */
export function removing(root: unknown, path: Path): Edit[] {
  const [parent, last] = [path.slice(0, -1), path.at(-1)!];
  if (valueAt(root, path) === undefined) return [];
  const left = Object.values(Object(valueAt(root, parent))).filter((value) => value !== undefined).length - 1;
  if (left === 0 && parent.length > 0) return removing(root, parent);
  return [
    typeof last === 'number' ? { path: parent, removeItem: last } : { path: parent, key: last, value: undefined },
  ];
}

const nested = (path: Path, value: unknown): unknown =>
  path.reduceRight((inner, step) => (typeof step === 'number' ? [inner] : { [step]: inner }), value);

const HEIGHTS = ['height_m', 'height_above_roof_m'];

/** An antenna with both heights stays on its roof: the other height changes by as much. */
function bothHeights(root: unknown, path: Path, value: unknown): Edit[] | undefined {
  const [own, key] = [path.slice(0, -1), String(path.at(-1))];
  const heights = HEIGHTS.map((name) => valueAt(root, [...own, name]));
  if (!HEIGHTS.includes(key) || ![value, ...heights].every(Number.isFinite)) return undefined;
  const byM = Number(value) - Number(valueAt(root, path));
  const changed = heights.map((heightM) => round(Number(heightM) + byM, 4));
  return changed[1] < 0 ? undefined : HEIGHTS.map((name, i) => ({ path: own, key: name, value: changed[i] }));
}

/** `path` ends in the key. An undefined value removes it. */
export function setting(root: unknown, path: Path, value: unknown, alternatives?: string[]): Edit[] {
  if (value === undefined) return removing(root, path);
  const [holder, others] = [path.slice(0, -1), keyAt(path.slice(0, -1))?.alternatives ?? []];
  if (others.length > 0 && valueAt(root, holder) === undefined)
    return setting(root, holder, nested(path.slice(-1), value), others);
  const at = path.findIndex((step, i) => typeof step === 'number' && valueAt(root, path.slice(0, i + 1)) === undefined);
  if (at < 0) {
    const replaced = alternatives?.filter((name) => !HEIGHTS.includes(name));
    return (
      bothHeights(root, path, value) ?? [{ path: holder, key: String(path.at(-1)), value, alternatives: replaced }]
    );
  }
  const [list, item] = [valueAt(root, path.slice(0, at)), nested(path.slice(at + 1), value) as object];
  const place = { path: path.slice(0, at - 1), key: String(path[at - 1]) };
  return [Array.isArray(list) && list.length > 0 ? { ...place, append: item } : { ...place, value: [item] }];
}
