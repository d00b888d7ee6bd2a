/** A worker's way to files. Resolving a site cannot wait for a promise, and a worker may wait for a request. */

import { provideAssets } from '../../base/assets.js';
import { Inputs } from '../../base/inputs.js';
import { InputError, type Problem } from '../../base/problem.js';

/** Workers lie in dist/web/. */
const BASE = new URL('../../', location.href);

function get(path: string): { isOk: boolean; bytes: Uint8Array } {
  const request = new XMLHttpRequest();
  request.open('GET', new URL(path, BASE), false);
  request.responseType = 'arraybuffer';
  request.send();
  return { isOk: request.status === 200, bytes: new Uint8Array(request.response as ArrayBuffer) };
}

const json = <T>(bytes: Uint8Array): T => JSON.parse(new TextDecoder().decode(bytes)) as T;

provideAssets((path) => get(path).bytes);

/** A site's text at one moment. `epoch` changes when any file that it names does. */
export interface Source {
  site: string;
  text: string;
  epoch: number;
}

let kept = { key: '', answers: new Map<string, Uint8Array>() };

export class ServedInputs extends Inputs {
  readonly siteFile: string;
  readonly siteReference: string;
  readonly templatesFolder = undefined;
  private readonly source: Source;

  constructor(source: Source) {
    super();
    this.source = source;
    this.siteFile = source.site;
    this.siteReference = source.site.split('/').at(-1)!;
    const key = `${source.epoch} ${source.site}`;
    if (kept.key !== key) kept = { key, answers: new Map() };
  }

  path(reference: string): string {
    return reference;
  }

  private ask(route: string, ref: string): Uint8Array {
    const path = `api/${route}?${new URLSearchParams({ site: this.siteFile, ref })}`;
    if (!kept.answers.has(path)) {
      const { isOk, bytes } = get(path);
      if (!isOk) {
        const { causes } = json<{ causes: Pick<Problem, 'code' | 'params'>[] }>(bytes);
        throw new InputError(causes.map((cause) => ({ ...cause, severity: 'error', file: ref })));
      }
      kept.answers.set(path, bytes);
    }
    return kept.answers.get(path)!;
  }

  protected fetch(reference: string): Uint8Array {
    return reference === this.siteReference ? new TextEncoder().encode(this.source.text) : this.ask('input', reference);
  }

  list(reference: string): string[] {
    return json(this.ask('list', reference));
  }
}
