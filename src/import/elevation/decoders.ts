/** Deflate and LZW that stop at a block's size: the library's own grow without end on a bomb or on damage. */

import { inflateSync } from 'node:zlib';
import { BaseDecoder, getDecoder, type Pool } from 'geotiff';

/** None, LZW, Deflate by both its numbers, and PackBits. */
export const COMPRESSIONS = [1, 5, 8, 32946, 32773];

/** Gives the count of bytes written. */
type Expand = (packed: Uint8Array, block: Uint8Array) => number;

/** Node's zlib checks the block's checksum. */
const inflate: Expand = (packed, block) => inflateSync(packed, { maxOutputLength: block.length }).copy(block);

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

const EXPANDERS: Record<number, Expand | undefined> = { 5: unLzw, 8: inflate, 32946: inflate };

function swapBytes(block: ArrayBufferLike, bytesPerSample: number): ArrayBufferLike {
  if (bytesPerSample > 1)
    Buffer.from(block)[bytesPerSample === 2 ? 'swap16' : bytesPerSample === 4 ? 'swap32' : 'swap64']();
  return block;
}

/** For `readRasters`. The library undoes a predictor as if every file were little-endian, so a big-endian block is turned round for it. */
export function decoders(littleEndian: boolean): Pool {
  class Decoder extends BaseDecoder {
    compression = 1;

    get bytesPerSample(): number {
      const { bitsPerSample: bits } = this.parameters;
      return Math.min(8, Math.ceil((typeof bits === 'number' ? bits : bits[0]) / 8));
    }

    override async decodeBlock(packed: ArrayBufferLike): Promise<ArrayBufferLike> {
      const [{ tileWidth, tileHeight, predictor }, expand] = [this.parameters, EXPANDERS[this.compression]];
      const room = new Uint8Array(tileWidth * tileHeight * this.bytesPerSample);
      const block = expand
        ? room.buffer.slice(0, expand(new Uint8Array(packed), room))
        : await (await getDecoder(this.compression, this.parameters)).decodeBlock(packed);
      return !littleEndian && predictor === 2 ? swapBytes(block, this.bytesPerSample) : block;
    }

    override async decode(packed: ArrayBufferLike): Promise<ArrayBufferLike> {
      const block = await super.decode(packed);
      return !littleEndian && this.parameters.predictor > 1 ? swapBytes(block, this.bytesPerSample) : block;
    }
  }
  const bindParameters = (compression: number, parameters: BaseDecoder['parameters']): BaseDecoder =>
    Object.assign(new Decoder(parameters), { compression });
  return { bindParameters } as unknown as Pool;
}
