/** How the zones are drawn. Hatching tells them from buildings in black and white. */

import { area, BLACK } from '../document/drawing.js';
import { type AreaStyle, hatch } from './legend.js';

export const ZONE_COLOR = '#b3261e';

export const zoneFill: AreaStyle = (rings) => [hatch(rings, { color: ZONE_COLOR, widthPt: 0.3 }, 6)];
export const zoneOutline: AreaStyle = (rings) => [area(rings, { stroke: { color: ZONE_COLOR, widthPt: 0.9 } })];
export const zoneStyle: AreaStyle = (rings) => [...zoneFill(rings), ...zoneOutline(rings)];

export const protectionStyle: AreaStyle = (rings) => [
  hatch(rings, { color: BLACK, widthPt: 0.4 }, 6, true),
  area(rings, { stroke: { color: BLACK, widthPt: 1 } }),
];
