/** The register of all sites, and the index. Both are made from the revisions, and can always be made again. */

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { reasonLines } from '../verdict/reason-lines.js';
import { writeAtomically } from '../disk/files.js';
import { type Language, say } from '../base/messages.js';
import { roundUp, roundUpLevel } from '../base/numbers.js';
import { type Problem, problemsOf } from '../base/problem.js';
import { type Archive, type Index, REGISTER_FILE } from './archive.js';
import { awaitsMeasurement, wordVerdict } from './manifest.js';

const COLUMNS = {
  id: 16,
  address: 50,
  revision: 10,
  date: 13,
  verdict: 30,
  roof: 28,
  other: 34,
  zone: 24,
  reasons: 120,
  awaiting: 22,
};
const MOST_CELL_LETTERS = 32_000;
const DAYS_BEFORE_1970 = 25_569;

async function workbook(archive: Archive, language: Language): Promise<Uint8Array> {
  const { utils, write } = await import('@e965/xlsx');
  const rows = archive.siteFolders().flatMap((folder) => {
    const latest = archive.latest(folder);
    if (!latest?.manifest)
      return latest ? [[folder, null, latest.revision, null, say(language, 'archive.unreadable')]] : [];
    const { site_id, report_date, summary } = latest.manifest;
    const day = { t: 'n', v: Date.parse(report_date) / 86_400_000 + DAYS_BEFORE_1970, z: 'dd\\.mm\\.yyyy' };
    const levels = [summary.roof_max_uw_cm2, summary.other_max_uw_cm2].map((level) => level && roundUpLevel(level));
    const reasons = reasonLines(summary, language).join('\n');
    return [
      [
        site_id,
        summary.address,
        latest.revision,
        day,
        wordVerdict(summary, language),
        ...levels,
        roundUp(summary.zone_length_m, 1),
        reasons.slice(0, MOST_CELL_LETTERS),
        awaitsMeasurement(summary) ? say(language, 'archive.awaiting') : null,
      ],
    ];
  });
  // Text goes into string cells with the text format, which no spreadsheet evaluates, even after an edit.
  const cells = rows.map((row) => row.map((cell) => (typeof cell === 'string' ? { t: 's', v: cell, z: '@' } : cell)));
  const sheet = utils.aoa_to_sheet([
    Object.keys(COLUMNS).map((name) => say(language, `archive.column_${name}`)),
    ...cells,
  ]);
  const book = utils.book_new();
  const layout = { '!cols': Object.values(COLUMNS).map((wch) => ({ wch })), '!autofilter': { ref: sheet['!ref']! } };
  utils.book_append_sheet(book, Object.assign(sheet, layout), say(language, 'archive.register'));
  return write(book, { type: 'buffer', bookSST: true, compression: true }) as Uint8Array;
}

/** Returns warnings: a register that is open in Excel must not fail a batch. The next run tries again. */
export async function updateRegister(archive: Archive, language: Language): Promise<Problem[]> {
  const file = join(archive.root, REGISTER_FILE);
  try {
    // Another run may add revisions while this one writes, so it goes on until the index is found current.
    for (;;) {
      const known = archive.index() ?? {};
      const current: Index = { ...known };
      for (const folder of archive.siteFolders()) {
        const last = archive.revisions(folder).at(-1);
        if (last) current[folder] = Math.max(last, known[folder] ?? 0);
      }
      if (existsSync(file) && JSON.stringify(current) === JSON.stringify(known)) return [];
      writeAtomically({ [file]: await workbook(archive, language) });
      archive.writeIndex(current);
    }
  } catch (thrown) {
    return problemsOf(thrown).map((problem) => ({ ...problem, severity: 'warning' }));
  }
}
