/** A framed view of metres at a standard scale, with axes, a scale bar and a north arrow. */

import { wholeNumbers } from '../base/lists.js';
import { niceStep } from '../base/numbers.js';
import { area, BLACK, boxAt, HAIRLINE, line, PT_PER_MM, type Shape, WHITE } from '../document/drawing.js';
import { textWidthPt } from '../document/fonts.js';
import { between, type Box, cornersOf, distance, type Point } from '../geometry/polygon.js';
import type { Region } from '../geometry/regions.js';
import { simplify } from '../geometry/simplify.js';
import { label, Labels } from './labels.js';
import type { Strip } from './legend.js';
import { numeral, type Wording } from './wording.js';

/** The standard scales of plans, and coarser ones for a zone of kilometres. */
export const SCALES = [100, 1000, 10_000, 100_000].flatMap((decade) => [decade, 2 * decade, 5 * decade]);
const TICK_PT = 8;
const PADDING_PT = 10;

export interface ViewportOptions {
  widthPt: number;
  leastHeightPt: number;
  mostHeightPt: number;
  /** A section stands on the ground and starts at the left; a plan is centred and has a north arrow. */
  kind: 'plan' | 'section';
}

export const ptPerMAt = (scale: number): number => (1000 * PT_PER_MM) / scale;

/** Room for the numbers along the upright axis. */
const leftPtFor = ({ minY, maxY }: Box): number =>
  textWidthPt(String(Math.round(10 * Math.max(-minY, maxY, 10))), TICK_PT) + 12;

export function scaleFor(content: Box, { widthPt, mostHeightPt }: ViewportOptions): number {
  const fits = (scale: number): boolean =>
    (content.maxX - content.minX) * ptPerMAt(scale) <= widthPt - leftPtFor(content) - 1 - 2 * PADDING_PT &&
    (content.maxY - content.minY) * ptPerMAt(scale) <= mostHeightPt - 2 * PADDING_PT;
  return SCALES.find(fits) ?? SCALES.at(-1)!;
}

export class Viewport {
  /** The N of 1:N. */
  readonly scale: number;
  readonly ptPerM: number;
  /** On the page. */
  readonly frame: Box;
  /** What the frame shows, in metres. */
  readonly world: Box;
  readonly labels: Labels;
  private readonly kind: ViewportOptions['kind'];
  private readonly wording: Wording;

  constructor(content: Box, options: ViewportOptions, wording: Wording) {
    const { widthPt, leastHeightPt, mostHeightPt, kind } = options;
    const leftPt = leftPtFor(content);
    const frameWidthPt = widthPt - leftPt - 1;
    const [wideM, tallM] = [content.maxX - content.minX, content.maxY - content.minY];
    this.scale = scaleFor(content, options);
    this.ptPerM = ptPerMAt(this.scale);
    const heightPt = Math.min(
      mostHeightPt,
      Math.max(leastHeightPt, tallM * this.ptPerM + (kind === 'plan' ? 7 : 3) * PADDING_PT),
    );
    const [shownWideM, shownTallM] = [frameWidthPt / this.ptPerM, heightPt / this.ptPerM];
    const minX = content.minX - (shownWideM - wideM) / (kind === 'plan' ? 2 : 6);
    const minY = kind === 'plan' ? content.minY - (shownTallM - tallM) / 2 : content.minY;
    this.world = boxAt(minX, minY, shownWideM, shownTallM);
    this.frame = boxAt(leftPt, 1, frameWidthPt, heightPt);
    this.labels = new Labels(this.frame);
    this.kind = kind;
    this.wording = wording;
    if (kind === 'plan') this.labels.reserve([this.frame.maxX - 13, this.frame.minY + 19], 17);
  }

  toPage(point: Point): Point {
    return [
      this.frame.minX + (point[0] - this.world.minX) * this.ptPerM,
      this.frame.maxY - (point[1] - this.world.minY) * this.ptPerM,
    ];
  }

  /** Detail under a fifth of a point does not print. */
  rings(region: Region): Point[][] {
    return simplify(region, 0.15 / this.ptPerM).map((ring) => ring.map((point) => this.toPage(point)));
  }

  private axes(): Shape[] {
    const { frame, world, wording } = this;
    const widestPt = textWidthPt(numeral(Math.round(Math.max(-world.minX, world.maxX)), wording), TICK_PT);
    const stepM = niceStep(Math.max(34, widestPt + 16) / this.ptPerM);
    const ticks = (low: number, high: number): number[] => {
      const marginM = (widestPt / 2 + 4) / this.ptPerM;
      return wholeNumbers(Math.ceil(low / stepM), Math.floor((high - marginM) / stepM)).map((i) => i * stepM);
    };
    const small = { sizePt: TICK_PT };
    const across = ticks(world.minX, world.maxX).flatMap((at) => {
      const [x] = this.toPage([at, 0]);
      return [
        line([
          [x, frame.maxY],
          [x, frame.maxY + 3],
        ]),
        label(numeral(at, wording), [x, frame.maxY + 11.5], 0.5, small),
      ];
    });
    const up = ticks(world.minY, world.maxY).flatMap((at) => {
      const [, y] = this.toPage([0, at]);
      return [
        line([
          [frame.minX - 3, y],
          [frame.minX, y],
        ]),
        label(numeral(at, wording), [frame.minX - 5, y + 2], 1, small),
      ];
    });
    return [...across, ...up];
  }

  private northArrow(): Shape[] {
    const [x, y] = [this.frame.maxX - 13, this.frame.minY + 14];
    return [
      area([cornersOf(boxAt(x - 8, y - 11, 16, 32))], { fill: WHITE, fillOpacity: 0.85 }),
      label(this.wording.get('north'), [x, y - 2], 0.5, { bold: true, sizePt: 9 }),
      area(
        [
          [
            [x, y],
            [x + 4.5, y + 19],
            [x, y + 14],
          ],
        ],
        { fill: BLACK, stroke: HAIRLINE },
      ),
      area(
        [
          [
            [x, y],
            [x - 4.5, y + 19],
            [x, y + 14],
          ],
        ],
        { fill: WHITE, stroke: HAIRLINE },
      ),
    ];
  }

  private scaleBar(y: number): Shape[] {
    const { frame, wording } = this;
    const lengthM = niceStep(32 / this.ptPerM);
    const halfPt = (lengthM * this.ptPerM) / 2;
    const x = frame.minX + 7;
    const small = { sizePt: TICK_PT };
    const narrow = frame.maxX - frame.minX < 300;
    const scale = wording.get(narrow ? 'scale_short' : 'scale', { scale: String(this.scale) });
    return [
      label('0', [x - 3, y + 4], 1, small),
      area([cornersOf(boxAt(x, y, halfPt, 3.5))], { fill: BLACK, stroke: HAIRLINE }),
      area([cornersOf(boxAt(x + halfPt, y, halfPt, 3.5))], { fill: WHITE, stroke: HAIRLINE }),
      label(wording.get('metres', { value: numeral(lengthM, wording) }), [x + 2 * halfPt + 3, y + 4], 0, small),
      label(narrow ? scale : `${wording.get(`axes_${this.kind}`)} ${scale}`, [frame.maxX, y + 4], 1),
    ];
  }

  /** Keeps labels off a short line, given on the page. */
  reserveLine(from: Point, to: Point): void {
    const count = Math.min(1000, Math.ceil(distance(from, to) / 4));
    for (let i = 0; i <= count; i++) this.labels.reserve(between(from, to, i / (count || 1)), 1.5);
  }

  /** The content, cut to the frame, under the labels and the frame's furniture. */
  finish(content: Shape[]): Strip {
    const border = [cornersOf(this.frame)];
    return {
      heightPt: this.frame.maxY + 28,
      shapes: [
        { kind: 'group', clip: border, shapes: content },
        ...this.labels.shapes,
        ...(this.kind === 'plan' ? this.northArrow() : []),
        area(border, { stroke: HAIRLINE }),
        ...this.axes(),
        ...this.scaleBar(this.frame.maxY + 18),
      ],
    };
  }
}
