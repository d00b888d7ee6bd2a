/** Numbers as the report prints them. Whatever decides safety is rounded to the safe side. */

import type { FieldValue } from '../exposure/model.js';
import { fixed, levelDecimals, roundDown, roundUp, roundUpLevel } from '../base/numbers.js';
import { measure, numeral, type Units } from '../figures/wording.js';
import type { Point, Point3, Ring } from '../geometry/polygon.js';
import { tieTo } from '../geometry/ties.js';
import { publicBandAt } from '../norms/norms.js';
import type { Building, Site } from '../site/site.js';
import { buildingNumbers } from '../site/marks.js';
import type { Phrases } from './phrases.js';

export const BLANK = '________________';
export const NONE = '—';

export class Format {
  readonly phrases: Phrases;
  /** The one public limit in µW/cm², if all transmitters share it. */
  readonly limitUwCm2: number | undefined;
  private readonly numbers: Map<string, string>;
  private readonly buildingIds: Set<string>;

  constructor(site: Site, phrases: Phrases) {
    this.phrases = phrases;
    this.numbers = buildingNumbers(site.source.file);
    this.buildingIds = new Set(site.buildings.map(({ id }) => id));
    const transmitters = site.antennas.flatMap((antenna) => antenna.transmitters);
    const limits = new Set(transmitters.map(({ limits: { publicUwCm2 } }) => publicUwCm2));
    const allPfd = transmitters.every(({ frequencyMhz }) => publicBandAt(site.norms, frequencyMhz)!.quantity === 'pfd');
    this.limitUwCm2 = allPfd && limits.size === 1 ? [...limits][0] : undefined;
  }

  get units(): Units {
    return { perRatio: this.limitUwCm2 ?? 1, name: this.phrases.get(this.limitUwCm2 ? 'axis_pfd' : 'axis_ratio') };
  }

  fixed(value: number, decimals: number): string {
    return fixed(value, decimals, this.phrases.language);
  }

  /** An input, with no more decimals than it needs. */
  given(value: number, mostDecimals = 2): string {
    return measure(value, this.phrases, mostDecimals);
  }

  significant(value: number, digits = 3): string {
    if (value >= 10 ** digits) return this.fixed(value, 0);
    return numeral(Number(Number(value.toPrecision(digits)).toFixed(6)), this.phrases);
  }

  up(value: number, decimals: number): string {
    return this.fixed(roundUp(value, decimals), decimals);
  }

  down(value: number, decimals: number): string {
    return this.fixed(roundDown(value, decimals), decimals);
  }

  /** A PFD or a ratio. */
  maximum(value: number): string {
    const rounded = roundUpLevel(value);
    return this.fixed(rounded, value === 0 ? 0 : Math.max(0, levelDecimals(rounded)));
  }

  /** A bare figure, for a column that is headed by `units`. */
  inUnits({ pfdUwCm2, ratio }: FieldValue): string {
    return this.maximum(this.limitUwCm2 ? pfdUwCm2 : ratio);
  }

  /** An area that is known to be there, in m². */
  area(valueM2: number): string {
    return valueM2 < 99.9 ? this.up(Math.max(valueM2, 0.01), 1) : this.maximum(valueM2);
  }

  /** A building's id on a plan or in a table's first column. */
  mark({ id }: Building): string {
    return this.numbers.get(id) ?? id;
  }

  /** An id in a sentence. One that is a word, and not a mark such as Д1, is quoted. */
  name(id: string, mostLetters = Infinity): string {
    if (this.numbers.has(id)) return this.phrases.get('numbered', { number: this.numbers.get(id)! });
    const isMark = /^\S*\d\S*$|^[\p{Lu}.-]+$/u.test(id) || /^[«"“].*[»"”]$/.test(id);
    return isMark ? shortened(id, mostLetters) : this.phrases.get('quoted', { text: shortened(id, mostLetters) });
  }

  /** An id with its name and address. Their own brackets become commas, so that none are nested. */
  title(subject: { id: string; name?: string; address?: string }, short = false): string {
    const flat = described(subject)
      .replace(/\s*\(([^()]*)\)/g, ', $1')
      .replace(/^, /, '');
    const named = this.name(subject.id, short ? 24 : Infinity);
    return flat && flat !== subject.id ? `${named} (${shortened(flat, short ? 44 : Infinity)})` : named;
  }

  /** A message that was worded for the consultant, with its buildings named as the report names them. */
  renamed(text: string): string {
    return text
      .replace(/«([^«»]+)»/g, (quoted, id: string) => (this.buildingIds.has(id) ? this.name(id) : quoted))
      .replace(/[^\s,;:()«»]*[^\s,;:()«».]/g, (word) => (this.numbers.has(word) ? this.name(word) : word));
  }

  /** A guessed height has an asterisk, which the table or the plan explains. */
  height({ heightM, heightAssumed }: Building): string {
    return this.given(heightM) + (heightAssumed ? '*' : '');
  }

  /** A reading with its unit: µW/cm² where that tells how it stands to the limit, else the ratio. */
  level({ pfdUwCm2, ratio, fieldVM }: Omit<FieldValue, 'at'>): string {
    if (fieldVM !== undefined)
      return this.phrases.get('level_field_ratio', { value: this.maximum(fieldVM), ratio: this.maximum(ratio) });
    return this.limitUwCm2
      ? this.phrases.get('level_pfd', { value: this.maximum(pfdUwCm2) })
      : this.phrases.get('level_ratio', { value: this.maximum(ratio) });
  }

  reading(reading: FieldValue): ReadingView {
    const { at, pfdUwCm2, ratio, fieldVM } = reading;
    const field = fieldVM === undefined ? undefined : this.maximum(fieldVM);
    return {
      level: this.level(reading),
      pfd: this.maximum(pfdUwCm2),
      field,
      ratio: this.maximum(ratio),
      ...this.point(at),
    };
  }

  point([x, y, z]: Point3): { x: string; y: string; z: string } {
    return { x: this.fixed(x, 1), y: this.fixed(y, 1), z: this.fixed(z, 1) };
  }

  /** An outline's corners, as (x; y). */
  corners(ring: Ring): string {
    return ring.map(([x, y]) => this.phrases.get('corner', { x: this.fixed(x, 1), y: this.fixed(y, 1) })).join(', ');
  }

  /** How to find a point with a tape, from a corner of this outline. */
  tie(outline: Ring, point: Point): string {
    const { corners, alongM, inwardsM } = tieTo(outline, point);
    const [from, towards] = corners.map((number) => this.phrases.get('corner_number', { number: String(number) }));
    const [along, across] = [alongM, inwardsM].map((m) => this.fixed(Math.abs(m), 1));
    if (Math.hypot(alongM, inwardsM) < 0.05) return this.phrases.get('tie_corner', { from });
    return this.phrases.get('tie', {
      along,
      from,
      towards,
      direction: this.phrases.get(alongM > -0.05 ? 'tie_towards' : 'tie_away'),
      across:
        Math.abs(inwardsM) < 0.05
          ? ''
          : this.phrases.get(inwardsM > 0 ? 'tie_inwards' : 'tie_outwards', { value: across }),
    });
  }

  /** A permitted time. */
  time(hours: number): string {
    if (hours === 0) return this.phrases.get('time_none');
    if (hours > 24) return this.phrases.get('time_any');
    if (hours >= 1) return this.phrases.get('time_hours', { value: this.down(hours, 1) });
    return this.phrases.get('time_minutes', { value: this.down(hours * 60, hours < 1 / 60 ? 2 : 0) });
  }

  /** A known keyword in the report's language; any other text as typed. */
  keyword(group: string, value: string | undefined): string | undefined {
    return value !== undefined && this.phrases.has(`${group}_${value}`) ? this.phrases.get(`${group}_${value}`) : value;
  }

  /** A map's own word for a building, such as `construction`, is given in the report's language or not at all. */
  use({ id, use }: Building): string | undefined {
    const isMapWord = this.numbers.has(id) && /^[a-z_ ;:-]+$/.test(use ?? '') && !this.phrases.has(`use_${use}`);
    return isMapWord ? undefined : this.keyword('use', use);
  }

  /** The first few of these buildings or points. */
  ids(ids: string[], most = 4): string {
    return this.few(
      ids.map((id) => this.name(id, 24)),
      most,
    );
  }

  /** The first few names of a list, for places that must stay short. */
  few(names: string[], most = 4, separator = ', '): string {
    if (names.length <= most) return names.join(separator);
    return this.phrases.get('and_more', {
      names: names.slice(0, most - 1).join(separator),
      count: String(names.length - most + 1),
    });
  }
}

export interface ReadingView {
  level: string;
  pfd: string;
  /** In V/m, where bands that are limited so decide. */
  field: string | undefined;
  ratio: string;
  x: string;
  y: string;
  z: string;
}

/** Its name and address, as far as they are known. */
export const described = ({ name, address }: { name?: string; address?: string }): string =>
  [name, address].filter(Boolean).join(', ');

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** A message says what was found, and then what to do about it. */
export const firstSentence = (text: string): string => text.split(/\. (?=\p{Lu})/u)[0].replace(/\.$/, '');

export const shortened = (text: string, most: number): string => {
  const letters = [...text.replace(/\s+/g, ' ')];
  return letters.length > most
    ? `${letters
        .slice(0, most - 1)
        .join('')
        .trimEnd()}…`
    : letters.join('');
};
