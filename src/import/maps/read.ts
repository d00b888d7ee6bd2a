/** A map file → buildings in the site's metres. */

import { gunzipSync } from 'node:zlib';
import { decodeText } from '../../base/decode.js';
import { LIMITS } from '../../base/limits.js';
import { refuse } from '../../base/problem.js';
import { unzip } from '../../base/zip.js';
import { errorCode } from '../../disk/files.js';
import { type LatLon, toSitePlan } from '../../geometry/geodesy.js';
import { convexHull } from '../../geometry/hull.js';
import { contains, distanceToOutline, type Point, type Ring, signedArea } from '../../geometry/polygon.js';
import { maxOf, minOf } from '../../base/numbers.js';
import type { Findings } from '../findings.js';
import { type Feature, isPart, type MapFile, recordOf } from './features.js';
import { readOsmXml, readOverpassJson } from './osm.js';
import { withParts } from './parts.js';
import { readGeoJson, readKml } from './shapes.js';
import { isGzip, isKmz, isPbf } from './signature.js';
import type { MapBuilding, Surroundings } from './surroundings.js';
import { describedBy } from './tags.js';

const OPEN_STREET_MAP = '© OpenStreetMap contributors, ODbL';

function unpacked(bytes: Buffer, file: string): Uint8Array[] {
  const limit = LIMITS.mapBytes / 2 ** 20;
  if (bytes.length > LIMITS.mapBytes) refuse('file.too_large', { limit }, { file });
  if (isPbf(bytes)) refuse('map.pbf', {}, { file });
  if (isKmz(bytes)) return [...unzip(bytes, file, (name) => /\.kml$/i.test(name), LIMITS.mapBytes).values()];
  try {
    return [isGzip(bytes) ? gunzipSync(bytes, { maxOutputLength: LIMITS.mapBytes }) : bytes];
  } catch (thrown) {
    return refuse(
      errorCode(thrown) === 'ERR_BUFFER_TOO_LARGE' ? 'import.unzipped' : 'file.bad_zip',
      { limit },
      { file },
    );
  }
}

function parsed(text: string, file: string): MapFile {
  if (text.trimStart().startsWith('<'))
    return /<(\w+:)?kml[\s>]/.test(text.slice(0, 4000)) ? readKml(text, file) : readOsmXml(text, file);
  let json: Record<string, unknown>;
  try {
    json = recordOf(JSON.parse(text));
  } catch {
    return refuse('map.unreadable', {}, { file });
  }
  if (Array.isArray(json.elements)) return readOverpassJson(json, file);
  return typeof json.type === 'string' ? readGeoJson(json, file) : refuse('map.unreadable', {}, { file });
}

export function readMapFile(bytes: Buffer, file: string): MapFile {
  const parts = unpacked(bytes, file).map((part) => parsed(decodeText(part, file), file));
  return {
    features: parts.flatMap(({ features }) => features),
    streets: parts.flatMap(({ streets }) => streets),
    boxes: parts.flatMap(({ boxes }) => boxes),
    fromOpenStreetMap: parts.some(({ fromOpenStreetMap }) => fromOpenStreetMap),
  };
}

/** For messages: where the file's buildings are. */
export function centreOf({ features }: MapFile): string | undefined {
  const places = features.flatMap(({ outers }) => outers[0]?.[0] ?? []);
  const middle = (key: keyof LatLon): string =>
    ((minOf(places, (place) => place[key]) + maxOf(places, (place) => place[key])) / 2).toFixed(5);
  return places.length > 0 ? `${middle('lat')},${middle('lon')}` : undefined;
}

/** The box that reaches farthest around the site; with none, the hull of the file's buildings. */
function coveredBy({ boxes }: MapFile, corners: Point[], inPlan: (place: LatLon) => Point): Ring {
  const rings = boxes.map(([low, high]) =>
    [low, { ...low, lon: high.lon }, high, { ...low, lat: high.lat }].map(inPlan),
  );
  const reachM = (ring: Ring): number => (contains(ring, [0, 0]) ? distanceToOutline(ring, [0, 0]) : -1);
  return rings.toSorted((a, b) => reachM(b) - reachM(a))[0] ?? convexHull(corners);
}

/** Beyond this the plan folds over the globe, and nothing there belongs to the site. */
const NEAR_DEG = 3;

export function surroundingsOf(map: MapFile, location: LatLon, radiusM: number, findings: Findings): Surroundings {
  const inPlan = (place: LatLon): Point => toSitePlan(location, place);
  const isNear = ({ lat, lon }: LatLon): boolean =>
    Math.abs(lat - location.lat) < NEAR_DEG && Math.abs(((lon - location.lon + 540) % 360) - 180) < NEAR_DEG;
  const [wholes, parts, corners] = [[] as MapBuilding[], [] as MapBuilding[], [] as Point[]];
  const add = ({ id, tags, outers, inners, incomplete }: Feature): void => {
    let rings = outers.filter((ring) => ring.length > 0 && isNear(ring[0])).map((ring) => ring.map(inPlan));
    for (const ring of rings) for (const corner of ring) corners.push(corner);
    if (!rings.some((ring) => contains(ring, [0, 0]) || !(distanceToOutline(ring, [0, 0]) > radiusM))) return;
    if (incomplete) {
      rings = [convexHull(rings.flat())].filter((ring) => signedArea(ring) > 1);
      findings.doubt(rings.length ? 'map.cut' : 'map.no_outline', {}, id);
    }
    const yards = incomplete ? [] : inners.map((ring) => ring.map(inPlan));
    rings.forEach((outline, i) => {
      const courtyards = yards.filter((yard) => yard.filter((at) => contains(outline, at)).length > yard.length / 2);
      (isPart(tags) ? parts : wholes).push({
        id: i ? `${id}-${i + 1}` : id,
        outline,
        courtyards,
        ...describedBy(tags),
      });
    });
  };
  for (const feature of map.features) {
    // With no corner in the file, it is beyond the extract's box, if the extract has one.
    if (feature.outers.flat().length === 0)
      findings[map.boxes.length ? 'assume' : 'doubt']('map.no_place', {}, feature.id);
    else add(feature);
  }
  return {
    buildings: withParts(wholes, parts, findings),
    streets: map.streets.map(({ name, line }) => ({ name, line: line.filter(isNear).map(inPlan) })),
    spotHeights: [],
    covered: coveredBy(map, corners, inPlan),
    credit: map.fromOpenStreetMap ? OPEN_STREET_MAP : undefined,
  };
}
