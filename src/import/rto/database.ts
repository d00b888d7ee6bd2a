/** A project's Access database → plain rows. */

import { runInNewContext } from 'node:vm';
import MDBReader from 'mdb-reader';
import { InputError, refuse } from '../../base/problem.js';
import type { Row, RtoTables } from './cells.js';
import { isRto } from './signature.js';

const MOST_MIB = 32;
const MOST_ROWS = 2000;
/** The reader follows a damaged file's page links round and round. A sound file takes milliseconds. */
const MOST_MS = 5000;

function tablesOf(bytes: Buffer, file: string): RtoTables {
  const database = new MDBReader(bytes);
  const names = database.getTableNames();
  const rows = (name: string): Row[] => {
    if (!names.includes(name)) refuse('rto.not_rto', { table: name }, { file });
    const table = database.getTable(name);
    const data = table.getData({ rowLimit: MOST_ROWS + 1 });
    if (data.length > MOST_ROWS) refuse('rto.too_many_rows', { table: name, limit: MOST_ROWS }, { file });
    // A lost row would be a lost antenna.
    return data.length < table.rowCount ? refuse('rto.damaged', {}, { file }) : data;
  };
  return Object.fromEntries(['Sost', 'Prmt', 'Sved', 'Calc_Task', 'Krysh', 'Metal'].map((name) => [name, rows(name)]));
}

export function readDatabase(bytes: Buffer, file: string): RtoTables {
  if (bytes.length > MOST_MIB * 2 ** 20) refuse('file.too_large', { limit: MOST_MIB }, { file });
  if (!isRto(bytes)) refuse('rto.not_rto', {}, { file });
  try {
    // The context is there only for its timeout, which can stop synchronous code.
    return runInNewContext('read()', { read: () => tablesOf(bytes, file) }, { timeout: MOST_MS }) as RtoTables;
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown;
    return refuse('rto.damaged', {}, { file });
  }
}
