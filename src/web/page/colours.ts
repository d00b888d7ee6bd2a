/** The field as colour. Everything over the limit is red or darker, and nothing under it is. */

import type { Picture } from '../engine/samples.js';

export const BANDS: [fromRatio: number, colour: string][] = [
  [0, '#f4f8f4'],
  [0.03, '#fffbd1'],
  [0.1, '#fdeea0'],
  [0.25, '#fbd56e'],
  [0.5, '#f9ad4a'],
  [1, '#e03a2f'],
  [2.5, '#a8172e'],
  [10, '#6a0f49'],
  [100, '#2d0a45'],
];

const CHANNELS = BANDS.map(([, colour]) => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)));

export const channelsOf = (ratio: number): number[] =>
  CHANNELS[
    Math.max(
      0,
      BANDS.findLastIndex(([from]) => ratio > from),
    )
  ];

/** Between samples the field is blended, so that the bands have smooth edges. */
export function paint({ width, height, values }: Picture, zoom: number): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: zoom * width, height: zoom * height });
  const image = new ImageData(canvas.width, canvas.height);
  const cellOf = (pixel: number, count: number): [number, number] => {
    const at = Math.min(count - 1.001, Math.max(0, (pixel + 0.5) / zoom - 0.5));
    return [Math.floor(at), at % 1];
  };
  const columns = Array.from({ length: canvas.width }, (_, x) => cellOf(x, width));
  for (let y = 0, out = 0; y < canvas.height; y++) {
    const [row, up] = cellOf(canvas.height - 1 - y, height);
    for (const { 0: column, 1: right } of columns) {
      const at = row * width + column;
      const lower = values[at] + right * (values[at + 1] - values[at]);
      const upper = values[at + width] + right * (values[at + width + 1] - values[at + width]);
      const channels = channelsOf(lower + up * (upper - lower));
      for (let c = 0; c < 3; c++) image.data[out++] = channels[c];
      image.data[out++] = 255;
    }
  }
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  return canvas;
}
