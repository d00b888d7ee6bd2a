import { unlessBad } from '../../base/problem.js';
import { isZip, namesInZip } from '../../base/zip.js';
import { isGzip } from '../files/gzip.js';

/** The start of a text in any encoding, as far as it is ASCII. */
export const headOf = (bytes: Buffer): string =>
  bytes
    .toString('latin1', 0, 4000)
    .replaceAll('\0', '')
    .replace(/^[\s\x80-\xff]+/, '');

export const isShapefile = (bytes: Buffer): boolean => bytes.length >= 100 && bytes.readInt32BE(0) === 9994;
export const isMif = (bytes: Buffer): boolean =>
  /^version\s+\d+\s+(charset|delimiter|coordsys|columns)/i.test(headOf(bytes));

/** In a zip. The resource forks that macOS adds are no maps. */
export const isMapName = (name: string): boolean =>
  /\.(kml|shp|mif|geojson[ls]?|json|osm)$/i.test(name) && !name.includes('__MACOSX');

export const isDocument = (names: string[]): boolean =>
  names.some((name) => /^(\[Content_Types\]\.xml|mimetype)$/i.test(name));

/** By its content. */
export function isMap(bytes: Buffer): boolean {
  if (isZip(bytes)) {
    const names = unlessBad(() => namesInZip(bytes, '')) ?? [];
    return !isDocument(names) && names.some(isMapName);
  }
  const head = headOf(bytes).replace('\u001e', '');
  return (
    isGzip(bytes) ||
    isShapefile(bytes) ||
    isMif(bytes) ||
    /^(\[\s*)?\{\s*"|^<[^]*<(\w+:)?(osm|kml)[\s>]|^<(osm|kml)[\s>]/.test(head)
  );
}
