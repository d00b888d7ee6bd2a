import type { Assessment } from '../verdict/assessment.js';
import { HEAD_HEIGHT_M } from '../exposure/model.js';
import { type Level, zoneOutlines } from '../exposure/zone-outlines.js';
import type { Region } from '../geometry/regions.js';
import { simplify } from '../geometry/simplify.js';

export interface ZoneLayer {
  kind: 'szz' | 'zoz' | 'zoz_at_height';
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
