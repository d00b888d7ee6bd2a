/** Pulkovo 1942 and 1995 to WGS 84, by GOST R 51794. */
const PULKOVO_42 = '+ellps=krass +towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22';
const PULKOVO_95 = '+ellps=krass +towgs84=24.47,-130.89,-81.56,0,0,0.13,-0.22';

/** What `Raster.projection` holds for an EPSG code. */
export function projectionOf(epsg: number): string | undefined {
  if ([4326, 4979, 4258, 4269, 7683].includes(epsg)) return 'degrees';
  if (epsg === 4284 || epsg === 4200) return `+proj=longlat ${epsg === 4284 ? PULKOVO_42 : PULKOVO_95}`;
  if (epsg === 3857 || epsg === 3785) return 'EPSG:3857';
  const [family, zone] = [Math.floor(epsg / 100), epsg % 100];
  if ((family === 326 || family === 327) && zone >= 1 && zone <= 60)
    return `+proj=utm +zone=${zone}${family === 327 ? ' +south' : ''} +datum=WGS84`;
  if ((family !== 284 && family !== 200) || zone < (family === 284 ? 2 : 4) || zone > 32) return undefined;
  const meridianDeg = ((6 * zone + 177) % 360) - 180;
  return `+proj=tmerc +lat_0=0 +lon_0=${meridianDeg} +k=1 +x_0=${zone * 1e6 + 5e5} +y_0=0 ${family === 284 ? PULKOVO_42 : PULKOVO_95}`;
}
