import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { today } from '../../base/dates.js';
import { round } from '../../base/numbers.js';
import { refuse } from '../../base/problem.js';
import { writeAtomically } from '../../disk/files.js';
import { locationOf } from '../../export/geojson.js';
import { heightsAs } from '../../export/heights.js';
import { permittedHeightM } from '../../exposure/building-heights.js';
import { Model } from '../../exposure/model.js';
import { toSitePlan } from '../../geometry/geodesy.js';
import { containsOrTouches, type Point } from '../../geometry/polygon.js';
import { heightsSheetFor, judgeSite } from '../../pipeline.js';
import { originOnEarth } from '../../site/location.js';
import type { Site } from '../../site/site.js';
import { doubtsInFile } from '../../verdict/findings.js';
import { openSite } from '../open-site.js';
import { inputPaths, refuseToOverwrite } from '../outputs.js';
import { stagesOn } from '../progress.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';

interface Options {
  at?: Point[];
  output?: string;
  date?: string;
  force?: boolean;
}

const KINDS = ['pdf', 'docx', 'geojson', 'dxf', 'csv'] as const;

/** A latitude and a longitude would pass for metres, and for a spot far from the one that was meant. */
function refuseDegrees(spot: Point, site: Site): void {
  if (spot.some((value) => round(value, 2) === value)) return;
  const origin = originOnEarth(site);
  const places = [spot, spot.toReversed()].map(([lat, lon]) => ({ lat, lon }));
  const meant = origin && places.find(({ lat, lon }) => Math.abs(lat - origin.lat) + Math.abs(lon - origin.lon) < 0.2);
  if (meant)
    refuse('cli.spot_in_degrees', {
      spot: toSitePlan(origin, meant)
        .map((m) => round(m, 1))
        .join(),
    });
}

function printHeights(terminal: Terminal, site: Site, spots: Point[]): void {
  const model = new Model(site);
  const rows = spots.map((at) => [...at, permittedHeightM(model, at)].join());
  terminal.data(`${['x_m,y_m,height_m', ...rows].join('\n')}\n`);
  for (const [x, y] of spots.filter((at) => site.terrain && !containsOrTouches(site.terrain.hull, at)))
    terminal.tell('cli.beyond_terrain', { x, y });
}

export async function run(terminal: Terminal, file: string, { at, output, date, force }: Options): Promise<ExitCode> {
  if (!at && !output) refuse('cli.no_heights_asked');
  const kind = KINDS.find(
    (own) =>
      extname(output ?? '')
        .toLowerCase()
        .replace(/^\.json/, '.geojson') === `.${own}`,
  );
  if (output && !kind) refuse('cli.heights_kind', {}, { file: output });
  const site = openSite(file);
  for (const spot of at ?? []) refuseDegrees(spot, site);
  terminal.report(site.warnings);
  if (doubtsInFile(site).some(({ subject }) => subject.kind !== 'building'))
    terminal.tell('cli.heights_in_doubt', { file });
  if (at) printHeights(terminal, site, at);
  if (!output || !kind) return EXIT.done;
  refuseToOverwrite(inputPaths(file, site), [output]);
  if (existsSync(output) && !force) refuse('plan.exists', {}, { file: output });
  if (kind === 'geojson') locationOf(site, file);
  const { progress, clear } = stagesOn(terminal);
  const assessment = judgeSite(site, progress);
  clear();
  const content = await (kind === 'pdf' || kind === 'docx'
    ? heightsSheetFor(assessment, date ?? site.report.date ?? today(), kind)
    : heightsAs(kind, assessment, file));
  writeAtomically({ [output]: content });
  terminal.tell('cli.written', { files: output });
  return EXIT.done;
}
