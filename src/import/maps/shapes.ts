/** GeoJSON and KML. Where some shapes are tagged as buildings, those count; else every polygon does. */

import { refuse } from '../../base/problem.js';
import { walkXml } from '../../base/xml.js';
import type { LatLon } from '../../geometry/geodesy.js';
import {
  type Feature,
  isClosed,
  isOnEarth,
  isPart,
  isStreet,
  isWhole,
  listOf,
  type MapFile,
  type MapStreet,
  recordOf,
  tagsOf,
} from './features.js';

function placeOf([lon, lat]: unknown[], file: string): LatLon {
  const place = { lat: Number.parseFloat(String(lat)), lon: Number.parseFloat(String(lon)) };
  return isOnEarth(place) ? place : refuse('map.not_degrees', { text: `${lon}, ${lat}`.slice(0, 60) }, { file });
}

/** A closed line is an outline too. Any other line or point counts only if it is tagged as a building. */
function addLine(feature: Feature, line: LatLon[]): void {
  if (!isClosed(line) && !isWhole(feature.tags)) return;
  feature.outers.push(line);
  feature.incomplete ||= !isClosed(line);
}

function asBuildings(all: Feature[], fromOpenStreetMap: boolean, streets: MapStreet[] = []): MapFile {
  const shapes = all.filter(({ outers }) => outers.length > 0);
  const tagged = shapes.filter(({ tags }) => isWhole(tags) || isPart(tags));
  // Someone's own drawing may have a tag on only some of its buildings.
  const features = fromOpenStreetMap
    ? tagged
    : shapes
        .filter(({ tags }) => tags.building !== 'no')
        .map((shape) => (tagged.includes(shape) ? shape : { ...shape, tags: { ...shape.tags, building: 'yes' } }));
  return { features, streets, boxes: [], fromOpenStreetMap };
}

const OSM_ID = /^(way|relation|node)\/(\d+)$/;
const MOST_NESTING = 10;

export function readGeoJson(json: Record<string, unknown>, file: string): MapFile {
  const entries =
    json.type === 'FeatureCollection' ? listOf(json.features) : [json.type === 'Feature' ? json : { geometry: json }];
  let fromOpenStreetMap = /openstreetmap/i.test(String(json.copyright));
  const streets: MapStreet[] = [];
  const features = entries.map(recordOf).map((entry, i) => {
    const properties = recordOf(entry.properties);
    const tags = { ...tagsOf(properties), ...tagsOf(properties.tags) };
    const given = tags['@id'] ?? String(entry.id ?? tags.id ?? '');
    const [, type, number] = OSM_ID.exec(given) ?? [];
    fromOpenStreetMap ||= type !== undefined || tags.osm_id !== undefined;
    const id = type ? type[0] + number : given || tags.name || String(i + 1);
    const feature: Feature = { id, tags, outers: [], inners: [], incomplete: tags.tainted === 'true' };
    const lineOf = (points: unknown): LatLon[] => listOf(points).map((point) => placeOf(listOf(point), file));
    const add = ({ type: kind, coordinates, geometries }: Record<string, unknown>, depth: number): void => {
      const parts = String(kind).startsWith('Multi') ? listOf(coordinates) : [coordinates];
      for (const part of parts) {
        if (String(kind).endsWith('Polygon'))
          listOf(part).forEach((ring, r) => feature[r ? 'inners' : 'outers'].push(lineOf(ring)));
        else if (String(kind).endsWith('LineString') && isStreet(tags) && !isWhole(tags))
          streets.push({ name: tags.name, line: lineOf(part) });
        else if (String(kind).endsWith('LineString')) addLine(feature, lineOf(part));
        else if (String(kind).endsWith('Point')) addLine(feature, lineOf([part]));
      }
      if (depth < MOST_NESTING) for (const inner of listOf(geometries)) add(recordOf(inner), depth + 1);
    };
    add(recordOf(entry.geometry), 0);
    return feature;
  });
  return asBuildings(features, fromOpenStreetMap, streets);
}

export function readKml(text: string, file: string): MapFile {
  const [features, path] = [[] as Feature[], [] as string[]];
  let [content, key, extruded] = ['', '', false];
  const addCoordinates = (feature: Feature): void => {
    const tuples = content
      .replace(/\s*,\s*/g, ',')
      .trim()
      .split(/\s+/)
      .filter(Boolean)
      .map((tuple) => tuple.split(','));
    const line = tuples.map((tuple) => placeOf(tuple, file));
    if (!path.includes('Polygon')) return addLine(feature, line);
    feature[path.includes('innerBoundaryIs') ? 'inners' : 'outers'].push(line);
    if (extruded && Number(tuples[0]?.[2]) > 0) feature.tags.height ??= tuples[0][2];
  };
  walkXml(text, file, {
    open(name, attributes) {
      path.push(name);
      content = '';
      if (name === 'Polygon') extruded = false;
      if (name === 'Data' || name === 'SimpleData') key = (attributes.name ?? '').toLowerCase();
      if (name === 'Placemark') features.push({ id: String(features.length + 1), tags: {}, outers: [], inners: [] });
    },
    text: (part) => void (content += part),
    close(name) {
      path.pop();
      const feature = path.includes('Placemark') ? features.at(-1) : undefined;
      if (!feature) return;
      if (name === 'coordinates') addCoordinates(feature);
      else if (name === 'altitudeMode') extruded = content.trim() === 'relativeToGround';
      else if (name === 'description') feature.tags.description = content;
      else if (name === 'value' || name === 'SimpleData') feature.tags[key] = content.trim();
      else if (name === 'name' && path.at(-1) === 'Placemark' && content.trim())
        feature.id = feature.tags.name = content.trim();
    },
  });
  return asBuildings(
    features,
    features.some(({ tags }) => (tags['@id'] ?? tags.osm_id) !== undefined),
  );
}
