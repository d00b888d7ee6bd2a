/** Sets a formula: fractions, roots, scripts, brackets and sums. */

import { maxOf } from '../../base/numbers.js';
import type { MathNode } from '../../document/document.js';
import { area, BLACK, line, moved, type Shape } from '../../document/drawing.js';
import { textWidthPt } from '../../document/fonts.js';
import type { Point } from '../../geometry/polygon.js';

/** Shapes around the baseline y = 0, from x = 0. */
export interface MathBox {
  width: number;
  above: number;
  below: number;
  shapes: Shape[];
}

const RULE = { color: BLACK, widthPt: 0.6 };
/** Height of the fraction bar over the baseline, as a share of the type size. */
const AXIS = 0.27;
const SCRIPT = 0.7;

/** Boxes placed at offsets, as one box. */
function compose(width: number, parts: [MathBox, number, number][], extra: Shape[] = []): MathBox {
  return {
    width,
    above: Math.max(
      0,
      maxOf(parts, ([box, , y]) => box.above - y),
    ),
    below: Math.max(
      0,
      maxOf(parts, ([box, , y]) => box.below + y),
    ),
    shapes: [...parts.map(([box, x, y]) => moved(box.shapes, x, y)), ...extra],
  };
}

function inRow(boxes: MathBox[]): MathBox {
  let x = 0;
  const parts = boxes.map((box): [MathBox, number, number] => [box, (x += box.width) - box.width, 0]);
  return compose(x, parts);
}

function setText(text: string, italic: boolean, size: number): MathBox {
  const pad = /^[=≤≥<>+−≈]$/.test(text) ? 0.25 * size : text === '·' ? 0.14 * size : 0;
  const width = textWidthPt(text, size, { italic }) + 2 * pad + (italic ? 0.06 * size : 0);
  return {
    width,
    above: 0.7 * size,
    below: 0.2 * size,
    shapes: [{ kind: 'text', at: [pad, 0], text, sizePt: size, italic }],
  };
}

/** A bracket as a crescent that spans its contents. `side` is 1 for an opening one. */
function bracket(body: MathBox, side: 1 | -1, size: number): MathBox {
  const width = 0.42 * size;
  const curve = (bulge: number): Point[] =>
    Array.from({ length: 17 }, (_, i): Point => {
      const t = i / 8 - 1;
      const x = 0.36 * size - bulge * size * (1 - t * t);
      return [side === 1 ? x : width - x, (body.below - body.above) / 2 + (t * (body.above + body.below + 1)) / 2];
    });
  const shape = area([[...curve(0.28), ...curve(0.215).reverse()]], {
    fill: BLACK,
    stroke: { color: BLACK, widthPt: 0.2 },
  });
  return { width, above: body.above + 0.5, below: body.below + 0.5, shapes: [shape] };
}

function setNode(node: MathNode, size: number): MathBox {
  switch (node.kind) {
    case 'text':
      return setText(node.text, node.italic, size);
    case 'fraction': {
      const [top, bottom] = [setMath(node.top, size), setMath(node.bottom, size)];
      const width = Math.max(top.width, bottom.width) + 0.5 * size;
      const axis = -AXIS * size;
      const parts: [MathBox, number, number][] = [
        [top, (width - top.width) / 2, axis - top.below - 0.16 * size],
        [bottom, (width - bottom.width) / 2, axis + bottom.above + 0.2 * size],
      ];
      return compose(width, parts, [
        line(
          [
            [0.1 * size, axis],
            [width - 0.1 * size, axis],
          ],
          RULE,
        ),
      ]);
    }
    case 'root': {
      const body = setMath(node.body, size);
      const top = -body.above - 0.18 * size;
      const width = body.width + 0.85 * size;
      const hook = body.below - 0.5 * size;
      const sign: Point[] = [
        [0.05 * size, hook + 0.08 * size],
        [0.18 * size, hook],
        [0.38 * size, body.below],
        [0.66 * size, top],
        [width, top],
      ];
      return { ...compose(width + 0.1 * size, [[body, 0.74 * size, 0]], [line(sign, RULE)]), above: 1 - top };
    }
    case 'scripts': {
      const base = setMath(node.base, size);
      const [sub, sup] = [setMath(node.sub ?? [], size * SCRIPT), setMath(node.sup ?? [], size * SCRIPT)];
      return compose(base.width + Math.max(sub.width, sup.width) + 0.04 * size, [
        [base, 0, 0],
        [sub, base.width, node.sub ? base.below + 0.03 * size : 0],
        [sup, base.width, node.sup ? 0.3 * size - base.above : 0],
      ]);
    }
    case 'brackets': {
      const body = setMath(node.body, size);
      return inRow([bracket(body, 1, size), body, bracket(body, -1, size)]);
    }
    case 'sum': {
      const [sign, under] = [setText('∑', false, 1.5 * size), setMath(node.under, size * SCRIPT)];
      const width = Math.max(sign.width, under.width) + 0.15 * size;
      const parts: [MathBox, number, number][] = [
        [sign, (width - sign.width) / 2, 0.12 * size],
        [under, (width - under.width) / 2, 0.55 * size + under.above],
      ];
      return inRow([compose(width + 0.1 * size, parts), setMath(node.body, size)]);
    }
  }
}

export function setMath(nodes: MathNode[], sizePt: number): MathBox {
  return inRow(nodes.map((node) => setNode(node, sizePt)));
}
