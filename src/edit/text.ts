/** Applies edits to a site file's text. The rest of the text, comments included, stays as it was. */

import { type Path, YamlEditor } from '../yaml/edit.js';
import { type Edit, withdrawals } from './edits.js';

/** Sets a key, making any mappings on the way to it. */
function set(editor: YamlEditor, path: Path, key: string, value: unknown, alternatives?: string[]): void {
  if (editor.holdsMapping(path)) {
    if (path.length === 0 && typeof value === 'object' && !editor.holds([key])) editor.addSection(key, value as object);
    else editor.set(path, key, value, alternatives);
  } else set(editor, path.slice(0, -1), String(path.at(-1)), { [key]: value });
}

export function applyEdits(text: string, edits: Edit[]): string {
  const editor = new YamlEditor(text, '');
  // An edit of one antenna must not reach the others that share its text.
  if (/[\s:,[]\*\S/.test(text))
    for (const group of new Set(edits.flatMap(({ path }) => path.slice(0, 1)))) editor.expandAliases([group]);
  for (const edit of [...edits, ...withdrawals(edits, (path) => editor.textsAt(path))]) {
    if ('removeItem' in edit) editor.removeItem(edit.path, edit.removeItem);
    else if ('append' in edit) editor.append(edit.path, edit.key, edit.append, 'outline' in Object(edit.append));
    else if (edit.value !== undefined) set(editor, edit.path, edit.key, edit.value, edit.alternatives);
    else if (editor.holdsMapping(edit.path)) editor.remove(edit.path, edit.key);
  }
  return editor.text;
}
