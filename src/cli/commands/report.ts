import { join } from 'node:path';
import { assess } from '../../assess/assess.js';
import { resultOf } from '../../assess/result.js';
import { today } from '../../base/dates.js';
import { toJson, writeAtomically } from '../../base/files.js';
import { renderPdf } from '../../render/pdf/pdf.js';
import { composeReport } from '../../report/compose.js';
import { loadSite } from '../../site/load.js';
import { allWarnings } from '../../site/paperwork.js';
import type { ExitCode, Terminal } from '../terminal.js';
import { exitCodeOf, verdictLines } from '../verdict.js';

export interface ReportOptions {
  output: string;
  date?: string;
  strict?: boolean;
}

export async function run(terminal: Terminal, file: string, options: ReportOptions): Promise<ExitCode> {
  const site = loadSite(file);
  const date = options.date ?? site.report.date ?? today();
  terminal.report(allWarnings(site, date));
  const assessment = assess(site);
  const result = resultOf(assessment);
  const outputs = {
    [join(options.output, 'report.pdf')]: await renderPdf(await composeReport(assessment, date)),
    [join(options.output, 'result.json')]: toJson(result),
  };
  writeAtomically(outputs);
  for (const line of verdictLines(result, terminal)) terminal.tell(...line);
  terminal.tell('cli.written', { files: Object.keys(outputs).join(', ') });
  return exitCodeOf(result, options.strict);
}
