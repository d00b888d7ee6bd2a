import { Archive } from '../../archive/archive.js';
import { reasonsToBuild } from '../../archive/changes.js';
import { readManifest } from '../../archive/manifest.js';
import { toJson } from '../../disk/files.js';
import { error } from '../../base/problem.js';
import { wordReasons, wordSummary } from '../summaries.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';
import { linesOfReasons } from '../verdict.js';

export function run(
  terminal: Terminal,
  root: string,
  siteId: string | undefined,
  options: { json?: boolean },
): ExitCode {
  const archive = Archive.open(root);
  const entries: object[] = [];
  let exitCode: ExitCode = EXIT.done;
  for (const folder of siteId === undefined ? archive.siteFolders() : [archive.find(siteId)]) {
    const revisions = archive
      .revisions(folder)
      .map((revision) => ({ revision, manifest: readManifest(archive.path(folder, revision)) }));
    revisions.forEach(({ revision, manifest }, i) => {
      const path = archive.path(folder, revision);
      if (!manifest) {
        terminal.report([error('archive.bad_manifest', {}, { file: path })]);
        exitCode = EXIT.failed;
        return;
      }
      const { site_id, created, report_date, program_version, summary } = manifest;
      const found = reasonsToBuild(
        revisions[i - 1],
        manifest.inputs,
        Object.keys(manifest.files).filter((name) => name.startsWith('report.')),
      );
      const reasons = found.length ? found : [{ kind: 'forced' as const }];
      entries.push({ site_id, revision, created, report_date, program_version, ...summary, reasons, path });
      if (options.json) return;
      const words = { figures: wordSummary(terminal, summary), reasons: wordReasons(terminal, reasons) };
      terminal.print('archive.history_line', {
        id: site_id,
        revision,
        date: created.slice(0, 10),
        version: program_version,
        path,
        ...words,
      });
      for (const line of linesOfReasons(summary, terminal)) terminal.print(...line);
    });
  }
  if (options.json) terminal.data(toJson(entries));
  return exitCode;
}
