import { basename, dirname, isAbsolute, join } from 'node:path';
import { BUILT_IN, Inputs } from '../base/inputs.js';
import { assetPath } from './assets.js';
import { listFolder, readBytes } from './files.js';

/** A site's files as they lie on the disk. */
export class DiskInputs extends Inputs {
  readonly siteFile: string;
  readonly siteReference: string;
  readonly templatesFolder: string | undefined;

  constructor(siteFile: string, templatesFolder?: string) {
    super();
    this.siteFile = siteFile;
    this.siteReference = basename(siteFile);
    this.templatesFolder = templatesFolder;
  }

  path(reference: string): string {
    if (reference.startsWith(BUILT_IN)) return assetPath(reference.slice(BUILT_IN.length));
    if (reference.startsWith(Inputs.TEMPLATES))
      return join(this.templatesFolder ?? '', reference.slice(Inputs.TEMPLATES.length));
    return isAbsolute(reference) ? reference : join(dirname(this.siteFile), reference);
  }

  protected fetch(reference: string, maxBytes: number): Uint8Array {
    return readBytes(this.path(reference), maxBytes);
  }

  list(reference: string): string[] {
    return listFolder(this.path(reference));
  }
}
