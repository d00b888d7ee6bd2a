/** What a site's field and verdict depend on. While this stays the same, nothing is computed again. */

import CRC32 from 'crc-32';
import type { InputFile } from '../../base/inputs.js';
import type { SiteFile } from '../../site/schema.js';

/** Keys that only the report prints. Any other counts, so a new key is safe. */
export const PAPERWORK = {
  top: ['report', 'map', 'streets'],
  site: [
    'id',
    'name',
    'address',
    'owner',
    'commissioned',
    'works',
    'operating_hours',
    'equipment_location',
    'other_transmitters',
    'description',
  ],
  buildings: ['name', 'address'],
  antennas: ['mounting'],
  transmitters: ['modulation', 'band_mhz'],
  points: ['name'],
};

const without = (entry: object, keys: string[]): object =>
  Object.fromEntries(Object.entries(entry).filter(([key]) => !keys.includes(key)));

export function fieldKeyOf(file: SiteFile, inputs: Iterable<InputFile>): string {
  const others = [...inputs].filter(({ role }) => !['site', 'firm', 'image'].includes(role));
  return JSON.stringify([
    without(file, [...PAPERWORK.top, 'site', 'buildings', 'antennas', 'points']),
    without(file.site, PAPERWORK.site),
    file.buildings?.map((own) => without(own, PAPERWORK.buildings)),
    file.points?.map((own) => without(own, PAPERWORK.points)),
    file.antennas.map(({ transmitters, ...own }) => [
      without(own, PAPERWORK.antennas),
      transmitters.map((transmitter) => without(transmitter, PAPERWORK.transmitters)),
    ]),
    others.map(({ reference, bytes }) => [reference, bytes.length, CRC32.buf(bytes)]),
  ]);
}
