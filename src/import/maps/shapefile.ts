/** ESRI Shapefile → GeoJSON. */

import { parseDbf, parseShp } from 'shpjs';
import { isUtf8, russianEncodingOf } from '../../base/decode.js';
import { refuse } from '../../base/problem.js';

/** A file of the same name with another extension, if there is one. */
export type Beside = (extension: string) => Uint8Array | undefined;

/** By the table's own texts, since a .cpg is often missing or wrong. A name may be cut in the middle of a letter. */
function encodingOf(dbf: Buffer, stated: string): string {
  const records = dbf.subarray(dbf.readUInt16LE(8));
  const names = Array.from({ length: (dbf.readUInt16LE(8) >> 5) - 1 }, (_, i) =>
    dbf.subarray(32 * i + 32, 32 * i + 43),
  );
  const texts = records.some((byte) => byte > 127) ? records : Buffer.concat(names);
  const whole = Buffer.from(texts.toString('latin1').replace(/[\xd0\xd1](?=[\0 ]|$)/g, ''), 'latin1');
  return isUtf8(whole) || /utf|65001/i.test(stated) ? 'utf-8' : russianEncodingOf(texts);
}

export function shapefileAsGeoJson(shp: Buffer, beside: Beside, file: string): Record<string, unknown> {
  const dbf = Buffer.from(beside('dbf') ?? refuse('map.no_sidecar', { extension: 'dbf' }, { file }));
  const textOf = (extension: string): string => new TextDecoder().decode(beside(extension));
  try {
    // The library stops in silence where a file is cut short.
    if (
      2 * shp.readInt32BE(24) > shp.length ||
      dbf.readUInt16LE(8) + dbf.readUInt32LE(4) * dbf.readUInt16LE(10) > dbf.length
    )
      throw new Error('cut short');
    const [shapes, records] = [parseShp(shp), parseDbf(dbf, encodingOf(dbf, textOf('cpg')))];
    if (shapes.length !== records.length) throw new Error('another table');
    const features = shapes.map((geometry, i) => ({ geometry, properties: records[i] }));
    return { features, crs: textOf('prj') };
  } catch {
    return refuse('map.bad_shapefile', {}, { file });
  }
}
