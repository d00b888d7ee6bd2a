/** Fowler, Noll and Vo's FNV-1a hash of 64 bits, in two halves of 32. Its prime is 2⁴⁰ + 0x1b3. */

const [HIGH_START, LOW_START, LOW_PRIME] = [0xcbf29ce4, 0x84222325, 0x1b3];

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
