/** The site files of a batch, and which of them plainly need no work. This part must stay cheap: it sees every site. */

import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decodeText } from '../base/decode.js';
import { filesUnder, readBytes } from '../disk/files.js';
import { DiskInputs } from '../disk/inputs.js';
import { pathKey } from '../disk/paths.js';
import { LIMITS } from '../base/limits.js';
import { unlessBad } from '../base/problem.js';
import { templateReferences } from '../site/template-files.js';
import { INDEX_FILE } from './archive.js';
import { type Manifest, sha256 } from './manifest.js';

/** Library entries, norms, a firm's file, import profiles and templates' phrases lie among site files. Anything else counts as a site. */
function isCompanion(file: string): boolean {
  const text = unlessBad(() => decodeText(readBytes(file, LIMITS.yamlBytes), file)) ?? '';
  const hasKey = (names: string): boolean => new RegExp(`^"?(${names})"?:`, 'm').test(text);
  return (
    !hasKey('site|antennas|buildings') &&
    (basename(file) === 'phrases.yaml' ||
      hasKey('patterns|workers|organization|city|approver|signatories|logo|frame|columns|tables'))
  );
}

/** The files named, and the site files in the folders named, each once. Archives within those folders are passed over. */
export function siteFiles(paths: string[]): string[] {
  const inFolder = (folder: string): string[] =>
    filesUnder(folder, (inner) => existsSync(join(inner, INDEX_FILE))).filter(
      (file) => file === folder || (/\.ya?ml$/i.test(file) && !isCompanion(file)),
    );
  return [...new Map(paths.flatMap(inFolder).map((file) => [pathKey(file), file])).values()];
}

export class Sums {
  private readonly known = new Map<string, string | undefined>();

  /** Undefined if the file cannot be read. Files that many sites share are read once. */
  of(file: string): string | undefined {
    if (!this.known.has(file))
      this.known.set(
        file,
        unlessBad(() => sha256(readBytes(file, LIMITS.imageBytes))),
      );
    return this.known.get(file);
  }

  /** Whether a site's files still have these sums, by reference. A file that the site may not read has changed. */
  stand(file: string, kept: Record<string, string> | undefined, mayRead: (path: string) => boolean): boolean {
    const inputs = new DiskInputs(file);
    const isSame = ([reference, sum]: [string, string]): boolean =>
      (reference === inputs.siteReference || mayRead(inputs.path(reference))) &&
      this.of(inputs.path(reference)) === sum;
    return Boolean(kept?.[inputs.siteReference]) && Object.entries(kept!).every(isSame);
  }
}

/** A site file's id, without checking the rest of it. */
export async function idIn(file: string): Promise<string | undefined> {
  const { parseYaml } = await import('../yaml/parse.js');
  const id = unlessBad(() => parseYaml(readBytes(file, LIMITS.yamlBytes), file).document.getIn(['site', 'id']));
  if (typeof id === 'string') return id.trim().normalize('NFC');
  // An id behind an alias or a merge key needs the full reader.
  const { loadSite } = await import('../pipeline.js');
  return unlessBad(() => loadSite(new DiskInputs(file)).id);
}

/** Whether every file that a revision used has the same bytes now, and no template has been added or taken away. */
export function isUntouched(file: string, manifest: Manifest, templates: string | undefined, sums: Sums): boolean {
  const inputs = new DiskInputs(file, templates);
  const pathOf = ({ role, reference }: Manifest['inputs'][number]): string =>
    role === 'site' ? file : inputs.path(reference);
  const used = manifest.inputs.flatMap(({ role, reference }) => (role === 'template' ? reference : []));
  const present = unlessBad(() => templateReferences(inputs, manifest.language));
  return String(present) === String(used) && manifest.inputs.every((input) => sums.of(pathOf(input)) === input.sha256);
}

/** Stable as sites come and go, and wherever a runner has its copy of the files. */
export const inShard = (file: string, id: string | undefined, [index, count]: [number, number]): boolean =>
  parseInt(sha256(id ?? join(basename(dirname(file)), basename(file)).replace('\\', '/')).slice(0, 8), 16) % count ===
  index - 1;
