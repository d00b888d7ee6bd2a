/** The site with a remedy's steps applied. */

import { editedFile } from '../edit/values.js';
import { type Exposure, exposureOfVariant } from '../exposure/exposure.js';
import { reviseSite } from '../site/load.js';
import type { RemedyStep } from '../verdict/contract.js';
import { editsFor } from './steps.js';

export class Variants {
  readonly original: Exposure;
  private readonly kept = new Map<string, Exposure>();

  constructor(original: Exposure) {
    this.original = original;
  }

  /** Throws an InputError if the steps give a site file that would be refused. */
  with(steps: RemedyStep[]): Exposure {
    if (steps.length === 0) return this.original;
    const { site } = this.original;
    const revised = (): Exposure =>
      exposureOfVariant(
        reviseSite(site, editedFile(site.source.file, editsFor(steps, site.source.file))),
        this.original,
      );
    return this.kept.get(JSON.stringify(steps)) ?? revised();
  }

  /** Keeps a variant that has been searched everywhere, so that judging it need not search again. */
  keep(steps: RemedyStep[], variant: Exposure): void {
    this.kept.set(JSON.stringify(steps), variant);
  }
}
