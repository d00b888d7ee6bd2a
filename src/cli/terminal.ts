/** Data goes to standard output; messages and progress go to standard error. */

import { type Language, type MessageParams, say } from '../base/messages.js';
import { describeProblem, type Problem } from '../base/problem.js';

export const EXIT = { done: 0, failed: 1, badInput: 2, defect: 3 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** `--lang`, else the locale. It is read ahead of the other arguments, since help and usage errors need it. */
export function chooseLanguage(argv: string[], env: NodeJS.ProcessEnv): Language {
  const flag = argv
    .flatMap((arg, i) => (arg === '--lang' ? argv[i + 1] : (/^--lang=(.*)/.exec(arg)?.[1] ?? [])))
    .at(-1);
  const locale = flag || env.LC_ALL || env.LC_MESSAGES || env.LANG || new Intl.PluralRules().resolvedOptions().locale;
  return /^ru/i.test(locale) ? 'ru' : 'en';
}

/** Text from input files must not steer the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');

const MOST_PROBLEMS_SHOWN = 200;

export interface Streams {
  stdout: { write(text: string): unknown };
  stderr: { write(text: string): unknown; isTTY?: boolean };
}

export class Terminal {
  readonly language: Language;
  readonly streams: Streams;

  constructor(language: Language, streams: Streams) {
    this.language = language;
    this.streams = streams;
  }

  say(code: string, params?: MessageParams): string {
    return say(this.language, code, params);
  }

  data(text: string): void {
    this.streams.stdout.write(text);
  }

  /** A worded line of a command's result. */
  print(code: string, params?: MessageParams): void {
    this.data(`${printable(this.say(code, params))}\n`);
  }

  tell(code: string, params?: MessageParams): void {
    this.streams.stderr.write(`${printable(this.say(code, params))}\n`);
  }

  report(problems: Problem[]): void {
    const shown =
      problems.length > MOST_PROBLEMS_SHOWN
        ? problems.toSorted((a, b) => a.severity.localeCompare(b.severity))
        : problems;
    for (const problem of shown.slice(0, MOST_PROBLEMS_SHOWN)) {
      this.streams.stderr.write(`${printable(describeProblem(problem, this.language))}\n`);
    }
    if (problems.length > MOST_PROBLEMS_SHOWN)
      this.tell('cli.more_problems', { count: problems.length - MOST_PROBLEMS_SHOWN });
  }
}
