import { LIMITS } from '../../base/limits.js';
import { refuse } from '../../base/problem.js';
import { readBytes } from '../../disk/files.js';
import { probe } from '../../pipeline.js';
import { parsePoint, readPoints } from '../../site/points.js';
import { sixDigits } from '../outputs.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';
import { openSite } from '../open-site.js';

export function run(terminal: Terminal, file: string, options: { points?: string; at?: string[] }): ExitCode {
  if (!options.points && !options.at) refuse('cli.no_points');
  const points = [
    ...(options.points ? readPoints(readBytes(options.points, LIMITS.tableBytes), options.points) : []),
    ...(options.at ?? []).map(parsePoint),
  ];
  const site = openSite(file);
  terminal.report(site.warnings);
  const rows = probe(site, points).map((value) =>
    [value.x_m, value.y_m, value.z_m, ...[value.pfd_uw_cm2, value.ratio, value.envelope_uw_cm2].map(sixDigits)].join(),
  );
  terminal.data(`${['x_m,y_m,z_m,pfd_uw_cm2,ratio,envelope_uw_cm2', ...rows].join('\n')}\n`);
  return EXIT.done;
}
