/** The site file that an import writes or changes. */

import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import type { Inputs } from '../base/inputs.js';
import { LIMITS } from '../base/limits.js';
import { readBytes } from '../disk/files.js';
import { DiskInputs } from '../disk/inputs.js';
import type { Language } from '../base/messages.js';
import { InputError, isError, type Problem, problemsOf } from '../base/problem.js';
import type { Edit } from '../edit/edits.js';
import { resolveSite } from '../site/load.js';
import { type SiteFile, siteSchema } from '../site/schema.js';
import { inline } from '../yaml/edit.js';
import { readYaml } from '../yaml/read.js';
import { type Ledger, wordAssumption } from './ledger.js';

/** The site file that an import goes into. */
export interface Destination {
  output: string;
  /** In place of the disk: an editor's text, which need not be saved, and its own way to the files that it names. */
  draft?: { bytes: Buffer | undefined; inputs(): Inputs };
}

/** Undefined for a new file. */
export const bytesAt = ({ output, draft }: Destination): Buffer | undefined =>
  draft ? draft.bytes : existsSync(output) ? readBytes(output, LIMITS.yamlBytes) : undefined;

/** The site's files, as they would be with these bytes in the site file. */
export function inputsAt({ output, draft }: Destination, bytes: Buffer): Inputs {
  const inputs = draft?.inputs() ?? new DiskInputs(output);
  inputs.files.set(inputs.siteReference, { role: 'site', reference: inputs.siteReference, bytes });
  return inputs;
}

export const comment = (text: string): string =>
  text
    .split('\n')
    .map((line) => `# ${line.replace(/\p{Cc}|[\u2028\u2029]/gu, ' ')}`)
    .join('\n');

/** How a new site file starts: the sure readings as comments, then its format and its `site` keys. */
export const openingLines = (ledger: Ledger, general: [string, unknown][], language: Language): string[] => [
  ...ledger.assumptions
    .filter(({ doubtful }) => !doubtful)
    .map((entry) => comment(`- ${wordAssumption(entry, language)}`)),
  'format: 1',
  'site:',
  ...general.map(([key, value]) => `  ${key}: ${inline(value)}`),
];

export const startOfSite = (output: string, id = parse(output).name): string =>
  `format: 1\nsite:\n  id: ${inline(id)}\n`;

/** An existing site file, which may still lack its antennas. */
export function readExisting(bytes: Buffer, file: string): SiteFile {
  try {
    const { value, cursor } = readYaml(bytes, file, siteSchema);
    const lacksAntennas = ({ code, params }: Problem): boolean =>
      params.missing === 'antennas' || (code === 'yaml.few' && params.key === 'antennas');
    const faults = cursor.ledger.sorted().filter((problem) => isError(problem) && !lacksAntennas(problem));
    if (faults.length > 0) throw new InputError(faults);
    return value;
  } catch (thrown) {
    throw new InputError([...problemsOf(thrown), { severity: 'error', code: 'import.not_a_site', params: {}, file }]);
  }
}

/** The guesses that could lower the field, as the sentences of `unconfirmed`. */
export const unconfirmedOf = (
  { assumptions }: Pick<Ledger, 'assumptions'>,
  source: string,
  language: Language,
): string[] =>
  assumptions
    .filter(({ doubtful }) => doubtful)
    .map((entry) => `${source}: ${wordAssumption(entry, language)}`.replace(/\s+/g, ' '));

export const addUnconfirmed = (site: SiteFile, sentences: string[]): Edit[] =>
  sentences
    .filter((sentence) => !site.unconfirmed?.includes(sentence))
    .map((append) => ({ path: [], key: 'unconfirmed', append }));

/** A doubt that names one of these arises whenever its file is read, until the option is given. */
const SETTLED_BY_OPTION = /--(column|stage|header|rows|sheet|north|layer|units)\b/;

/**
 * The edits of `unconfirmed` after a source has been read again. Its doubts that an option has settled go. A source that changes
 * nothing brings back no doubt that the user has deleted.
 */
export function renewUnconfirmed(site: SiteFile, source: string, sentences: string[], hasChanged: boolean): Edit[] {
  const isSettled = (line: string): boolean =>
    line.startsWith(`${source}: `) && SETTLED_BY_OPTION.test(line) && !sentences.includes(line);
  const lines = site.unconfirmed ?? [];
  if (!lines.some(isSettled)) return hasChanged ? addUnconfirmed(site, sentences) : [];
  // A line may differ only in its language or its rows, so those that still hold are written again.
  const added = addUnconfirmed(
    site,
    sentences.filter((line) => hasChanged || SETTLED_BY_OPTION.test(line)),
  );
  if (added.length === 0 && lines.every(isSettled)) return [{ path: [], key: 'unconfirmed', value: undefined }];
  return [
    ...added,
    ...lines.flatMap((line, i) => (isSettled(line) ? { path: ['unconfirmed'], removeItem: i } : [])).reverse(),
  ];
}

/** Notes which antennas came from this source, and takes them off any other's list. */
export function recordAntennas({ imports = [] }: SiteFile, source: string, ids: string[]): Edit[] {
  const edits = imports.flatMap(({ file, antennas = [] }, i): Edit[] => {
    const listed = file === source ? [...new Set([...antennas, ...ids])] : antennas.filter((id) => !ids.includes(id));
    return listed.length === antennas.length ? [] : [{ path: ['imports', i], key: 'antennas', value: listed }];
  });
  const isKnown = imports.some(({ file }) => file === source);
  return isKnown ? edits : [...edits, { path: [], key: 'imports', append: { file: source, antennas: ids } }];
}

/** What only the user can add afterwards: a building's outline, or a pattern file. */
const STILL_TO_COME = ['site.no_roof', 'file.missing'];

/** Loads the text as if it were written, and returns its warnings. `pinned` moves an error to its place in the source. */
export function checkResult(
  text: string,
  destination: Destination,
  pinned: (problem: Problem) => Problem,
  terrains: Record<string, string> = {},
): Problem[] {
  const inputs = inputsAt(destination, Buffer.from(text));
  for (const [reference, csv] of Object.entries(terrains))
    inputs.files.set(reference, { role: 'terrain', reference, bytes: Buffer.from(csv) });
  try {
    return resolveSite(inputs).warnings;
  } catch (thrown) {
    const problems = problemsOf(thrown);
    const errors = problems.filter((problem) => isError(problem) && !STILL_TO_COME.includes(problem.code));
    if (errors.length > 0) throw new InputError(errors.map(pinned));
    return problems.map((problem) => ({ ...problem, severity: 'warning' }));
  }
}
