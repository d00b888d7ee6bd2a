import { filesUnder, writeAtomically } from '../../disk/files.js';
import { pathKey } from '../../disk/paths.js';
import { refuse } from '../../base/problem.js';
import { planLibrary } from '../../import/library.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';

export function run(
  terminal: Terminal,
  paths: string[],
  options: { output: string; model?: string; length?: number; force?: boolean },
): ExitCode {
  const { output, model, length: lengthM, force } = options;
  const vendorFiles = paths.flatMap((path) => filesUnder(path, (folder) => pathKey(folder) === pathKey(output)));
  const plan = planLibrary(vendorFiles, output, { model, lengthM, force, heading: terminal.say('cli.model_heading') });
  terminal.report(plan.warnings);
  if (plan.added.length === 0) refuse('cli.no_patterns');
  writeAtomically(plan.files);
  for (const { model: name, file, entry } of plan.added) {
    terminal.print('cli.library_entry', {
      name,
      file,
      band: entry.band_mhz.join('–'),
      tilt: entry.electrical_downtilt_deg as number,
    });
  }
  return EXIT.done;
}
