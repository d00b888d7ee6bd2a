/** GeoJSON, into which the other GIS formats are read first. */

import { refuse } from '../../base/problem.js';
import type { LatLon } from '../../geometry/geodesy.js';
import type { Point } from '../../geometry/polygon.js';
import { type Feature, isClosed, listOf, type MapFile, type MapSource, recordOf, tagsOf } from './features.js';
import { placing, type ToDegrees } from './placing.js';

type Json = Record<string, unknown>;

const OSM_ID = /^(way|relation|node)\/(\d+)$/;
const MOST_NESTING = 10;

/** A `crs` member, as GeoJSON had until 2016. The cadastre gives one in each geometry. */
function crsIn({ crs }: Json): string | undefined {
  if (!crs || typeof crs === 'string') return (crs as string) || undefined;
  const { name, code } = recordOf(recordOf(crs).properties);
  return String(name ?? code ?? JSON.stringify(crs));
}

export function readGeoJson(json: Json, source: MapSource): MapFile {
  if (json.type === 'Topology') refuse('import.foreign', { format: 'TopoJSON', gis: true }, { file: source.file });
  const entries = Array.isArray(json.features) ? json.features : [json.type === 'Feature' ? json : { geometry: json }];
  let fromOpenStreetMap = /openstreetmap/i.test(String(json.copyright));
  const placings = new Map<string | undefined, ToDegrees>();
  const placingBy = (crs?: string): ToDegrees => placings.get(crs) ?? placings.set(crs, placing(source, crs)).get(crs)!;
  const features = entries.map(recordOf).map((entry) => {
    const tags = tagsOf(entry.properties);
    const given = tags['@id'] ?? String(entry.id ?? tags.id ?? '');
    const [, type, number] = OSM_ID.exec(given) ?? [];
    fromOpenStreetMap ||= type !== undefined || tags.osm_id !== undefined;
    const id = type ? type[0] + number : given || tags.name;
    const feature: Feature = { id, tags, outers: [], inners: [], lines: [], incomplete: tags.tainted === 'true' };
    const add = (geometry: Json, outerCrs: string | undefined, depth: number): void => {
      const [kind, crs] = [String(geometry.type), crsIn(geometry) ?? outerCrs];
      const lineOf = (points: unknown): LatLon[] =>
        listOf(points).map((point) =>
          placingBy(crs)([0, 1].map((i) => Number.parseFloat(String(listOf(point)[i]))) as Point),
        );
      if (kind === 'GeometryCollection' && depth < MOST_NESTING)
        return listOf(geometry.geometries).forEach((inner) => add(recordOf(inner), crs, depth + 1));
      for (const part of kind.startsWith('Multi') ? listOf(geometry.coordinates) : [geometry.coordinates]) {
        if (/^(Multi)?Polygon$/.test(kind))
          listOf(part).forEach((ring, r) => feature[r ? 'inners' : 'outers'].push(lineOf(ring)));
        else if (/^(Multi)?(LineString|Point)$/.test(kind)) {
          const line = lineOf(kind.endsWith('Point') ? [part] : part);
          feature[isClosed(line) ? 'outers' : 'lines'].push(line);
        } else feature.unread = kind.slice(0, 40);
      }
    };
    const geometry = entry.geometry ?? (entry.coordinates ? entry : undefined);
    if (geometry) add(recordOf(geometry), crsIn(entry) ?? crsIn(json), 0);
    return feature;
  });
  return { features, boxes: [], fromOpenStreetMap };
}

/** One document, or a feature on each line. Undefined if it is neither. */
export function parseJson(text: string): Json | undefined {
  const parsed = (part: string): unknown => {
    try {
      return JSON.parse(part);
    } catch {
      return undefined;
    }
  };
  // RFC 8142 starts each feature with a record separator.
  const lines = (): string[] =>
    text
      .replaceAll('\u001e', '')
      .split('\n')
      .filter((line) => line.trim());
  const whole = parsed(text) ?? lines().map((line) => parsed(line.replace(/,\s*$/, '')));
  if (!Array.isArray(whole))
    return recordOf(recordOf(whole).data).features ? recordOf(recordOf(whole).data) : recordOf(whole);
  if (!whole.every((entry) => typeof recordOf(entry).type === 'string')) return undefined;
  const features = whole
    .map(recordOf)
    .flatMap((entry) =>
      entry.features ? listOf(entry.features).map((own) => ({ crs: entry.crs, ...recordOf(own) })) : entry,
    );
  return { type: 'FeatureCollection', features };
}
