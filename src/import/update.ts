/** Brings a site's antennas into line with a table's or a project's, and touches nothing else in it. */

import type { MessageParams } from '../base/messages.js';
import { foldLookalikes } from '../base/suggest.js';
import type { Base, Incoming, Merge, Outcome } from '../edit/merge.js';
import { keysOf } from '../edit/merge.js';
import type { AntennaEntry, TransmitterEntry } from '../site/schema.js';
import { inline } from '../yaml/edit.js';

export interface Change {
  code: string;
  params: MessageParams;
}

export interface SourceTransmitter {
  band: Pick<TransmitterEntry, 'frequency_mhz' | 'standard'>;
  /** Its keys on this antenna of the site: for the transmitter that is there, or else as a new one. */
  fields(antenna?: AntennaEntry, own?: TransmitterEntry): object;
  base?: Base;
}

export interface SourceAntenna {
  id: string;
  /** Of the same antenna in the site, if it is there. */
  index: number | undefined;
  /** Its keys, but for its transmitters. */
  fields: object;
  whole(): object;
  transmitters: SourceTransmitter[];
  base?: Base;
}

/** A band's nominal and centre frequencies differ by up to this factor: 900 and 947.5 MHz. */
const SAME_BAND = 1.08;

/** Pairs each of the source's transmitters with the site's one in the same band, those of the same standard first. */
function pairUp(sources: SourceTransmitter[], existing: TransmitterEntry[]): Map<SourceTransmitter, number> {
  const family = (standard = ''): string => foldLookalikes(standard).replace(/[^\p{L}]/gu, '');
  const candidates = sources.flatMap((source) =>
    existing.flatMap((entry, index) => {
      const gap = Math.abs(Math.log(entry.frequency_mhz / source.band.frequency_mhz));
      return gap <= Math.log(SAME_BAND)
        ? { source, index, rank: gap + +(family(entry.standard) !== family(source.band.standard)) }
        : [];
    }),
  );
  const pairs = new Map<SourceTransmitter, number>();
  for (const { source, index } of candidates.sort((a, b) => a.rank - b.rank))
    if (!pairs.has(source) && ![...pairs.values()].includes(index)) pairs.set(source, index);
  return pairs;
}

const hasNews = ({ base, fields }: SourceTransmitter): boolean =>
  !base || keysOf(fields()).some((key) => !base([key], fields()));

/** `isOwn` tells whether an antenna that the source lacks could have been in it. Returns the site's id for each of the source's. */
export function mergeAntennas(
  merge: Merge,
  existing: AntennaEntry[],
  sources: SourceAntenna[],
  isOwn: (entry: AntennaEntry) => boolean,
): string[] {
  const taken = new Set(existing.map(({ id }) => foldLookalikes(id)));
  const incoming = sources.map(({ index, fields, whole, transmitters, base, ...source }): Incoming<AntennaEntry> => {
    let id = index === undefined ? source.id : existing[index].id;
    for (let number = 2; index === undefined && taken.has(foldLookalikes(id)); number++) id = `${source.id}/${number}`;
    taken.add(foldLookalikes(id));
    const mergeLists: Incoming<AntennaEntry>['mergeLists'] = (antenna, path) => {
      const own = antenna.transmitters ?? [];
      const pairs = pairUp(transmitters, own);
      const fresh = transmitters.map((one) => ({
        subject: `${id} / ${one.band.frequency_mhz}`,
        index: pairs.get(one),
        fields: (entry?: TransmitterEntry) => one.fields(antenna, entry),
        base: one.base,
      }));
      const leftOvers = own.flatMap(({ frequency_mhz: mhz }, i) =>
        [...pairs.values()].includes(i) ? [] : { subject: `${id} / ${mhz}`, index: i },
      );
      merge.list(path, 'transmitters', own, fresh, leftOvers);
    };
    return {
      subject: id,
      index,
      fields: () => fields,
      whole: () => ({ ...whole(), id }),
      base,
      hasNews: transmitters.some(hasNews),
      mergeLists,
    };
  });
  const leftOvers = existing.flatMap((entry, index) =>
    isOwn(entry) && !sources.some((source) => source.index === index) ? { subject: entry.id, index } : [],
  );
  merge.list([], 'antennas', existing, incoming, leftOvers);
  return incoming.map(({ subject }) => subject);
}

/** A value that takes more letters than this, as a pattern's cuts do, is not spelt out. */
const MOST_LETTERS_SHOWN = 300;

export const changesOf = (outcomes: Outcome[]): Change[] =>
  outcomes.flatMap((outcome): Change[] => {
    const { kind, subject } = outcome;
    if (!('key' in outcome)) return [{ code: `import.${kind}`, params: { subject } }];
    const { key, before, after } = outcome;
    // A file from before `band_mhz` gains it from the same table, which is no change of the station.
    if (key === 'band_mhz' && !before) return [];
    const [old, fresh] = [before && `${before[0]}: ${inline(before[1])}`, `${key}: ${inline(after)}`];
    const isLong = (old ?? '').length + fresh.length > MOST_LETTERS_SHOWN;
    return [
      {
        code: 'import.changed',
        params: { subject, before: isLong ? undefined : old, after: isLong ? `${key}: …` : fresh },
      },
    ];
  });

export const changesSite = (changes: Change[]): boolean =>
  changes.some(({ code }) => code !== 'import.kept' && code !== 'import.deleted');
