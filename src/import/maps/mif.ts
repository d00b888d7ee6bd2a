/** MapInfo's interchange format, MIF with its MID → GeoJSON. */

import { parse } from 'csv-parse/browser/esm/sync';
import { isUtf8, russianEncodingOf } from '../../base/decode.js';
import { refuse } from '../../base/problem.js';
import { boundsOf, contains, cornersOf, type Point } from '../../geometry/polygon.js';
import { PULKOVO_42, PULKOVO_95 } from '../projections.js';
import type { Beside } from './shapefile.js';

const textOf = (bytes: Uint8Array): string =>
  new TextDecoder(isUtf8(bytes) ? 'utf-8' : russianEncodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n');

/** By MapInfo's numbers. 0 and 104 are WGS 84, and 157 is its sphere for Web Mercator. */
const DATUMS: Record<string, string | undefined> = {
  0: '+datum=WGS84',
  104: '+datum=WGS84',
  1001: PULKOVO_42,
  1013: PULKOVO_42,
  1014: PULKOVO_95,
};
const ELLIPSOIDS: Record<string, string | undefined> = { 0: 'GRS80', 3: 'krass', 28: 'WGS84' };

/** A `CoordSys` clause for proj4. One that is not known comes back as it is, and is refused by that name. */
function definitionOf(clause: string): string {
  const [, head = '', unit = 'm', tail = ''] =
    /^Earth\s+Projection\s+([^"]*?),?\s*(?:"(\w+)"\s*,(.*?))?\s*(?:Bounds.*)?$/i.exec(clause) ?? [];
  const [[type, code, ...own], [lon, lat, scale, east, north]] = [head, tail].map((list) =>
    list.split(',').map(Number),
  );
  if (type === 10 && code === 157) return 'EPSG:3857';
  // Datums 999 and 9999 give an ellipsoid and their own shift. MapInfo's rotations have the opposite sign to proj4's.
  const shift = own.slice(1, 8).map((value, i) => (i >= 3 && i <= 5 ? -value : value));
  const datum =
    code === 999 || code === 9999
      ? ELLIPSOIDS[own[0]] && `+ellps=${ELLIPSOIDS[own[0]]} +towgs84=${shift}`
      : DATUMS[code];
  if (!datum || unit.toLowerCase() !== 'm' || /affine/i.test(clause)) return clause;
  if (type === 1) return datum === DATUMS[104] ? 'EPSG:4326' : `+proj=longlat ${datum}`;
  return type === 8
    ? `+proj=tmerc +lon_0=${lon} +lat_0=${lat} +k=${scale} +x_0=${east} +y_0=${north} ${datum}`
    : clause;
}

const OBJECT = /^[ \t]*(none|point|line|pline|region|arc|text|rect|roundrect|ellipse|multipoint|collection)\b/gim;
const STYLE = /^[ \t]*(pen|brush|symbol|center|smooth|font)\b.*/gim;

/** A region lists its rings with no word on which are holes. */
function polygonsOf(rings: Point[][]): Point[][][] {
  const around = (ring: Point[]): Point[][] =>
    rings.filter((other) => other !== ring && ring.every((corner) => contains(other, corner)));
  const outers = rings.filter((ring) => around(ring).length % 2 === 0);
  return outers.map((outer) => [
    outer,
    ...rings.filter((ring) => !outers.includes(ring) && around(ring).includes(outer)),
  ]);
}

function geometryOf(kind: string, body: string, file: string): object | undefined {
  const numbers = body
    .replace(STYLE, '')
    .replace(/multiple/i, '')
    .split(/\s+/)
    .filter(Boolean)
    .map(Number);
  let at = 0;
  const next = (): number => (Number.isFinite(numbers[at]) ? numbers[at++] : refuse('map.bad_mif', {}, { file }));
  const times = <T>(count: number, read: () => T): T[] =>
    Array.from({ length: Math.max(0, Math.min(count, numbers.length + 1)) }, read);
  const points = (count = next()): Point[] => times(count, () => [next(), next()]);
  if (kind === 'none') return undefined;
  if (kind === 'region') {
    const rings = times(next(), () => points());
    return at < numbers.length
      ? refuse('map.bad_mif', {}, { file })
      : { type: 'MultiPolygon', coordinates: polygonsOf(rings) };
  }
  if (kind === 'pline')
    return { type: 'MultiLineString', coordinates: times(/^\s*multiple/i.test(body) ? next() : 1, () => points()) };
  if (kind === 'line') return { type: 'LineString', coordinates: points(2) };
  if (kind === 'point' || kind === 'multipoint')
    return { type: 'MultiPoint', coordinates: kind === 'point' ? points(1) : points() };
  // A rounded shape is taken as its box, which holds it.
  return /rect|ellipse/.test(kind)
    ? { type: 'Polygon', coordinates: [cornersOf(boundsOf(points(2)))] }
    : { type: kind };
}

function recordsOf(mid: Uint8Array, delimiter: string, file: string): string[][] {
  try {
    return parse(textOf(mid), { delimiter, relax_quotes: true, relax_column_count: true });
  } catch {
    return refuse('map.bad_mif', {}, { file });
  }
}

export function mifAsGeoJson(mif: Uint8Array, beside: Beside, file: string): Record<string, unknown> {
  const text = textOf(mif);
  const dataAt = text.search(/^[ \t]*data[ \t]*$/im);
  if (dataAt < 0 || /^\s*transform\b/im.test(text.slice(0, dataAt))) refuse('map.bad_mif', {}, { file });
  const [head, [, ...pieces]] = [text.slice(0, dataAt), text.slice(dataAt).split(OBJECT)];
  const names = [...(/^\s*columns\s+\d+\s*\n([^]*)/im.exec(head)?.[1] ?? '').matchAll(/^\s*"?([^\s"]+)/gm)].map(
    ([, name]) => name,
  );
  const geometries: (object | undefined)[] = [];
  for (let i = 0; i < pieces.length; i += 2) {
    const kind = pieces[i].toLowerCase();
    const read = (): object | undefined =>
      geometryOf(pieces[(i += 2)]?.toLowerCase() ?? 'none', pieces[i + 1] ?? '', file);
    const count = Math.min(3, Number.parseInt(pieces[i + 1]) || 3);
    geometries.push(
      kind === 'collection'
        ? { type: 'GeometryCollection', geometries: Array.from({ length: count }, read) }
        : geometryOf(kind, pieces[i + 1], file),
    );
  }
  const mid =
    names.length > 0 ? (beside('mid') ?? refuse('map.no_sidecar', { extension: 'mid' }, { file })) : undefined;
  const records = mid && recordsOf(mid, /^\s*delimiter\s+"(.)"/im.exec(head)?.[1] ?? '\t', file);
  if (records && (records.length < geometries.length || records.slice(geometries.length).flat().some(Boolean)))
    refuse('map.bad_mif', {}, { file });
  const clause = /^\s*coordsys\s+(.*)/im.exec(head)?.[1].trim();
  const features = geometries.map((geometry, i) => ({
    geometry,
    properties: Object.fromEntries(names.map((name, c) => [name, records![i][c]])),
  }));
  return { features, crs: clause && definitionOf(clause) };
}
