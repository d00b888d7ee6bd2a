import { type BatchOptions, runBatch } from '../../archive/batch.js';
import { statusIn } from '../../archive/manifest.js';
import { wordUnnamed } from '../../archive/neighbours.js';
import type { SiteOutcome } from '../../archive/worker.js';
import { toJson } from '../../disk/files.js';
import { describeProblem, isError, warning } from '../../base/problem.js';
import { progressOn } from '../progress.js';
import { wordReasons, wordSummary } from '../summaries.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';
import { linesOfReasons } from '../verdict.js';

type Built = Extract<SiteOutcome, { kind: 'built' }>;

const flipped = ({ before, after }: Built): boolean => Boolean(before && after && before.verdict !== after.verdict);

const statusChanged = ({ before, after }: Built): boolean =>
  Boolean(before && after && statusIn(before) !== statusIn(after));

/** New failures, former failures, other changes of status, other revised sites, then first revisions. */
function urgency(site: Built): number {
  if (flipped(site)) return site.after!.verdict === 'fail' ? 0 : 1;
  return statusChanged(site) ? 2 : site.before ? 3 : 4;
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
    // Where the status is news, so are its reasons.
    if (after && urgency(site) !== 3) for (const line of linesOfReasons(after, terminal, '  ')) terminal.print(...line);
  }
  terminal.print('archive.totals', {
    built: built.length,
    flipped: built.filter(statusChanged).length,
    ...counts,
    dryRun,
  });
}

export async function run(
  terminal: Terminal,
  paths: string[],
  { json, strict, ...options }: BatchOptions & { json?: boolean; strict?: boolean },
): Promise<ExitCode> {
  const { outcomes, warnings, unnamed, added } = await runBatch(
    paths,
    options,
    terminal.language,
    progressOn(terminal),
  );
  const built = outcomes.filter((outcome) => outcome.kind === 'built');
  const unchanged = outcomes.filter((outcome) => outcome.kind === 'unchanged');
  const failed = outcomes.filter((outcome) => outcome.kind === 'failed');
  terminal.report([
    ...built.flatMap(({ file, warnings: own }) => own.map((problem) => ({ file, ...problem }))),
    ...warnings,
  ]);
  for (const { file, problems } of failed) terminal.report(problems.map((problem) => ({ file, ...problem })));
  terminal.report(
    unnamed.map((own) =>
      warning('archive.add_nearby', { text: wordUnnamed(own, terminal.language) }, { file: own.file }),
    ),
  );
  for (const { file, station } of added) terminal.tell('archive.nearby_added', { file, station });
  const judgedByOldRules = unchanged.filter(({ summary }) => !summary.status).length;
  if (judgedByOldRules > 0) terminal.report([warning('archive.old_rules', { count: judgedByOldRules })]);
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
        status_changed: idsOf(built.filter(statusChanged)),
        failed: failed.map((site) => ({ file: site.file, message: messageOf(site) })),
        unnamed_neighbours: unnamed.map(({ file, station, reference, percent }) => ({
          file,
          site_id: station,
          nearby: reference,
          percent,
        })),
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
