/** The firm's file, which holds the details and signatories that a folder's sites share. */

import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { decodeText, withLineEndsOf } from '../../base/decode.js';
import { LIMITS } from '../../base/limits.js';
import { refuse } from '../../base/problem.js';
import { readBytes } from '../../disk/files.js';
import { applyEdits } from '../../edit/text.js';
import { firmSchema } from '../../site/schema.js';
import { readYaml, stopOnErrors } from '../../yaml/read.js';
import type { FirmEntry, OpenedFirm } from '../protocol.js';
import type { Folder } from './folder.js';
import { isInRoot } from './reach.js';

const FOLDER_FIRM = 'firm.yaml';
const KEYS = Object.keys(firmSchema.properties).filter((key) => key !== 'format') as (keyof FirmEntry)[];

/** Which firm's file is meant: the one that a site names, or else the folder's own. */
export interface FirmOf {
  site?: string;
  named?: string;
}

function entryIn(bytes: Buffer, file: string): FirmEntry {
  const { value, cursor } = readYaml(bytes, file, firmSchema);
  stopOnErrors(cursor);
  return value;
}

function placeOf(folder: Folder, { site, named }: FirmOf): { file: string; reference: string } {
  const from = site ? dirname(folder.fileOf(site)) : folder.root;
  const file = named ? resolve(from, named.replaceAll('\\', '/')) : join(folder.root, FOLDER_FIRM);
  if (!/\.ya?ml$/i.test(file) || !isInRoot(folder, file)) refuse('web.firm_outside', {}, { file });
  return { file, reference: named ?? relative(from, file).replaceAll('\\', '/') };
}

export function openFirm(folder: Folder, of: FirmOf): OpenedFirm {
  const { file, reference } = placeOf(folder, of);
  return { reference, entry: existsSync(file) ? entryIn(readBytes(file, LIMITS.yamlBytes), file) : undefined };
}

/** Changes only the keys that differ between the entry as it was opened and as it is now. */
export function saveFirm(folder: Folder, of: FirmOf, opened: FirmEntry, entry: FirmEntry): OpenedFirm {
  const { file } = placeOf(folder, of);
  // A file of another kind under that name is refused here, and not overwritten.
  const before = openFirm(folder, of).entry && readBytes(file, LIMITS.yamlBytes);
  const edits = KEYS.filter((key) => JSON.stringify(opened[key]) !== JSON.stringify(entry[key])).map((key) => ({
    path: [],
    key,
    value: entry[key],
  }));
  // The key marks the file as a firm's, and not a site's, while the rest is blank.
  const text = applyEdits(before ? decodeText(before, file) : 'format: 1\nframe: false\n', edits, file);
  entryIn(Buffer.from(text), file);
  folder.write(file, withLineEndsOf(before, text));
  return openFirm(folder, of);
}
