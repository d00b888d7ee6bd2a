import type { Assessment } from '../../verdict/assessment.js';
import { roofGrids } from '../../exposure/grid.js';
import { today } from '../../base/dates.js';
import { type Content, toJson, writeAtomically } from '../../disk/files.js';
import { round } from '../../base/numbers.js';
import { termWarnings } from '../../norms/norms.js';
import { assessSite } from '../../pipeline.js';
import type { Detail } from '../../report/detail.js';
import { citedDocuments } from '../../site/paperwork.js';
import { csvText, inputPaths, refuseToOverwrite, sixDigits } from '../outputs.js';
import { stagesOn } from '../progress.js';
import type { ExitCode, Terminal } from '../terminal.js';
import { exitCodeOf, verdictLines } from '../verdict.js';
import { locationOf, toGeoJson } from '../../export/geojson.js';
import { zoneLayers } from '../../export/layers.js';
import { openSite } from '../open-site.js';

export interface CalcOptions {
  json?: boolean;
  grid?: string;
  geojson?: string;
  dxf?: string;
  detail: Detail;
  strict?: boolean;
}

function* gridCsv(assessment: Assessment): Generator<string> {
  yield 'x_m,y_m,z_m,pfd_uw_cm2,ratio,building\n';
  for (const row of roofGrids(assessment.exposure)) {
    const lines = row.map(({ at, pfdUwCm2, ratio, building }) => [
      ...at.map((m) => round(m, 4)),
      sixDigits(pfdUwCm2),
      sixDigits(ratio),
      csvText(building),
    ]);
    yield lines.map((cells) => `${cells.join()}\n`).join('');
  }
}

export async function run(terminal: Terminal, file: string, options: CalcOptions): Promise<ExitCode> {
  const site = openSite(file);
  terminal.report([...site.warnings, ...termWarnings(citedDocuments(site), site.report.date ?? today())]);
  const location = options.geojson && locationOf(site, file);
  const { progress, clear } = stagesOn(terminal);
  const { assessment, result } = assessSite(site, progress);
  clear();
  const outputs: Record<string, Content> = {};
  if (options.grid) outputs[options.grid] = gridCsv(assessment);
  const layers = options.geojson || options.dxf ? zoneLayers(assessment) : [];
  if (location) outputs[options.geojson!] = toGeoJson(site, location, layers);
  if (options.dxf) outputs[options.dxf] = (await import('../../export/dxf.js')).toDxf(site, layers);
  refuseToOverwrite(inputPaths(file, site), Object.keys(outputs));
  writeAtomically(outputs);
  if (options.json) terminal.data(toJson(result));
  else for (const line of verdictLines(result, terminal, options.detail)) terminal.print(...line);
  return exitCodeOf(result, options.strict);
}
