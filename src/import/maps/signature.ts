const GZIP = [0x1f, 0x8b];

export const isGzip = (bytes: Uint8Array): boolean => GZIP.every((byte, i) => bytes[i] === byte);

/** The start of a text in any encoding, as far as it is ASCII. */
export const headOf = (bytes: Buffer): string =>
  bytes
    .toString('latin1', 0, 4000)
    .replaceAll('\0', '')
    .replace(/^[\s\x80-\xff]+/, '');

export const isKmz = (bytes: Buffer): boolean =>
  bytes.toString('latin1', 0, 2) === 'PK' &&
  /\.kml/i.test(bytes.toString('latin1', Math.max(0, bytes.length - 65_536))) &&
  !bytes.includes('[Content_Types].xml');

export const isPbf = (bytes: Buffer): boolean => bytes.subarray(0, 32).includes('OSMHeader');

/** By its content. */
export const isMap = (bytes: Buffer): boolean =>
  isGzip(bytes) ||
  isKmz(bytes) ||
  isPbf(bytes) ||
  /^\{\s*"|^<[^]*<(\w+:)?(osm|kml)[\s>]|^<(osm|kml)[\s>]/.test(headOf(bytes));
