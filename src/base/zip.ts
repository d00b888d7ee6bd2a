import crc from 'crc-32';
import { strFromU8, Unzip, UnzipInflate } from 'fflate';
import { isUtf8 } from './decode.js';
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

interface Listed {
  /** As the unzipper decodes it. */
  key: string;
  name: string;
  checksum: number;
}

/** The directory at a zip's end, by PKWARE's APPNOTE 4.3.12 to 4.3.16. Throws if it is damaged. */
function directoryOf(bytes: Uint8Array): Listed[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [short, long] = [
    (at: number): number => view.getUint16(at, true),
    (at: number): number => view.getUint32(at, true),
  ];
  let end = bytes.length - 22;
  while (long(end) !== 0x06054b50) end--;
  const zip64 = end >= 20 && long(end - 20) === 0x07064b50 ? long(end - 12) : undefined;
  const [count, start] = zip64 === undefined ? [short(end + 10), long(end + 16)] : [long(zip64 + 32), long(zip64 + 48)];
  const listed: Listed[] = [];
  for (let at = start; listed.length < count; at += 46 + short(at + 28) + short(at + 30) + short(at + 32)) {
    if (long(at) !== 0x02014b50) throw new Error('no entry of the directory');
    const [name, saysUtf8] = [bytes.subarray(at + 46, at + 46 + short(at + 28)), Boolean(short(at + 8) & 0x800)];
    // Russian Windows writes names in the DOS code page.
    const decoder = new TextDecoder(saysUtf8 || isUtf8(name) ? 'utf-8' : 'ibm866');
    listed.push({
      key: strFromU8(name, !saysUtf8),
      name: decoder.decode(name),
      checksum: view.getInt32(at + 16, true),
    });
  }
  return listed;
}

function listedIn(bytes: Uint8Array, file: string): Listed[] {
  let listed: Listed[];
  try {
    listed = directoryOf(bytes);
  } catch {
    return refuse('file.bad_zip', {}, { file });
  }
  if (listed.length > MOST_ENTRIES) refuse('file.zip_entries', { limit: MOST_ENTRIES }, { file });
  return listed.filter(({ key }) => !key.endsWith('/'));
}

export const namesInZip = (bytes: Uint8Array, file: string): string[] => listedIn(bytes, file).map(({ name }) => name);

/** The wanted files of a zip, by name, each true to its checksum. Sizes in a zip's headers can lie, so bytes are counted as they come. */
export function unzip(
  bytes: Uint8Array,
  file: string,
  wanted: (name: string) => boolean,
  mostBytes: number = LIMITS.unzippedBytes,
): Map<string, Uint8Array> {
  const listed = new Map(listedIn(bytes, file).map((own) => [own.key, own]));
  const [parts, unread] = [new Map<string, Uint8Array>(), new Set(listed.keys())];
  let total = 0;
  const reader = new Unzip((entry) => {
    if (entry.name.endsWith('/')) return;
    const { name, checksum } = listed.get(entry.name) ?? refuse('file.bad_zip', {}, { file });
    if (!wanted(name)) return void unread.delete(entry.name);
    const chunks: Uint8Array[] = [];
    entry.ondata = (fault, chunk, isLast) => {
      if (fault) throw fault;
      total += chunk.length;
      if (total > mostBytes) refuse('import.unzipped', { limit: mostBytes / 2 ** 20 }, { file });
      chunks.push(chunk);
      if (!isLast) return;
      parts.set(name, joined(chunks));
      if (crc.buf(parts.get(name)!) !== checksum) refuse('file.checksum', {}, { file });
      unread.delete(entry.name);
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
  return unread.size > 0 ? refuse('file.bad_zip', {}, { file }) : parts;
}
