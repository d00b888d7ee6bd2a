/** The variables of the site that only users' copies of earlier templates use. Each is computed on demand. */

import { isJudged } from '../../../exposure/places.js';
import { distanceToAntennasM } from '../../../site/antennas.js';
import { outcomesOf } from '../../../verdict/assessment.js';
import { described, NONE } from '../../format.js';
import type { View, ViewContext } from '../context.js';
import { isReported, outcomeView, placeName } from '../place.js';
import { roofSheets } from '../roof-maps.js';
import { isProminent, worstToBest } from '../selection.js';
import { hostsOf } from '../surroundings.js';
import { controlPointsOf, neighbourRows, neighboursView, pointRows } from './neighbours.js';
import { reasonsView, warningsView } from './reasons.js';
import { envelopeView, roofsView, roofView } from './roofs.js';

function listedBuildings({ site, format }: ViewContext): View[] {
  const hosts = hostsOf(site);
  return site.buildings.map((building) => ({
    id: format.mark(building),
    name: described(building) || NONE,
    use: format.use(building) ?? NONE,
    height: format.height(building),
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

function legacyRoofs(context: ViewContext): View {
  const judged = outcomesOf(context.assessment, 'roof').filter(({ roof }) => roof);
  const view = roofsView(context);
  const sheets = (): View[] =>
    roofSheets(
      judged.filter((own) => !isProminent(own)),
      context,
    );
  return {
    ...view,
    all: () => judged.map((outcome) => roofView(outcome, context)),
    quiet: view.quiet && { ...(view.quiet as View), sheets },
  };
}

/** By the group of the view that each belongs to. */
export function legacyGroups(context: ViewContext): Record<string, View> {
  const { assessment, format } = context;
  const reported = assessment.outcomes.filter(isReported);
  const failing = reported.filter(({ status }) => status === 'fail').sort(worstToBest);
  const judged = reported.filter(({ place }) => isJudged(place));
  const names = (outcomes: typeof reported): string =>
    format.few(outcomes.map(({ place }) => placeName(place, context, true)));
  return {
    surroundings: { buildings: () => listedBuildings(context) },
    verdict: {
      ...reasonsView(context),
      needsMeasurement: assessment.needsMeasurement,
      failures: () => failing.map((outcome) => outcomeView(outcome, context)),
      failedPlaces: () => names(failing),
      reliesOnRestriction: outcomesOf(assessment, 'roof').some(
        ({ place, envelope }) => place.judgedFor !== 'public' && envelope.max.ratio > 1,
      ),
    },
    points: {
      shown: () => pointRows(controlPointsOf(context).shown, context),
      all: () => pointRows(controlPointsOf(context).all, context),
      anyForStaff: () => controlPointsOf(context).shown.some(({ place }) => place.judgedFor === 'staff'),
    },
    remedies: legacyRemedies(context),
    whole: {
      warnings: () => warningsView(context),
      roofs: () => legacyRoofs(context),
      neighbours: () => ({ ...neighboursView(context), rows: () => neighbourRows(context.site.buildings, context) }),
      envelope: () => ({
        ...envelopeView(context),
        places: () => judged.map((outcome) => outcomeView(outcome, context)),
        doubtedPlaces: () => names(judged.filter(({ needsMeasurement }) => needsMeasurement)),
      }),
    },
  };
}
