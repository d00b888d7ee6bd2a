/** Finds every changed, missing or added file of an archive, and can redo the calculations. */

import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { judgeSite } from '../pipeline.js';
import { reasonLines } from '../verdict/reason-lines.js';
import { resultOf } from '../verdict/result.js';
import { wordStatus } from '../verdict/wording.js';
import { groupBy } from '../base/lists.js';
import { type Language, say } from '../base/messages.js';
import { error, isError, type Problem, problemsOf, warning } from '../base/problem.js';
import { programVersion } from '../disk/assets.js';
import { type Archive, folderOf, INDEX_FILE, RECORDS, REGISTER_FILE, revisionName } from './archive.js';
import { correctionsFor, OWN_ROOF, RULES_EDITION, withEarlierReflection } from './corrections.js';
import { discrepancies, shareAcrossReleases } from './discrepancies.js';
import { MANIFEST_FILE, readManifest, SEAL_FILE, statusIn } from './manifest.js';
import { NEIGHBOURS_FILE } from './neighbours.js';
import { Revision } from './revision.js';

const fault = (code: string, file: string): Problem => error(`archive.${code}`, {}, { file });

function faultsOf(action: () => unknown): Problem[] {
  try {
    action();
    return [];
  } catch (thrown) {
    return problemsOf(thrown);
  }
}

/** A difference that a later edition of the rules explains is a warning; any other is a fault. */
function recomputed(revision: Revision, language: Language): Problem[] {
  const [stored, site] = [revision.result(), revision.site()];
  const fresh = resultOf(judgeSite(site));
  const location = { file: join(revision.folder, 'result.json') };
  const edition = revision.manifest.rules_edition ?? 1;
  const share = revision.manifest.program_version === programVersion() ? () => 0.005 : shareAcrossReleases;
  const found = discrepancies(stored, fresh, share);
  // The change of the default explains just the fields that come back with the earlier default.
  const earlierSite = found.length > 0 && withEarlierReflection(site, edition);
  const asBefore = earlierSite ? resultOf(judgeSite(earlierSite)) : fresh;
  const remaining = new Set(discrepancies(stored, asBefore, share).map(({ field }) => field));
  const causes = found.flatMap((own) => {
    const codes = remaining.has(own.field) ? correctionsFor(edition, own.field, site, stored, asBefore) : [OWN_ROOF];
    return (codes.length > 0 ? codes : [undefined]).map((code) => ({ ...own, code }));
  });
  const byCause = groupBy(causes, ({ code }) => code);
  const faults = (byCause.get(undefined) ?? []).map((params) => error('archive.recomputed', params, location));
  const corrected = [...byCause].flatMap(([code, differences]) => {
    const fields = differences
      .slice(0, 3)
      .map(({ field, stored: before, fresh: after }) => `${field} ${before} → ${after}`);
    const params = { fields: fields.join(', '), more: differences.length > 3 && differences.length - 3 };
    return code
      ? warning('archive.corrected', { ...params, cause: say(language, `archive.correction_${code}`) }, location)
      : [];
  });
  if (edition >= RULES_EDITION || statusIn(stored) === fresh.status) return [...faults, ...corrected];
  const params = {
    before: wordStatus(statusIn(stored), language),
    after: wordStatus(fresh.status, language),
    reasons: reasonLines(fresh, language)
      .map((line) => `\n  ${line}`)
      .join(''),
  };
  return [...faults, warning('archive.status_corrected', params, location), ...corrected];
}

function verifyRevision(
  archive: Archive,
  folder: string,
  number: number,
  recompute: boolean,
  language: Language,
): Problem[] {
  const path = archive.path(folder, number);
  if (!readManifest(path)) return [fault('bad_manifest', join(path, MANIFEST_FILE))];
  const revision = new Revision(path);
  const { files, site_id, revision: stated } = revision.manifest;
  const present = archive
    .namesIn(path)
    .flatMap((name) =>
      name === 'inputs' && statSync(join(path, name)).isDirectory()
        ? archive.namesIn(join(path, name)).map((input) => `inputs/${input}`)
        : name,
    );
  const faults = [
    ...(stated === number && folderOf(site_id) === folder.normalize('NFC') ? [] : [fault('misplaced', path)]),
    ...Object.keys(files).flatMap((name) =>
      existsSync(join(path, name)) ? faultsOf(() => revision.read(name)) : fault('missing', join(path, name)),
    ),
    ...present
      .filter((name) => !Object.hasOwn(files, name.normalize('NFC')) && name !== MANIFEST_FILE && name !== SEAL_FILE)
      .map((name) => fault('added', join(path, name))),
  ];
  if (!recompute || faults.length > 0) return faults;
  const failures = faultsOf(() => faults.push(...recomputed(revision, language)));
  return [...faults, ...failures];
}

export function verifyArchive(
  archive: Archive,
  recompute: boolean,
  language: Language,
  onProgress: (done: number, total: number) => void,
): { revisions: number; faults: Problem[]; corrections: Problem[] } {
  const index = archive.index();
  const faults = index ? [] : [fault('bad_index', join(archive.root, INDEX_FILE))];
  const strays = archive
    .namesIn(archive.root)
    .filter(
      (name) =>
        ![INDEX_FILE, RECORDS, REGISTER_FILE, NEIGHBOURS_FILE].includes(name) && !/^\.(work$|git|.*\.tmp$)/.test(name),
    );
  faults.push(...strays.map((name) => fault('added', join(archive.root, name))));
  const folders = [...new Set([...archive.siteFolders(), ...Object.keys(index ?? {})])];
  let revisions = 0;
  folders.forEach((folder, i) => {
    const [path, numbers] = [archive.path(folder), archive.revisions(folder)];
    if (existsSync(path) && !statSync(path).isDirectory()) faults.push(fault('added', path));
    const names = numbers.map(revisionName);
    faults.push(
      ...archive
        .namesIn(path)
        .filter((name) => !names.includes(name))
        .map((name) => fault('added', join(path, name))),
    );
    // Revisions count from 1 without a gap; one missing stands for a run of them.
    [...numbers, Math.max(index?.[folder] ?? 0, ...numbers) + 1].forEach((number, at) => {
      const expected = (numbers[at - 1] ?? 0) + 1;
      if (number > expected) faults.push(fault('missing', archive.path(folder, expected)));
    });
    for (const number of numbers) faults.push(...verifyRevision(archive, folder, number, recompute, language));
    revisions += numbers.length;
    onProgress(i + 1, folders.length);
  });
  return { revisions, faults: faults.filter(isError), corrections: faults.filter((problem) => !isError(problem)) };
}
