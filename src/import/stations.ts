/** Tells the stations of a table apart, and finds what it says of each. */

import { groupBy } from '../base/lists.js';
import { foldLookalikes } from '../base/suggest.js';
import { type LatLon, toSitePlan } from '../geometry/geodesy.js';
import { Ledger } from './ledger.js';
import { RowReader } from './row/cells.js';
import { degreesIn, locationOf, twoDegrees } from './row/place.js';
import type { Row, Table } from './table/table.js';

export interface Station {
  /** As the table names it. */
  id?: string;
  name?: string;
  address?: string;
  owner?: string;
  location?: LatLon;
  rows: { table: Table; row: Row }[];
}

/** Antennas farther apart than this are not on one roof or mast. */
const ONE_SITE_M = 300;
/** Stations closer than this light the same places. */
const NEIGHBOURS_M = 100;

const apartM = (a: LatLon, b: LatLon): number => Math.hypot(...toSitePlan(a, b));

/** «БС 61-0932», «БС-0001», "Site ID: S12". */
export const stationIn = (text: string): string | undefined =>
  /(?<!\p{L})(?:(?:БС|BS|site(?: id)?|объект\p{L}*|станци\p{L}*)[\s:№#]+(\S*\d\S*)|((?:БС|BS)[_-]?\d\S*))/iu
    .exec(text)
    ?.slice(1)
    .find(Boolean)
    ?.replace(/[.,;:»")]+$/, '');

function inTitles({ titles }: Table): Omit<Station, 'rows'> {
  const after = (words: RegExp): string | undefined => titles.map((text) => words.exec(text)?.[1].trim()).find(Boolean);
  const [lat, lon] = twoDegrees(after(/(?:координаты|coordinates)[^:\d]*:?(.+)/i) ?? '').map((half) =>
    degreesIn(half ?? ''),
  );
  return {
    id: stationIn(titles.join(' ')),
    address: after(
      /(?<!юридический |юр\. ?)(?:адрес\p{L}*(?: (?:объекта|станции|бс|размещения|установки))?|address)\s*:?\s(.+)/iu,
    ),
    owner: after(/^\s*(?:владелец(?: (?:прто|объекта|станции|бс))?|owner)\s*[:—–-]\s*(.+)/iu),
    location: lat && lon && Math.abs(lat) <= 89 ? { lat, lon } : undefined,
  };
}

/** With `bySheet`, each sheet is a station of its own unless its rows name one. */
export function stationsOf(tables: Table[], file: string, bySheet: boolean): Station[] {
  const places: LatLon[] = [];
  const described = tables.flatMap((table) => {
    const general = inTitles(table);
    return table.rows.map((row) => {
      // Faults in these cells are told when the station's rows are read.
      const reader = new RowReader(table, row, new Ledger(), file);
      const [name, location] = [reader.text('station'), locationOf(reader) ?? general.location];
      const id = name ?? stationIn(row.banner ?? '') ?? general.id ?? (bySheet ? table.sheet : undefined);
      const address = reader.text('address');
      // Many stations' coordinates need not be compared where their names tell them apart.
      let place = location && !name ? places.findIndex((other) => apartM(other, location) < ONE_SITE_M) : undefined;
      if (place === -1) place = places.push(location!) - 1;
      const key = foldLookalikes(name ?? [id, place ?? address].join('|'));
      const { owner } = general;
      return { key, id, name, address: address ?? general.address, owner, location, rows: [{ table, row }] };
    });
  });
  return [...groupBy(described, ({ key }) => key).values()].map((group) => ({
    ...group[0],
    rows: group.flatMap(({ rows }) => rows),
  }));
}

/** Whether two stations share a roof or stand close, so that neither can be judged without the other. */
export const areTogether = (a: Station, b: Station): boolean =>
  a.location && b.location
    ? Math.abs(a.location.lat - b.location.lat) < 0.01 && apartM(a.location, b.location) < NEIGHBOURS_M
    : a.address !== undefined && a.address === b.address;
