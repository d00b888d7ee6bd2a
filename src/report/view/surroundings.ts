/** Where the antennas stand, and what stands around them. */

import { cached } from '../../base/cached.js';
import { highest, minOf, RAD_PER_DEG } from '../../base/numbers.js';
import { centreOf } from '../../figures/buildings.js';
import { isOver } from '../../geometry/footprint.js';
import { between, distance, edgesOf, type Point } from '../../geometry/polygon.js';
import { distanceToAntennasM } from '../../site/antennas.js';
import { roofCarrying, roofUnder } from '../../site/heights.js';
import { isFreeStanding, supportOf } from '../../site/kinds.js';
import { housingsOf } from '../../site/indoor.js';
import { idInRecord } from '../../site/schema.js';
import type { Building, Site } from '../../site/site.js';
import { surveyedAroundM } from '../../site/survey.js';
import { isHousing } from '../../site/uses.js';
import { described, NONE, shortened } from '../format.js';
import { barriersView } from './barriers.js';
import { flagsOf, type View, type ViewContext } from './context.js';

/** A building's row in any list. */
export function buildingView(building: Building, { site, format, detail }: ViewContext): View {
  const awayM = distanceToAntennasM(site, building);
  return {
    id: format.mark(building),
    title: format.title(building),
    name: shortened(described(building), detail === 'full' ? Infinity : 52) || NONE,
    knownName: described(building) || undefined,
    use: format.use(building) ?? NONE,
    storeys: building.storeys ? String(building.storeys) : NONE,
    height: format.height(building),
    heightM: format.given(building.heightM),
    guessed: building.heightAssumed,
    distance: awayM ? format.down(awayM, awayM < 100 ? 1 : 0) : NONE,
  };
}

/** Within this of x = 0, y = 0, the site's coordinates pass for the antennas' own. */
const AT_ORIGIN_M = 20;
const NEARBY_M = 100;
const MOST_NEARBY = 3;

/** By the eight points of the compass. A building that stands on the antennas' own is no neighbour. */
function compassView(own: Building[], context: ViewContext): View[] {
  const { site, wording } = context;
  const [x, y] = centreOf(site.antennas.map(({ position }) => position));
  const sideOf = ([east, north]: Point): number =>
    Math.round((Math.atan2(east - x, north - y) / RAD_PER_DEG + 360) / 45) % 8;
  // A long house stands in several directions. Its own is that of its nearest part.
  const neighbours = site.buildings
    .filter((building) => !own.some((host) => host === building || isOver(host, centreOf(building.outline))))
    .map((building) => {
      const spots = edgesOf(building.outline).flatMap((wall) =>
        [0, 0.25, 0.5, 0.75].map((share) => between(...wall, share)),
      );
      const side = sideOf(highest(spots, (spot) => -distance(spot, [x, y])));
      return { building, awayM: distanceToAntennasM(site, building), side, sides: new Set(spots.map(sideOf)) };
    })
    .filter(({ awayM }) => awayM > 0)
    .sort((a, b) => a.awayM - b.awayM);
  return wording
    .get('compass_names')
    .split('|')
    .map((direction, side) => {
      const there = neighbours.filter(({ sides }) => sides.has(side));
      const nearby = there.filter((neighbour) => neighbour.side === side && neighbour.awayM <= NEARBY_M);
      return {
        direction,
        nearest: there.length > 0 && buildingView(there[0].building, context),
        nearby: nearby.slice(0, MOST_NEARBY).map(({ building }) => buildingView(building, context)),
        moreNearby: nearby.length > MOST_NEARBY && String(nearby.length - MOST_NEARBY),
      };
    });
}

/** Whose maps the buildings came from. Undefined if all were typed. */
function mapSource({ site, wording }: ViewContext): string | undefined {
  const ids = new Set(site.buildings.map(({ id }) => id));
  const used = (site.source.file.imports ?? []).filter(({ buildings = [] }) =>
    buildings.some((record) => ids.has(idInRecord(record))),
  );
  const names = used.map(({ file, credit }) =>
    credit?.includes('OpenStreetMap') ? 'OpenStreetMap' : wording.get('source_file', { file }),
  );
  return [...new Set(names)].join(', ') || undefined;
}

/** The roofs that antennas stand on. A lower part of the same building, under such a roof, is none of them. */
export function hostsOf({ antennas, buildings }: Site): Building[] {
  const roofs = antennas
    .filter((own) => supportOf(own).building === 'over')
    .map((antenna) => roofCarrying(antenna, buildings));
  return buildings.filter((building) => roofs.includes(building));
}

export function surroundingsView(context: ViewContext): View {
  const { site, format, wording, selection } = context;
  const distanceM = cached((building: Building) => distanceToAntennasM(site, building));
  const onRoofs = site.antennas.filter((antenna) => roofCarrying(antenna, site.buildings));
  const hosts = hostsOf(site);
  const hangsOn = (building: Building): boolean =>
    site.antennas.some(
      (antenna) =>
        antenna.datum?.building.id === building.id &&
        (supportOf(antenna).building === 'on' ||
          (supportOf(antenna).building === 'over' && !onRoofs.includes(antenna))),
    );
  const onWalls = site.buildings.filter(hangsOn);
  const own = site.buildings.filter((building) => selection.outcomesAt(building).some(({ place }) => place.carries));
  const carrierView = (building: Building): View => ({
    ...buildingView(building, context),
    height: format.given(building.heightM),
    pitched: building.ridgeZM !== undefined,
    structure: format.keyword('structure', building.roofLoss?.structure),
    access: flagsOf(['public', 'restricted', 'none'], building.roofAccess),
  });
  const compass = compassView([...hosts, ...onWalls, ...housingsOf(site)], context);
  const fromOriginM = minOf(site.antennas, ({ position }) => Math.hypot(...position));
  const { terrain } = site;
  const nearestOf = (isMeant: (building: Building) => boolean): Building | undefined =>
    site.buildings
      .filter((building) => isMeant(building) && !own.includes(building))
      .sort((a, b) => distanceM(a) - distanceM(b))[0];
  const [house, unknown] = [nearestOf(({ use }) => isHousing(use)), nearestOf(({ use }) => use === undefined)];
  return {
    surveyedRadius: surveyedAroundM(site) > 0 && format.given(surveyedAroundM(site)),
    terrain: terrain && {
      count: String(terrain.points.length),
      lowest: format.given(terrain.lowestM, 1),
      highest: format.given(terrain.highestM, 1),
    },
    anyAssumed: site.buildings.some(({ heightAssumed }) => heightAssumed),
    hasGround: terrain !== undefined || site.buildings.some(({ groundM, station }) => groundM !== 0 && !station),
    onTowers: format.few(
      site.antennas.flatMap((antenna) =>
        isFreeStanding(antenna) ||
        (!antenna.support && !onRoofs.includes(antenna) && roofUnder(antenna, site.buildings))
          ? antenna.id
          : [],
      ),
      12,
    ),
    shapes: site.buildings
      .filter((building) => selection.shown.has(building))
      .filter((building) => context.workings || own.includes(building))
      .filter(({ ridgeZM, balconyM, courtyards }) => ridgeZM !== undefined || balconyM > 0 || courtyards.length > 0)
      .map(({ id, zM, groundM, ridgeZM, balconyM, courtyards, ridge, attic }) => ({
        id: format.name(id),
        features: [
          ridgeZM !== undefined &&
            wording.get(ridge ? 'shape_slopes' : ridgeZM === zM ? 'shape_no_eaves' : 'shape_pitched', {
              value: format.given(zM - groundM),
            }),
          attic && wording.get(`shape_attic_${attic}`),
          balconyM > 0 && wording.get('shape_balconies', { value: format.given(balconyM) }),
          courtyards.length > 0 && wording.get(courtyards.length > 1 ? 'shape_courtyards' : 'shape_courtyard'),
        ]
          .filter(Boolean)
          .join('; '),
      })),
    hosts: hosts.map(carrierView),
    walls: onWalls.map(carrierView),
    housings: housingsOf(site).map(carrierView),
    ownIsHousing: own.some(({ use }) => isHousing(use)),
    nearestHousing: house && buildingView(house, context),
    nearerUnknown: unknown && (!house || distanceM(unknown) < distanceM(house)) && buildingView(unknown, context),
    compass,
    anyNeighbours: compass.some(({ nearest }) => nearest),
    anyOpenSide: compass.some(({ nearest }) => !nearest),
    anyNearby: compass.some(({ nearby }) => (nearby as View[]).length > 0),
    nearby: String(NEARBY_M),
    mapSource: mapSource(context),
    fromOrigin: site.location && fromOriginM > AT_ORIGIN_M && format.fixed(fromOriginM, 0),
    ...barriersView(context),
  };
}
