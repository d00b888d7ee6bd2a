/** Failures, gaps and remarks on the input, as a reviewer reads them: with no advice, and none of the site file's words. */

import { groupBy } from '../../base/lists.js';
import { type Problem, withoutFolders, wordProblem } from '../../base/problem.js';
import type { Reason } from '../../verdict/contract.js';
import { confirmedWarnings, type Finding } from '../../verdict/findings.js';
import type { LevelValues } from '../../verdict/level-values.js';
import type { Stay } from '../../verdict/stay.js';
import { reasonOf, wordReason, wordTime } from '../../verdict/wording.js';
import { capitalised, firstSentence, shortened } from '../format.js';
import { capped, type View, type ViewContext } from './context.js';
import { placeName } from './place.js';

/** A key or a flag, such as height_m or --radius. */
const SITE_FILE_WORD = /\b[a-z]+(_[a-z0-9]+)+\b(?!\S*\.\w)|(^|\s)--[a-z]/;

/** An entry of `unconfirmed` is «file: what was guessed; what to do (where)», or the user's own words. */
function guessIn({ values }: Reason, { wording }: ViewContext): string {
  const [, file, text] = /^(?:([^:]{1,80}\.\w{2,8}|Overpass): )?(.*)$/su.exec(String(values.text))!;
  const guess = file
    ? firstSentence(text)
        .split('; ')[0]
        .replace(/ \((?:rows?|строк\p{L}*):[^()]*\)$/u, '')
    : text;
  return SITE_FILE_WORD.test(guess) ? wording.get('guess_unworded') : guess;
}

const MOST_OF_A_KIND = 2;

/** One line for each gap. Many of one kind are one line, which names their subjects. */
function gapTexts(context: ViewContext): string[] {
  const { assessment, format, wording, detail } = context;
  return [...groupBy(assessment.gaps, ({ code }) => code)].flatMap(([code, alike]) => {
    const ids = (reasons: Reason[]): string => format.ids([...new Set(reasons.flatMap(({ id }) => id ?? []))], 20);
    if (code === 'unconfirmed') {
      const guesses = [...new Set(alike.map((reason) => format.renamed(guessIn(reason, context))))];
      return wording.get('gap_guesses', { guesses: format.few(guesses, detail === 'full' ? Infinity : 5, '; ') });
    }
    if (code === 'height_assumed' && alike.length > MOST_OF_A_KIND && detail === 'brief')
      return wording.get('gap_heights', { ids: ids(alike) });
    const texts = capped(alike, MOST_OF_A_KIND, context).map((reason) =>
      format.renamed(wordReason('gap', reason, wording.language)),
    );
    const rest = ids(alike.slice(texts.length));
    return rest ? [...texts.slice(0, -1), wording.get('gap_likewise', { text: texts.at(-1)!, ids: rest })] : texts;
  });
}

const [MOST_FAILURES, MOST_IN_SUMMARY] = [4, 3];

const listView = (texts: string[], isCut: boolean): View | false =>
  texts.length > 0 && {
    all: texts.map(capitalised),
    more: isCut,
    inSummary: texts.slice(0, MOST_IN_SUMMARY).map((text) => capitalised(shortened(text, 170))),
    moreThanSummary: isCut || texts.length > MOST_IN_SUMMARY,
  };

export const unknownsView = (context: ViewContext): View | false => listView(gapTexts(context), false);

function excessText(finding: Finding, context: ViewContext): string {
  const { format, wording } = context;
  const { code, levels, values } = finding;
  if (code === 'measured') return format.renamed(wordReason('failure', reasonOf(finding), wording.language));
  const { pfd, ratio, field, stay } = values as LevelValues & Stay;
  const level = format.level({ pfdUwCm2: pfd ?? 0, ratio, fieldVM: field });
  return wording.get(`excess_${code}`, {
    place: placeName(levels!.place, context, true),
    level: values.byEnvelope ? wording.get('by_envelope', { level }) : level,
    time: wordTime(stay ?? 0, wording.language),
  });
}

export function excessesView(context: ViewContext): View | false {
  const failures = context.assessment.findings.filter(({ kind }) => kind === 'failure');
  const texts = capped(failures, MOST_FAILURES, context).map((finding) => excessText(finding, context));
  return listView(texts, texts.length < failures.length);
}

/** These warnings come back as gaps, and are said there. */
const SAID_AS_GAP: Record<string, string> = {
  'site.roof_not_described': 'roof_not_described',
  'site.attenuation_outdoors': 'point_outdoors',
  'site.high_loss': 'doubtful_loss',
  'site.ground_alone': 'no_terrain',
};

function remarkOn(problem: Problem, { format, wording }: ViewContext): string {
  const key = `remark_${problem.code.split('.')[1]}`;
  const figure = (value: unknown): string => (typeof value === 'number' ? format.given(value) : String(value ?? ''));
  const values = Object.fromEntries(
    Object.entries(withoutFolders(problem).params).map(([name, value]) => [name, figure(value)]),
  );
  return format.renamed(
    wording.has(key) ? wording.get(key, values) : firstSentence(wordProblem(withoutFolders(problem), wording.language)),
  );
}

const MOST_REMARKS = 10;

/** Antennas with the same remark share it. */
export function remarksView(context: ViewContext): View | false {
  const { site, assessment, format, wording } = context;
  const confirmed = confirmedWarnings(site);
  const isGap = (problem: Problem): boolean =>
    !confirmed.includes(problem) &&
    assessment.gaps.some(
      ({ code, id, values }) =>
        code === SAID_AS_GAP[problem.code] || (values.warning === problem.code && id === problem.subject),
    );
  const alike = groupBy(
    site.warnings.filter((problem) => !isGap(problem)),
    (problem) => {
      const text = `${remarkOn(problem, context)}.`;
      return confirmed.includes(problem) ? wording.get('warning_confirmed', { text }) : text;
    },
  );
  const texts = [...alike].map(([text, problems]) => {
    const ids = [...new Set(problems.flatMap(({ subject, params }) => (subject && !params.about ? subject : [])))];
    return ids.length === 0
      ? capitalised(text)
      : wording.get(ids.length > 1 ? 'warning_about_several' : 'warning_about', { id: format.few(ids, 12), text });
  });
  const listed = capped(texts, MOST_REMARKS, context);
  return (
    texts.length > 0 && { all: listed, more: listed.length < texts.length && String(texts.length - listed.length) }
  );
}
