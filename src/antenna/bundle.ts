/** A zip of a vendor's files. It may hold hundreds, so each is read only when it is needed. */

import { LIMITS } from '../base/limits.js';
import { InputError, type Problem, problemsOf, refuse, warning } from '../base/problem.js';
import { isZip } from '../base/zip.js';
import { unzipSound } from './formats/zipped.js';
import { isBundle, type PatternFile, readPatternFile } from './read.js';

/** A file on its own, or one in a zip. */
export interface Member {
  /** Where it lies within its zip. */
  path?: string;
  /** For messages: the zip's path, then its own. */
  file: string;
  bytes: Uint8Array;
  open(): PatternFile;
}

/** What archivers and file managers leave behind. */
const LITTER = /(^|\/)(__MACOSX\/|\.[^./]|~\$|Thumbs\.db$|desktop\.ini$)/i;
/** Datasheets and drawings would use up the limit on unzipped bytes. */
const DOCUMENT = /\.(pdf|docx?|pptx?|rtf|png|jpe?g|gif|bmp|tiff?|svg|dwg|dxf|ste?p|exe|dll)$/i;

/** Refusals which say that a file is no pattern that is read here, and not that it is a faulty one. */
const NO_PATTERN = new Set([
  'file.not_text',
  'pattern.foreign',
  'pattern.foreign_archive',
  'pattern.foreign_workbook',
  'pattern.no_sheet',
  'pattern.unknown_format',
]);

function memberOf(place: Omit<Member, 'open'>, read: () => PatternFile): Member {
  let outcome: PatternFile | Problem[] | undefined;
  const open = (): PatternFile => {
    try {
      outcome ??= read();
    } catch (thrown) {
      outcome = problemsOf(thrown);
    }
    if (Array.isArray(outcome)) throw new InputError(outcome);
    return outcome;
  };
  return { ...place, open };
}

/** The files of a zip; or the file itself, with no path, if it is none. */
export function membersOf(bytes: Uint8Array, file: string): Member[] {
  if (!isBundle(bytes, file)) return [memberOf({ file, bytes }, () => readPatternFile(bytes, file))];
  const { paths, parts } = unzipSound(bytes, file, (path) => !LITTER.test(path) && !DOCUMENT.test(path));
  if (new Set(paths).size < paths.length) refuse('pattern.zip_damaged', {}, { file });
  // Workbooks are zips too, and share one bound.
  const workbookBytes = Math.min(1, 4 / [...parts.values()].filter(isZip).length) * LIMITS.unzippedBytes;
  return paths
    .filter((path) => !LITTER.test(path))
    .sort()
    .map((path) => {
      const [part, place] = [parts.get(path), { file: `${file}/${path}` }];
      return memberOf({ ...place, path, bytes: part ?? new Uint8Array() }, () => {
        if (DOCUMENT.test(path)) refuse('pattern.unknown_format', {}, place);
        return part ? readPatternFile(part, place.file, workbookBytes) : refuse('pattern.zip_damaged', {}, place);
      });
    });
}

const MOST_NAMES_SHOWN = 6;

export const fewNames = (names: string[]): string =>
  names.slice(0, MOST_NAMES_SHOWN).join(', ') + (names.length > MOST_NAMES_SHOWN ? ', …' : '');

/** Leaves out a zip's files that are no patterns, and says so. Faulty patterns stay. */
export function patternMembers(all: Member[], file: string): { members: Member[]; warnings: Problem[] } {
  const [members, others, warnings]: [Member[], string[], Problem[]] = [[], [], []];
  for (const member of all) {
    try {
      if (member.path !== undefined) member.open();
      members.push(member);
    } catch (thrown) {
      const [problem] = problemsOf(thrown);
      if (!NO_PATTERN.has(problem.code)) members.push(member);
      // These may well hold patterns, and their own messages say how to get at them.
      else if (problem.code.startsWith('pattern.foreign')) warnings.push({ ...problem, severity: 'warning' });
      else others.push(member.path!);
    }
  }
  if (others.length > 0)
    warnings.push(warning('pattern.zip_skipped', { count: others.length, names: fewNames(others) }, { file }));
  if (members.length === 0)
    throw new InputError([{ severity: 'error', code: 'pattern.zip_empty', params: {}, file }, ...warnings]);
  return { members, warnings };
}
