/** The permitted heights of buildings, and the points of the zones' boundaries. */

import { heightMapOf } from '../../exposure/height-map.js';
import { boundariesOf } from '../../exposure/zone-boundary.js';
import { heightsPlan } from '../../figures/heights.js';
import { toLatLon } from '../../geometry/geodesy.js';
import { originOnEarth } from '../../site/location.js';
import type { View, ViewContext } from './context.js';
import { outlinesOf } from './zones.js';

/** `alone` is for a sheet of its own, outside the report. */
export function heightsView(context: ViewContext, alone = false): View {
  const { site, format, assessment, wording } = context;
  const { model, zones } = assessment;
  const outlines = outlinesOf(context);
  const [map, origin] = [heightMapOf(model, zones, outlines), originOnEarth(site)];
  const boundaries = boundariesOf(assessment.exposure, outlines);
  const points = boundaries.flatMap(({ ring }) => ring);
  const rows = points.map((at, i) => {
    const place = origin && toLatLon(origin, at);
    const [lat, lon] = place ? [place.lat, place.lon].map((deg) => format.fixed(deg, 6)) : ['', ''];
    return { number: String(i + 1), x: format.fixed(at[0], 1), y: format.fixed(at[1], 1), lat, lon };
  });
  const half = Math.ceil(rows.length / 2);
  let last = 0;
  const parts = boundaries.map(({ zone, ring }, i) =>
    wording.get(`boundary_${zone}${boundaries[i - 1]?.zone === zone ? '_part' : ''}`, {
      from: String(last + 1),
      to: String((last += ring.length)),
    }),
  );
  return {
    alone,
    exists: map !== undefined,
    least: map && map.leastM > 0 ? format.down(map.leastM, 1) : '',
    figure: map
      ? context.figure('heights', () =>
          heightsPlan(
            map,
            boundaries.map(({ ring }) => ring),
            context,
          ),
        )
      : '',
    located: origin !== undefined,
    parts: parts.join('; '),
    points: rows,
    pairs: rows.slice(0, half).map((left, i) => ({ left, right: rows[half + i] ?? false })),
  };
}
