import { reasonOf, wordAction, wordReason } from '../../verdict/wording.js';
import { today } from '../../base/dates.js';
import { type Problem, problemsOf, warning } from '../../base/problem.js';
import { DiskInputs } from '../../disk/inputs.js';
import { loadSite } from '../../pipeline.js';
import { allWarnings } from '../../site/paperwork.js';
import type { Site } from '../../site/site.js';
import { doubtsInFile, type Finding } from '../../verdict/findings.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';

/** A doubt that will make the assessment incomplete, at its line. */
function asWarning(doubt: Finding, { source }: Site, { language }: Terminal): Problem {
  const reason = reasonOf(doubt);
  return warning(
    'cli.doubt',
    { text: wordReason('gap', reason, language), fix: wordAction('gap', reason, language) },
    source.root.at(...(doubt.path ?? [])).location,
  );
}

export function run(terminal: Terminal, files: string[]): ExitCode {
  let exitCode: ExitCode = EXIT.done;
  for (const file of files) {
    try {
      const site = loadSite(new DiskInputs(file));
      terminal.report(allWarnings(site, site.report.date ?? today()).map((problem) => ({ file, ...problem })));
      // A doubted figure has had its warning.
      const doubts = doubtsInFile(site).filter(({ values }) => !values.warning);
      terminal.report(doubts.map((doubt) => asWarning(doubt, site, terminal)));
      terminal.tell('cli.checked', { file });
    } catch (thrown) {
      terminal.report(problemsOf(thrown));
      exitCode = EXIT.badInput;
    }
  }
  return exitCode;
}
