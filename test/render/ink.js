// What is printed where on a laid-out page.
import { textWidthPt } from '../../src/document/fonts.js';
import { ANTENNA_COLOR } from '../../src/figures/symbols.js';
import { boundsOf, boxesMeet } from '../../src/geometry/polygon.js';

export function* leaves(shapes, dx = 0, dy = 0) {
  for (const shape of shapes) {
    if (shape.kind === 'group')
      yield* leaves(shape.shapes, dx + (shape.offset?.[0] ?? 0), dy + (shape.offset?.[1] ?? 0));
    else yield { shape, dx, dy };
  }
}

/** The ink of each piece of text: from the baseline up to the capitals' height. */
export function textBoxes(shapes) {
  return [...leaves(shapes)]
    .filter(({ shape }) => shape.kind === 'text' && shape.text.trim())
    .map(({ shape: { at, text, sizePt, wordSpacingPt = 0, ...face }, dx, dy }) => {
      const width = textWidthPt(text, sizePt, face) + wordSpacingPt * (text.split(' ').length - 1);
      return { text, left: at[0] + dx, right: at[0] + dx + width, top: at[1] + dy - 0.66 * sizePt, bottom: at[1] + dy };
    });
}

/** The pairs of texts that lie over one another. */
export const overlapsIn = (boxes) =>
  boxes.flatMap((a, i) =>
    boxes
      .slice(0, i)
      .filter(
        (b) =>
          Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.1 &&
          Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.1,
      )
      .map((b) => [a.text, b.text]),
  );

/** Whether a label, or its white ground, lies over an antenna or the mark of a maximum. */
export function hidesDots({ shapes }) {
  const boxOf = ({ shape, dx, dy }) => boundsOf(shape.lines.flat().map(([x, y]) => [x + dx, y + dy]));
  const paths = [...leaves(shapes)].filter(({ shape }) => shape.kind === 'path');
  const isDot = ({ shape }) => shape.lines[0]?.length === 20 && [ANTENNA_COLOR, '#ffffff'].includes(shape.fill);
  const dots = paths.filter(isDot).map(boxOf);
  // The north arrow's plate is 32 points high, and no label.
  const grounds = paths
    .filter(({ shape }) => shape.fillOpacity === 0.85)
    .map(boxOf)
    .filter((box) => Math.abs(box.maxY - box.minY - 32) > 0.01);
  const texts = textBoxes(shapes).map(({ left, top, right, bottom }) => ({
    minX: left,
    minY: top,
    maxX: right,
    maxY: bottom,
  }));
  return [...grounds, ...texts].some((label) => dots.some((dot) => boxesMeet(label, dot)));
}

/** The number of the page on which a chapter starts. */
export const pageOf = (pages, title) =>
  1 + pages.findIndex(({ anchors }) => anchors.some(({ heading }) => title.test(heading.text)));
