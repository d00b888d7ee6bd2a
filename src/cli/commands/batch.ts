import { type BatchOptions, runBatch } from '../../archive/batch.js';
import type { SiteOutcome } from '../../archive/worker.js';
import { toJson } from '../../base/files.js';
import { describeProblem, isError } from '../../base/problem.js';
import { progressOn } from '../progress.js';
import { wordReasons, wordSummary } from '../summaries.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';

type Built = Extract<SiteOutcome, { kind: 'built' }>;

const flipped = ({ before, after }: Built): boolean => Boolean(before && after && before.verdict !== after.verdict);

/** New failures, new passes, a changed need for measurement, other revised sites, then first revisions. */
function urgency(site: Built): number {
  const { before, after } = site;
  if (flipped(site)) return after!.verdict === 'fail' ? 0 : 1;
  if (!before) return 4;
  return after && (before.needs_measurement !== after.needs_measurement || before.incomplete !== after.incomplete)
    ? 2
    : 3;
}

function printSummary(
  terminal: Terminal,
  built: Built[],
  counts: { unchanged: number; failed: number },
  dryRun: boolean | undefined,
): void {
  let heading = '';
  for (const site of built.toSorted((a, b) => urgency(a) - urgency(b))) {
    const { id, revision, before, after } = site;
    const own = dryRun ? 'would_build' : urgency(site) < 3 ? 'flipped' : before ? 'revised' : 'first';
    if (own !== heading) terminal.print(`archive.${(heading = own)}`);
    const figures = after && wordSummary(terminal, after, before);
    terminal.print('archive.site_line', { id, revision, figures, reasons: wordReasons(terminal, site.reasons) });
  }
  terminal.print('archive.totals', { built: built.length, flipped: built.filter(flipped).length, ...counts, dryRun });
}

export async function run(
  terminal: Terminal,
  paths: string[],
  { json, strict, ...options }: BatchOptions & { json?: boolean; strict?: boolean },
): Promise<ExitCode> {
  const { outcomes, warnings } = await runBatch(paths, options, terminal.language, progressOn(terminal));
  const built = outcomes.filter((outcome) => outcome.kind === 'built');
  const unchanged = outcomes.filter((outcome) => outcome.kind === 'unchanged');
  const failed = outcomes.filter((outcome) => outcome.kind === 'failed');
  terminal.report([
    ...built.flatMap(({ file, warnings: own }) => own.map((problem) => ({ file, ...problem }))),
    ...warnings,
  ]);
  for (const { file, problems } of failed) terminal.report(problems.map((problem) => ({ file, ...problem })));
  if (json) {
    const idsOf = (sites: { id: string }[]): string[] => sites.map(({ id }) => id);
    const messageOf = ({ problems }: (typeof failed)[number]): string =>
      problems
        .filter(isError)
        .map((problem) => describeProblem(problem, terminal.language))
        .join('\n');
    terminal.data(
      toJson({
        built: idsOf(built),
        unchanged: idsOf(unchanged),
        verdict_changed: idsOf(built.filter(flipped)),
        failed: failed.map((site) => ({ file: site.file, message: messageOf(site) })),
        revisions: built.map(({ id, revision, reasons, before = null, after = null }) => ({
          site_id: id,
          revision,
          reasons,
          before,
          after,
        })),
      }),
    );
  } else {
    printSummary(terminal, built, { unchanged: unchanged.length, failed: failed.length }, options.dryRun);
  }
  const anyFails = [...built.map(({ after }) => after), ...unchanged.map(({ summary }) => summary)].some(
    (summary) => summary?.verdict === 'fail',
  );
  return failed.length > 0 ? EXIT.badInput : strict && anyFails ? EXIT.failed : EXIT.done;
}
