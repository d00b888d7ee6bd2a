/** Places labels so that none overlaps another or leaves the frame. */

import { clamp } from '../base/numbers.js';
import { area, boxAt, line, type Shape, type TextShape, WHITE } from '../document/drawing.js';
import { type Face, textWidthPt } from '../document/fonts.js';
import { boundsOf, type Box, boxesMeet, cornersOf, type Point } from '../geometry/polygon.js';

export interface TextOptions extends Face {
  sizePt?: number;
  color?: string;
}

export const LABEL_PT = 8.5;

/** Text with its baseline at `at`, and `anchor` of its width to the left of it. */
export function label(text: string, [x, y]: Point, anchor: 0 | 0.5 | 1, options: TextOptions = {}): TextShape {
  const { sizePt = LABEL_PT } = options;
  return { kind: 'text', ...options, sizePt, text, at: [x - anchor * textWidthPt(text, sizePt, options), y] };
}

export interface PlaceOptions extends TextOptions {
  /** Try the spot itself first: for the name of an area. */
  centred?: boolean;
  /** The side to try first, as an azimuth on the page. */
  towardsDeg?: number;
  /** How far the label may stray. Without it, a label that matters goes anywhere in the frame. */
  withinPt?: number;
  /** No white ground under it: for a number on a small building, which that would hide. */
  bare?: boolean;
}

const TURNS_DEG = [0, 30, -30, 60, -60, 90, -90, 120, -120, 150, -150, 180];

const SHUN_WITHIN_PT = 45;

export class Labels {
  private readonly taken: Box[] = [];
  private readonly shunned: Box[] = [];
  private readonly leaders: Shape[] = [];
  private readonly texts: Shape[] = [];
  private readonly frame: Box;

  constructor(frame: Box) {
    this.frame = frame;
  }

  get shapes(): Shape[] {
    return [...this.leaders, ...this.texts];
  }

  /** Keeps labels off a symbol. */
  reserve([x, y]: Point, radiusPt: number): void {
    this.taken.push(boxAt(x - radiusPt, y - radiusPt, 2 * radiusPt, 2 * radiusPt));
  }

  /** Keeps labels off these boxes, where there is other room close by. */
  shun(boxes: Box[]): void {
    this.shunned.push(...boxes);
  }

  inFrame([x, y]: Point): boolean {
    return x >= this.frame.minX && x <= this.frame.maxX && y >= this.frame.minY && y <= this.frame.maxY;
  }

  private isFree(box: Box, taken: Box[]): boolean {
    return (
      this.inFrame([box.minX - 1, box.minY - 1]) &&
      this.inFrame([box.maxX + 1, box.maxY + 1]) &&
      !taken.some((other) => boxesMeet(box, other))
    );
  }

  /** Puts the lines of text at the nearest free spot, with a leader if that is not close. False if there is none. */
  place(lines: string[], at: Point, options: PlaceOptions = {}): boolean {
    const nearby = { ...options, withinPt: Math.min(options.withinPt ?? SHUN_WITHIN_PT, SHUN_WITHIN_PT) };
    const mayCover = options.bare || this.shunned.length === 0;
    return (!mayCover && this.placeOff(this.shunned, lines, at, nearby)) || this.placeOff([], lines, at, options);
  }

  private placeOff(shunned: Box[], lines: string[], [x, y]: Point, options: PlaceOptions): boolean {
    const { centred, towardsDeg = 60, withinPt = 500, bare, ...style } = options;
    if (!this.inFrame([x, y])) return false;
    const { sizePt = LABEL_PT } = style;
    const width = Math.max(...lines.map((text) => textWidthPt(text, sizePt, style))) + (bare ? 1 : 3);
    const height = lines.length * sizePt * 1.1 + 1;
    const reach = boundsOf([[x, y]], withinPt + Math.max(width, height));
    const near = [...this.taken, ...shunned].filter((other) => boxesMeet(reach, other));
    for (let gap = centred ? -1 : 5; gap <= withinPt; gap += 6 + gap / 8) {
      for (const turnDeg of gap < 0 ? [0] : TURNS_DEG) {
        const angle = ((towardsDeg + turnDeg) * Math.PI) / 180;
        const [east, south] = gap < 0 ? [0, 0] : [Math.sin(angle), -Math.cos(angle)];
        const left = x + east * gap + (clamp(1.5 * east, -1, 1) - 1) * (width / 2);
        const top = y + south * gap + (clamp(1.5 * south, -1, 1) - 1) * (height / 2);
        const box = boxAt(left, top, width, height);
        if (!this.isFree(box, near)) continue;
        this.taken.push(box);
        const end: Point = [clamp(x, box.minX, box.maxX), clamp(y, box.minY, box.maxY)];
        if (gap > 9 || (centred && gap > 0))
          this.leaders.push(line([[x, y], end], { color: '#333333', widthPt: 0.35 }));
        this.texts.push(
          ...(bare ? [] : [area([cornersOf(box)], { fill: WHITE, fillOpacity: 0.85 })]),
          ...lines.map((text, i) => label(text, [left + width / 2, top + sizePt * (0.9 + 1.1 * i)], 0.5, style)),
        );
        return true;
      }
    }
    return false;
  }
}
