/** Moving things on the plan, as edits. A mast takes the height of the roof that it lands on. */

import { highest, round } from '../../../base/numbers.js';
import type { Edit } from '../../../edit/edits.js';
import { isOverOrOnWall } from '../../../geometry/footprint.js';
import { distance, type Point, type Ring } from '../../../geometry/polygon.js';
import type { Subject } from '../../engine/verdict.js';
import {
  type Entry,
  entryOf,
  type File,
  isAmong,
  isPoint,
  isRing,
  listOf,
  ringsOf,
  toCentimetres,
} from '../entries.js';
import { t } from '../words.js';

/** Panels on one mast or frame stand this close to each other. */
const MAST_M = 1.5;
const PLACED = ['position', 'outline', 'courtyards', 'closed_areas', 'roof_exit', 'ridge'];

export interface Outcome {
  edits: Edit[];
  /** What changed besides that which the user moved. */
  notices: string[];
}

/** An antenna with all that stand by it. */
export function mastOf(file: File, index: number): Subject[] {
  const positions = listOf(file?.antennas).map(({ position }) => position);
  const found = new Set([index]);
  for (const own of found)
    for (const [other, at] of positions.entries())
      if (isPoint(at) && isPoint(positions[own]) && distance(at, positions[own]) <= MAST_M) found.add(other);
  return [...found].map((own) => ({ group: 'antennas', index: own }));
}

/** An entry's keys that hold places, as they are after a shift. */
export function shifted(entry: Entry, [dx, dy]: Point): Entry {
  const shift = (value: unknown): unknown =>
    isPoint(value) ? toCentimetres([value[0] + dx, value[1] + dy]) : Array.isArray(value) ? value.map(shift) : value;
  return Object.fromEntries(PLACED.flatMap((key) => (Array.isArray(entry[key]) ? [[key, shift(entry[key])]] : [])));
}

interface Roof {
  index: number;
  id: unknown;
  heightM: number;
  isGuess: boolean;
}

/** The highest at a spot. */
function roofAt(buildings: Entry[], at: Point): Roof | undefined {
  const under = buildings.flatMap(({ id, outline, courtyards, height_m: heightM, height_assumed: guess }, index) =>
    isRing(outline) && typeof heightM === 'number' && isOverOrOnWall({ outline, courtyards: ringsOf(courtyards) }, at)
      ? { index, id, heightM, isGuess: guess === true }
      : [],
  );
  return under.length > 0 ? highest(under, ({ heightM }) => heightM) : undefined;
}

/** The keys of an antenna that has left one roof, or the ground, for another. */
function heightsOn(antenna: Entry, from: Roof | undefined, to: Roof | undefined): Entry {
  const [heightM, aboveM] = [antenna.height_m, antenna.height_above_roof_m] as (number | undefined)[];
  const standsM = aboveM ?? (from && heightM! >= from.heightM ? round(heightM! - from.heightM, 2) : undefined);
  if (standsM === undefined) return { roof: undefined };
  // With both heights, an antenna that is off every roof asks for its building.
  if (!to)
    return {
      roof: undefined,
      height_m: heightM ?? (from && round(from.heightM + standsM, 2)),
      height_above_roof_m: standsM,
    };
  const roof = antenna.roof === undefined ? undefined : to.id;
  return { roof, height_m: heightM === undefined ? undefined : round(to.heightM + standsM, 2) };
}

export function moved(file: File, subjects: Subject[], by: Point): Outcome {
  const before = listOf(file?.buildings);
  const after = before.map((own, index) =>
    isAmong(subjects, { group: 'buildings', index }) ? { ...own, ...shifted(own, by) } : own,
  );
  const [edits, notices] = [[] as Edit[], new Set<string>()];
  const set = ({ group, index }: Subject, values: Entry): void => {
    const entry = entryOf(file, { group, index })!;
    for (const [key, value] of Object.entries(values))
      if (value !== entry[key]) edits.push({ path: [group, index], key, value });
  };
  const land = (subject: Subject, antenna: Entry, from: Roof | undefined, to: Roof | undefined): void => {
    const impliedM = round(Number(antenna.height_m) - Number(antenna.height_above_roof_m), 2);
    // An operator's two heights are surer than a map's guess.
    if (to?.isGuess && impliedM > 0) {
      const values = { height_m: impliedM, height_assumed: undefined, height_from_antennas: true };
      set({ group: 'buildings', index: to.index }, values);
      Object.assign((after[to.index] = { ...after[to.index] }), values);
      notices.add(t('roof_from_mast', { height: impliedM }));
      return set(subject, { roof: antenna.roof && to.id });
    }
    const values = heightsOn(antenna, from, to);
    set(subject, values);
    const isHigherOrLower = values.height_m === undefined ? 'height_m' in values : values.height_m !== antenna.height_m;
    if (to && isHigherOrLower) notices.add(t('mast_on_roof', { height: to.heightM }));
  };
  for (const subject of subjects) {
    const entry = entryOf(file, subject);
    if (!entry) continue;
    const places = shifted(entry, by);
    set(subject, places);
    if (subject.group !== 'antennas' || !isPoint(entry.position)) continue;
    const [from, to] = [roofAt(before, entry.position), roofAt(after, places.position as Point)];
    if (from?.index !== to?.index && (entry.support ?? 'roof') === 'roof') land(subject, entry, from, to);
  }
  return { edits, notices: [...notices] };
}

/** Blind walls go by number, so with another count of corners they would be other walls. */
export function reshaped(file: File, index: number, outline: Ring): Outcome {
  const [entry = {}, path] = [entryOf(file, { group: 'buildings', index }), ['buildings', index]];
  const renumbers =
    (entry.blind_walls ?? entry.blind_areas) !== undefined && (entry.outline as Ring).length !== outline.length;
  const cleared = renumbers ? ['blind_walls', 'blind_areas'].map((key) => ({ path, key, value: undefined })) : [];
  return {
    edits: [{ path, key: 'outline', value: outline }, ...cleared],
    notices: renumbers ? [t('walls_renumbered')] : [],
  };
}
