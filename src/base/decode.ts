import { refuse } from './problem.js';

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** UTF-16 with no byte-order mark shows as zero bytes at every other place, since most of the text is ASCII. */
function utf16Order(bytes: Uint8Array): 'le' | 'be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'be';
  const head = bytes.subarray(0, 2000);
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > head.length / 16 && zeros[0] < zeros[1] / 10) return 'le';
  if (zeros[0] > head.length / 16 && zeros[1] < zeros[0] / 10) return 'be';
  return undefined;
}

/** Windows-1251 text is almost never valid UTF-8. A file that mostly is has been damaged, and must not be read as it. */
function refuseMixed(bytes: Uint8Array, file: string): void {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const [russian, broken] = [/[^а-я]+/gi, /[^\ufffd]+/g].map((others) => text.replace(others, '').length);
  if (!text.startsWith('\ufeff') && russian < Math.max(3, broken)) return;
  refuse('file.encoding', {}, { file, line: text.slice(0, text.indexOf('\ufffd')).split('\n').length });
}

/** Decodes UTF-8, UTF-16 or Windows-1251, drops the byte-order mark, and makes every line end in \n. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const order = utf16Order(bytes);
  if (!order && !isUtf8(bytes)) refuseMixed(bytes, file);
  const encoding = order ? `utf-16${order}` : isUtf8(bytes) ? 'utf-8' : 'windows-1251';
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes('\0')) refuse('file.not_text', {}, { file });
  return text.replace(/\r+\n?/g, (ending) => (ending.endsWith('\n') ? '\n' : '\n'.repeat(ending.length)));
}

/** Quotation marks, dashes, the ellipsis, the hard space and Ё. */
const WINDOWS_SIGNS = [0x85, 0x93, 0x94, 0x96, 0x97, 0xa0, 0xa8, 0xab];

/** Which of the two old Russian encodings a text is in, by the bytes that are letters in only one of them. */
export function russianEncodingOf(bytes: Uint8Array): 'windows-1251' | 'ibm866' {
  let lead = 0;
  for (const byte of bytes)
    if (byte >= 0xc0) lead += Number(byte < 0xe0 || byte > 0xf1);
    else if (byte >= 0x80 && byte < 0xb0) lead -= Number(!WINDOWS_SIGNS.includes(byte));
  return lead < 0 ? 'ibm866' : 'windows-1251';
}

/** An edited text, with the line ends that its file had. */
export const withLineEndsOf = (before: Uint8Array | undefined, text: string): string =>
  before?.includes(0x0d) ? text.replaceAll('\n', '\r\n') : text;
