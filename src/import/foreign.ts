/** Formats that are not read. Each is refused by its own name, with the way out. */

import { refuse, unlessBad } from '../base/problem.js';
import { isZip, namesInZip } from '../base/zip.js';
import { headOf, isDocument, isMapName } from './maps/signature.js';

/** Each is worded in `import.foreign`. */
type Way = 'gis' | 'cad' | 'osm' | 'unpack' | 'raster' | 'sidecar';

/** By the file's first bytes, without their zeros, or else by the end of its name. */
const FOREIGN: [format: string, way: Way, content: RegExp | undefined, name?: RegExp][] = [
  ['GeoPackage/SQLite', 'gis', /^SQLite format 3/],
  ['MapInfo TAB', 'gis', /^!table/i, /\.(tab|map|id|ind)$/i],
  ['FlatGeobuf', 'gis', /^fgb.fgb/s],
  ['GeoParquet', 'gis', /^PAR1/],
  ['SXF (ГИС «Панорама»)', 'gis', /^SXF|^\.SXF/, /\.(sxf|sitx?)$/i],
  ['ESRI File Geodatabase', 'gis', undefined, /\.gdbtable$/i],
  ['Esri JSON', 'gis', /^\{[^]*"esriGeometry/],
  ['GPX', 'gis', /^<[^]*<gpx[\s>]/],
  ['XML Росреестра', 'gis', /^<[^]*<(\w+:)?(extract_\w+|KPT|KVOKS|KVZU|KPOKS)[\s>]/],
  ['GML', 'gis', /^<(?![^]*<(\w+:)?kml[\s>])[^]*opengis\.net\/(gml|citygml)/, /\.gml$/i],
  ['QGIS', 'gis', /^<!DOCTYPE qgis/, /\.qg[sz]$/i],
  ['DWG', 'cad', /^AC10\d\d/],
  ['Binary DXF', 'cad', /^AutoCAD Binary DXF/],
  ['MicroStation DGN', 'cad', undefined, /\.dgn$/i],
  ['IFC', 'cad', /^ISO-10303-21/],
  ['OSM PBF', 'osm', /^.{0,32}OSMHeader/s],
  ['O5M', 'osm', /^.{0,2}o5m2/s],
  ['RAR', 'unpack', /^Rar!/],
  ['7z', 'unpack', /^7z\xbc\xaf/],
  ['bzip2', 'unpack', /^BZh\d1AY/],
  ['XZ', 'unpack', /^7zXZ/],
  ['JPEG 2000, ECW, ERDAS, netCDF', 'raster', /^.?jP {2}|^EHFA_HEADER|^CDF[^ -~]|^HDF\r/s, /\.ecw$/i],
  ['LAS/LAZ', 'raster', /^LASF/],
  ['DBF', 'sidecar', undefined, /\.dbf$/i],
  ['SHX, PRJ, CPG', 'sidecar', undefined, /\.(shx|prj|cpg)$/i],
  ['MID', 'sidecar', undefined, /\.mid$/i],
];

/** Planning tools give these endings to tables of text, too. */
const MAY_BE_TABLE = /\.(tab|id|map)$/i;

export function refuseForeign(bytes: Buffer, file: string): void {
  const head = headOf(bytes);
  const zipped = (isZip(bytes) && unlessBad(() => namesInZip(bytes, file))) || [];
  const names = isDocument(zipped) || zipped.some(isMapName) ? [] : zipped;
  const isNamed = (name: RegExp): boolean =>
    names.some((own) => name.test(own)) || (name.test(file) && !(MAY_BE_TABLE.test(file) && !bytes.includes(0)));
  const [format, way] = FOREIGN.find(([, , content, name]) => content?.test(head) || (name && isNamed(name))) ?? [];
  if (format) refuse('import.foreign', { format, [way!]: true }, { file });
  const packed = names.find((name) => /\.(gpkg|dwg|dxf|csv|xlsx?|docx?|pdf)$/i.test(name));
  if (packed && !names.some((name) => /\.(tiff?|hgt|asc|xml)$/i.test(name)))
    refuse('import.foreign', { format: `ZIP (${packed})`, unpack: true }, { file });
}
