/** Paints a drawing on a canvas, since Word takes figures as pictures. */

import type { Image, SKRSContext2D } from 'canvas';
import { canvasFamily, canvasLibrary } from '../../document/canvas.js';
import { BLACK, type Drawing, type Shape, WHITE } from '../../document/drawing.js';
import type { Point } from '../../geometry/polygon.js';

function trace(context: SKRSContext2D, lines: Point[][], closed: boolean): void {
  context.beginPath();
  for (const points of lines) {
    points.forEach(([x, y], i) => (i ? context.lineTo(x, y) : context.moveTo(x, y)));
    if (closed) context.closePath();
  }
}

function paint(context: SKRSContext2D, shape: Shape, images: Map<Buffer, Image>): void {
  context.save();
  if (shape.kind === 'group') {
    context.translate(...(shape.offset ?? [0, 0]));
    if (shape.clip) {
      trace(context, shape.clip, true);
      context.clip('evenodd');
    }
    if (shape.clip?.length !== 0) for (const inner of shape.shapes) paint(context, inner, images);
  } else if (shape.kind === 'image') {
    context.transform(...shape.matrix);
    context.drawImage(images.get(shape.jpeg)!, 0, 0, 1, 1);
  } else if (shape.kind === 'text') {
    context.font = `${shape.sizePt}px ${canvasFamily(shape)}`;
    context.fillStyle = shape.color ?? BLACK;
    context.fillText(shape.text, ...shape.at);
  } else {
    const { lines, closed = false, fill, fillOpacity = 1, stroke } = shape;
    trace(context, lines, closed);
    if (fill) Object.assign(context, { fillStyle: fill, globalAlpha: fillOpacity }).fill('evenodd');
    context.setLineDash(stroke?.dash ?? []);
    if (stroke)
      Object.assign(context, { strokeStyle: stroke.color, lineWidth: stroke.widthPt, globalAlpha: 1 }).stroke();
  }
  context.restore();
}

const picturesIn = (shapes: Shape[]): Buffer[] =>
  shapes.flatMap((shape) =>
    shape.kind === 'group' ? picturesIn(shape.shapes) : shape.kind === 'image' ? [shape.jpeg] : [],
  );

/** A PNG of 288 dots an inch. */
export async function rasterise(
  { widthPt, heightPt, shapes }: Drawing,
  background: string | null = WHITE,
): Promise<Buffer> {
  const pixelsPerPt = 4;
  const { createCanvas, loadImage } = canvasLibrary();
  const images = new Map(
    await Promise.all(picturesIn(shapes).map(async (jpeg) => [jpeg, await loadImage(jpeg)] as const)),
  );
  const canvas = createCanvas(Math.ceil(widthPt * pixelsPerPt), Math.ceil(heightPt * pixelsPerPt));
  const context = Object.assign(canvas.getContext('2d'), { lineJoin: 'round', imageSmoothingQuality: 'high' });
  if (background) Object.assign(context, { fillStyle: background }).fillRect(0, 0, canvas.width, canvas.height);
  context.scale(pixelsPerPt, pixelsPerPt);
  for (const shape of shapes) paint(context, shape, images);
  return canvas.encode('png');
}
