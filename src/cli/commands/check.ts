import { wordAction, wordReason } from '../../assess/wording.js';
import { today } from '../../base/dates.js';
import { type Problem, problemsOf, warning } from '../../base/problem.js';
import { loadSite } from '../../pipeline.js';
import { allWarnings } from '../../site/paperwork.js';
import type { Doubt } from '../../site/site.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';

/** A doubt that will make the assessment incomplete, at its line. */
function asWarning({ code, id, params, location }: Doubt, { language }: Terminal): Problem {
  const reason = { code, id: id ?? null, values: params };
  return warning(
    'cli.doubt',
    { text: wordReason('gap', reason, language), fix: wordAction('gap', reason, language) },
    location,
  );
}

export function run(terminal: Terminal, files: string[]): ExitCode {
  let exitCode: ExitCode = EXIT.done;
  for (const file of files) {
    try {
      const site = loadSite(file);
      terminal.report(allWarnings(site, site.report.date ?? today()).map((problem) => ({ file, ...problem })));
      terminal.report(site.doubts.filter(({ params }) => !params.warning).map((doubt) => asWarning(doubt, terminal)));
      terminal.tell('cli.checked', { file });
    } catch (thrown) {
      terminal.report(problemsOf(thrown));
      exitCode = EXIT.badInput;
    }
  }
  return exitCode;
}
