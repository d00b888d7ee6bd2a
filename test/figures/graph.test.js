import { expect, it } from 'vitest';
import { canvasLibrary } from '../../src/document/canvas.js';
import { graph } from '../../src/figures/graph.js';

it('a graph fills its picture, so that the labels around it stand at their values', async () => {
  const stroke = { color: '#000000', widthPt: 1 };
  const level = Array.from({ length: 50 }, (_, i) => [(3 * i) / 49, 0.5]);
  const upright = [
    [2.5, -2],
    [2.5, 3],
  ];
  const curves = [level, upright].map((points) => ({ stroke, points }));
  const [{ jpeg }] = graph(curves, { minX: 0, maxX: 3, minY: -2, maxY: 3 }, 300, 100).shapes;
  const { createCanvas, loadImage } = canvasLibrary();
  const context = createCanvas(900, 300).getContext('2d');
  context.drawImage(await loadImage(jpeg), 0, 0);
  const darkMiddle = (...box) => {
    const { data } = context.getImageData(...box);
    const dark = [...Array(data.length / 4).keys()].filter((i) => data[4 * i] < 128);
    return (dark[0] + dark.at(-1) + 1) / 2;
  };
  for (const x of [2, 450, 897]) expect(Math.abs(darkMiddle(x, 0, 1, 300) - 150)).toBeLessThanOrEqual(1);
  for (const y of [2, 297]) expect(Math.abs(darkMiddle(0, y, 900, 1) - 750)).toBeLessThanOrEqual(1);
});
