/** The antennas that a table gives, in short, to be checked against it. */

import { type Language, say } from '../base/messages.js';
import { fromDb, round } from '../base/numbers.js';
import type { ImportedAntenna } from './antennas.js';
import { gainDbiOf } from './row/signal.js';

export function previewLine({ fields, transmitters }: ImportedAntenna, language: Language): string {
  const number = (value: number | undefined): string =>
    value === undefined ? '—' : say(language, 'import.preview_number', { value });
  const bands = transmitters.map(({ fields: own }) => {
    const [gainDbi, tilts] = [gainDbiOf(own), [own.electrical_downtilt_deg ?? 0].flat()];
    return say(language, 'import.preview_transmitter', {
      frequency: own.frequency_mhz,
      count: own.count ?? 1,
      power: Number((own.power_w ?? fromDb(own.power_dbm! - 30)).toPrecision(3)),
      gain: number(gainDbi && round(gainDbi, 2)),
      tilt: tilts.map((deg) => number(round(deg + (fields.mechanical_downtilt_deg ?? 0), 2))).join('…'),
    });
  });
  const [height, azimuth] = [fields.height_m ?? fields.height_above_roof_m, fields.azimuth_deg].map(number);
  return say(language, 'import.preview', {
    id: fields.id,
    height,
    overRoof: fields.height_m === undefined,
    azimuth: fields.azimuth_deg === undefined ? azimuth : `${azimuth}°`,
    transmitters: bands.join('; '),
  });
}
