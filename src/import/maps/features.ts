/** What every kind of map file is first read into: tagged shapes in degrees. */

import type { LatLon } from '../../geometry/geodesy.js';

export type Tags = Record<string, string | undefined>;

export const isSame = (a: LatLon, b: LatLon): boolean => a.lat === b.lat && a.lon === b.lon;
export const isClosed = (line: LatLon[]): boolean => line.length > 3 && isSame(line[0], line.at(-1)!);

export interface Feature {
  id: string;
  tags: Tags;
  outers: LatLon[][];
  inners: LatLon[][];
  /** The file holds only a part of its outline, or only a point. */
  incomplete?: boolean;
}

export interface MapStreet {
  name?: string;
  line: LatLon[];
}

export interface MapFile {
  features: Feature[];
  streets: MapStreet[];
  /** Boxes that the file says it covers, as their south-west and north-east corners. */
  boxes: [LatLon, LatLon][];
  fromOpenStreetMap: boolean;
}

const says = (value: string | undefined): boolean => value !== undefined && value !== '' && value !== 'no';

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

export const tagsOf = (value: unknown): Tags =>
  Object.fromEntries(
    Object.entries(recordOf(value)).flatMap(([key, entry]) =>
      entry === null || typeof entry === 'object' ? [] : [[key.toLowerCase(), String(entry)]],
    ),
  );
