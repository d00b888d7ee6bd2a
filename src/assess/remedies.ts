/** What would make a failing site pass. Each remedy stands alone, and is confirmed by judging the changed site. */

import { highest, round, roundDown, sumOf } from '../base/numbers.js';
import { areaM2 } from '../geometry/regions.js';
import type { Antenna, Building, Site } from '../site/site.js';
import type { Outcome } from './outcome.js';
import { type Model, SHIFT_HOURS } from './model.js';
import { type Breach, Trials } from './trial.js';

export interface Restriction {
  building: Building;
  hours: number;
  /** The area to fence: above the public limit. */
  areaM2: number;
}

/** A remedy is undefined where it cannot help. */
export interface Remedies {
  /** The antennas responsible, to which the first three remedies apply. */
  antennas: Antenna[];
  /** The same antennas, with the most power that passes. */
  power?: { factor: number; antennas: Antenna[] };
  extraHeightM?: number;
  /** Of the mechanical downtilt. */
  tiltChangeDeg?: number;
  access?: Restriction[];
}

export const MOST_EXTRA_HEIGHT_M = 30;
export const MOST_TILT_CHANGE_DEG = 15;
/** An antenna is responsible if it gives this share of the load at a failing place. */
const RESPONSIBLE_SHARE = 0.15;
/** With the others above this, the responsible ones could keep almost no power, so more are counted in. */
const MOST_LEFT_TO_OTHERS = 0.8;

/** Each antenna's part of a load, by index. */
function partsOf({ model, load }: Breach): number[] {
  return model.site.antennas.map((antenna) =>
    model
      .exact(
        load.weights.map((weight, i) => (model.channels[i].antenna === antenna ? weight : 0)),
        model.site.calculation.decideBy,
      )
      .at(...load.at),
  );
}

function changed(site: Site, responsible: Set<number>, change: (antenna: Antenna) => Partial<Antenna>): Site {
  return {
    ...site,
    antennas: site.antennas.map((antenna, i) => (responsible.has(i) ? { ...antenna, ...change(antenna) } : antenna)),
  };
}

const threeDigitsDown = (value: number): number => roundDown(value, 2 - Math.floor(Math.log10(value)));

/** The load is linear in power, so each breach says by how much to cut. May add to `responsible`. */
function mostPower(site: Site, responsible: Set<number>, trials: Trials): Remedies['power'] {
  let factor = 1;
  for (let attempt = 0; attempt < 50 + 5 * site.antennas.length; attempt++) {
    const variant = changed(site, responsible, ({ transmitters }) => ({
      transmitters: transmitters.map((transmitter) => ({
        ...transmitter,
        powerW: threeDigitsDown(transmitter.powerW * factor),
      })),
    }));
    const breach = trials.breach(variant);
    if (!breach) return { factor, antennas: variant.antennas.filter((_, i) => responsible.has(i)) };
    const parts = partsOf(breach);
    const others = [...parts.keys()].filter((i) => !responsible.has(i));
    const left = sumOf(others, (i) => parts[i]);
    if (left > MOST_LEFT_TO_OTHERS) responsible.add(highest(others, (i) => parts[i]));
    factor = left > MOST_LEFT_TO_OTHERS ? 1 : (0.9995 * factor * (1 - left)) / sumOf(responsible, (i) => parts[i]);
  }
  return undefined;
}

/** The smallest multiple of 0.1 that passes. Lobes make passing come and go, so it is a scan, not a bisection. */
function leastChange(most: number, signs: number[], passes: (change: number) => boolean): number | undefined {
  for (let size = 0.5; size <= most; size += 0.5) {
    const passing = signs.filter((sign) => passes(sign * size));
    for (const back of passing.length ? [0.4, 0.3, 0.2, 0.1, 0] : []) {
      const found = passing
        .map((sign) => round(sign * (size - back), 1))
        .find((change) => back === 0 || passes(change));
      if (found !== undefined) return found;
    }
  }
  return undefined;
}

function restrictAccess(site: Site, failures: Outcome[], trials: Trials): Restriction[] | undefined {
  const { decideBy } = site.calculation;
  const restrictions = failures.flatMap(({ place, roof, [decideBy]: finding }): Restriction[] => {
    const allowed = Math.min(SHIFT_HOURS, finding.permittedHours);
    const hours = allowed >= 1 ? roundDown(allowed, 1) : roundDown(allowed * 60, 0) / 60;
    return roof ? [{ building: place.building!, hours, areaM2: areaM2(roof[decideBy].abovePublic) }] : [];
  });
  if (restrictions.length === 0 || restrictions.some(({ hours }) => hours === 0)) return undefined;
  const buildings = site.buildings.map((building): Building => {
    const restriction = restrictions.find((entry) => entry.building === building);
    return restriction ? { ...building, roofAccess: 'restricted', stayHours: restriction.hours } : building;
  });
  return trials.breach({ ...site, buildings }) ? undefined : restrictions;
}

export function findRemedies(model: Model, failures: Outcome[]): Remedies {
  const { site } = model;
  const responsible = new Set<number>();
  for (const { [site.calculation.decideBy]: finding } of failures) {
    const parts = partsOf({ model, load: finding.load });
    const least = Math.min(RESPONSIBLE_SHARE * finding.load.value, Math.max(...parts));
    parts.forEach((part, i) => part >= least && responsible.add(i));
  }
  const trials = new Trials();
  const power = mostPower(site, responsible, trials);
  const passesWith = (change: (antenna: Antenna) => Partial<Antenna>): boolean =>
    !trials.breach(changed(site, responsible, change));
  return {
    antennas: site.antennas.filter((_, i) => responsible.has(i)),
    power,
    extraHeightM: leastChange(MOST_EXTRA_HEIGHT_M, [1], (extraM) =>
      passesWith(({ heightM }) => ({ heightM: heightM + extraM })),
    ),
    tiltChangeDeg: leastChange(MOST_TILT_CHANGE_DEG, [-1, 1], (changeDeg) =>
      passesWith(({ mechanicalDowntiltDeg }) => ({ mechanicalDowntiltDeg: mechanicalDowntiltDeg + changeDeg })),
    ),
    access: restrictAccess(site, failures, trials),
  };
}
