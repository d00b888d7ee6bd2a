import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { SEAL_FILE } from '../archive/manifest.js';
import { Revision } from '../archive/revision.js';
import type { Inputs } from '../base/inputs.js';
import { DiskInputs } from '../disk/inputs.js';
import { loadSite } from '../pipeline.js';
import type { Site } from '../site/site.js';

export const isRevision = (path: string): boolean => existsSync(join(path, SEAL_FILE));

/** A site file, or a revision's folder in an archive. */
export function openSite(path: string, inputs: Inputs = new DiskInputs(path)): Site {
  return isRevision(path) ? new Revision(path).site() : loadSite(inputs);
}
