import { refuse } from '../base/problem.js';
import { canvasLibrary } from '../document/canvas.js';
import { WHITE } from '../document/drawing.js';
import type { Picture } from '../site/site.js';

/** A user's picture as an opaque JPEG of printable size. Without alpha, every renderer embeds it as it is. */
export async function flatten(
  { file, bytes, widthPx, heightPx }: Picture,
  mostPx: number,
  opacity = 1,
): Promise<Buffer> {
  const { createCanvas, loadImage } = canvasLibrary();
  const image = await loadImage(bytes).catch(() => refuse('file.not_a_picture', {}, { file }));
  const shrink = Math.min(1, mostPx / Math.max(widthPx, heightPx));
  const canvas = createCanvas(Math.ceil(widthPx * shrink), Math.ceil(heightPx * shrink));
  const context = canvas.getContext('2d');
  context.fillStyle = WHITE;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.globalAlpha = opacity;
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toBuffer('image/jpeg', 85);
}
