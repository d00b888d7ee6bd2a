/** Fowler, Noll and Vo's FNV-1a hash of 64 bits, in two halves of 32. Its prime is 2⁴⁰ + 0x1b3. */

export const LOW_START = 0x84222325;
const [HIGH_START, LOW_PRIME] = [0xcbf29ce4, 0x1b3];

/** Sixteen hexadecimal digits, in capitals. */
export function fnv1a(text: string): string {
  let [high, low] = [HIGH_START, LOW_START];
  for (let i = 0; i < text.length; i++) {
    const mixed = (low ^ text.charCodeAt(i)) >>> 0;
    const product = mixed * LOW_PRIME;
    high = (Math.imul(high, LOW_PRIME) + (mixed << 8) + Math.floor(product / 2 ** 32)) >>> 0;
    low = product >>> 0;
  }
  return [high, low].map((half) => half.toString(16).toUpperCase().padStart(8, '0')).join('');
}

/** The low half after more text. It does not depend on the high half. */
export function lowHalfAfter(low: number, text: string): number {
  for (let i = 0; i < text.length; i++) low = Math.imul(low ^ text.charCodeAt(i), LOW_PRIME);
  return low;
}

/**
 * The same for one long ASCII text and many starts, in one step each. A character changes only the lowest seven bits, so
 * between two starts that share those bits, the difference is simply multiplied by the prime at each character.
 */
export function lowHalfOver(text: string): (low: number) => number {
  const factor = lowHalfAfter(1, '\0'.repeat(text.length));
  const byLowestBits: number[] = [];
  return (low) => ((byLowestBits[low & 127] ??= lowHalfAfter(low & 127, text)) + Math.imul(low & ~127, factor)) | 0;
}
