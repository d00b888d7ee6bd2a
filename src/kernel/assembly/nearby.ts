/** Rows come in runs over one part of a site. The roofs that can matter there are picked out once for the run. */

import { countOf, Field, itemOf, larger, List, Prism, smaller, View } from './model';
import { SLACK_M } from './roofs';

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

/** Whether a prism's box meets any way to the field's box from within `aroundM` of an antenna, along either axis. */
// @inline
function liesOnWay(prism: Prism, view: View, aroundM: f64, field: Field): bool {
  firstShare = 0;
  lastShare = 1;
  keep(field.maxX - view.x - aroundM, prism.minX - SLACK_M - view.x - aroundM);
  keep(view.x - aroundM - field.minX, view.x - aroundM - prism.maxX - SLACK_M);
  keep(field.maxY - view.y - aroundM, prism.minY - SLACK_M - view.y - aroundM);
  keep(view.y - aroundM - field.minY, view.y - aroundM - prism.maxY - SLACK_M);
  return firstShare <= lastShare;
}

// @inline
function append(list: List, prism: Prism): void {
  store<usize>(list + (usize(countOf(list)) << 2), changetype<usize>(prism), 4);
  store<i32>(list, countOf(list) + 1);
}

/** One pass over all prisms serves every antenna. */
function choosePrisms(field: Field): void {
  const first = itemOf<View>(field.views, 0);
  let aroundM: f64 = 0;
  for (let v = 1; v < countOf(field.views); v++) {
    const view = itemOf<View>(field.views, v);
    aroundM = larger(aroundM, larger(abs(view.x - first.x), abs(view.y - first.y)));
  }
  store<i32>(field.nearPrisms, 0);
  for (let i = 0; i < countOf(field.allPrisms); i++) {
    const prism = itemOf<Prism>(field.allPrisms, i);
    if (liesOnWay(prism, first, aroundM, field)) append(field.nearPrisms, prism);
  }
}

function chooseMirrors(field: Field, view: View): void {
  store<i32>(view.nearMirrors, 0);
  for (let i = 0; i < countOf(view.allMirrors); i++) {
    const mirror = itemOf<Prism>(view.allMirrors, i);
    if (liesOnWay(mirror, view, 0, field)) append(view.nearMirrors, mirror);
  }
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
  choosePrisms(field);
  for (let v = 0; v < countOf(field.views); v++) chooseMirrors(field, itemOf<View>(field.views, v));
}
