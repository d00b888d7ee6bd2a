/** Whether a picture reaches its end mark. Decoders take one that is cut short in silence, and leave the rest black. */

const PNG_SIGNATURE_BYTES = 8;
/** A chunk's length, type and checksum. */
const CHUNK_FRAME_BYTES = 12;
const IEND = 0x49454e44;

function pngEnds(view: DataView): boolean {
  for (
    let at = PNG_SIGNATURE_BYTES;
    at + CHUNK_FRAME_BYTES <= view.byteLength;
    at += CHUNK_FRAME_BYTES + view.getUint32(at)
  )
    if (view.getUint32(at + 4) === IEND) return true;
  return false;
}

const [MARK, END_OF_IMAGE] = [0xff, 0xd9];

/** The others stand alone: an escaped byte of a scan, padding, a restart. */
const hasLength = (marker: number): boolean => marker >= 0xc0 && marker !== MARK && (marker < 0xd0 || marker > 0xd8);

/** Segments are stepped over, since a thumbnail within one has an end mark of its own. */
function jpegEnds(bytes: Uint8Array): boolean {
  for (let at = bytes.indexOf(MARK); at >= 0;) {
    const marker = bytes[at + 1];
    if (marker === END_OF_IMAGE) return true;
    const length = hasLength(marker) ? 256 * (bytes[at + 2] ?? 0) + (bytes[at + 3] ?? 0) + 2 : 1;
    at = bytes.indexOf(MARK, at + length);
  }
  return false;
}

/** For a PNG or a JPEG. Whatever follows the mark, as a phone's video does, is no fault. */
export const reachesItsEnd = (bytes: Uint8Array): boolean =>
  bytes[0] === MARK ? jpegEnds(bytes) : pngEnds(new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength));
