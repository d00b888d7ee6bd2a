/** Deflate and LZW that stop at a block's size: the library's own grow without end on a bomb or on damage. */

import { Unzlib } from 'fflate';
import { addDecoder, BaseDecoder } from 'geotiff';

/** None, LZW, Deflate by both its numbers, and PackBits. */
export const COMPRESSIONS = [1, 5, 8, 32946, 32773];

/** Gives the count of bytes written. */
type Expand = (packed: Uint8Array, block: Uint8Array) => number;

const inflate: Expand = (packed, block) => {
  let end = 0;
  const reader = new Unzlib((chunk) => {
    block.set(chunk, end);
    end += chunk.length;
  });
  for (let at = 0; at < packed.length; at += 8192)
    reader.push(packed.subarray(at, at + 8192), at + 8192 >= packed.length);
  return end;
};

const [CLEAR, STOP, FIRST_CODE] = [256, 257, 258];

/** The string of the nth code is what the nth step wrote, and one byte more. */
const unLzw: Expand = (packed, block) => {
  let [starts, end, bit] = [[] as number[], 0, 0];
  while (end < block.length) {
    const width = Math.min(12, 32 - Math.clz32(FIRST_CODE + starts.length));
    if (bit + width > 8 * packed.length) break;
    const at = bit >>> 3;
    const code =
      (((packed[at] << 16) | (packed[at + 1] << 8) | packed[at + 2]) >> (24 - width - (bit & 7))) & ((1 << width) - 1);
    bit += width;
    if (code === STOP) break;
    if (code === CLEAR) {
      starts = [];
      continue;
    }
    if (starts.length < 4096) starts.push(end);
    if (code < CLEAR) block[end++] = code;
    else if (code - FIRST_CODE + 1 >= starts.length) throw new Error('bad LZW code');
    else
      for (let from = starts[code - FIRST_CODE]; from <= starts[code - FIRST_CODE + 1]; from++)
        block[end++] = block[from];
  }
  return end;
};

const bounded = (expand: Expand): typeof BaseDecoder =>
  class extends BaseDecoder {
    override decodeBlock(buffer: ArrayBufferLike): ArrayBufferLike {
      const { tileWidth, tileHeight, bitsPerSample } = this.parameters;
      const bits = typeof bitsPerSample === 'number' ? bitsPerSample : bitsPerSample[0];
      const block = new Uint8Array(tileWidth * tileHeight * Math.min(8, Math.ceil(bits / 8)));
      return block.buffer.slice(0, expand(new Uint8Array(buffer), block));
    }
  };

export function useBoundedDecoders(): void {
  addDecoder(5, async () => bounded(unLzw));
  addDecoder([8, 32946], async () => bounded(inflate));
}
