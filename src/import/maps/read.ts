/** A map file of any format → its features. */

import { basename } from 'node:path';
import { decodeText } from '../../base/decode.js';
import { LIMITS } from '../../base/limits.js';
import { maxOf, minOf } from '../../base/numbers.js';
import { refuse } from '../../base/problem.js';
import { isZip, namesInZip, unzip } from '../../base/zip.js';
import type { LatLon } from '../../geometry/geodesy.js';
import { gunzip, isGzip } from '../files/gzip.js';
import { refuseForeign } from '../foreign.js';
import { doubted, ignored, used } from '../ledger.js';
import type { MapFile, MapSource } from './features.js';
import { parseJson, readGeoJson } from './geojson.js';
import { readKml } from './kml.js';
import { mifAsGeoJson } from './mif.js';
import { readOsmXml, readOverpassJson } from './osm.js';
import { type Beside, shapefileAsGeoJson } from './shapefile.js';
import { isMapName, isMif, isShapefile } from './signature.js';

function parsed(bytes: Buffer, beside: Beside, source: MapSource): MapFile {
  const { file } = source;
  if (isShapefile(bytes)) return readGeoJson(shapefileAsGeoJson(bytes, beside, file), source);
  if (isMif(bytes)) return readGeoJson(mifAsGeoJson(bytes, beside, file), source);
  refuseForeign(bytes, file);
  const text = decodeText(bytes, file);
  if (text.trimStart().startsWith('<'))
    return /<(\w+:)?kml[\s>]/.test(text.slice(0, 4000)) ? readKml(text, source) : readOsmXml(text, file);
  const json = parseJson(text);
  if (Array.isArray(json?.elements)) return readOverpassJson(json, file);
  return typeof json?.type === 'string' ? readGeoJson(json, source) : refuse('map.unreadable', {}, { file });
}

const SIDECAR = /\.(dbf|prj|cpg|mid)$/i;
const NO_FEATURES =
  /__MACOSX|\.(shx|sb[nx]|qix|qpj|qml|qmd|qg[sz]|lyr|sld|xml|xsl|txt|md|html?|pdf|png|jpe?g|gif|svg|ico|DS_Store)$/i;

const stemOf = (name: string): string => name.replace(/\.\w+$/, '').toLowerCase();

/** Each map in a zip is a layer. */
function layersIn(bytes: Buffer, source: MapSource, wanted: string[] | undefined): MapFile[] {
  const { file, ledger } = source;
  const names = namesInZip(bytes, file);
  const [layers, layerOf] = [names.filter(isMapName), (name: string): string => basename(stemOf(name))];
  for (const name of wanted ?? [])
    if (!layers.map(layerOf).includes(name.toLowerCase()))
      refuse('map.no_layer', { name, names: layers.map(layerOf).join(', ') }, { file });
  const isWanted = (name: string): boolean => wanted?.some((own) => own.toLowerCase() === layerOf(name)) ?? true;
  const parts = unzip(bytes, file, (name) => isMapName(name) || SIDECAR.test(name), LIMITS.mapBytes);
  const read = (name: string): MapFile => {
    const beside: Beside = (extension) =>
      [...parts].find(([own]) => own.toLowerCase() === `${stemOf(name)}.${extension}`)?.[1];
    const map = parsed(Buffer.from(parts.get(name)!), beside, { ...source, file: `${file}/${name}` });
    return layers.length > 1 && !wanted
      ? { ...map, features: map.features.map((own) => ({ ...own, layer: layerOf(name) })) }
      : map;
  };
  const found = ledger.account<string, MapFile[]>('file', names, String, (name) => {
    if (NO_FEATURES.test(name)) return ignored('words');
    if (!isWanted(name)) return ignored('chosen');
    if (isMapName(name)) return used([read(name)]);
    return SIDECAR.test(name) && layers.some((layer) => stemOf(layer) === stemOf(name))
      ? used([])
      : doubted('map.file_unread', { name });
  });
  return found.flat();
}

export function readMapFile(
  bytes: Buffer,
  source: MapSource & { layer?: string[] },
  beside: Beside = () => undefined,
): MapFile {
  const { file } = source;
  if (bytes.length > LIMITS.mapBytes) refuse('file.too_large', { limit: LIMITS.mapBytes / 2 ** 20 }, { file });
  const layers = isZip(bytes)
    ? layersIn(bytes, source, source.layer)
    : [parsed(isGzip(bytes) ? gunzip(bytes, file) : bytes, beside, source)];
  return {
    features: layers.flatMap(({ features }) => features),
    boxes: layers.flatMap(({ boxes }) => boxes),
    fromOpenStreetMap: layers.some(({ fromOpenStreetMap }) => fromOpenStreetMap),
  };
}

/** The middle of the file's outlines. */
export function middleOf({ features }: MapFile): LatLon | undefined {
  const places = features.flatMap(({ outers }) => outers[0]?.[0] ?? []);
  const middle = (key: keyof LatLon): number =>
    (minOf(places, (place) => place[key]) + maxOf(places, (place) => place[key])) / 2;
  return places.length > 0 ? { lat: middle('lat'), lon: middle('lon') } : undefined;
}
