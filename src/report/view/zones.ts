/** The zones, the buildings around them, the control points, and the drawings that show them. */

import { outcomesOf } from '../../assess/assess.js';
import type { Outcome } from '../../assess/outcome.js';
import type { Status } from '../../assess/contract.js';
import { zoneOutlines } from '../../assess/zone-outlines.js';
import type { Direction } from '../../assess/zones.js';
import { highest, maxOf, minOf } from '../../base/numbers.js';
import { heightContours, horizontalSection, situationPlan } from '../../figures/plan.js';
import { verticalSection } from '../../figures/section.js';
import { distance, type Point } from '../../geometry/polygon.js';
import { areaM2, type Region } from '../../geometry/regions.js';
import type { Building } from '../../site/site.js';
import { NONE, shortened } from '../format.js';
import { titleOf, type View, type ViewContext } from './context.js';
import { isTold, outcomeView, tellingReading } from './places.js';
import { isJudged } from '../../assess/places.js';

const outcomesAt = ({ assessment }: ViewContext, building: Building): Outcome[] =>
  assessment.outcomes.filter(
    (outcome) => outcome.place.building === building && !outcome.place.point && isTold(outcome),
  );

/** The user's points, then each building's worst: among the places where people can be, if it has any. */
function controlPointsOf(context: ViewContext): Outcome[] {
  const worstPoints = context.site.buildings.flatMap((building) => {
    const outcomes = outcomesAt(context, building);
    const judged = outcomes.filter(({ place }) => isJudged(place));
    const failing = judged.filter(({ status }) => status === 'fail');
    const candidates = [failing, judged, outcomes].find((list) => list.length > 0);
    return candidates ? [highest(candidates, (outcome) => tellingReading(outcome).ratio)] : [];
  });
  return [...outcomesOf(context.assessment, 'point'), ...worstPoints];
}

export function pointsView(context: ViewContext): View {
  const { format, wording } = context;
  const own = outcomesOf(context.assessment, 'point');
  const all = controlPointsOf(context);
  const idsWith = (wanted: Status): string =>
    format.few(own.flatMap(({ place, status }) => (status === wanted ? shortened(place.point!.id, 24) : [])));
  return {
    all: all.map((outcome, i) => {
      const { point, building, kind } = outcome.place;
      return {
        ...outcomeView(outcome, context),
        number: String(i + 1),
        title: point ? titleOf(point) : wording.get(`worst_${kind}`, { id: building!.id }),
        attenuation: point?.attenuationDb ? format.given(point.attenuationDb) : NONE,
      };
    }),
    own: own.length > 0 && {
      count: String(own.length),
      max: format.reading(highest(own, ({ method }) => method.max.ratio).method.max),
      failed: idsWith('fail'),
      toMeasure: idsWith('measure'),
      staffOnly: format.few(
        context.assessment.conditions.flatMap(({ code, id }) => (code === 'staff_point' ? shortened(id!, 24) : [])),
      ),
    },
    anyForStaff: all.some(({ place }) => place.judgedFor === 'staff'),
  };
}

export function neighboursView(context: ViewContext): View {
  const { site, format, assessment } = context;
  const facades = outcomesOf(assessment, 'facade');
  const judged = facades.filter(({ place }) => isJudged(place));
  // A roof that carries antennas has its own conclusion; any other building that the zone reaches stands in it.
  const standsInZone = ({ place, status, needsMeasurement }: Outcome): boolean =>
    status === 'fail' && !needsMeasurement && (place.kind !== 'roof' || !place.host);
  const inZone = site.buildings.filter((building) => outcomesAt(context, building).some(standsInZone));
  const exempt = site.buildings.filter(
    (building) =>
      !inZone.includes(building) &&
      outcomesAt(context, building).some(({ place, method }) => place.judgedFor !== 'public' && method.worst.ratio > 1),
  );
  return {
    rows: site.buildings.flatMap((building) =>
      outcomesAt(context, building).map((outcome) => ({
        ...outcomeView(outcome, context),
        id: building.id,
        part: context.wording.get(`part_${outcome.place.kind}`),
      })),
    ),
    inZone: inZone.map((building) => ({
      title: titleOf(building),
      max: format.reading(
        highest(outcomesAt(context, building).filter(standsInZone), ({ method }) => method.worst.ratio).method.worst,
      ),
    })),
    inZoneIds: format.few(inZone.map(({ id }) => shortened(id, 24))),
    doubtedIds: format.few(
      facades.flatMap(({ place, needsMeasurement }) => (needsMeasurement ? shortened(place.building!.id, 24) : [])),
    ),
    exemptIds: format.few(
      exempt.map(({ id }) => shortened(id, 24)),
      8,
    ),
    shieldedIds: format.few(
      assessment.outcomes.flatMap(({ place, shielding, status, repeatsFacade }) =>
        shielding || (place.kind === 'indoors' && status === 'measure' && !repeatsFacade)
          ? shortened(place.building!.id, 24)
          : [],
      ),
    ),
    worstFacade:
      judged.length > 0 &&
      outcomeView(
        highest(judged, ({ method }) => method.max.ratio),
        context,
      ),
    blindIds: format.few(
      site.buildings.flatMap(({ id, blindWalls }) => (blindWalls.length ? id : [])),
      8,
    ),
  };
}

export function zonesView(context: ViewContext): View {
  const { site, format, assessment, mapJpeg } = context;
  const { model, zones } = assessment;
  const outlines = zoneOutlines(model, zones);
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
  const controlPoints = controlPointsOf(context).map((outcome) => tellingReading(outcome).at.slice(0, 2) as Point);
  const [plan, ...parts] = situationPlan({ zones, outlines, controlPoints, mapJpeg }, context).map((drawing) =>
    context.figure('plan', () => drawing),
  );
  return {
    protection: zones.protectionRequired && {
      area: format.up(Math.max(areaM2(zones.protection), 0.01), 1),
      reach: zones.protection.length ? farthest(zones.protection) : NONE,
    },
    restriction: zones.overall && {
      longest: format.up(zones.overall.lengthM, 1),
      lowest: format.down(zones.overall.lowestM, 1),
    },
    directions: zones.directions.map(directionView),
    fewDirections: zones.directions.length <= 4,
    byHeight: outlines.byHeight.map(({ heightM, region }) => ({
      height: format.given(heightM),
      area: format.up(areaM2(region), 0),
      reach: farthest(region),
    })),
    contoursFigure: context.figure('contours', () => heightContours(outlines, context)),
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
