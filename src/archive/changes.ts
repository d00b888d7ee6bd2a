/** Why a site needs a new revision. Only content counts: not file times, paths or dates. */

import type { Latest } from './archive.js';
import type { Fingerprint } from './manifest.js';

export interface Reason {
  kind: 'new' | 'forced' | 'damaged' | 'changed' | 'added' | 'removed' | 'document';
  /** The input or the document concerned. */
  name?: string;
}

/** The site file may be renamed freely. */
const identity = ({ role, reference }: Fingerprint): string => (role === 'site' ? role : `${role} ${reference}`);

export function inputChanges(before: Fingerprint[], after: Fingerprint[]): Reason[] {
  const same = (a: Fingerprint, b: Fingerprint): boolean =>
    a.sha256 === b.sha256 || (a.used_sha256 !== undefined && a.used_sha256 === b.used_sha256);
  const twin = (input: Fingerprint, others: Fingerprint[]): Fingerprint | undefined =>
    others.find((other) => identity(other) === identity(input));
  return [
    ...after.flatMap((input): Reason[] => {
      const old = twin(input, before);
      return old && same(old, input) ? [] : [{ kind: old ? 'changed' : 'added', name: input.reference }];
    }),
    ...before
      .filter((input) => !twin(input, after))
      .map((input): Reason => ({ kind: 'removed', name: input.reference })),
  ];
}

/** Empty when the latest revision still stands. `documents` are the files that a revision must hold. */
export function reasonsToBuild(latest: Latest | undefined, inputs: Fingerprint[], documents: string[]): Reason[] {
  if (!latest) return [{ kind: 'new' }];
  const { manifest } = latest;
  if (!manifest) return [{ kind: 'damaged' }];
  const missing = documents
    .filter((name) => !(name in manifest.files))
    .map((name): Reason => ({ kind: 'document', name }));
  return [...inputChanges(manifest.inputs, inputs), ...missing];
}
