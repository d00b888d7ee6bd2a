/** Applies edits to a site file that has been read. It gives what reading the edited text would, far sooner. */

import type { SiteFile } from '../site/schema.js';
import type { Path } from '../yaml/edit.js';
import { type Edit, withdrawals } from './edits.js';

type Mapping = Record<string, unknown>;

function changed(value: unknown, edit: Edit): unknown {
  if ('removeItem' in edit) return (value as unknown[]).toSpliced(edit.removeItem, 1);
  if ('removeText' in edit) return (value as unknown[]).filter((text) => text !== edit.removeText);
  const mapping = (value ?? {}) as Mapping;
  if ('append' in edit) return { ...mapping, [edit.key]: [...((mapping[edit.key] ?? []) as unknown[]), edit.append] };
  const without = (keys: string[]): Mapping =>
    Object.fromEntries(Object.entries(mapping).filter(([key]) => !keys.includes(key)));
  if (edit.value === undefined) return value && without([edit.key]);
  return { ...without(edit.alternatives ?? []), [edit.key]: edit.value };
}

function changedAt(value: unknown, [step, ...rest]: Path, edit: Edit): unknown {
  if (step === undefined) return changed(value, edit);
  if (Array.isArray(value)) return value.with(Number(step), changedAt(value[Number(step)], rest, edit));
  return { ...(value as Mapping), [step]: changedAt((value as Mapping | undefined)?.[step], rest, edit) };
}

export const withEdits = <T>(root: T, edits: Edit[]): T =>
  edits.reduce<unknown>((value, edit) => changedAt(value, edit.path, edit), root) as T;

/** The given file is left as it is, and shares with the result every part that no edit touches. */
export function editedFile(file: SiteFile, edits: Edit[]): SiteFile {
  const all = [...withdrawals(edits, ([, index]) => file.antennas[Number(index)]?.confirmed ?? []), ...edits];
  return withEdits(file, all);
}
