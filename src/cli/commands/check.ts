import { today } from '../../base/dates.js';
import { problemsOf } from '../../base/problem.js';
import { loadSite } from '../../site/load.js';
import { allWarnings } from '../../site/paperwork.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';

export function run(terminal: Terminal, files: string[]): ExitCode {
  let exitCode: ExitCode = EXIT.done;
  for (const file of files) {
    try {
      const site = loadSite(file);
      terminal.report(allWarnings(site, site.report.date ?? today()).map((problem) => ({ file, ...problem })));
      terminal.tell('cli.checked', { file });
    } catch (thrown) {
      terminal.report(problemsOf(thrown));
      exitCode = EXIT.badInput;
    }
  }
  return exitCode;
}
