import type { Assessment } from '../verdict/assessment.js';
import { HEAD_HEIGHT_M } from '../exposure/model.js';
import { type Level, zoneOutlines } from '../exposure/zone-outlines.js';
import { heightMapOf } from '../exposure/height-map.js';
import { type Boundary, boundariesOf } from '../exposure/zone-boundary.js';
import type { Point } from '../geometry/polygon.js';
import type { Region } from '../geometry/regions.js';
import { simplify } from '../geometry/simplify.js';

export interface ZoneLayer {
  /** Within `lower_than`, a building must be lower than its height. Outside `restricted`, any height will do. */
  kind: 'szz' | 'zoz' | 'zoz_at_height' | 'lower_than' | 'restricted';
  /** Absent for `zoz`, which is the zone at every height, seen from above. */
  heightM?: number;
  /** For a level plane through antennas. The other heights follow the ground. */
  zM?: number;
  region: Region;
}

/** The zones that exist, as maps and drawing programs get them. */
export function zoneLayers({ model, zones }: Assessment): ZoneLayer[] {
  const { footprint, byHeight, atAntennas } = zoneOutlines(model, zones);
  const planes = atAntennas.map((level) => ({ ...level, region: level.region() }));
  const isPlane = ({ heightM }: Level): boolean =>
    !model.site.terrain && planes.some((own) => own.heightM === heightM && own.zM === heightM);
  const levels = [...byHeight().filter((level) => !isPlane(level)), ...planes].sort((a, b) => a.heightM - b.heightM);
  const layers: ZoneLayer[] = [
    { kind: 'szz', heightM: HEAD_HEIGHT_M, region: zones.protection },
    { kind: 'zoz', region: footprint },
    ...levels.map((level): ZoneLayer => ({ kind: 'zoz_at_height', ...level })),
  ];
  return layers
    .filter(({ region }) => region.length > 0)
    .map((layer) => ({ ...layer, region: simplify(layer.region, 0.01) }));
}

/** A point of a zone's boundary, with its number in the report's table. */
export interface Corner {
  number: number;
  zone: Boundary['zone'];
  at: Point;
}

/** The contours of permitted height, from the lowest. */
export function heightLayers({ model, zones, exposure }: Assessment): { layers: ZoneLayer[]; corners: Corner[] } {
  const outlines = zoneOutlines(model, zones, false);
  const map = heightMapOf(model, zones, outlines);
  const layers: ZoneLayer[] = map
    ? [
        ...map.contours.map((own): ZoneLayer => ({ kind: 'lower_than', ...own })),
        { kind: 'restricted', region: map.restricted },
      ]
    : [];
  const corners = boundariesOf(exposure, outlines).flatMap(({ zone, ring }) => ring.map((at) => ({ zone, at })));
  return {
    layers: layers.map((layer) => ({ ...layer, region: simplify(layer.region, 0.01) })),
    corners: corners.map((corner, i) => ({ number: i + 1, ...corner })),
  };
}
