/** OpenStreetMap's nodes, ways and relations, as XML or as Overpass JSON. */

import { refuse } from '../../base/problem.js';
import { type Attributes, walkXml } from '../../base/xml.js';
import type { LatLon } from '../../geometry/geodesy.js';
import {
  type Feature,
  isClosed,
  isOnEarth,
  isSame,
  listOf,
  type MapFile,
  recordOf,
  type Tags,
  tagsOf,
} from './features.js';

/** A node's id, or its place where the file gives that inline. */
type Vertex = string | LatLon | undefined;

interface Element {
  type: string;
  id: string;
  tags: Tags;
  vertices: Vertex[];
  members: { type: string; ref: string; role: string; vertices: Vertex[] }[];
}

interface Extract {
  nodes: Map<string, LatLon>;
  elements: Element[];
  boxes: MapFile['boxes'];
}

function placeOf({ lat, lon }: Record<string, unknown>): LatLon | undefined {
  const place = { lat: Number.parseFloat(String(lat)), lon: Number.parseFloat(String(lon)) };
  return isOnEarth(place) ? place : undefined;
}

function boxOf({ minlat, minlon, maxlat, maxlon }: Record<string, unknown>): MapFile['boxes'] {
  const [low, high] = [placeOf({ lat: minlat, lon: minlon }), placeOf({ lat: maxlat, lon: maxlon })];
  return low && high ? [[low, high]] : [];
}

/** A relation's ways come in any order and direction. */
function joinedEndToEnd(lines: LatLon[][]): LatLon[][] {
  const [left, rings] = [lines.filter((line) => line.length > 0), [] as LatLon[][]];
  for (let ring = left.pop(); ring; ring = left.pop()) {
    while (!isClosed(ring)) {
      const end: LatLon = ring.at(-1)!;
      const next = left.findIndex((line) => isSame(line[0], end) || isSame(line.at(-1)!, end));
      if (next < 0) break;
      const [line] = left.splice(next, 1);
      ring = ring.concat((isSame(line[0], end) ? line : line.toReversed()).slice(1));
    }
    rings.push(ring);
  }
  return rings;
}

/** Where both give a figure, both are kept, and the higher will count. */
function withGroupTags(own: Tags, group: Tags): Tags {
  const both = ['height', 'building:levels']
    .filter((key) => own[key] && group[key])
    .map((key) => [key, `${own[key]};${group[key]}`]);
  return { building: 'yes', ...group, ...own, ...Object.fromEntries(both) };
}

function featuresOf({ nodes, elements, boxes }: Extract): MapFile {
  const ways = new Map(
    elements.filter(({ type, vertices }) => type === 'way' && vertices.length).map((way) => [way.id, way]),
  );
  const placesOf = (own: Vertex[]): LatLon[] =>
    own.flatMap((vertex) => (typeof vertex === 'string' ? nodes.get(vertex) : vertex) ?? []);
  const relations = elements.filter(({ type }) => type === 'relation');
  const members = new Set(relations.flatMap((own) => own.members.map(({ type, ref }) => type[0] + ref)));
  // A relation of this type groups a building's outline and parts, and may hold the outline's tags.
  const groups = relations.filter(({ tags }) => tags.type === 'building');
  const inherited = new Map(
    groups.flatMap((group) => {
      const outlines = group.members.filter(({ role }) => role === 'outline');
      return outlines.map(({ type, ref }) => [type[0] + ref, group.tags] as const);
    }),
  );
  const features = elements.map((element): Feature => {
    const { type, vertices } = element;
    const id = type[0] + element.id;
    const tags = inherited.has(id) ? withGroupTags(element.tags, inherited.get(id)!) : element.tags;
    let incomplete = false;
    const lineOf = (own: Vertex[] | undefined): LatLon[] => {
      const line = placesOf(own ?? []);
      if (!own?.length || line.length < own.length) incomplete = true;
      return line;
    };
    const ringsOf = (inner: boolean): LatLon[][] =>
      joinedEndToEnd(
        element.members
          .filter((member) => member.type === 'way' && (member.role === 'inner') === inner)
          .map((member) => lineOf(member.vertices.length ? member.vertices : ways.get(member.ref)?.vertices)),
      );
    const isGroup = groups.includes(element) && element.members.some(({ role }) => role === 'outline');
    const drawn = isGroup ? [] : type === 'relation' ? ringsOf(false) : [lineOf(vertices)];
    const inners = ringsOf(true).filter(isClosed);
    const [outers, lines] = [drawn.filter(isClosed), drawn.filter((line) => line.length > 0 && !isClosed(line))];
    return {
      id,
      tags: isGroup ? {} : tags,
      outers,
      inners,
      lines,
      incomplete,
      inOsm: isGroup || members.has(id) ? 'member' : 'alone',
    };
  });
  // Overpass may list a way twice, the second time without its tags.
  const fewestTagsFirst = features.toSorted((a, b) => Object.keys(a.tags).length - Object.keys(b.tags).length);
  const kept = new Set(new Map(fewestTagsFirst.map((feature) => [feature.id, feature])).values());
  return { features: features.filter((feature) => kept.has(feature)), boxes, fromOpenStreetMap: true };
}

/** Overpass tells of a time-out in a remark, after whatever it had found so far. */
function checkRemark(remark: string, file: string): void {
  if (/error|timed out|out of memory/i.test(remark))
    refuse('map.remark', { remark: remark.trim().slice(0, 200) }, { file });
}

export function readOsmXml(text: string, file: string): MapFile {
  const extract: Extract = { nodes: new Map(), elements: [], boxes: [] };
  let element: Element | undefined;
  let remark: string | undefined;
  const start = (type: string, attributes: Attributes): void => {
    const { id = '', action, visible } = attributes;
    const place = type === 'node' ? placeOf(attributes) : undefined;
    if (place) extract.nodes.set(id, place);
    element = { type, id, tags: Object.create(null) as Tags, vertices: place ? [place] : [], members: [] };
    if (action === 'delete' || visible === 'false') element.type = 'deleted';
  };
  walkXml(text, file, {
    open(name, attributes) {
      const { k = '', v, ref, type = '', role = '' } = attributes;
      if (name === 'node' || name === 'way' || name === 'relation') start(name, attributes);
      else if (name === 'remark') remark = '';
      else if (!element) extract.boxes.push(...(name === 'bounds' ? boxOf(attributes) : []));
      else if (name === 'tag') element.tags[k.toLowerCase()] = v;
      else if (name === 'member') element.members.push({ type, ref: ref ?? '', role, vertices: [] });
      else if (name === 'nd') (element.members.at(-1) ?? element).vertices.push(placeOf(attributes) ?? ref);
    },
    text: (part) => void (remark !== undefined && (remark += part)),
    close(name) {
      if (name === 'remark') checkRemark(remark ?? '', file);
      if (name !== 'node' && name !== 'way' && name !== 'relation') return;
      if (element?.type === name && (name !== 'node' || Object.keys(element.tags).length > 0))
        extract.elements.push(element);
      element = undefined;
    },
  });
  return featuresOf(extract);
}

export function readOverpassJson(json: Record<string, unknown>, file: string): MapFile {
  checkRemark(String(json.remark ?? ''), file);
  const extract: Extract = { nodes: new Map(), elements: [], boxes: boxOf(recordOf(json.bounds)) };
  const inline = (geometry: unknown): Vertex[] => listOf(geometry).map((point) => placeOf(recordOf(point)));
  for (const entry of listOf(json.elements).map(recordOf)) {
    const [type, id, place] = [String(entry.type), String(entry.id), placeOf(entry)];
    if (type === 'node' && place) extract.nodes.set(id, place);
    if (type === 'node' && !entry.tags) continue;
    const members = listOf(entry.members)
      .map(recordOf)
      .map((member) => ({
        type: String(member.type),
        ref: String(member.ref),
        role: String(member.role),
        vertices: inline(member.geometry),
      }));
    const vertices = place ? [place] : entry.geometry ? inline(entry.geometry) : listOf(entry.nodes).map(String);
    extract.elements.push({ type, id, tags: tagsOf(entry.tags), vertices, members });
  }
  return featuresOf(extract);
}
