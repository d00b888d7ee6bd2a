/** A remedy's steps as edits of the site file. The page applies these edits, and the search judges what they give. */

import { round } from '../base/numbers.js';
import type { Edit } from '../edit/edits.js';
import type { AntennaEntry, SiteFile } from '../site/schema.js';
import type { RemedyStep } from '../verdict/contract.js';

export type Turn = 'height' | 'tilt' | 'azimuth';

export const powerEdit = (antenna: number, transmitter: number, powerW: number): Edit => ({
  path: ['antennas', antenna, 'transmitters', transmitter],
  key: 'power_w',
  value: powerW,
  alternatives: ['power_dbm'],
});

export function turnEdits(kind: Turn, change: number, antenna: AntennaEntry, index: number): Edit[] {
  const path = ['antennas', index];
  const plus = (value = 0): number => round(value + change, 6);
  if (kind === 'tilt') return [{ path, key: 'mechanical_downtilt_deg', value: plus(antenna.mechanical_downtilt_deg) }];
  if (kind === 'azimuth')
    return [{ path, key: 'azimuth_deg', value: round((plus(antenna.azimuth_deg) + 720) % 360, 6) }];
  return (['height_m', 'height_above_roof_m'] as const).flatMap((key) =>
    antenna[key] === undefined ? [] : { path, key, value: plus(antenna[key]) },
  );
}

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
      if (step.kind === 'power')
        return step.power.filter((own) => own.antenna === antenna.id).map((own, t) => powerEdit(a, t, own.power_w));
      return turnEdits(step.kind, step.change, antenna, a);
    });
  });
}
