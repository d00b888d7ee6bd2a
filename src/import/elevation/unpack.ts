import { Gunzip } from 'fflate';
import { refuse } from '../../base/problem.js';
import { isZip, unzip } from '../../base/zip.js';
import { MOST } from './raster.js';
import { isGzip, isModelName } from './signature.js';

const MOST_UNPACKED_BYTES = 64 * 2 ** 20;

/** The model itself and its own name, out of a zip or gzip if it is in one. */
export function unpack(bytes: Uint8Array, file: string): [name: string, bytes: Uint8Array] {
  if (bytes.length > MOST.bytes) refuse('file.too_large', { limit: MOST.bytes / 2 ** 20 }, { file });
  if (isZip(bytes)) {
    // ASTER comes with a raster of scene counts.
    const wanted = (name: string): boolean => isModelName(name) && !/_num\.tif$/i.test(name);
    const models = [...unzip(bytes, file, wanted, MOST_UNPACKED_BYTES)];
    return models.length === 1 ? models[0] : refuse('elevation.archive', { count: models.length }, { file });
  }
  if (!isGzip(bytes)) return [file, bytes];
  const chunks: Uint8Array[] = [];
  let totalBytes = 0;
  const reader = new Gunzip((chunk) => {
    totalBytes += chunk.length;
    if (totalBytes > MOST_UNPACKED_BYTES)
      refuse('elevation.unpacked', { limit: MOST_UNPACKED_BYTES / 2 ** 20 }, { file });
    chunks.push(chunk);
  });
  for (let at = 0; at < bytes.length; at += 8192) reader.push(bytes.subarray(at, at + 8192), at + 8192 >= bytes.length);
  return [file, Buffer.concat(chunks)];
}
