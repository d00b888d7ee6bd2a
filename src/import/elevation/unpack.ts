import { LIMITS } from '../../base/limits.js';
import { refuse } from '../../base/problem.js';
import { isZip, unzip } from '../../base/zip.js';
import { gunzip, isGzip } from '../files/gzip.js';
import { MOST } from './raster.js';
import { isModelName } from './signature.js';

/** The model itself and its own name, out of a zip or gzip if it is in one. */
export function unpack(bytes: Uint8Array, file: string): [name: string, bytes: Uint8Array] {
  if (bytes.length > MOST.bytes) refuse('file.too_large', { limit: MOST.bytes / 2 ** 20 }, { file });
  if (isZip(bytes)) {
    // ASTER comes with a raster of scene counts.
    const wanted = (name: string): boolean => isModelName(name) && !/_num\.tif$/i.test(name);
    const models = [...unzip(bytes, file, wanted, LIMITS.mapBytes)];
    return models.length === 1 ? models[0] : refuse('elevation.archive', { count: models.length }, { file });
  }
  return [file, isGzip(bytes) ? gunzip(bytes, file) : bytes];
}
