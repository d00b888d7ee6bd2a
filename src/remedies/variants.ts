/** The site with a remedy's steps applied. */

import { editedFile } from '../edit/values.js';
import { type Exposure, exposureOfVariant } from '../exposure/exposure.js';
import { reviseSite } from '../site/load.js';
import type { Site } from '../site/site.js';
import type { RemedyStep } from '../verdict/contract.js';
import { editsFor } from './steps.js';

export class Variants {
  readonly original: Exposure;
  /** Each goal scans the same turns. */
  private readonly sites = new Map<string, Site>();
  private readonly kept = new Map<string, Exposure>();

  constructor(original: Exposure) {
    this.original = original;
  }

  /** Throws an InputError if the steps give a site file that would be refused. */
  with(steps: RemedyStep[]): Exposure {
    if (steps.length === 0) return this.original;
    return this.kept.get(JSON.stringify(steps)) ?? this.revised(steps);
  }

  /** The same with no places ready to search, which is quicker. */
  siteWith(steps: RemedyStep[]): Site {
    const [{ site }, key] = [this.original, JSON.stringify(steps)];
    if (!this.sites.has(key))
      this.sites.set(key, reviseSite(site, editedFile(site.source.file, editsFor(steps, site.source.file))));
    return this.sites.get(key)!;
  }

  private revised(steps: RemedyStep[]): Exposure {
    const onAntennas = steps.filter((step) => !('building' in step));
    return exposureOfVariant(
      this.siteWith(steps),
      this.original,
      onAntennas.length < steps.length ? this.with(onAntennas) : undefined,
    );
  }

  /** Keeps a variant that has been searched everywhere, so that judging it need not search again. */
  keep(steps: RemedyStep[], variant: Exposure): void {
    this.kept.set(JSON.stringify(steps), variant);
  }
}
