import { isUtf8 } from 'node:buffer';
import { refuse } from './problem.js';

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

/** Decodes UTF-8, UTF-16 or Windows-1251, drops the byte-order mark, and makes every line end in \n. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const order = utf16Order(bytes);
  const markedUtf8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (markedUtf8 && !isUtf8(bytes)) refuse('file.encoding', {}, { file });
  const encoding = order ? `utf-16${order}` : isUtf8(bytes) ? 'utf-8' : 'windows-1251';
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes('\0')) refuse('file.not_text', {}, { file });
  return text.replace(/\r+\n?/g, (ending) => (ending.endsWith('\n') ? '\n' : '\n'.repeat(ending.length)));
}
