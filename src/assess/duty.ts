/** A share of time on air is a setting that an operator can change, so a pass that needs it says so. */

import type { Site } from '../site/site.js';
import type { Reason } from './contract.js';
import { NO_MEASUREMENT, nothingHidden, Trials } from './trial.js';
import { reasonOf } from './wording.js';

const alwaysOnAir = (site: Site): Site => ({
  ...site,
  antennas: site.antennas.map((antenna) => ({
    ...antenna,
    transmitters: antenna.transmitters.map((own) => ({ ...own, dutyFactor: 1 })),
  })),
});

/** Where other conditions already keep the public away, only the limits that decide at each place count. */
export function dutyConditions(site: Site, hasOthers: boolean): Reason[] {
  const partTime = site.antennas.filter(({ transmitters }) => transmitters.some(({ dutyFactor }) => dutyFactor < 1));
  const standard = hasOthers ? NO_MEASUREMENT : nothingHidden(1);
  if (partTime.length === 0 || !new Trials(standard).breach(alwaysOnAir(site))) return [];
  return partTime.map(({ id, transmitters }) => {
    const percents = transmitters.flatMap(({ dutyFactor }) =>
      dutyFactor < 1 ? Math.ceil(100 * dutyFactor - 1e-9) : [],
    );
    return reasonOf('condition', 'duty_factor', id, { percent: [...new Set(percents)].join(' / ') });
  });
}
