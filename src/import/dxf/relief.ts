/** Spot heights from a plan's layers of relief: from the z of what is drawn, or else from the labels. */

import { maxOf, minOf, parseNumber } from '../../base/numbers.js';
import type { Point3 } from '../../geometry/polygon.js';
import { doubted, type Fate, ignored, type Ledger, used } from '../ledger.js';
import type { Shape } from './shapes.js';

const MOST_SPOT_HEIGHTS = 10_000;
/** A flat drawing has z = 0 everywhere, but for slips. */
const FLAT_WITHIN_M = 0.05;

export const isLevelMark = (text = ''): boolean => /^[-+]?\d{1,4}[.,]\d{1,3}$/.test(text);

/** `shapes` are in the site's metres. */
export function spotHeightsOf(shapes: (Shape & { name: string })[], ledger: Ledger): Point3[] {
  const spotsOf = ({ kind, text, points }: Shape): Point3[] =>
    kind === 'label'
      ? [[points[0][0], points[0][1], parseNumber(text!)!]]
      : points.filter(([, , z]) => Math.abs(z) > FLAT_WITHIN_M);
  const [written, drawn] = [
    shapes.filter(({ kind }) => kind === 'label'),
    shapes.filter(({ kind }) => kind !== 'label'),
  ];
  const raised = drawn.filter((shape) => spotsOf(shape).length > 0);
  // Points with a z mostly have a label each, which stands a little aside.
  const taken = new Set<Shape>(2 * raised.length >= written.length ? raised : written);
  if (taken.has(written[0])) ledger.assume('dxf.height_labels');
  const heightsM = [...taken].map((shape) => spotsOf(shape)[0][2]).sort((a, b) => a - b);
  const [lowM, highM] = [0.25, 0.75].map((share) => heightsM[Math.floor(share * (heightsM.length - 1))]);
  const roomM = 30 + 3 * (highM - lowM);
  const fateOf = (shape: Shape): Fate<Point3[]> => {
    const spots = spotsOf(shape);
    if (spots.length === 0)
      return shape.kind === 'other' ? doubted('dxf.relief_unread', { type: shape.type }) : ignored('annotation');
    if (minOf(spots, ([, , z]) => z) < lowM - roomM || maxOf(spots, ([, , z]) => z) > highM + roomM)
      return doubted('dxf.stray_height');
    return taken.has(shape) ? used(spots) : ignored('repeats');
  };
  const points = [
    ...ledger.account('label', written, ({ name }) => name, fateOf),
    ...ledger.account('entity', drawn, ({ name }) => name, fateOf),
  ].flat();
  const stride = Math.ceil(points.length / MOST_SPOT_HEIGHTS);
  if (points.length === 1 || points.length === 2) ledger.assume('dxf.few_heights');
  return points.length < 3 ? [] : points.filter((_, i) => i % stride === 0);
}
