/** Rows come in runs over one part of a site. The roofs that can matter there are picked out once for the run. */

import { countOf, Field, itemOf, larger, List, Prism, smaller, View } from './model';
import { SLACK_M } from './runs';

/** About a building's size, so that one choice serves all its walls. */
const MARGIN_M: f64 = 20;

// The shares of the way at which the spans seen so far all meet.
let firstShare: f64 = 0;
let lastShare: f64 = 0;

/** Keeps the shares s for which s·rate ≥ least. */
// @inline
function keep(rate: f64, least: f64): void {
  if (rate > 0) firstShare = larger(firstShare, least / rate);
  else if (rate < 0) lastShare = smaller(lastShare, least / rate);
  else if (least > 0) lastShare = -1;
}

/** Whether a prism's box meets any way from the antenna to the field's box. */
function liesOnWay(prism: Prism, view: View, field: Field): bool {
  firstShare = 0;
  lastShare = 1;
  keep(field.maxX - view.x, prism.minX - SLACK_M - view.x);
  keep(view.x - field.minX, view.x - prism.maxX - SLACK_M);
  keep(field.maxY - view.y, prism.minY - SLACK_M - view.y);
  keep(view.y - field.minY, view.y - prism.maxY - SLACK_M);
  return firstShare <= lastShare;
}

/** `chosen` has room for all. The order is kept. */
function choose(all: List, chosen: List, view: View, field: Field): void {
  let count = 0;
  for (let i = 0; i < countOf(all); i++) {
    const prism = itemOf<Prism>(all, i);
    if (liesOnWay(prism, view, field)) store<usize>(chosen + (usize(count++) << 2), changetype<usize>(prism), 4);
  }
  store<i32>(chosen, count);
}

/** Makes the field's `nearPrisms`, and each view's `nearMirrors`, hold all that matter within this box. */
export function lookAt(field: Field, minX: f64, minY: f64, maxX: f64, maxY: f64): void {
  const covered = minX >= field.minX && minY >= field.minY && maxX <= field.maxX && maxY <= field.maxY;
  const roomM = field.maxX - field.minX + field.maxY - field.minY - (maxX - minX + maxY - minY);
  if (covered && roomM < 10 * MARGIN_M) return;
  field.minX = minX - MARGIN_M;
  field.minY = minY - MARGIN_M;
  field.maxX = maxX + MARGIN_M;
  field.maxY = maxY + MARGIN_M;
  choose(field.allPrisms, field.nearPrisms, itemOf<View>(field.views, 0), field);
  for (let v = 0; v < countOf(field.views); v++) {
    const view = itemOf<View>(field.views, v);
    choose(view.allMirrors, view.nearMirrors, view, field);
  }
}
