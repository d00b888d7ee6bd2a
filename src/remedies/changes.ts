/** The changes to antennas that a remedy can make, and the least of each that meets a goal. */

import { groupBy } from '../base/lists.js';
import { fromDb, highest, maxOf, round, sumOf, threeDigitsDown, toDb } from '../base/numbers.js';
import type { Site } from '../site/site.js';
import type { RemedyStep } from '../verdict/contract.js';
import type { Turn } from './steps.js';
import type { Trials } from './trials.js';

/** The largest change of each kind that is worth advising, and the steps in which it is sought. */
export const TURNS: Record<Turn, { most: number; coarse: number; fine: number; signs: number[] }> = {
  // More than this is another mast, not a longer pipe.
  height: { most: 10, coarse: 0.5, fine: 0.1, signs: [1] },
  tilt: { most: 15, coarse: 0.5, fine: 0.1, signs: [-1, 1] },
  // Past half of the usual 120° a sector serves its neighbour's area.
  azimuth: { most: 60, coarse: 5, fine: 1, signs: [-1, 1] },
};

/** The most that `threeDigitsDown` takes off: from 1.0099 to 1.00. */
const ROUNDING_DB = 0.05;

/** An antenna is responsible if it gives this share of the load at a failing place. */
const RESPONSIBLE_SHARE = 0.15;
/** With the others above this, the responsible ones could keep almost no power, so more are counted in. */
const MOST_LEFT_TO_OTHERS = 0.8;
/** Where each has its own cut, more join in from this, or one antenna would be switched off to spare the others a decibel. */
const LEFT_UNCUT = 0.3;

export function responsibleFor<Id>(parts: Map<Id, number>): Id[] {
  const least = Math.min(RESPONSIBLE_SHARE * sumOf(parts.values(), (part) => part), Math.max(...parts.values()));
  return [...parts.keys()].filter((id) => parts.get(id)! >= least);
}

/** Its decibels are those of its rounded watts, so that either can be applied as printed. */
function powerStep({ antennas }: Site, ids: string[], reductionDb: number): RemedyStep {
  const chosen = antennas.filter(({ id }) => ids.includes(id));
  const power = chosen.flatMap(({ id, transmitters }) =>
    transmitters.map(({ frequencyMhz, powerW }) => ({
      antenna: id,
      frequency_mhz: frequencyMhz,
      power_w: threeDigitsDown(powerW * fromDb(-reductionDb)),
    })),
  );
  const presentW = chosen.flatMap(({ transmitters }) => transmitters.map(({ powerW }) => powerW));
  const deepestDb = maxOf(power.keys(), (i) => toDb(presentW[i] / power[i].power_w));
  return { kind: 'power', antennas: chosen.map(({ id }) => id), reduction_db: deepestDb, power };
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
export function commonCut(trials: Trials, antennas: string[], alone = false): RemedyStep[] | undefined {
  const { site } = trials;
  const ids = [...antennas];
  for (let attempt = 0, reductionDb = 0; attempt < mostAttempts(site); attempt++) {
    const steps = [powerStep(site, ids, reductionDb)];
    const breach = trials.breach(steps);
    if (!breach) return steps;
    const parts = breach.parts();
    const enough = leftToOthers(parts, ids) <= MOST_LEFT_TO_OTHERS;
    if (!enough && alone) break;
    if (!enough) ids.push(loudestOther(parts, ids));
    reductionDb = enough ? reductionDb + cutDb(parts, ids) : 0;
  }
  return undefined;
}

/** A cut of its own for each of these antennas: only as deep as the places that it is responsible for need. */
export function ownCuts(trials: Trials, antennas: string[]): RemedyStep[] | undefined {
  const { site } = trials;
  const cutsDb = new Map<string, number>();
  for (let attempt = 0; attempt < mostAttempts(site); attempt++) {
    const alike = groupBy(
      antennas.filter((id) => cutsDb.has(id)),
      (id) => cutsDb.get(id)!,
    );
    const steps = [...alike].map(([reductionDb, ids]) => ({
      ...powerStep(site, ids, reductionDb - ROUNDING_DB),
      reduction_db: reductionDb,
    }));
    const breach = trials.breach(steps);
    if (!breach) return steps;
    const parts = breach.parts();
    if (leftToOthers(parts, antennas) > MOST_LEFT_TO_OTHERS) break;
    const own = new Map([...parts].filter(([id]) => antennas.includes(id)));
    const ids = responsibleFor(own);
    const mostLeft = Math.max(LEFT_UNCUT, leftToOthers(parts, antennas));
    while (ids.length < own.size && leftToOthers(parts, ids) > mostLeft) ids.push(loudestOther(own, ids));
    // Half decibels are fine enough for a transmitter's setting, and let antennas share one figure.
    for (const id of ids) cutsDb.set(id, Math.ceil(2 * ((cutsDb.get(id) ?? ROUNDING_DB) + cutDb(parts, ids))) / 2);
  }
  return undefined;
}

function turnStep(site: Site, kind: Turn, antennas: string[], change: number): RemedyStep {
  if (kind !== 'tilt') return { kind, antennas, change };
  const turned = site.antennas.filter(({ id }) => antennas.includes(id));
  const tiltsDeg = turned.map(({ mechanicalDowntiltDeg }) => round(mechanicalDowntiltDeg + change, 6) + 0);
  const upDeg = maxOf(turned.keys(), (i) => maxOf(turned[i].transmitters, (own) => -tiltsDeg[i] - own.downtiltDeg[0]));
  return { kind, antennas, change, downtilt_deg: tiltsDeg, beam_up_deg: round(Math.max(0, upDeg), 6) };
}

/**
 * With side lobes a larger change need not be better, so this is a scan, not a bisection. The coarse steps look only at known
 * failures, so that the whole site is searched once, for the step that is advised.
 */
export function leastTurn(trials: Trials, kind: Turn, antennas: string[]): RemedyStep[] | undefined {
  const { most, coarse, fine, signs } = TURNS[kind];
  const stepsFor = (change: number): RemedyStep[] => [turnStep(trials.site, kind, antennas, round(change, 1))];
  const mayPass = (change: number): boolean => !trials.missesAgain(stepsFor(change));
  const passes = (change: number): boolean => !trials.breach(stepsFor(change));
  for (let size = coarse; size <= most; size += coarse) {
    const hopeful = signs.filter((sign) => mayPass(sign * size));
    for (let less = size - coarse + fine; hopeful.length > 0 && less < size + fine / 2; less += fine) {
      const sign = hopeful.find((side) => passes(side * less));
      if (sign) return stepsFor(sign * less);
    }
  }
  return undefined;
}
