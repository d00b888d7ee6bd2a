/** Brings an existing site file's antennas into line with a table, and touches nothing else in it. */

import type { MessageParams } from '../base/messages.js';
import { foldLookalikes } from '../base/suggest.js';
import type { AntennaEntry, SiteFile, TransmitterEntry } from '../site/schema.js';
import { inline, type Path, type YamlEditor } from '../yaml/edit.js';
import type { ImportedAntenna, ImportedTransmitter } from './antennas.js';
import { ownership } from './owners.js';
import { antennaEntry, patternFor, type Target, transmitterEntry } from './entries.js';

export interface Change {
  code: string;
  params: MessageParams;
}

/** Keys that say the same thing, of which the table's replaces the rest. */
export const ALTERNATIVES = [
  ['power_w', 'power_dbm'],
  ['gain_dbi', 'gain_dbd', 'gain_linear'],
  ['loss_db', 'efficiency', 'feeder'],
  ['height_m', 'height_above_roof_m'],
];

/** A band's nominal and centre frequencies differ by up to this factor: 900 and 947.5 MHz. */
const SAME_BAND = 1.08;

/** Pairs each imported transmitter with the site's one in the same band, those of the same standard first. */
export function pairUp<T extends Pick<ImportedTransmitter, 'fields'>>(
  imported: T[],
  existing: TransmitterEntry[],
): Map<T, number> {
  const family = (standard = ''): string => foldLookalikes(standard).replace(/[^\p{L}]/gu, '');
  const candidates = imported.flatMap((transmitter) =>
    existing.flatMap((entry, index) => {
      const gap = Math.abs(Math.log(entry.frequency_mhz / transmitter.fields.frequency_mhz));
      return gap <= Math.log(SAME_BAND)
        ? { transmitter, index, rank: gap + +(family(entry.standard) !== family(transmitter.fields.standard)) }
        : [];
    }),
  );
  const pairs = new Map<T, number>();
  for (const { transmitter, index } of candidates.sort((a, b) => a.rank - b.rank)) {
    if (!pairs.has(transmitter) && ![...pairs.values()].includes(index)) pairs.set(transmitter, index);
  }
  return pairs;
}

/** Returns what changed, and the site's id for each imported antenna. */
export function updateSite(
  editor: YamlEditor,
  site: SiteFile,
  imported: ImportedAntenna[],
  target: Target,
  { source, prune = false, update = false }: { source: string; prune?: boolean; update?: boolean },
): { changes: Change[]; ids: string[] } {
  const changes: Change[] = [];
  // Removals go last and from the end, so that every path stays right until it is used.
  const edits: (() => void)[] = [];
  const removals: [Path, number][] = [];
  const existing = site.antennas ?? [];

  const setFields = (path: Path, subject: string, before: object, fields: object): void => {
    const given = Object.entries(fields).filter(([key, value]) => value !== undefined && key !== 'id');
    for (const [key, value] of given) {
      const others = (ALTERNATIVES.find((keys) => keys.includes(key)) ?? []).filter(
        (other) => !given.some(([name]) => name === other),
      );
      const was = [key, ...others].find((name) => name in before);
      if (was === key && inline(before[key as keyof object]) === inline(value)) continue;
      const shown = (name: string, entry: unknown): string => `${name}: ${inline(entry)}`;
      // A file from before `band_mhz` gains it from the same table, which is no change of the station.
      if (was || key !== 'band_mhz')
        changes.push({
          code: 'import.changed',
          params: { subject, before: was && shown(was, before[was as keyof object]), after: shown(key, value) },
        });
      edits.push(() => editor.set(path, key, value, others));
    }
  };

  const leftOver = (path: Path, index: number, subject: string): void => {
    changes.push({ code: prune ? 'import.removed' : 'import.kept', params: { subject } });
    if (prune) removals.push([path, index]);
  };

  const updateAntenna = ({ fields, transmitters }: ImportedAntenna, entry: AntennaEntry, path: Path): void => {
    setFields(path, entry.id, entry, fields);
    const pairs = pairUp(transmitters, entry.transmitters ?? []);
    const model = fields.model ?? entry.model;
    for (const transmitter of transmitters) {
      const subject = `${entry.id} / ${transmitter.fields.frequency_mhz}`;
      const index = pairs.get(transmitter);
      if (index === undefined) {
        const added = transmitterEntry(transmitter, model, target);
        changes.push({ code: 'import.added', params: { subject } });
        edits.push(() => editor.append(path, 'transmitters', added));
        continue;
      }
      // A measured pattern is better than the table's beamwidths, so only formulas are replaced by them.
      const before = entry.transmitters[index];
      const { vertical, dish, file } = before.pattern ?? {};
      const replaces = transmitter.patternFile || (transmitter.hasBeam && (dish || vertical?.kind === 'line'));
      const pattern = replaces ? (patternFor(transmitter, undefined, target) ?? {}) : undefined;
      if (file && !replaces && entry.model && model !== entry.model)
        target.findings.doubt('pattern_kept', { subject, file });
      const merged =
        pattern?.vertical && vertical?.element
          ? { ...pattern, vertical: { ...pattern.vertical, element: vertical.element } }
          : pattern;
      setFields([...path, 'transmitters', index], subject, before, {
        ...transmitter.fields,
        pattern: pattern?.file && pattern.file === file ? undefined : merged,
      });
    }
    entry.transmitters?.forEach(({ frequency_mhz }, index) => {
      if (![...pairs.values()].includes(index))
        leftOver([...path, 'transmitters'], index, `${entry.id} / ${frequency_mhz}`);
    });
  };

  const { pairs, isOwn } = ownership(site, imported, source, update || prune, target.findings);
  existing.forEach((entry, index) => {
    const antenna = imported.find((candidate) => pairs.get(candidate) === index);
    if (antenna) updateAntenna(antenna, entry, ['antennas', index]);
    else if (isOwn(entry)) leftOver(['antennas'], index, entry.id);
  });
  const taken = new Set(existing.map(({ id }) => foldLookalikes(id)));
  const ids = imported.map((antenna) => {
    if (pairs.has(antenna)) return existing[pairs.get(antenna)!].id;
    let { id } = antenna.fields;
    for (let number = 2; taken.has(foldLookalikes(id)); number++) id = `${antenna.fields.id}/${number}`;
    taken.add(foldLookalikes(id));
    const added = { ...antennaEntry(antenna, target), id };
    changes.push({ code: 'import.added', params: { subject: id } });
    edits.push(() => editor.append([], 'antennas', added));
    return id;
  });
  if (edits.length + removals.length > 0) editor.expandAliases(['antennas']);
  for (const edit of edits) edit();
  for (const [path, index] of removals.reverse()) editor.removeItem(path, index);
  return { changes, ids };
}
