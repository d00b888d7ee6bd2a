/** Tells an elevation model from its first bytes, loading no reader. */

import { Gunzip } from 'fflate';
import { isZip, namesInZip } from '../../base/zip.js';
import { isGzip } from '../files/gzip.js';
import { isDocument, isMapName } from '../maps/signature.js';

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
      const names = namesInZip(bytes, file);
      // A document may hold a TIFF as a picture.
      return (
        !isDocument(names) &&
        !names.some((name) => isMapName(name) && !name.endsWith('.json')) &&
        names.some(isModelName)
      );
    }
    if (!isGzip(bytes)) return formatOf(bytes) !== undefined;
    const chunks: Uint8Array[] = [];
    new Gunzip((chunk) => chunks.push(chunk)).push(bytes.subarray(0, 2048));
    return formatOf(Buffer.concat(chunks), bytes.readUInt32LE(bytes.length - 4)) !== undefined;
  } catch {
    return false;
  }
}
