/** Tells an elevation model from its first bytes, loading no reader. */

import { Gunzip, unzipSync } from 'fflate';
import { isZip } from '../../base/zip.js';

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;
export const isModelName = (name: string): boolean => /(^|[\\/])[^.\\/][^\\/]*\.(tiff?|hgt|asc)$/i.test(name);
export const srtmSide = (sizeBytes: number): number | undefined => [1201, 3601].find((n) => 2 * n * n === sizeBytes);

export function formatOf(head: Uint8Array, sizeBytes = head.length): 'tiff' | 'ascii' | 'srtm' | undefined {
  const text = new TextDecoder().decode(head.subarray(0, 200));
  if (['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].includes(text.slice(0, 4))) return 'tiff';
  if (/^\s*n(cols|rows)\s+\d/i.test(text)) return 'ascii';
  return srtmSide(sizeBytes) ? 'srtm' : undefined;
}

export function isElevationModel(bytes: Buffer, file: string): boolean {
  try {
    if (isZip(bytes)) {
      const names: string[] = [];
      unzipSync(bytes, { filter: ({ name }) => (names.push(name), false) });
      // A document may hold a TIFF as a picture.
      const isDocument = names.some((name) => /^(\[Content_Types\]\.xml|mimetype|doc\.kml)$/i.test(name));
      return !isDocument && !/\.kmz$/i.test(file) && names.some(isModelName);
    }
    if (!isGzip(bytes)) return formatOf(bytes) !== undefined;
    const chunks: Uint8Array[] = [];
    new Gunzip((chunk) => chunks.push(chunk)).push(bytes.subarray(0, 2048));
    return formatOf(Buffer.concat(chunks), bytes.readUInt32LE(bytes.length - 4)) !== undefined;
  } catch {
    return false;
  }
}
