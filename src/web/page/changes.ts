/** How one text of a site differs from another, in a few lines: for an import, and for a draft that is offered. */

import { groupBy } from '../../base/lists.js';
import { round } from '../../base/numbers.js';
import { type LatLon, toSitePlan } from '../../geometry/geodesy.js';
import { buildingNames } from '../names.js';
import { type Entry, type File, listOf, titleOf } from './entries.js';
import { written } from './forms/figures.js';
import { type Key, keysAt } from './forms/keys.js';
import { t } from './words.js';

export interface Change {
  subject: string;
  what: string;
  before?: string;
  after?: string;
  /** It is of a figure that a remedy sets, and so may undo one. */
  mayUndo?: boolean;
}

const OF_REMEDY = /^(power_|height_|azimuth_deg$|mechanical_downtilt_deg$)/;
/** A band's nominal and centre frequencies differ by up to this factor. */
const SAME_BAND = 1.08;
const MOST_NAMED = 6;

function shown({ kind, name, choices }: Key, value: unknown): string {
  if (value === undefined) return '—';
  if (choices?.includes(String(value))) return t(`${name}_${value}`);
  if (kind === 'flag') return t(value ? 'is_yes' : 'is_no');
  return ['mapping', 'list', 'rows', 'rings', 'texts'].includes(kind) ? '…' : written(value);
}

const keyChanges = (subject: string, keys: Key[], before: Entry, after: Entry): Change[] =>
  keys
    .filter(({ name }) => JSON.stringify(before[name]) !== JSON.stringify(after[name]))
    .map((key) => {
      const [old, fresh] = [before, after].map((entry) => shown(key, entry[key.name]));
      const mayUndo = OF_REMEDY.test(key.name) && key.parent !== 'buildings' && before[key.name] !== undefined;
      return { subject, what: t(key.label), before: old, after: fresh === old ? t('changed') : fresh, mayUndo };
    });

interface Listed {
  keys: Key[];
  nameOf(entry: Entry): string;
  isSame(a: Entry, b: Entry): boolean;
  within?(a: Entry, b: Entry): Change[];
}

function listChanges(before: unknown, after: unknown, { keys, nameOf, isSame, within }: Listed): Change[] {
  const left = new Set(listOf(before));
  const changes = listOf(after).flatMap((entry): Change[] => {
    let old: Entry | undefined;
    for (const own of left) if (!old && isSame(own, entry)) old = own;
    if (!old) return [{ subject: nameOf(entry), what: t('is_added') }];
    left.delete(old);
    return [...keyChanges(nameOf(entry), keys, old, entry), ...(within?.(old, entry) ?? [])];
  });
  return [...changes, ...[...left].map((entry) => ({ subject: nameOf(entry), what: t('is_removed') }))];
}

function transmitterChanges(before: Entry, after: Entry): Change[] {
  return listChanges(before.transmitters, after.transmitters, {
    keys: keysAt(['antennas', 'transmitters']),
    nameOf: ({ frequency_mhz: mhz }) => t('transmitter_of', { id: String(after.id), frequency: written(mhz) }),
    isSame: (a, b) => Math.abs(Math.log(Number(a.frequency_mhz) / Number(b.frequency_mhz))) <= Math.log(SAME_BAND),
  });
}

function siteChanges(before: File, after: File): Change[] {
  const [old, fresh] = [before, after].map((file): Entry => Object(file?.site));
  const keys = keysAt(['site']).filter(({ name }) => !/^(location|surveyed)/.test(name));
  const places = [old.location, fresh.location] as LatLon[];
  const byM = places.every(Boolean) ? round(Math.hypot(...toSitePlan(places[0], places[1])), 1) : 0;
  const moved = byM > 0 ? [{ subject: t('key_site'), what: t('site_moved', { value: byM }) }] : [];
  return [...moved, ...(old.id === undefined ? [] : keyChanges(t('key_site'), keys, old, fresh))];
}

/** Entries with the same change share a line. */
function together(changes: Change[], group: string): Change[] {
  return [...groupBy(changes, ({ what, before, after }) => String([what, before, after])).values()].map((same) => {
    const named = same.map(({ subject }) => subject);
    const isMany = named.length > (group === 'buildings' ? MOST_NAMED / 2 : 2 * MOST_NAMED);
    return { ...same[0], subject: isMany ? `${t(`key_${group}`)}: ${named.length}` : named.join('; ') };
  });
}

export function changesBetween(before: File, after: File): Change[] {
  const names = new Map([...buildingNames(before), ...buildingNames(after)]);
  const ofGroup = (group: 'antennas' | 'buildings' | 'points'): Change[] => {
    const listed: Listed = {
      keys: keysAt([group]).filter(({ name }) => name !== 'transmitters'),
      nameOf: (entry) => titleOf(entry, names),
      isSame: (a, b) => a.id === b.id,
      within: group === 'antennas' ? transmitterChanges : undefined,
    };
    return together(listChanges(before?.[group], after?.[group], listed), group);
  };
  const others = keysAt([]).filter(({ name }) => /^(report|calculation|terrain|measurements|map|library)$/.test(name));
  const all: Change[] = [
    ...ofGroup('antennas'),
    ...siteChanges(before, after),
    ...ofGroup('buildings'),
    ...ofGroup('points'),
    ...keyChanges('', others, Object(before), Object(after)).map(({ what }) => ({ subject: what, what: t('changed') })),
  ];
  return all.sort((a, b) => Number(b.mayUndo ?? false) - Number(a.mayUndo ?? false));
}

export const wordChange = ({ subject, what, before, after }: Change): string =>
  `${subject} — ${what}${after === undefined ? '' : `: ${before} → ${after}`}`;
