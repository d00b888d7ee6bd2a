/** The zones, and the drawings that show them. */

import { zoneOutlines, zoneSlices } from '../../exposure/zone-outlines.js';
import { type Direction, sectorDirections } from '../../exposure/zones.js';
import { maxOf, minOf } from '../../base/numbers.js';
import { heightContours, horizontalSection } from '../../figures/levels.js';
import { situationPlan } from '../../figures/plan.js';
import { sceneView } from '../../figures/scene.js';
import { verticalSection } from '../../figures/section.js';
import { distance, type Point } from '../../geometry/polygon.js';
import { areaM2, type Region } from '../../geometry/regions.js';
import { isOmni } from '../../site/antennas.js';
import { PROTECTION_ZONE } from '../../verdict/conclusions.js';
import { NONE, shortened } from '../format.js';
import { flagsOf, type View, type ViewContext } from './context.js';
import { controlPointsOf } from './neighbours.js';
import { quotedValue } from './places.js';

export function zonesView(context: ViewContext): View {
  const { site, format, assessment, mapJpeg, selection } = context;
  const { model, zones } = assessment;
  const outlines = zoneOutlines(model, zones);
  const sectors = sectorDirections(model, zones);
  const farthest = (region: Region): string =>
    format.up(
      Math.min(
        maxOf(region.flat(), (point) => minOf(site.antennas, ({ position }) => distance(position, point))),
        zones.overall?.lengthM ?? Infinity,
      ),
      1,
    );
  const directionView = (direction: Direction): View => {
    const { antennas, restriction, protectionM } = direction;
    const figures = {
      length: format.up(restriction?.lengthM ?? 0, 1),
      lowest: restriction ? format.down(restriction.lowestM, 1) : NONE,
    };
    return {
      ...figures,
      omni: antennas.every(({ transmitters }) => transmitters.every(isOmni)),
      exists: restriction !== undefined,
      antennas: antennas.map(({ id }) => id).join(', '),
      shortAntennas: format.few(
        antennas.map(({ id }) => shortened(id, 24)),
        3,
      ),
      azimuth: format.given(antennas[0].azimuthDeg),
      height: [...new Set(antennas.map(({ heightM }) => format.given(heightM)))].join('; '),
      protectionLength: protectionM ? format.up(protectionM, 1) : NONE,
      figure: context.figure('section', () => verticalSection(model, direction, figures, context)),
    };
  };
  const controlPoints = controlPointsOf(context)[context.numbersAllPoints ? 'all' : 'shown'].map(
    (outcome) => quotedValue(outcome).at.slice(0, 2) as Point,
  );
  const [plan, ...parts] = situationPlan({ zones, sectors, outlines, controlPoints, mapJpeg }, context).map((drawing) =>
    context.figure('plan', () => drawing),
  );
  return {
    protectionZone: flagsOf(PROTECTION_ZONE, assessment.conclusions.protectionZone),
    protection: zones.protectionRequired && {
      area: format.area(areaM2(zones.protection)),
      reach: zones.protection.length ? farthest(zones.protection) : NONE,
    },
    restriction: zones.overall && {
      longest: format.up(zones.overall.lengthM, 1),
      lowest: format.down(zones.overall.lowestM, 1),
    },
    directions: sectors.map(directionView),
    fewDirections: sectors.length <= 4,
    byHeight: outlines.byHeight.map(({ heightM, region }) => ({
      height: format.given(heightM),
      area: format.area(areaM2(region)),
      reach: farthest(region),
    })),
    contoursFigure: context.figure('contours', () => heightContours(outlines, context)),
    sceneFigure: context.figure('scene', () => {
      const failing = site.buildings.filter((own) => selection.outcomesAt(own).some(({ status }) => status === 'fail'));
      return sceneView({ slices: zoneSlices(model, outlines), notable: [...selection.shown], failing }, context);
    }),
    sections: outlines.atAntennas.map((level) => ({
      height: format.given(level.heightM),
      figure: context.figure('level', () => horizontalSection(level, context)),
    })),
    plan: {
      figure: plan,
      mapCredit: [site.map?.credit, ...site.credits].filter(Boolean).join('; ') || undefined,
      parts: parts.map((figure, i) => ({ figure, number: String(i + 1) })),
    },
  };
}
