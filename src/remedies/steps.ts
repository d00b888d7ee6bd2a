/** A remedy's steps as edits of the site file. The page applies these edits, and the search judges what they give. */

import { round } from '../base/numbers.js';
import type { Edit } from '../edit/edits.js';
import type { SiteFile } from '../site/schema.js';
import type { RemedyStep } from '../verdict/contract.js';

export function editsFor(steps: RemedyStep[], { antennas, buildings = [] }: SiteFile): Edit[] {
  return steps.flatMap((step): Edit[] => {
    if ('building' in step) {
      const index = buildings.findIndex(({ id }) => id === step.building);
      const path = ['buildings', index];
      if (step.kind === 'fence') return [{ path, key: 'closed_areas', value: step.closed_areas }];
      return [
        { path, key: 'roof_access', value: 'restricted' },
        { path, key: 'stay_hours', value: Math.floor(step.stay_hours * 1e4) / 1e4 },
      ];
    }
    return antennas.flatMap((antenna, a): Edit[] => {
      if (!step.antennas.includes(antenna.id)) return [];
      const path = ['antennas', a];
      if (step.kind === 'power')
        return step.power
          .filter((entry) => entry.antenna === antenna.id)
          .map(({ power_w: value }, t) => ({
            path: [...path, 'transmitters', t],
            key: 'power_w',
            value,
            alternatives: ['power_dbm'],
          }));
      const plus = (value = 0): number => round(value + step.change, 6);
      if (step.kind === 'tilt')
        return [{ path, key: 'mechanical_downtilt_deg', value: plus(antenna.mechanical_downtilt_deg) }];
      if (step.kind === 'azimuth')
        return [{ path, key: 'azimuth_deg', value: round((plus(antenna.azimuth_deg) + 720) % 360, 6) }];
      return (['height_m', 'height_above_roof_m'] as const).flatMap((key) =>
        antenna[key] === undefined ? [] : { path, key, value: plus(antenna[key]) },
      );
    });
  });
}
