/** The keys that each form shows, in order. The text pane has all the others. */

export interface Key {
  name: string;
  /** A number by default. `range` is one number or two; a list is of choices. */
  type?: 'text' | 'numbers' | 'range' | 'flag' | string[];
  /** The file is in error while neither it nor an alternative is given. */
  required?: boolean;
  /** Keys that say the same in another way, and give way to it. */
  alternatives?: string[];
  /** Shown only where the file has it. */
  rare?: boolean;
}

/** Ways to give one quantity. The first is the usual one. */
const oneOf = (names: string[], required = false): Key[] =>
  names.map((name, i) => ({ name, required, rare: i > 0, alternatives: names.filter((other) => other !== name) }));

const texts = (...names: string[]): Key[] => names.map((name) => ({ name, type: 'text' }));
const ID: Key = { name: 'id', type: 'text', required: true };
const STRUCTURES = ['concrete', 'metal', 'brick', 'wood'];
const POSITION: Key = { name: 'position', type: 'numbers', required: true };

export const KEYS = {
  antennas: [
    ID,
    POSITION,
    ...oneOf(['height_m', 'height_above_roof_m'], true).map((key) => ({ ...key, rare: false })),
    { name: 'roof', type: 'text', rare: true },
    { name: 'azimuth_deg' },
    { name: 'mechanical_downtilt_deg' },
    { name: 'length_m' },
    { name: 'support', type: ['roof', 'wall', 'tower', 'pole'] },
    ...texts('model', 'operator'),
  ],
  transmitters: [
    { name: 'frequency_mhz', required: true },
    ...oneOf(['power_w', 'power_dbm'], true),
    { name: 'count' },
    ...oneOf(['loss_db', 'efficiency']).map((key) => ({ ...key, alternatives: [...key.alternatives!, 'feeder'] })),
    ...oneOf(['gain_dbi', 'gain_dbd', 'gain_linear']),
    { name: 'electrical_downtilt_deg', type: 'range' },
    { name: 'scan_azimuth_deg', type: 'numbers', rare: true },
    { name: 'duty_factor', rare: true },
    { name: 'band_mhz', type: 'numbers' },
    ...texts('standard'),
  ],
  buildings: [
    ID,
    { name: 'height_m', required: true },
    { name: 'height_assumed', type: 'flag' },
    ...texts('name', 'address'),
    { name: 'storeys' },
    { name: 'use', type: ['residential', 'public', 'industrial', 'technical'] },
    { name: 'roof_access', type: ['public', 'restricted', 'none'] },
    { name: 'roof_exit', type: 'numbers' },
    { name: 'stay_hours' },
    { name: 'roof_kind', type: ['flat', 'pitched'] },
    { name: 'eaves_m' },
    { name: 'attic', type: ['inhabited', 'unused'] },
    { name: 'balcony_m' },
    { name: 'roof_structure', type: STRUCTURES },
    { name: 'roof_loss_db' },
    { name: 'blind_walls', type: 'numbers' },
    { name: 'wall_structure', type: STRUCTURES },
    { name: 'wall_loss_db' },
    { name: 'ground_m', rare: true },
  ],
  points: [
    ID,
    POSITION,
    { name: 'height_m', required: true },
    ...texts('name'),
    { name: 'attenuation_db' },
    { name: 'limits', type: ['public', 'staff'] },
  ],
  site: [
    ID,
    ...texts('name', 'address'),
    { name: 'surveyed_radius_m' },
    ...texts('commissioned', 'operating_hours', 'equipment_location', 'other_transmitters'),
    { name: 'works', type: ['new', 'reconstruction'] },
  ],
  owner: texts('name', 'address', 'phone'),
  report: [
    ...texts('number', 'date', 'organization', 'city'),
    { name: 'language', type: ['ru', 'en'] },
    { name: 'frame', type: 'flag' },
  ],
  top: texts('library'),
} satisfies Record<string, Key[]>;
