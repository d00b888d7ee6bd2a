/** A batch's search for neighbours that its sites do not name, and the edit that names them. */

import { dirname, join } from 'node:path';
import { LIMITS } from '../base/limits.js';
import { groupBy } from '../base/lists.js';
import { unlessBad } from '../base/problem.js';
import { readBytes, writeAtomically } from '../disk/files.js';
import { Neighbours, NEIGHBOURS_FILE, type Unnamed } from './neighbours.js';
import type { Threads } from './threads.js';

/** The answers are kept in the archive's folder, unless nothing may be written. */
export async function unnamedAmong(
  asked: string[],
  files: string[],
  threads: Threads,
  archive: string,
  isDry: boolean,
): Promise<{ unnamed: Unnamed[]; unplaced: string[] }> {
  if (files.length < 2) return { unnamed: [], unplaced: [] };
  const keptIn = join(archive, NEIGHBOURS_FILE);
  const neighbours = new Neighbours(keptIn, dirname(archive));
  const found = await neighbours.unnamed(asked, files, {
    known: (file) => threads.run('known', file),
    parts: (file, others) => threads.run('parts', [file, ...others]),
  });
  const text = neighbours.takeChanges();
  if (text && !isDry) unlessBad(() => writeAtomically({ [keptIn]: text }));
  return { unnamed: found, unplaced: neighbours.unplaced(files) };
}

/** Adds each to `nearby` in its site's file, all or none. */
export async function nameAll(unnamed: Unnamed[]): Promise<void> {
  const { edited } = await import('../edit/text.js');
  const texts = [...groupBy(unnamed, ({ file }) => file)].map(([file, own]) => {
    const edits = own.map(({ reference }) => ({ path: [], key: 'nearby', append: reference }));
    return [file, edited(readBytes(file, LIMITS.yamlBytes), edits, file)];
  });
  writeAtomically(Object.fromEntries(texts));
}
