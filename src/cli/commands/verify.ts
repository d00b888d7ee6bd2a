import { Archive } from '../../archive/archive.js';
import { verifyArchive } from '../../archive/verify.js';
import { describeProblem } from '../../base/problem.js';
import { progressOn } from '../progress.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';

export function run(terminal: Terminal, root: string, { recompute = false }: { recompute?: boolean }): ExitCode {
  const { revisions, faults, corrections } = verifyArchive(
    Archive.open(root),
    recompute,
    terminal.language,
    recompute ? progressOn(terminal) : () => {},
  );
  for (const fault of [...faults, ...corrections])
    terminal.print('archive.fault', { text: describeProblem(fault, terminal.language) });
  terminal.print('archive.verified', {
    revisions,
    faults: faults.length,
    whole: faults.length === 0,
    recompute: recompute && corrections.length === 0,
  });
  if (corrections.length > 0)
    terminal.print('archive.corrections', { count: new Set(corrections.map(({ file }) => file)).size });
  return faults.length > 0 ? EXIT.failed : EXIT.done;
}
