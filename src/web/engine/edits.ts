/** Changes to the site file as plain data. Applying them leaves the rest of its text, comments included, as it was. */

import type { RemedyStep } from '../../assess/contract.js';
import { round } from '../../base/numbers.js';
import type { SiteFile } from '../../site/schema.js';
import { type Path, YamlEditor } from '../../yaml/edit.js';

export type Edit =
  /** An undefined value removes the key. `alternatives` are other keys that say the same, and give way to it. */
  | { path: Path; key: string; value: unknown; alternatives?: string[] }
  | { path: Path; key: string; append: object | string }
  | { path: Path; removeItem: number };

/** Sets a key, making any mappings on the way to it. */
function set(editor: YamlEditor, path: Path, key: string, value: unknown, alternatives?: string[]): void {
  if (editor.holdsMapping(path)) {
    if (path.length === 0 && typeof value === 'object' && !editor.holds([key])) editor.addSection(key, value as object);
    else editor.set(path, key, value, alternatives);
  } else set(editor, path.slice(0, -1), String(path.at(-1)), { [key]: value });
}

/** Keys that bear on nothing that a user can confirm. */
const UNDOUBTED = /^(power_|count$|standard$)/;

/** `confirmed` vouches for figures as they were, so a change to one withdraws it. */
function withdrawals(edits: Edit[]): Edit[] {
  return edits.flatMap((edit) => {
    if (edit.path[0] !== 'antennas' || !('key' in edit)) return [];
    const bears = edit.path.length > 2 ? !UNDOUBTED.test(edit.key) : /^(model|length_m|transmitters)$/.test(edit.key);
    return bears ? { path: edit.path.slice(0, 2), key: 'confirmed', value: undefined } : [];
  });
}

export function applyEdits(text: string, edits: Edit[]): string {
  const editor = new YamlEditor(text, '');
  // An edit of one antenna must not reach the others that share its text.
  if (/[\s:,[]\*\S/.test(text))
    for (const group of new Set(edits.flatMap(({ path }) => path.slice(0, 1)))) editor.expandAliases([group]);
  for (const edit of [...edits, ...withdrawals(edits)]) {
    if ('removeItem' in edit) editor.removeItem(edit.path, edit.removeItem);
    else if ('append' in edit) editor.append(edit.path, edit.key, edit.append, 'outline' in Object(edit.append));
    else if (edit.value !== undefined) set(editor, edit.path, edit.key, edit.value, edit.alternatives);
    else if (editor.holdsMapping(edit.path)) editor.remove(edit.path, edit.key);
  }
  return editor.text;
}

/** The edits that carry a remedy out. */
export function editsFor(steps: RemedyStep[], { antennas, buildings = [] }: SiteFile): Edit[] {
  return steps.flatMap((step): Edit[] => {
    if ('building' in step) {
      const index = buildings.findIndex(({ id }) => id === step.building);
      const path = ['buildings', index];
      if (step.kind === 'fence')
        return [{ path, key: 'closed_areas', value: [...(buildings[index].closed_areas ?? []), ...step.closed_areas] }];
      return [
        { path, key: 'roof_access', value: 'restricted' },
        { path, key: 'stay_hours', value: Math.floor(step.stay_hours * 1e4) / 1e4 },
      ];
    }
    return antennas.flatMap((antenna, a): Edit[] => {
      if (!step.antennas.includes(antenna.id)) return [];
      const path = ['antennas', a];
      if (step.kind === 'power')
        return step.power
          .filter((entry) => entry.antenna === antenna.id)
          .map(({ power_w: value }, t) => ({
            path: [...path, 'transmitters', t],
            key: 'power_w',
            value,
            alternatives: ['power_dbm'],
          }));
      const plus = (value = 0): number => round(value + step.change, 6);
      if (step.kind === 'tilt')
        return [{ path, key: 'mechanical_downtilt_deg', value: plus(antenna.mechanical_downtilt_deg) }];
      if (step.kind === 'azimuth')
        return [{ path, key: 'azimuth_deg', value: round((plus(antenna.azimuth_deg) + 720) % 360, 6) }];
      return (['height_m', 'height_above_roof_m'] as const).flatMap((key) =>
        antenna[key] === undefined ? [] : { path, key, value: plus(antenna[key]) },
      );
    });
  });
}
