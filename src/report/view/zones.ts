/** The zones, and the drawings that show them. */

import { type ZoneOutlines, zoneOutlines, zoneSlices } from '../../exposure/zone-outlines.js';
import { type Direction, sectorDirections } from '../../exposure/zones.js';
import { A4 } from '../../document/drawing.js';
import { powerAtAntennaW } from '../../exposure/model.js';
import { sharesLevel } from '../../exposure/views.js';
import { cached } from '../../base/cached.js';
import { highest, maxOf, minOf, sumOf } from '../../base/numbers.js';
import { heightContours, horizontalSection } from '../../figures/levels.js';
import { type PlanContent, situationPlan } from '../../figures/plan.js';
import { sceneView } from '../../figures/scene.js';
import { type SectionFigures, verticalSection } from '../../figures/section.js';
import { distance, type Point } from '../../geometry/polygon.js';
import { areaM2, type Region } from '../../geometry/regions.js';
import { PART_FROM, tallestBuildingM } from '../../exposure/zone-field.js';
import { isInside } from '../../site/kinds.js';
import { isOmni } from '../../site/antennas.js';
import { PROTECTION_ZONE } from '../../verdict/conclusions.js';
import { NONE, shortened } from '../format.js';
import { capped, flagsOf, type View, type ViewContext } from './context.js';
import { controlPointsOf } from './legacy/neighbours.js';
import { quotedValue } from './place.js';
import { placesShown } from './places.js';
import { hasSeveralOperators } from './selection.js';
import type { Site } from '../../site/site.js';

/** With more buildings than this, or on a larger sheet, the plan's key is the list of all buildings. */
const MOST_IN_KEY = 15;
/** More azimuths than this are left to the table. */
const MOST_IN_CONCLUSION = 12;
const mostSections = (site: Site): number => (hasSeveralOperators(site) ? 12 : 6);

/** The user's points by their ids. A template from an earlier release numbers them, with each building's worst point. */
function pointsOnPlan(context: ViewContext): PlanContent['controlPoints'] {
  const { site, numberedPoints } = context;
  if (!numberedPoints) return site.points.map(({ id, position }) => ({ name: id, at: position }));
  return controlPointsOf(context)[numberedPoints].map((outcome, i) => ({
    name: String(i + 1),
    at: quotedValue(outcome).at.slice(0, 2) as Point,
  }));
}

/** The level at which most power is radiated, or all of them in a full report. */
function mainLevels(levels: ZoneOutlines['atAntennas'], context: ViewContext): ZoneOutlines['atAntennas'] {
  const wattsAt = ({ heightM, zM = heightM }: ZoneOutlines['atAntennas'][number]): number =>
    sumOf(context.assessment.model.channels, ({ antenna, transmitter }) =>
      sharesLevel(antenna, { heightM, zM }) ? powerAtAntennaW(transmitter) : 0,
    );
  return context.detail === 'full' || levels.length === 0 ? levels : [highest(levels, wattsAt)];
}

export const outlinesOf = cached(({ assessment, workings }: ViewContext) =>
  zoneOutlines(assessment.model, assessment.zones, workings),
);

export function zonesView(context: ViewContext): View {
  const { site, format, assessment, wording, mapJpeg, selection } = context;
  const { model, zones } = assessment;
  const outlines = outlinesOf(context);
  const everySector = sectorDirections(model, zones);
  // An antenna indoors has a row and a section only if its field gets out.
  const sectors = everySector.filter(
    ({ antennas, restriction, protectionM }) => !antennas.every(isInside) || restriction || protectionM,
  );
  const reachM = (region: Region): number =>
    Math.min(
      maxOf(region.flat(), (point) => minOf(site.antennas, ({ position }) => distance(position, point))),
      zones.overall?.lengthM ?? Infinity,
    );
  // Along an azimuth the length counts from that azimuth's own antenna, which need not be the nearest.
  const protectionReachM = (): number =>
    Math.max(
      reachM(zones.protection),
      maxOf(sectors, ({ protectionM }) => protectionM),
    );
  const figuresOf = ({ restriction }: Direction): SectionFigures => ({
    length: format.up(restriction?.lengthM ?? 0, 1),
    lowest: restriction ? format.down(restriction.lowestM, 1) : NONE,
  });
  const longestFirst = sectors.toSorted((a, b) => (b.restriction?.lengthM ?? 0) - (a.restriction?.lengthM ?? 0));
  const drawn = capped(longestFirst, mostSections(site), context);
  const directionView = (direction: Direction): View => {
    const [{ antennas, restriction, protectionM }, figures] = [direction, figuresOf(direction)];
    return {
      ...figures,
      omni: antennas.every(({ transmitters }) => transmitters.every(isOmni)),
      drawn: drawn.includes(direction),
      exists: restriction !== undefined,
      antennas: antennas.map(({ id }) => id).join(', '),
      shortAntennas: format.few(
        antennas.map(({ id }) => shortened(id, 24)),
        3,
      ),
      azimuth: format.given(antennas[0].azimuthDeg),
      height: [...new Set(antennas.map(({ heightM }) => format.given(heightM)))].join('; '),
      protectionLength: protectionM ? format.up(protectionM, 1) : NONE,
      figure: context.figure('section', () =>
        verticalSection(model, direction, figures, zones.overall?.lengthM ?? 0, context),
      ),
    };
  };
  const failing = site.buildings.filter((own) => selection.outcomesAt(own).some(({ status }) => status === 'fail'));
  const notable = [
    ...new Set([...failing, ...placesShown(context).flatMap(({ place }) => place.building ?? []), ...selection.shown]),
  ];
  const sizeOf = (sector: Direction): string | undefined =>
    sector.restriction && wording.get('zone_size', { ...figuresOf(sector) });
  const content = {
    zones,
    sectors: everySector,
    sizeOf,
    outlines,
    controlPoints: pointsOnPlan(context),
    notable,
    failing,
    mapJpeg,
  };
  const { drawings, hasOverview } = situationPlan(content, context, context.workings);
  const [plan, ...parts] = drawings.map((drawing) => context.figure('plan', () => drawing));
  return {
    protectionZone: flagsOf(PROTECTION_ZONE, assessment.conclusions.protectionZone),
    protection: zones.protectionRequired && {
      area: format.area(areaM2(zones.protection)),
      reach: zones.protection.length ? format.up(protectionReachM(), 1) : NONE,
    },
    restriction: zones.overall && {
      longest: format.up(zones.overall.lengthM, 1),
      lowest: format.down(zones.overall.lowestM, 1),
    },
    directions: sectors.toSorted((a, b) => a.antennas[0].azimuthDeg - b.antennas[0].azimuthDeg).map(directionView),
    ceiling: site.buildingHeightLimitM !== undefined && format.given(tallestBuildingM(site)!),
    withNearby: site.nearby.length > 0 && format.given(100 * PART_FROM),
    fewDirections: sectors.length <= 4,
    manyDirections: sectors.length > MOST_IN_CONCLUSION,
    overTerrain: site.terrain !== undefined,
    sectionsCut: drawn.length < sectors.length,
    byHeight: () =>
      outlines.byHeight().map(({ heightM, region }) => ({
        height: format.given(heightM),
        area: format.area(areaM2(region)),
        reach: format.up(reachM(region), 1),
      })),
    contoursFigure: context.figure('contours', () => heightContours(outlines, context)),
    sceneFigure: context.figure('scene', () =>
      sceneView({ slices: zoneSlices(model, outlines), notable: [...selection.shown], failing }, context),
    ),
    sections: mainLevels(outlines.atAntennas, context).map((level) => ({
      height: format.given(level.heightM),
      figure: context.figure('level', () => horizontalSection({ ...level, region: level.region() }, context)),
    })),
    plan: {
      figure: plan,
      hasKey:
        site.buildings.length > 0 &&
        site.buildings.length <= MOST_IN_KEY &&
        drawings.length === 1 &&
        drawings[0].paper === A4,
      mapCredit: [site.map?.credit, ...site.credits].filter(Boolean).join('; ') || undefined,
      parts: parts.map((figure, i) => ({ figure, number: String(i + 1), overview: hasOverview && i === 0 })),
    },
  };
}
