/** Applies edits to a site file's text. The rest of the text, comments included, stays as it was. */

import { decodeText, withLineEndsOf } from '../base/decode.js';
import { groupBy } from '../base/lists.js';
import { type Path, YamlEditor } from '../yaml/edit.js';
import { type Edit, withdrawals } from './edits.js';

/** Sets a key, making any mappings on the way to it. */
function set(editor: YamlEditor, path: Path, key: string, value: unknown, alternatives?: string[]): void {
  if (editor.holdsMapping(path)) {
    if (path.length === 0 && typeof value === 'object' && !editor.holds([key])) editor.addSection(key, value as object);
    else editor.set(path, key, value, alternatives);
  } else set(editor, path.slice(0, -1), String(path.at(-1)), { [key]: value });
}

/** These have lists of their own, and are written a key to a line. Items of other top-level lists take one line. */
const LONG_ITEMS = ['antennas', 'measurements'];

function removeText(editor: YamlEditor, path: Path, text: string): void {
  const tidy = (own: string): string => own.normalize('NFC').replace(/[\s\p{Cf}]+/gu, '');
  const texts = editor.textsAt(path);
  const index = texts.findIndex((own) => tidy(own) === tidy(text));
  if (index >= 0 && texts.length === 1) editor.remove(path.slice(0, -1), String(path.at(-1)));
  else if (index >= 0) editor.removeItems(path, [index]);
}

function apply(editor: YamlEditor, edit: Edit): void {
  if ('removeItem' in edit) editor.removeItems(edit.path, [edit.removeItem]);
  else if ('removeText' in edit) removeText(editor, edit.path, edit.removeText);
  else if ('append' in edit) editor.append(edit.path, edit.key, edit.append);
  else if (edit.value !== undefined) set(editor, edit.path, edit.key, edit.value, edit.alternatives);
  else if (editor.holdsMapping(edit.path)) editor.remove(edit.path, edit.key);
}

/** What an edit does to which top-level list, if it can be done at once with others of that kind. */
function batchOf(edit: Edit): string | undefined {
  const [list, index] = edit.path;
  if (typeof index === 'number') return `change ${list}`;
  if ('removeItem' in edit) return `remove ${edit.path}`;
  return 'append' in edit && list === undefined && !LONG_ITEMS.includes(edit.key) ? `append ${edit.key}` : undefined;
}

/** Runs of edits that can be done at once. The text is read again after each run, which is what takes the time. */
function runsOf(edits: Edit[]): Edit[][] {
  const runs: Edit[][] = [];
  for (const edit of edits) {
    const last = runs.at(-1)?.at(-1);
    const keepsIndices = !(last && 'removeItem' in last && 'removeItem' in edit && edit.removeItem >= last.removeItem);
    if (last && keepsIndices && batchOf(edit) && batchOf(edit) === batchOf(last)) runs.at(-1)!.push(edit);
    else runs.push([edit]);
  }
  return runs;
}

function applyRun(editor: YamlEditor, run: Edit[]): void {
  const [first] = run;
  if (!batchOf(first)) return apply(editor, first);
  if (typeof first.path[1] === 'number') {
    const changes = [...groupBy(run, ({ path }) => Number(path[1]))].map(([index, own]) => {
      const change = (alone: YamlEditor): void =>
        own.forEach((edit) => apply(alone, { ...edit, path: edit.path.with(1, 0) }));
      return [index, change] as const;
    });
    editor.changeItems(String(first.path[0]), new Map(changes));
  } else if ('removeItem' in first)
    editor.removeItems(
      first.path,
      run.flatMap((edit) => ('removeItem' in edit ? edit.removeItem : [])),
    );
  else if ('append' in first)
    editor.appendAll(
      first.key,
      run.flatMap((edit) => ('append' in edit ? [edit.append] : [])),
    );
}

export function applyEdits(text: string, edits: Edit[], file = ''): string {
  const editor = new YamlEditor(text, file);
  // An edit of one antenna must not reach the others that share its text.
  if (/[\s:,[]\*\S/.test(text))
    for (const group of new Set(edits.flatMap(({ path }) => path.slice(0, 1)))) editor.expandAliases([group]);
  for (const run of runsOf([...withdrawals(edits, (path) => editor.textsAt(path)), ...edits])) applyRun(editor, run);
  return editor.text;
}

/** A site file's text after edits, with the line ends that it had. */
export const edited = (before: Uint8Array, edits: Edit[], file: string): string =>
  withLineEndsOf(before, applyEdits(decodeText(before, file), edits, file));
