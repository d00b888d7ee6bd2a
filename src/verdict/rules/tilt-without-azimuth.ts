import type { FileRule, NoValues } from '../rule.js';

/** An omnidirectional antenna has a mechanical tilt, and nothing says towards where. */
export const tiltWithoutAzimuth: FileRule<NoValues> = {
  kind: 'gap',
  *findInFile({ source }) {
    for (const [index, entry] of source.file.antennas.entries()) {
      if (entry.rotating || entry.pointing) continue;
      if (entry.azimuth_deg !== undefined || !entry.mechanical_downtilt_deg) continue;
      const path = ['antennas', index];
      yield {
        subject: { kind: 'antenna', id: entry.id },
        values: {},
        path: [...path, 'mechanical_downtilt_deg'],
        fixes: [{ label: 'fix_azimuth', path, key: 'azimuth_deg', also: [] }],
      };
    }
  },
};
