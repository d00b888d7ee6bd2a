/** What every kind of map file is first read into: tagged shapes in degrees. */

import type { LatLon } from '../../geometry/geodesy.js';
import type { Point } from '../../geometry/polygon.js';
import type { Ledger } from '../ledger.js';

export type Tags = Record<string, string | undefined>;

export const isSame = (a: LatLon, b: LatLon): boolean => a.lat === b.lat && a.lon === b.lon;
export const isClosed = (line: LatLon[]): boolean => line.length > 3 && isSame(line[0], line.at(-1)!);

export interface Feature {
  /** Undefined where the file gives none. */
  id: string | undefined;
  tags: Tags;
  outers: LatLon[][];
  inners: LatLon[][];
  /** Lines that do not close, and points. */
  lines: LatLon[][];
  /** The file holds only a part of its outline. */
  incomplete?: boolean;
  /** The kind of any geometry in it that is not read. */
  unread?: string;
  /** Of OpenStreetMap's own data, where a building always says that it is one. A `member` is a piece of a relation. */
  inOsm?: 'alone' | 'member';
  /** In a file of several. */
  layer?: string;
}

export interface MapFile {
  features: Feature[];
  /** Boxes that the file says it covers, as their south-west and north-east corners. */
  boxes: [LatLon, LatLon][];
  fromOpenStreetMap: boolean;
}

/** The user's word on where a file's coordinates lie. */
export interface Placing {
  crs?: string;
  /** The file's own coordinates of the site's x = 0, y = 0. */
  origin?: Point;
  xNorth?: boolean;
  /** The true azimuth of the grid's north. */
  north?: number;
  location?: LatLon;
}

export interface MapSource extends Placing {
  file: string;
  ledger: Ledger;
}

export const says = (value: string | undefined): boolean =>
  value !== undefined && !/^(no|null|0|false|нет)?$/i.test(value.trim());

export const isWhole = (tags: Tags): boolean => says(tags.building);
export const isPart = (tags: Tags): boolean => !isWhole(tags) && says(tags['building:part']);

/** The values of `highway` that a plan shows. Driveways and footpaths would hide the buildings. */
export const STREET_KINDS = 'motorway|trunk|primary|secondary|tertiary|unclassified|residential|living_street';
export const isStreet = ({ highway = '' }: Tags): boolean => STREET_KINDS.split('|').includes(highway);

export const isOnEarth = ({ lat, lon }: LatLon): boolean => Math.abs(lat) <= 90 && Math.abs(lon) <= 180;

/** Anything in a JSON file may be of any type. */
export const recordOf = (value: unknown): Record<string, unknown> =>
  typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

const MOST_NESTING = 5;

function pairsIn(value: unknown, depth: number): [string, string][] {
  return Object.entries(recordOf(value)).flatMap(([key, entry]): [string, string][] => {
    if (entry === null || entry === undefined || Number.isNaN(entry)) return [];
    if (Array.isArray(entry) && entry.every((item) => typeof item !== 'object')) return [[key, entry.join(';')]];
    if (typeof entry === 'object') return depth < MOST_NESTING ? pairsIn(entry, depth + 1) : [];
    // GDAL keeps the tags that have no column as "key"=>"value".
    const packed = [...String(entry).matchAll(/"([^"]+)"=>"([^"]*)"/g)].map(([, name, text]): [string, string] => [
      name,
      text,
    ]);
    return packed.length > 0 ? packed : [[key, String(entry)]];
  });
}

/** Nested properties, as the cadastre's `options`, count as the feature's own. Of two with one name, both values are kept. */
export function tagsOf(value: unknown): Tags {
  const tags = Object.create(null) as Tags;
  for (const [name, text] of pairsIn(value, 0)) {
    const key = name.toLowerCase();
    tags[key] =
      tags[key] && tags[key] !== text && /\d/.test(text) && !/id$/.test(key)
        ? `${tags[key]};${text}`
        : tags[key] || text;
  }
  return tags;
}
