import { Archive } from '../../archive/archive.js';
import { verifyArchive } from '../../archive/verify.js';
import { describeProblem } from '../../base/problem.js';
import { progressOn } from '../progress.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';

export function run(terminal: Terminal, root: string, { recompute = false }: { recompute?: boolean }): ExitCode {
  const { revisions, faults } = verifyArchive(
    Archive.open(root),
    recompute,
    recompute ? progressOn(terminal) : () => {},
  );
  for (const fault of faults) terminal.print('archive.fault', { text: describeProblem(fault, terminal.language) });
  terminal.print('archive.verified', { revisions, faults: faults.length, whole: faults.length === 0, recompute });
  return faults.length > 0 ? EXIT.failed : EXIT.done;
}
