/** Takes files out of a vendor's zip, and goes on past those that are damaged. */

import { LIMITS } from '../../base/limits.js';
import { problemsOf, refuse } from '../../base/problem.js';
import { unzip } from '../../base/zip.js';

export interface Unzipped {
  /** Every file, wanted or not. */
  paths: string[];
  /** A wanted file that is not here is damaged. */
  parts: Map<string, Uint8Array>;
}

/** Each damaged file costs another pass over the zip. */
const MOST_DAMAGED = 10;

const pathOf = (name: string): string => name.replaceAll('\\', '/');

export function unzipSound(
  bytes: Uint8Array,
  file: string,
  wanted: (path: string) => boolean,
  mostBytes: number = LIMITS.unzippedBytes,
): Unzipped {
  const damaged = new Set<string>();
  for (;;) {
    const paths: string[] = [];
    const take = (name: string): boolean => {
      const path = pathOf(name);
      paths.push(path);
      return wanted(path) && !damaged.has(path);
    };
    try {
      const parts = unzip(bytes, file, take, mostBytes);
      return { paths, parts: new Map([...parts].map(([name, part]) => [pathOf(name), part])) };
    } catch (thrown) {
      const [{ code, params }] = problemsOf(thrown);
      if (code === 'file.zip_entries') throw thrown;
      if (code === 'import.unzipped') refuse('pattern.zip_too_large', params, { file });
      // Files come one after another, so the fault lies in the last that was begun.
      const last = paths.at(-1);
      if (last === undefined || damaged.has(last) || damaged.size >= MOST_DAMAGED)
        refuse('pattern.zip_damaged', {}, { file });
      damaged.add(last);
    }
  }
}
