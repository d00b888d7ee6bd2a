/** Which of a map's features are buildings near the site. Each feature and each attribute gets its fate. */

import { type LatLon, toSitePlan } from '../../geometry/geodesy.js';
import { convexHull } from '../../geometry/hull.js';
import { contains, distanceToOutline, type Point, type Ring, signedArea } from '../../geometry/polygon.js';
import { RingIndex } from '../../geometry/ring-index.js';
import type { Street } from '../../site/site.js';
import { doubted, type Fate, ignored, type Ledger, used } from '../ledger.js';
import { accountForAttributes, describedBy } from './attributes.js';
import { type Feature, isPart, isStreet, isWhole, type MapFile, says } from './features.js';
import { knownHeightM } from './heights.js';
import { withParts } from './parts.js';
import type { MapBuilding, Surroundings } from './surroundings.js';

const OPEN_STREET_MAP = '© OpenStreetMap contributors, ODbL';

/** Keys of things that nobody lives or works in. */
const FLAT_KEY =
  /^(landuse|natural|leisure|highway|railway|waterway|water|aeroway|boundary|admin_level|place|barrier|route|power|man_made|parking|public_transport|area:highway|entrance|restriction)$/;
/** Keys that say what goes on at a place. In a map that tags its buildings, they mark grounds or tenants. */
const USE_KEY =
  /^(amenity|shop|office|tourism|historic|sport|craft|healthcare|military|indoor|playground|emergency|advertising|traffic_sign|type)$/;
const FLAT_LAYER =
  /landuse|landcover|water|veget|road|highway|rail|boundar|parking|settlement|power|участ[ко]|дорог|улиц|границ|растит|гидрограф|водо[её]м|квартал|parcel|uchast|dorog|granic/;

const BUILT_LAYER = /build|bldg|house|zdan|dom|stroen|oks|здан|дом|строен|окс|застрой|^doc$/;

const hasKey = ({ tags }: Feature, key: RegExp): boolean =>
  Object.keys(tags).some((own) => key.test(own) && says(tags[own]));

/** By its tags alone: a building, something else, or undefined where they do not tell. */
export function isBuilding(feature: Feature, mapTagsBuildings: boolean): boolean | undefined {
  const { tags, layer = '', inOsm } = feature;
  const { heightM, levels } = describedBy(tags);
  if (isWhole(tags) || isPart(tags) || hasKey(feature, /^(abandoned|disused|construction):building$/)) return true;
  if (tags.building === 'no' || (hasKey(feature, FLAT_KEY) && !(levels && feature.outers.length > 0))) return false;
  // «Кафе, 2 этаж» on a tenant's point tells nothing sure of a building.
  if (levels || (heightM && !(inOsm && hasKey(feature, USE_KEY)))) return true;
  const isOther = FLAT_LAYER.test(layer) || (mapTagsBuildings && hasKey(feature, USE_KEY));
  return isOther || (inOsm && Object.keys(tags).length > 0 && !tags['addr:housenumber']) ? false : undefined;
}

/** A feature in the site's metres. */
interface Placed {
  id: string;
  feature: Feature;
  isBuilding: boolean | undefined;
  rings: Ring[];
  lines: Point[][];
  yards: Ring[];
}

/** Beyond this the plan folds over the globe, and nothing there belongs to the site. */
const NEAR_DEG = 3;

function placedAround(location: LatLon, { features }: MapFile): Placed[] {
  const isNear = ({ lat, lon }: LatLon): boolean =>
    Math.abs(lat - location.lat) < NEAR_DEG && Math.abs(((lon - location.lon + 540) % 360) - 180) < NEAR_DEG;
  const inPlan = (lines: LatLon[][]): Point[][] =>
    lines
      .map((line) => line.filter(isNear).map((place) => toSitePlan(location, place)))
      .filter((line) => line.length > 0);
  const [counts, mapTagsBuildings] = [new Map<string, number>(), features.some(({ tags }) => isWhole(tags))];
  return features.map((feature, i) => {
    const base = feature.id ?? String(i + 1);
    const count = counts.set(base, (counts.get(base) ?? 0) + 1).get(base)!;
    const [rings, lines, yards] = [feature.outers, feature.lines, feature.inners].map(inPlan);
    return {
      id: count > 1 ? `${base}-${count}` : base,
      feature,
      isBuilding: isBuilding(feature, mapTagsBuildings),
      rings,
      lines,
      yards,
    };
  });
}

function buildingsOn({ id, feature, yards }: Placed, rings: Ring[]): MapBuilding[] {
  const described = { ...describedBy(feature.tags), isPart: isPart(feature.tags) };
  return rings.map((outline, i) => {
    const isYard = (yard: Ring): boolean =>
      !feature.incomplete && yard.filter((at) => contains(outline, at)).length > yard.length / 2;
    return { id: i ? `${id}-${i + 1}` : id, outline, courtyards: yards.filter(isYard), ...described };
  });
}

/** An entrance's point lies on its building's wall. */
const ON_WALL_M = 0.5;

/** A point inside an outline, such as an address with its storeys, speaks of that building. */
function pointFate(own: Placed, outlines: RingIndex<MapBuilding>): Fate<MapBuilding[]> {
  const [told] = buildingsOn(own, [[]]);
  const around = own.lines.flatMap(([at]) =>
    outlines.around(at, ON_WALL_M).filter(({ isPart: isOnlyPart }) => !isOnlyPart),
  );
  if (around.length === 0) return own.isBuilding ? doubted('map.no_outline') : ignored('not_building');
  const lower = around.filter((building) => (knownHeightM(told) ?? 0) > (knownHeightM(building) ?? 0));
  for (const building of lower)
    Object.assign(building, {
      heightM: told.heightM,
      levels: told.levels,
      isUnsure: knownHeightM(building) !== undefined,
      isLeast: told.isLeast,
    });
  return lower.length > 0 ? used([]) : ignored('part_of_other');
}

/** For a feature within the radius that has an outline or a line. */
function shapeFate(own: Placed): Fate<MapBuilding[]> {
  const { feature, rings, lines } = own;
  if (own.isBuilding === undefined && feature.inOsm === 'member') return ignored('part_of_other');
  if (own.isBuilding === undefined && (feature.inOsm || rings.length === 0)) return doubted('map.unknown_shape');
  if (own.isBuilding === undefined && feature.layer && !BUILT_LAYER.test(feature.layer))
    return doubted('map.layer_unknown', { name: feature.layer }, buildingsOn(own, rings));
  if (!feature.incomplete && lines.every((line) => line.length < 2)) return used(buildingsOn(own, rings));
  const hull = convexHull([...rings, ...lines].flat());
  return signedArea(hull) > 1 ? doubted('map.cut', {}, buildingsOn(own, [hull])) : doubted('map.no_outline');
}

/** The box that reaches farthest around the site; with none, the hull of the file's buildings. */
function coveredBy({ boxes }: MapFile, placed: Placed[], location: LatLon): Ring {
  const rings = boxes.map(([low, high]) =>
    [low, { ...low, lon: high.lon }, high, { ...low, lat: high.lat }].map((place) => toSitePlan(location, place)),
  );
  const reachM = (ring: Ring): number => (contains(ring, [0, 0]) ? distanceToOutline(ring, [0, 0]) : -1);
  const corners = placed.filter((own) => own.isBuilding ?? !own.feature.inOsm).flatMap((own) => own.rings.flat());
  // A file with no building at all shows nothing, whatever box it states.
  return corners.length === 0 ? [] : (rings.toSorted((a, b) => reachM(b) - reachM(a))[0] ?? convexHull(corners));
}

export function surroundingsOf(map: MapFile, location: LatLon, radiusM: number, ledger: Ledger): Surroundings {
  const [placed, streets] = [placedAround(location, map), [] as Street[]];
  const isWithin = ({ rings, lines }: Placed): boolean =>
    rings.some((ring) => contains(ring, [0, 0])) ||
    [...rings, ...lines].some(
      (line) => !((line.length > 1 ? distanceToOutline(line, [0, 0]) : Math.hypot(...line[0])) > radiusM),
    );
  const isPoint = ({ rings, lines }: Placed): boolean =>
    rings.length === 0 && lines.length > 0 && lines.every((line) => line.length === 1);
  const fateOf = (own: Placed, near: (own: Placed) => Fate<MapBuilding[]>): Fate<MapBuilding[]> => {
    const { tags, outers, lines, unread, inOsm } = own.feature;
    if (own.isBuilding === false && isStreet(tags)) {
      streets.push(...[...own.lines, ...own.rings].map((line) => ({ name: tags.name, line })));
      return used([]);
    }
    if (own.isBuilding === false) return ignored('not_building');
    if (unread) return doubted('map.unread', { kind: unread });
    if ([...outers, ...lines].flat().length > 0) return isWithin(own) ? near(own) : ignored('far');
    // With no corner in the file, it is beyond the extract's box, if the extract has one.
    return !own.isBuilding
      ? ignored(inOsm ? 'part_of_other' : 'empty')
      : map.boxes.length > 0
        ? ignored('far')
        : doubted('map.no_place');
  };
  const taken: Placed[] = [];
  const account = (features: Placed[], near: (own: Placed) => Fate<MapBuilding[]>): MapBuilding[] =>
    ledger
      .account(
        'feature',
        features,
        ({ id }) => id,
        (own) => fateOf(own, near),
      )
      .flat();
  const drawn = account(
    placed.filter((own) => !isPoint(own)),
    (own) => (taken.push(own), shapeFate(own)),
  );
  const outlines = new RingIndex(drawn, ({ outline }) => outline);
  account(placed.filter(isPoint), (own) => pointFate(own, outlines));
  accountForAttributes(
    taken.map(({ feature }) => feature),
    ledger,
  );
  return {
    buildings: withParts(drawn, ledger),
    streets,
    spotHeights: [],
    covered: coveredBy(map, placed, location),
    credit: map.fromOpenStreetMap ? OPEN_STREET_MAP : undefined,
  };
}
