import { gunzipSync } from 'node:zlib';
import { LIMITS } from '../../base/limits.js';
import { refuse } from '../../base/problem.js';
import { errorCode } from '../../disk/files.js';

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Node's zlib checks the checksum. */
export function gunzip(bytes: Uint8Array, file: string): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.mapBytes });
  } catch (thrown) {
    const code = errorCode(thrown) === 'ERR_BUFFER_TOO_LARGE' ? 'import.unzipped' : 'file.checksum';
    return refuse(code, { limit: LIMITS.mapBytes / 2 ** 20 }, { file });
  }
}
