import { existsSync } from 'node:fs';
import { today } from '../../base/dates.js';
import { refuse } from '../../base/problem.js';
import { writeAtomically } from '../../disk/files.js';
import { assessSite, programmeFor } from '../../pipeline.js';
import { openSite } from '../open-site.js';
import { inputPaths, refuseToOverwrite } from '../outputs.js';
import { stagesOn } from '../progress.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';

interface Options {
  output: string;
  date?: string;
  force?: boolean;
}

export async function run(terminal: Terminal, file: string, { output, date, force }: Options): Promise<ExitCode> {
  if (!/\.xlsx$/i.test(output)) refuse('measure.not_xlsx', {}, { file: output });
  const sheet = output.replace(/xlsx$/i, 'pdf');
  // The workbook may have been filled in since.
  const taken = [output, sheet].find(existsSync);
  if (taken && !force) refuse('measure.exists', {}, { file: taken });
  const site = openSite(file);
  terminal.report(site.warnings);
  refuseToOverwrite(inputPaths(file, site), [output, sheet]);
  const { progress, clear } = stagesOn(terminal);
  const { assessment, result } = assessSite(site, progress);
  const { xlsx, pdf } = await programmeFor(assessment, date ?? today()).finally(clear);
  writeAtomically({ [output]: xlsx, [sheet]: pdf });
  terminal.tell('measure.written', { output, sheet, site: file, needed: result.measurement_points.length });
  return EXIT.done;
}
