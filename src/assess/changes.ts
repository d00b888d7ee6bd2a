/** The changes that a remedy can make, and the least of each that meets a standard. */

import { cached } from '../base/cached.js';
import { groupBy } from '../base/lists.js';
import { fromDb, highest, round, roundDown, roundUp, sumOf, toDb } from '../base/numbers.js';
import { areaM2 } from '../geometry/regions.js';
import type { Antenna, Building, Site } from '../site/site.js';
import type { RemedyStep } from './contract.js';
import { PlaceSearch } from '../exposure/place-search.js';
import { describeFence, type Fence, fenceFor } from './fence.js';
import { IndoorField, withUnstated } from '../exposure/indoors.js';
import { type Basis, Model, SHIFT_HOURS } from '../exposure/model.js';
import type { Outcome } from './outcome.js';
import { placesOf } from '../exposure/places.js';
import { roofAreas } from '../exposure/roof-areas.js';
import type { Breach, Standard, Trials } from './trial.js';

export type Turn = 'height' | 'tilt' | 'azimuth';

/** The largest change of each kind that is worth advising, and the steps in which it is sought. */
export const TURNS: Record<Turn, { most: number; coarse: number; fine: number; signs: number[] }> = {
  // More than this is another mast, not a longer pipe.
  height: { most: 10, coarse: 0.5, fine: 0.1, signs: [1] },
  tilt: { most: 15, coarse: 0.5, fine: 0.1, signs: [-1, 1] },
  // Past half of the usual 120° a sector serves its neighbour's area.
  azimuth: { most: 60, coarse: 5, fine: 1, signs: [-1, 1] },
};

const threeDigitsDown = (value: number): number => roundDown(value, 2 - Math.floor(Math.log10(value)));

function changedAntenna(antenna: Antenna, step: RemedyStep): Antenna {
  if (!('antennas' in step) || !step.antennas.includes(antenna.id)) return antenna;
  if (step.kind === 'power') {
    const powers = step.power.filter((entry) => entry.antenna === antenna.id);
    return { ...antenna, transmitters: antenna.transmitters.map((own, t) => ({ ...own, powerW: powers[t].power_w })) };
  }
  if (step.kind === 'height')
    return { ...antenna, heightM: antenna.heightM + step.change, zM: antenna.zM + step.change };
  if (step.kind === 'tilt') return { ...antenna, mechanicalDowntiltDeg: antenna.mechanicalDowntiltDeg + step.change };
  return { ...antenna, azimuthDeg: (antenna.azimuthDeg + step.change + 360) % 360 };
}

function changedBuilding(building: Building, step: RemedyStep): Building {
  if (!('building' in step) || step.building !== building.id) return building;
  return step.kind === 'fence'
    ? { ...building, closedAreas: [...building.closedAreas, ...step.closed_areas] }
    : { ...building, roofAccess: 'restricted', stayHours: step.stay_hours };
}

const variantsOf = cached<Site, Map<string, Site>>(() => new Map());

/** Equal steps give the same object, so that what one trial has learnt of it serves the next. */
export function applied(site: Site, steps: RemedyStep[]): Site {
  const [variants, key] = [variantsOf(site), JSON.stringify(steps)];
  if (!variants.has(key))
    variants.set(key, {
      ...site,
      antennas: site.antennas.map((antenna) => steps.reduce(changedAntenna, antenna)),
      buildings: steps.some((step) => 'building' in step)
        ? site.buildings.map((building) => steps.reduce(changedBuilding, building))
        : site.buildings,
    });
  return variants.get(key)!;
}

/** Each antenna's part of a load, by id. */
export function partsOf({ model, place, load }: Breach, { basis, trustsBarriers }: Standard): Map<string, number> {
  const partOf = (antenna: Antenna): number => {
    const weights = load.weights.map((weight, i) => (model.channels[i].antenna === antenna ? weight : 0));
    const { exact } =
      place.kind === 'indoors'
        ? new IndoorField(model, place.building!, weights, basis).through(withUnstated(trustsBarriers ? 0 : 1))
        : model.fields(weights, basis);
    return exact.at(...load.at);
  };
  return new Map(model.site.antennas.map((antenna) => [antenna.id, partOf(antenna)]));
}

/** An antenna is responsible if it gives this share of the load at a failing place. */
const RESPONSIBLE_SHARE = 0.15;
/** With the others above this, the responsible ones could keep almost no power, so more are counted in. */
const MOST_LEFT_TO_OTHERS = 0.8;

export function responsibleFor(parts: Map<string, number>): string[] {
  const least = Math.min(RESPONSIBLE_SHARE * sumOf(parts.values(), (part) => part), Math.max(...parts.values()));
  return [...parts.keys()].filter((id) => parts.get(id)! >= least);
}

function powerStep({ antennas }: Site, ids: string[], reductionDb: number): RemedyStep {
  const chosen = antennas.filter(({ id }) => ids.includes(id));
  const power = chosen.flatMap(({ id, transmitters }) =>
    transmitters.map(({ frequencyMhz, powerW }) => ({
      antenna: id,
      frequency_mhz: frequencyMhz,
      power_w: threeDigitsDown(powerW * fromDb(-reductionDb)),
    })),
  );
  return { kind: 'power', antennas: chosen.map(({ id }) => id), reduction_db: reductionDb, power };
}

const leftToOthers = (parts: Map<string, number>, ids: string[]): number =>
  sumOf(parts, ([id, part]) => (ids.includes(id) ? 0 : part));

const loudestOther = (parts: Map<string, number>, ids: string[]): string =>
  highest(
    [...parts.keys()].filter((id) => !ids.includes(id)),
    (id) => parts.get(id)!,
  );

/** The load is linear in power, so a breach says by how much these antennas must be cut. */
const cutDb = (parts: Map<string, number>, ids: string[]): number =>
  -toDb((0.9995 * (1 - leftToOthers(parts, ids))) / sumOf(ids, (id) => parts.get(id)!));

const mostAttempts = ({ antennas }: Site): number => 50 + 5 * antennas.length;

/** One cut for all these antennas. Unless it is for one antenna `alone`, others join them where that is not enough. */
export function commonCut(site: Site, antennas: string[], trials: Trials, alone: boolean): RemedyStep[] | undefined {
  const ids = [...antennas];
  for (let attempt = 0, reductionDb = 0; attempt < mostAttempts(site); attempt++) {
    const steps = [powerStep(site, ids, reductionDb)];
    const breach = trials.breach(applied(site, steps));
    if (!breach) return steps;
    const parts = partsOf(breach, trials.standard);
    const enough = leftToOthers(parts, ids) <= MOST_LEFT_TO_OTHERS;
    if (!enough && alone) break;
    if (!enough) ids.push(loudestOther(parts, ids));
    reductionDb = enough ? reductionDb + cutDb(parts, ids) : 0;
  }
  return undefined;
}

/** A cut of its own for each of these antennas: only as deep as the places that it is responsible for need. */
export function ownCuts(site: Site, antennas: string[], trials: Trials): RemedyStep[] | undefined {
  const cutsDb = new Map<string, number>();
  for (let attempt = 0; attempt < mostAttempts(site); attempt++) {
    const alike = groupBy(
      antennas.filter((id) => cutsDb.has(id)),
      (id) => cutsDb.get(id)!,
    );
    const steps = [...alike].map(([reductionDb, ids]) => powerStep(site, ids, reductionDb));
    const breach = trials.breach(applied(site, steps));
    if (!breach) return steps;
    const parts = partsOf(breach, trials.standard);
    if (leftToOthers(parts, antennas) > MOST_LEFT_TO_OTHERS) break;
    const chosen = responsibleFor(new Map([...parts].filter(([id]) => antennas.includes(id))));
    const ids = leftToOthers(parts, chosen) > MOST_LEFT_TO_OTHERS ? antennas : chosen;
    // Half decibels are fine enough for a transmitter's setting, and let antennas share one figure.
    for (const id of ids) cutsDb.set(id, Math.ceil(2 * ((cutsDb.get(id) ?? 0) + cutDb(parts, ids))) / 2);
  }
  return undefined;
}

/**
 * Lobes make passing come and go, so this is a scan, not a bisection. The coarse steps look only at known
 * failures, so that the whole site is searched once, for the step that is advised.
 */
export function leastTurn(site: Site, kind: Turn, antennas: string[], trials: Trials): RemedyStep[] | undefined {
  const { most, coarse, fine, signs } = TURNS[kind];
  const stepsFor = (change: number): RemedyStep[] => [{ kind, antennas, change: round(change, 1) }];
  const mayPass = (change: number): boolean => !trials.knownBreach(applied(site, stepsFor(change)));
  const passes = (change: number): boolean => !trials.breach(applied(site, stepsFor(change)));
  for (let size = coarse; size <= most; size += coarse) {
    const hopeful = signs.filter((sign) => mayPass(sign * size));
    for (let less = size - coarse + fine; hopeful.length > 0 && less < size + fine / 2; less += fine) {
      const sign = hopeful.find((side) => passes(side * less));
      if (sign) return stepsFor(sign * less);
    }
  }
  return undefined;
}

/** For each of these roofs that breaks its limits: a fence, or a time limit for staff alone. Undefined if no time is short enough. */
export function roofSteps(
  site: Site,
  kind: 'fence' | 'access',
  roofs: string[],
  basis: Basis,
  /** Where the site has been judged as it is. */
  outcomes: Outcome[] = [],
): RemedyStep[] | undefined {
  const model = new Model(site);
  const steps: RemedyStep[] = [];
  for (const place of placesOf(model).filter((p) => p.kind === 'roof' && roofs.includes(p.building!.id))) {
    const known = outcomes.find((outcome) => outcome.roof && outcome.place.building === place.building);
    const search = new PlaceSearch(model, place, { withGrid: basis === 'method' });
    const findings = known ?? { method: search.examine('method')!, envelope: search.examine('envelope')! };
    if (findings[basis].load.value <= 1) continue;
    const allowed = Math.min(SHIFT_HOURS, findings[basis].permittedHours);
    const hours = allowed >= 1 ? roundDown(allowed, 1) : roundDown(allowed * 60, 0) / 60;
    if (kind === 'access' && hours === 0) return undefined;
    const [building, areas] = [place.building!.id, known?.roof ?? roofAreas(model, place, findings)];
    const fence = (): Fence =>
      (basis === site.calculation.decideBy && known?.roof?.fence) || fenceFor(model, place, areas, basis);
    steps.push(
      kind === 'fence'
        ? { kind, building, ...describeFence(fence(), site) }
        : { kind, building, stay_hours: hours, fence_area_m2: roundUp(areaM2(areas[basis].abovePublic), 2) },
    );
  }
  return steps;
}
