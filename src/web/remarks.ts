import type { Language } from '../base/messages.js';
import { error, InputError, type Problem, wordProblem } from '../base/problem.js';
import type { Remark } from './protocol.js';

/** A problem in another file than the site's names that file, without its folders. */
export function remarkOf(problem: Problem, language: Language, siteFile?: string): Remark {
  const { severity, file, line, column } = problem;
  const text = wordProblem(problem, language);
  if (file === undefined || file === siteFile) return { severity, text, line, column };
  return { severity, text: `${[file.split(/[\\/]/).at(-1), line].filter(Boolean).join(':')}: ${text}` };
}

/** The verdict tells of this one itself, with the way to settle it. */
export const isNews = ({ code }: Problem): boolean => code !== 'site.roof_not_described';

/** The server outlives a defect, and tells of it as of bad input. */
export const problemsIn = (thrown: unknown): Problem[] =>
  thrown instanceof InputError ? thrown.problems : [error('cli.defect', { cause: String(thrown) })];
