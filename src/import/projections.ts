/** The coordinate systems that files state, and the way from each to WGS 84. */

import proj4 from 'proj4';
import type { LatLon } from '../geometry/geodesy.js';
import type { Point } from '../geometry/polygon.js';

/** Pulkovo 1942 and 1995 to WGS 84, by GOST R 51794. */
export const PULKOVO_42 = '+ellps=krass +towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22';
export const PULKOVO_95 = '+ellps=krass +towgs84=24.47,-130.89,-81.56,0,0,0.13,-0.22';

/** ГСК-2011 is within centimetres of WGS 84. */
const GSK_2011 = '+datum=WGS84';

/** Gauss-Krüger zones by the hundreds of their EPSG codes: the datum, and the first zone. */
const GAUSS_KRUGER: Record<number, [datum: string, firstZone: number] | undefined> = {
  284: [PULKOVO_42, 2],
  200: [PULKOVO_95, 4],
  209: [GSK_2011, 4],
};

/** `degrees` for WGS 84 itself, and else a definition for proj4. */
export function projectionOf(epsg: number): string | undefined {
  if ([4326, 4979, 4258, 4269, 7683].includes(epsg)) return 'degrees';
  if (epsg === 4284 || epsg === 4200) return `+proj=longlat ${epsg === 4284 ? PULKOVO_42 : PULKOVO_95}`;
  if ([3857, 3785, 900_913, 102_100].includes(epsg)) return 'EPSG:3857';
  if (epsg === 3395) return '+proj=merc +datum=WGS84';
  const [family, zone] = [Math.floor(epsg / 100), epsg % 100];
  if ((family === 326 || family === 327) && zone >= 1 && zone <= 60)
    return `+proj=utm +zone=${zone}${family === 327 ? ' +south' : ''} +datum=WGS84`;
  const [datum, firstZone = Infinity] = GAUSS_KRUGER[family] ?? [];
  if (zone < firstZone || zone > 32) return undefined;
  const meridianDeg = ((6 * zone + 177) % 360) - 180;
  return `+proj=tmerc +lat_0=0 +lon_0=${meridianDeg} +k=1 +x_0=${zone * 1e6 + 5e5} +y_0=0 ${datum}`;
}

export interface Crs {
  toDegrees(point: Point): LatLon;
  /** It does not say how its datum lies to WGS 84, so places may be some 100 m off. */
  isDatumGuessed?: boolean;
}

const LIKE_WGS_84 = /wgs[ _]?(19)?84|grs[ _]?(19)?80|gsk[ _-]?2011|geodezicheskaya|pz[ _-]?90|zemli/i;

/** ESRI's .prj files name a datum, and leave its shift out. */
function withShift(text: string): [definition: string, isDatumGuessed: boolean] {
  if (/towgs84/i.test(text) || !/kras+ov|krassow|ellps=krass/i.test(text))
    return [text, !/towgs84|^EPSG/i.test(text) && !LIKE_WGS_84.test(text)];
  const shift = (/pulkovo[ _]?1995|sk[ _-]?95/i.test(text) ? PULKOVO_95 : PULKOVO_42).split('=').at(-1);
  const shifted = text.startsWith('+')
    ? `${text} +towgs84=${shift}`
    : text.replace(/SPHEROID\[(?:[^[\]]|\[[^\]]*\])*\]/i, `$&,TOWGS84[${shift}]`);
  return [shifted, shifted === text || !/pulkovo|sk[ _-]?(42|95)/i.test(text)];
}

/** From «EPSG:4284», an OGC name, WKT or a proj4 definition. Undefined if it is not known. */
export function crsOf(stated: string): Crs | undefined {
  const text = stated.trim();
  const epsg = /^(?:[^[+]*(?:epsg|esri)\b.*\D)?(\d{4,6})$/i.exec(text)?.[1];
  const named = epsg ? projectionOf(Number(epsg)) : /^([^[]*CRS:?84h?|wgs ?84)$/i.test(text) ? 'degrees' : text;
  if (named === 'degrees') return { toDegrees: ([lon, lat]) => ({ lat, lon }) };
  try {
    const [definition, isDatumGuessed] = withShift(named ?? '');
    const converter = proj4(definition, 'EPSG:4326');
    const toDegrees = (point: Point): LatLon => {
      const [lon, lat] = point.every(Number.isFinite) ? converter.forward<Point>(point) : point;
      return { lat, lon };
    };
    return { toDegrees, isDatumGuessed };
  } catch {
    return undefined;
  }
}
