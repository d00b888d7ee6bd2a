import { decodeText } from '../base/decode.js';
import { highest } from '../base/numbers.js';
import { refuse } from '../base/problem.js';
import { byNearness, foldLookalikes } from '../base/suggest.js';
import { isAtoll, readAtoll } from './formats/atoll.js';
import { readCsvPattern } from './formats/csv.js';
import { foreignBinaryFormat, foreignTextFormat } from './formats/foreign.js';
import { isMsi, readMsi } from './formats/msi.js';
import { isNsma, readNsma } from './formats/nsma.js';
import type { Listed, RawPattern } from './formats/raw.js';

export interface PatternFile {
  format: 'MSI' | 'NSMA' | 'Atoll' | 'CSV';
  /** At least one. */
  patterns: Listed[];
}

const listed = (raw: RawPattern): Listed => ({ name: raw.name, frequencyMhz: raw.frequencyMhz, read: () => raw });

function detect(bytes: Uint8Array, file: string): PatternFile | undefined {
  const refuseForeign = (format: string | undefined): void =>
    void (format && refuse('pattern.foreign', { format }, { file }));
  refuseForeign(foreignBinaryFormat(bytes));
  const text = decodeText(bytes, file);
  if (isNsma(text)) return { format: 'NSMA', patterns: readNsma(text, file) };
  if (isAtoll(text)) return { format: 'Atoll', patterns: readAtoll(text, file) };
  if (isMsi(text)) return { format: 'MSI', patterns: readMsi(text, file).map(listed) };
  refuseForeign(foreignTextFormat(text));
  const table = readCsvPattern(text, file);
  return table && { format: 'CSV', patterns: [listed(table)] };
}

/** The format is told by content: the same extension serves several unrelated ones. */
export function readPatternFile(bytes: Uint8Array, file: string): PatternFile {
  const found = detect(bytes, file);
  return found?.patterns.length ? found : refuse('pattern.unknown_format', {}, { file });
}

const MOST_NAMES_SHOWN = 6;

export const namesOf = (patterns: Listed[]): string[] => patterns.map(({ name }) => name ?? '');

export const fewNames = (names: string[]): string =>
  names.slice(0, MOST_NAMES_SHOWN).join(', ') + (names.length > MOST_NAMES_SHOWN ? ', …' : '');

/** The pattern with this name. With no name, the only one; or in an NSMA file, the one nearest in frequency. */
export function choosePattern(
  { format, patterns }: PatternFile,
  file: string,
  name?: string,
  frequencyMhz?: number,
): Listed {
  if (name !== undefined) {
    const matches = patterns.filter((pattern) => foldLookalikes(pattern.name ?? '') === foldLookalikes(name));
    if (matches.length > 1) refuse('pattern.name_twice', { name }, { file });
    return (
      matches[0] ??
      refuse('pattern.no_such_name', { name, names: fewNames(byNearness(name, namesOf(patterns))) }, { file })
    );
  }
  if (format === 'NSMA' && frequencyMhz)
    return highest(patterns, (pattern) => -Math.abs((pattern.frequencyMhz ?? 0) - frequencyMhz));
  return patterns.length === 1
    ? patterns[0]
    : refuse('pattern.several', { count: patterns.length, names: fewNames(namesOf(patterns)) }, { file });
}
