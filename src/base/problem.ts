import { type Language, type MessageParams, say } from './messages.js';

/** A place in a file. Lines and columns count from 1. */
export interface Location {
  file?: string;
  line?: number;
  column?: number;
}

/** Something wrong or doubtful in the input. */
export interface Problem extends Location {
  severity: 'error' | 'warning';
  /** Names the kind of problem, such as `site.unknown_key`. */
  code: string;
  params: MessageParams;
  /** The id of the antenna that it concerns, for readers who do not have the site file. */
  subject?: string;
}

export function error(code: string, params: MessageParams = {}, location: Location = {}): Problem {
  return { severity: 'error', code, params, ...location };
}

export function warning(code: string, params: MessageParams = {}, location: Location = {}): Problem {
  return { severity: 'warning', code, params, ...location };
}

export const isError = (problem: Problem): boolean => problem.severity === 'error';

/** The cause and the fix. `params.about` names a second file that the problem concerns. */
export function wordProblem({ code, params }: Problem, language: Language): string {
  return (params.about ? `${params.about}: ` : '') + say(language, code, params);
}

/** For documents, which must not depend on where the files lay. A pattern file's problem still names that file. */
export function withoutFolders(problem: Problem): Problem {
  const about = problem.params.about ?? (problem.code.startsWith('pattern.') ? problem.file : undefined);
  return { ...problem, params: { ...problem.params, about: about && String(about).split(/[\\/]/).at(-1) } };
}

/** One line in the compilers' form, which editors turn into a link: `file:line:column: error: cause and fix`. */
export function describeProblem(problem: Problem, language: Language = 'en'): string {
  const place = [problem.file, problem.line, problem.column].filter((part) => part !== undefined).join(':');
  const text = `${say(language, `cli.${problem.severity}`)}: ${wordProblem(problem, language)}`;
  return place ? `${place}: ${text}` : text;
}

/** Bad input. `problems` holds every error found, and the warnings found with them. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    super(problems.map((problem) => describeProblem(problem)).join('\n'));
    this.problems = problems;
  }
}

export function refuse(code: string, params: MessageParams = {}, location: Location = {}): never {
  throw new InputError([error(code, params, location)]);
}

/** The problems of an InputError. Anything else is a defect and is thrown on. */
export function problemsOf(thrown: unknown): Problem[] {
  if (thrown instanceof InputError) return thrown.problems;
  throw thrown;
}

/** Undefined where the input is bad, for callers that leave the telling to another step. */
export function unlessBad<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (thrown) {
    return void problemsOf(thrown);
  }
}
