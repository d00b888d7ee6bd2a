/** Pictures that a site file names: the map under the situation plan. */

import { imageSize } from 'image-size';
import { type Inputs, relativeTo } from '../base/inputs.js';
import { LIMITS } from '../base/limits.js';
import { reachesItsEnd } from '../base/picture-end.js';
import { refuse } from '../base/problem.js';
import { distance, type Point } from '../geometry/polygon.js';
import type { YamlCursor } from '../yaml/cursor.js';
import type { SiteFile } from './schema.js';
import type { MapImage, Picture } from './site.js';

/** How PNG and JPEG files start. */
const SIGNATURES = [
  [0x89, 0x50, 0x4e, 0x47],
  [0xff, 0xd8, 0xff],
];

export const isPicture = (bytes: Uint8Array): boolean =>
  SIGNATURES.some((start) => start.every((byte, i) => bytes[i] === byte));

/** Reads a PNG or JPEG and its size in pixels, as a viewer shows it. */
function readPicture(reference: string, inputs: Inputs): Picture {
  const file = inputs.path(reference);
  const bytes = inputs.read('image', reference, LIMITS.imageBytes);
  let size: ReturnType<typeof imageSize> | undefined;
  try {
    if (isPicture(bytes)) size = imageSize(bytes);
  } catch {
    // Told below, with every other file that is no picture.
  }
  if (!size?.width || !size.height) refuse('file.not_a_picture', {}, { file });
  if (size.width * size.height > LIMITS.imagePixels)
    refuse('file.too_many_pixels', { limit: LIMITS.imagePixels / 1e6 }, { file });
  const turned = (size.orientation ?? 1) > 4;
  return { file, bytes, widthPx: turned ? size.height : size.width, heightPx: turned ? size.width : size.height };
}

/** One that is cut short is left out, not refused: sites and archives that hold one must go on opening. */
export function pictureAt(cursor: YamlCursor, reference: string, inputs: Inputs): Picture | undefined {
  const picture = cursor.follow(() => readPicture(reference, inputs));
  if (!picture || reachesItsEnd(picture.bytes)) return picture;
  cursor.warn('file.picture_cut_short');
  return undefined;
}

const LEAST_ANCHOR_GAP_PX = 10;

export function resolveMap(entry: SiteFile['map'], cursor: YamlCursor, inputs: Inputs): MapImage | undefined {
  if (!entry || !cursor.sound()) return undefined;
  const picture = pictureAt(cursor.at('file'), relativeTo('.', entry.file), inputs);
  if (!picture) return undefined;
  const { widthPx, heightPx } = picture;
  const [a, b] = entry.anchors;
  entry.anchors.forEach(({ pixel: [column, row] }, i) => {
    const within = column >= 0 && column <= widthPx && row >= 0 && row <= heightPx;
    if (!within) cursor.at('anchors', i, 'pixel').error('site.pixel_outside', { width: widthPx, height: heightPx });
  });
  if (distance(a.pixel, b.pixel) < LEAST_ANCHOR_GAP_PX || distance(a.position, b.position) < 0.1) {
    return cursor.at('anchors').error('site.anchors_too_close');
  }
  // As complex numbers, with rows counted upwards, plan = turn·pixel + shift: one scale and one rotation.
  const [px, py] = [b.pixel[0] - a.pixel[0], a.pixel[1] - b.pixel[1]];
  const [dx, dy] = [b.position[0] - a.position[0], b.position[1] - a.position[1]];
  const [re, im] = [(dx * px + dy * py) / (px * px + py * py), (dy * px - dx * py) / (px * px + py * py)];
  const planOf = (column: number, row: number): Point => {
    const [right, up] = [column - a.pixel[0], a.pixel[1] - row];
    return [a.position[0] + re * right - im * up, a.position[1] + im * right + re * up];
  };
  return {
    picture,
    credit: entry.credit,
    topLeft: planOf(0, 0),
    topRight: planOf(widthPx, 0),
    bottomLeft: planOf(0, heightPx),
  };
}
