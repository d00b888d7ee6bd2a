/** KML. Each polygon of a placemark is a feature, since each may have a height of its own. */

import { maxOf } from '../../base/numbers.js';
import { walkXml } from '../../base/xml.js';
import { type Feature, isClosed, type MapFile, type MapSource, type Tags } from './features.js';
import { placing } from './placing.js';

/** These may stand for buildings, and are not read. */
const UNREAD = ['Model', 'NetworkLink', 'Track'];

/** ArcGIS and others write a feature's attributes into its description, as a table of names and values. */
const ATTRIBUTE_ROW = /<t[dh][^>]*>([^<]{1,60})<\/t[dh]>\s*<td[^>]*>([^<]*)<\/td>\s*<\/tr>/gi;

const attributesIn = (description = ''): Tags =>
  Object.fromEntries(
    [...description.replace(/<\/?(b|i|font|span|strong)\b[^>]*>/gi, '').matchAll(ATTRIBUTE_ROW)].map(
      ([, name, value]) => [name.replace(/:\s*$/, '').trim().toLowerCase(), value.trim()],
    ),
  );

export function readKml(text: string, { file, ledger }: MapSource): MapFile {
  const [features, path, toDegrees] = [[] as Feature[], [] as string[], placing({ file, ledger })];
  let [content, key, isRaised, first, tags] = ['', '', false, 0, {} as Tags];
  let topsM = new Map<Feature, number>();
  const start = (unread?: string): unknown =>
    features.push({ id: undefined, tags: {}, outers: [], inners: [], lines: [], unread });
  const addCoordinates = (feature: Feature): void => {
    const tuples = content
      .replace(/\s*,\s*/g, ',')
      .split(/\s+/)
      .filter(Boolean)
      .map((tuple) => tuple.split(',').map(Number.parseFloat));
    const line = tuples.map(([lon, lat]) => toDegrees([lon, lat]));
    const isOutline = path.includes('Polygon') || isClosed(line);
    feature[path.includes('innerBoundaryIs') ? 'inners' : isOutline ? 'outers' : 'lines'].push(line);
    topsM.set(
      feature,
      Math.max(
        topsM.get(feature) ?? 0,
        maxOf(tuples, ([, , z]) => z || 0),
      ),
    );
  };
  const isShape = (name: string): boolean =>
    /^(Polygon|LineString|Point|LinearRing)$/.test(name) && !path.includes('Polygon');
  walkXml(text, file, {
    open(name, attributes) {
      if (name === 'Placemark') [first, tags, topsM] = [features.length, Object.create(null) as Tags, new Map()];
      if (name === 'Data' || name === 'SimpleData') key = (attributes.name ?? '').toLowerCase();
      if (UNREAD.includes(name)) start(name);
      else if (isShape(name)) {
        start();
        isRaised = false;
      }
      path.push(name);
      content = '';
    },
    text: (part) => void (content += part),
    close(name) {
      path.pop();
      const feature = features.at(-1);
      if (
        name === 'coordinates' &&
        feature &&
        path.some((outer) => /^(Polygon|LineString|Point|LinearRing)$/.test(outer))
      )
        addCoordinates(feature);
      else if (name === 'altitudeMode') isRaised = content.trim().startsWith('relative');
      else if (isShape(name) && !isRaised) topsM.delete(feature!);
      else if (name === 'value' || name === 'SimpleData') tags[key] = content.trim();
      else if ((name === 'name' || name === 'description') && path.at(-1) === 'Placemark') tags[name] = content.trim();
      else if (name === 'Placemark') {
        if (features.length === first) start();
        for (const own of features.slice(first)) {
          const topM = own.outers.length > 0 && topsM.get(own);
          Object.assign(own, {
            id: tags.name || undefined,
            tags: { ...attributesIn(tags.description), ...tags, ...(topM && { drawn_height: String(topM) }) },
          });
        }
      }
    },
  });
  return {
    features,
    boxes: [],
    fromOpenStreetMap: features.some((own) => (own.tags['@id'] ?? own.tags.osm_id) !== undefined),
  };
}
