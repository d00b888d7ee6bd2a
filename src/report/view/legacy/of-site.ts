/** The variables of the site that only users' copies of earlier templates use. Each is computed on demand. */

import { isJudged } from '../../../exposure/places.js';
import { distanceToAntennasM } from '../../../site/antennas.js';
import { outcomesOf } from '../../../verdict/assessment.js';
import { NONE } from '../../format.js';
import type { View, ViewContext } from '../context.js';
import { hostsOf } from '../general.js';
import { controlPointsOf, neighbourRows, pointRows } from '../neighbours.js';
import { isProminent, isReported, outcomeView, placeName, roofSheets, roofView, worstToBest } from '../places.js';

function listedBuildings({ site, format }: ViewContext): View[] {
  const hosts = hostsOf(site);
  return site.buildings.map((building) => ({
    id: building.id,
    name: building.name ?? NONE,
    use: format.keyword('use', building.use) ?? NONE,
    height: format.given(building.heightM) + (building.heightAssumed ? '*' : ''),
    ground: format.given(building.groundM, 1),
    distance: hosts.includes(building) ? NONE : format.down(distanceToAntennasM(site, building), 1),
    access: format.keyword('access', building.roofAccess),
  }));
}

function legacyRemedies({ assessment: { remedies }, site, format }: ViewContext): View {
  if (!remedies) return {};
  const { extra_height_m: extraM, downtilt_change_deg: tiltDeg, restricted_access: access } = remedies;
  const antennas = site.antennas.filter(({ id }) => remedies.antennas.includes(id));
  return {
    height: () =>
      extraM !== null && {
        extra: format.fixed(extraM, 1),
        antennas: antennas.map(({ id, heightM }) => ({ id, height: format.given(heightM + extraM) })),
      },
    tilt: () =>
      tiltDeg !== null && {
        change: format.fixed(Math.abs(tiltDeg), 1),
        upwards: tiltDeg < 0,
        antennas: antennas.map(({ id, mechanicalDowntiltDeg: deg }) => ({ id, tilt: format.given(deg + tiltDeg) })),
      },
    access: () =>
      access?.map(({ building, stay_hours: hours, fence_area_m2: areaM2 }) => ({
        title: format.title(site.buildings.find(({ id }) => id === building)!),
        time: format.time(hours),
        area: format.area(areaM2),
      })),
  };
}

/** By the group of the view that each belongs to. */
function legacyGroups(context: ViewContext, view: Record<string, View>): Record<string, View> {
  const { assessment, format } = context;
  const reported = assessment.outcomes.filter(isReported);
  const failing = reported.filter(({ status }) => status === 'fail').sort(worstToBest);
  const judged = reported.filter(({ place }) => isJudged(place));
  const roofs = outcomesOf(assessment, 'roof');
  const judgedRoofs = roofs.filter(({ roof }) => roof);
  const names = (outcomes: typeof reported): string =>
    format.few(outcomes.map(({ place }) => placeName(place, context, true)));
  const quiet = view.roofs.quiet as View | false;
  return {
    surroundings: { buildings: () => listedBuildings(context) },
    verdict: {
      needsMeasurement: () => assessment.needsMeasurement,
      failures: () => failing.map((outcome) => outcomeView(outcome, context)),
      failedPlaces: () => names(failing),
      reliesOnRestriction: () =>
        roofs.some(({ place, envelope }) => place.judgedFor !== 'public' && envelope.max.ratio > 1),
    },
    roofs: {
      all: () => judgedRoofs.map((outcome) => roofView(outcome, context)),
      quiet: quiet && {
        ...quiet,
        sheets: () =>
          roofSheets(
            judgedRoofs.filter((own) => !isProminent(own)),
            context,
          ),
      },
    },
    neighbours: { rows: () => neighbourRows(context.site.buildings, context) },
    points: { all: () => pointRows(controlPointsOf(context).all, context) },
    envelope: {
      places: () => judged.map((outcome) => outcomeView(outcome, context)),
      doubtedPlaces: () => names(judged.filter(({ needsMeasurement }) => needsMeasurement)),
    },
    remedies: legacyRemedies(context),
  };
}

export function withLegacy(view: View, context: ViewContext): View {
  const groups = view as Record<string, View>;
  const additions = Object.entries(legacyGroups(context, groups)).filter(([name]) => groups[name]);
  return { ...view, ...Object.fromEntries(additions.map(([name, more]) => [name, { ...groups[name], ...more }])) };
}
