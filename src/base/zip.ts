import { Unzip, UnzipInflate } from 'fflate';
import { LIMITS } from './limits.js';
import { InputError, refuse } from './problem.js';

const CHUNK_BYTES = 8192;
const MOST_ENTRIES = 5000;

export const isZip = (bytes: Uint8Array): boolean => [0x50, 0x4b, 3, 4].every((byte, i) => bytes[i] === byte);

function joined(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

/** The wanted files of a zip, by name. Sizes in a zip's headers can lie, so bytes are counted as they come. */
export function unzip(
  bytes: Uint8Array,
  file: string,
  wanted: (name: string) => boolean,
  mostBytes: number = LIMITS.unzippedBytes,
): Map<string, Uint8Array> {
  const parts = new Map<string, Uint8Array[]>();
  let [total, entries] = [0, 0];
  const reader = new Unzip((entry) => {
    if (++entries > MOST_ENTRIES) refuse('file.zip_entries', { limit: MOST_ENTRIES }, { file });
    if (entry.name.endsWith('/') || !wanted(entry.name)) return;
    const chunks: Uint8Array[] = [];
    parts.set(entry.name, chunks);
    entry.ondata = (fault, chunk) => {
      if (fault) throw fault;
      total += chunk.length;
      if (total > mostBytes) refuse('import.unzipped', { limit: mostBytes / 2 ** 20 }, { file });
      chunks.push(chunk);
    };
    entry.start();
  });
  reader.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
      reader.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown;
    refuse('file.bad_zip', {}, { file });
  }
  return new Map([...parts].map(([name, chunks]) => [name, joined(chunks)]));
}
