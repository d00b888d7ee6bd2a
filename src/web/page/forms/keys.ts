/** The forms' keys. They come from the site file's schema, so that every key has a field. */

import type { TSchema } from '@sinclair/typebox';
import { siteSchema } from '../../../site/schema.js';
import type { Path } from '../../../yaml/edit.js';

/** `range` is one number or two; `rows` are a few numbers to a line; `rings` are lists of such. */
export type Kind =
  | 'text'
  | 'paragraph'
  | 'texts'
  | 'number'
  | 'numbers'
  | 'range'
  | 'rows'
  | 'rings'
  | 'flag'
  | 'choice'
  | 'mapping'
  | 'list';

export interface Key {
  name: string;
  /** The key that holds it. */
  parent: string;
  kind: Kind;
  /** Its message. */
  label: string;
  choices?: string[];
  /** The file is in error while neither it nor an alternative is given. */
  required: boolean;
  /** Keys that say the same in another way, and give way to it. */
  alternatives: string[];
  /** It is in sight even while it is blank. */
  isUsual: boolean;
  /** Of a mapping, or of each item of a list. */
  keys: Key[];
}

/** The program's own records, which nobody types. */
export const BOOKKEEPING = ['format', 'imports', 'configuration', 'powers_w'];

/** The usual keys, in the order of their form. In a mapping that is not listed, all are. */
const USUAL: Record<string, string> = {
  antennas:
    'id height_m height_above_roof_m azimuth_deg mechanical_downtilt_deg position support model operator transmitters',
  transmitters: 'standard frequency_mhz power_w count loss_db gain_dbi electrical_downtilt_deg pattern',
  horizontal: 'beamwidth_deg',
  vertical: 'beamwidth_deg',
  buildings: 'id height_m address name storeys use roof_access roof_kind roof_structure outline',
  points: 'id name position height_m',
  site: 'id name address works commissioned operating_hours equipment_location other_transmitters description',
  report: 'number date language',
};

/** Ways to give one quantity. Each gives way to any other. */
const ALTERNATIVES: Record<string, string[][]> = {
  antennas: [['height_m', 'height_above_roof_m']],
  transmitters: [
    ['power_w', 'power_dbm'],
    ['loss_db', 'efficiency', 'feeder'],
    ['gain_dbi', 'gain_dbd', 'gain_linear'],
  ],
  vertical: [['beamwidth_deg', 'length_m']],
  readings: [['pfd_uw_cm2', 'e_v_m']],
};
const ONE_IS_REQUIRED = ['antennas.height_m', 'antennas.height_above_roof_m', 'transmitters.power_w'];

const STRUCTURES = ['concrete', 'metal', 'brick', 'wood'];
/** For keys that take any text. */
const CHOICES: Record<string, string[]> = {
  use: ['residential', 'public', 'industrial', 'technical'],
  works: ['new', 'reconstruction'],
  roof_structure: STRUCTURES,
  wall_structure: STRUCTURES,
};

/** These mean something else here than in other mappings, and are labelled `key_PARENT_NAME`. */
const OWN_LABEL =
  /^(site\.(id|name)|owner\.(name|address)|(approver|signatories)\.name|(horizontal|vertical)\.(beamwidth_deg|points)|terrain\.points|feeder\.length_m|report\.number|anchors\.position)$/;

function kindOf({ type, items, enum: choices, maxLength }: TSchema): Kind {
  if (Array.isArray(type)) return 'range';
  if (type === 'string') return choices ? 'choice' : maxLength > 2000 ? 'paragraph' : 'text';
  if (type !== 'array') return type === 'object' ? 'mapping' : type === 'boolean' ? 'flag' : 'number';
  const lists: Partial<Record<Kind, Kind>> = { number: 'numbers', numbers: 'rows', rows: 'rings', mapping: 'list' };
  return lists[kindOf(items)] ?? 'texts';
}

function keysOf({ properties = {}, required = [] }: TSchema, parent: string): Key[] {
  const names = Object.keys(properties).filter((name) => !BOOKKEEPING.includes(name));
  const usual = USUAL[parent]?.split(' ').filter((name) => names.includes(name)) ?? names;
  return [...new Set([...usual, ...names])].map((name): Key => {
    const own: TSchema = properties[name];
    const choices = CHOICES[name] ?? own.enum;
    return {
      name,
      parent,
      kind: choices ? 'choice' : kindOf(own),
      label: OWN_LABEL.test(`${parent}.${name}`) ? `key_${parent}_${name}` : `key_${name}`,
      choices,
      required: required.includes(name) || ONE_IS_REQUIRED.includes(`${parent}.${name}`),
      alternatives: ALTERNATIVES[parent]?.find((set) => set.includes(name))?.filter((other) => other !== name) ?? [],
      isUsual: usual.includes(name),
      keys: keysOf(own.items ?? own, name),
    };
  });
}

const TOP = keysOf(siteSchema, '');

/** The key at a path, or the deepest on the way to it. */
export const keyAt = (path: Path): Key | undefined =>
  path.reduce<Key | undefined>((key, step) => (key?.keys ?? TOP).find(({ name }) => name === step) ?? key, undefined);

export const keysAt = (path: Path): Key[] => keyAt(path)?.keys ?? TOP;

/** The outermost first. */
export function allKeys(): Key[] {
  const all = [...TOP];
  for (const key of all) all.push(...key.keys);
  return all;
}
