import { Archive } from '../../archive/archive.js';
import { type Difference, diffRevisions } from '../../archive/diff.js';
import { wordVerdict } from '../../archive/manifest.js';
import { Revision } from '../../archive/revision.js';
import { reasonLines } from '../../verdict/reason-lines.js';
import { refuse } from '../../base/problem.js';
import { wordReasons } from '../summaries.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';

/** With no numbers, the last two revisions; with one, that one and the last. */
export function run(
  terminal: Terminal,
  root: string,
  id: string,
  from: string | undefined,
  to: string | undefined,
): ExitCode {
  const archive = Archive.open(root);
  const folder = archive.find(id);
  const numbers = archive.revisions(folder);
  if (from === undefined && numbers.length < 2) refuse('archive.one_revision', { id });
  const [before, after] = [from ?? numbers.at(-2), to ?? numbers.at(-1)].map((wanted) => {
    if (!numbers.includes(Number(wanted))) refuse('archive.no_revision', { id, wanted, numbers: numbers.join(', ') });
    return new Revision(archive.path(folder, Number(wanted)));
  });
  const { corrections, inputs, files, results, newReasons, goneReasons } = diffRevisions(
    before,
    after,
    terminal.language,
  );
  const print = ({ subject, quantity, before: old, after: current, unit }: Difference): void => {
    if (quantity) terminal.print('diff.line', { subject, quantity, before: old ?? '—', after: current ?? '—', unit });
    else terminal.print(current ? 'diff.added' : 'diff.removed', { subject });
  };
  terminal.print('diff.heading', { id, from: before.manifest.revision, to: after.manifest.revision });
  const statuses = [before, after].map(({ manifest }) => wordVerdict(manifest.summary, terminal.language));
  terminal.print('diff.status', { status: [...new Set(statuses)].join(' → ') });
  for (const text of reasonLines(after.manifest.summary, terminal.language))
    terminal.print('diff.reason', { text, new: newReasons.includes(text) });
  for (const text of goneReasons) terminal.print('diff.reason_gone', { text });
  for (const text of corrections) terminal.print('diff.correction', { text });
  terminal.print('diff.inputs', { files: wordReasons(terminal, files) });
  inputs.forEach(print);
  terminal.print('diff.results', { changed: results.length > 0 });
  results.forEach(print);
  return EXIT.done;
}
