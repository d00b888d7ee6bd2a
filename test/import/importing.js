import { join } from 'node:path';
import { parse } from 'yaml';
import { importStation, jobsOf } from '../../src/import/import.js';
import { readSheets } from '../../src/import/files/sheet.js';
import { readTables } from '../../src/import/read.js';
import { folder } from '../helpers.js';

const EMPTY = folder();

/** A table's bytes or text → the site of its first station, with the codes of its doubts. */
export async function imported(content, more = {}, language = 'en') {
  const [file, options] = [join(EMPTY, 'table'), { output: join(EMPTY, 'site.yaml'), ...more }];
  const read = readTables(await readSheets(Buffer.from(content), file), file, options);
  read.ledger.stopOnErrors();
  const { text, assumptions, entries } = importStation(
    jobsOf(read, file, options)[0],
    read.ledger,
    file,
    options,
    language,
  );
  const doubts = assumptions.filter(({ doubtful }) => doubtful).map(({ code }) => code.replace('import.', ''));
  return { text, doubts, entries: entries(), site: parse(text, { merge: true }) };
}

export const antennasOf = async (...args) => (await imported(...args)).site.antennas;

export const codesOf = (...args) =>
  imported(...args).then(
    () => [],
    (thrown) => thrown.problems?.map(({ code, line }) => `${line} ${code}`) ?? Promise.reject(thrown),
  );

export const joined = (grid, mark = ';') => grid.map((cells) => cells.join(mark)).join('\n');

/** Power times count, before losses. */
export const totalPowerW = ({ power_w, power_dbm, count = 1 }) => (power_w ?? 10 ** (power_dbm / 10 - 3)) * count;
export const gainDbi = ({ gain_dbi, gain_dbd, gain_linear }) =>
  gain_dbi ?? (gain_dbd === undefined ? 10 * Math.log10(gain_linear) : gain_dbd + 2.15);
