/** Polar plots of a pattern, as the calculation uses it. */

import { wrapDeg } from '../antenna/beam.js';
import { horizontalPower, type TwoCutPattern, verticalPower } from '../antenna/cuts.js';
import { RAD_PER_DEG, toDb } from '../base/numbers.js';
import { TEXT_WIDTH_PT } from '../document/document.js';
import { area, type Drawing, HAIRLINE, line, moved, type Shape } from '../document/drawing.js';
import { dishPower } from '../field/dish.js';
import type { Point } from '../geometry/polygon.js';
import { simplify } from '../geometry/simplify.js';
import { label } from './labels.js';
import { ANTENNA_COLOR } from './symbols.js';
import { numeral, type Wording } from './wording.js';

const RADIUS_PT = 43;
const GRID = { color: '#b5b5b5', widthPt: 0.3 };

interface Polar {
  title: string;
  /** Where 0° points, clockwise from the top of the page. */
  zeroDeg: number;
  depthDb: number;
  /** Only the half around 0°. */
  half?: boolean;
  powerAt(angleDeg: number): number;
  angleLabel(angleDeg: number): number;
}

function polarPlot({ title, zeroDeg, depthDb, half, powerAt, angleLabel }: Polar, wording: Wording): Shape[] {
  const at = (angleDeg: number, radiusPt: number): Point => {
    const angle = (angleDeg + zeroDeg) * RAD_PER_DEG;
    return [radiusPt * Math.sin(angle) - (half ? RADIUS_PT / 2 : 0), -radiusPt * Math.cos(angle)];
  };
  const radiusOf = (levelDb: number): number => RADIUS_PT * Math.max(0, 1 + levelDb / depthDb);
  const sweep = (stepDeg: number): number[] =>
    Array.from({ length: half ? 180 / stepDeg + 1 : 360 / stepDeg }, (_, i) => i * stepDeg - 90);
  const arc = (radiusPt: number): Point[] => sweep(3).map((angleDeg) => at(angleDeg, radiusPt));
  const curve = simplify(
    [sweep(0.25).map((angleDeg) => at(angleDeg, radiusOf(toDb(powerAt(wrapDeg(angleDeg))))))],
    0.05,
  );
  const spokes = sweep(30);
  const levels = [1, 2, 3].map((ring) => (-ring * depthDb) / 4);
  const small = { sizePt: 7 };
  return [
    label(title, [0, -RADIUS_PT - 20], 0.5, { sizePt: 9.5 }),
    area(curve, { fill: '#dbe6f6' }),
    area(
      levels.map((levelDb) => arc(radiusOf(levelDb))),
      { stroke: GRID },
    ),
    ...spokes.map((angleDeg) => line([at(0, 0), at(angleDeg, RADIUS_PT)], GRID)),
    area([arc(RADIUS_PT)], { stroke: HAIRLINE }),
    area(curve, { stroke: { color: ANTENNA_COLOR, widthPt: 0.9 } }),
    ...spokes.map((angleDeg) => {
      const [x, y] = at(angleDeg, RADIUS_PT + 9);
      return label(
        `${numeral(angleLabel(wrapDeg(angleDeg)), wording)}°`,
        [x + 3 * Math.sin((angleDeg + zeroDeg) * RAD_PER_DEG), y + 2.5],
        0.5,
        small,
      );
    }),
    ...levels.map((levelDb) => {
      const [x, y] = at(180 - zeroDeg, radiusOf(levelDb));
      return label(numeral(levelDb, wording), [x - 2, y + 2.5], 1, { ...small, color: '#444444' });
    }),
  ];
}

function sideBySide(plots: Polar[], wording: Wording): Drawing {
  const shapes = plots.map((plot, i) =>
    moved(polarPlot(plot, wording), (TEXT_WIDTH_PT * (i + 0.5)) / plots.length, RADIUS_PT + 30),
  );
  return { widthPt: TEXT_WIDTH_PT, heightPt: 2 * RADIUS_PT + 44, shapes };
}

export function cutsPlot({ horizontal, vertical }: TwoCutPattern, wording: Wording): Drawing {
  const across: Polar = {
    title: wording.get('cut_horizontal'),
    zeroDeg: 0,
    depthDb: 40,
    powerAt: (angleDeg) => horizontalPower(horizontal, angleDeg * RAD_PER_DEG),
    angleLabel: (angleDeg) => (angleDeg + 360) % 360,
  };
  const down: Polar = {
    title: wording.get('cut_vertical'),
    zeroDeg: 90,
    depthDb: 40,
    powerAt: (angleDeg) => verticalPower(vertical, angleDeg * RAD_PER_DEG),
    angleLabel: (angleDeg) => angleDeg,
    half: true,
  };
  return sideBySide([across, down], wording);
}

/** A dish is the same in every plane; it is shown far away, and at a tenth of the far-field distance. */
export function dishPlot(diameterM: number, wavelengthM: number, gainLinear: number, wording: Wording): Drawing {
  const farM = (2 * diameterM ** 2) / wavelengthM;
  const plot = (title: string, distanceM: number): Polar => ({
    title,
    zeroDeg: 0,
    depthDb: 60,
    powerAt: (angleDeg) =>
      dishPower(
        diameterM,
        wavelengthM,
        gainLinear,
        distanceM,
        Math.sin(Math.min(90, Math.abs(angleDeg)) * RAD_PER_DEG),
      ),
    angleLabel: Math.abs,
  });
  const near = wording.get('cut_dish_near', { distance: numeral(Number((farM / 10).toPrecision(2)), wording) });
  return sideBySide([plot(wording.get('cut_dish_far'), 1000 * farM), plot(near, farM / 10)], wording);
}
