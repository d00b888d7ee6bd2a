/** What would stop a site failing. Each remedy is confirmed by judging the changed site, and says what status it reaches. */

import { maxOf, minOf, sumOf } from '../base/numbers.js';
import { isOmni } from '../site/antennas.js';
import type { Site } from '../site/site.js';
import { applied, commonCut, leastTurn, ownCuts, partsOf, responsibleFor, roofSteps, type Turn } from './changes.js';
import type { Remedy, RemedyStep, ResultRemedies, SiteStatus } from './contract.js';
import { Model } from '../exposure/model.js';
import type { Outcome } from './outcome.js';
import type { Progress } from '../base/progress.js';
import { gapsOf } from './status.js';
import { NO_MEASUREMENT, noFailure, nothingHidden, type Standard, Trials } from './trial.js';
import { greatestLengthM, leavesTerrain } from '../exposure/zones.js';
import { dutyConditions } from './duty.js';
import { assumedHeightGaps } from './assumed.js';

/** One way to mend a site. It gives the least steps that meet the trials' standard, if any do. */
type Recipe = (trials: Trials) => RemedyStep[] | undefined;

/**
 * A rough price of each step, only to put remedies in order. A fence or a locked door leaves the network as it is. One
 * decibel, two degrees of tilt, ten of azimuth and a metre of pipe are taken as equal, and a new pipe costs extra.
 */
function intrusionOf(step: RemedyStep): number {
  if (step.kind === 'access') return step.stay_hours >= 1 ? 0.5 : 2;
  if (step.kind === 'fence') return 0.5 + Math.min(2, step.area_m2 / 100);
  const perAntenna =
    step.kind === 'power'
      ? 1 + step.reduction_db
      : { tilt: 1, azimuth: 1.5, height: 3 }[step.kind] +
        Math.abs(step.change) / { tilt: 2, azimuth: 10, height: 1 }[step.kind];
  return perAntenna * Math.sqrt(step.antennas.length);
}

const intrusion = (steps: RemedyStep[]): number => Math.hypot(...steps.map(intrusionOf));

const MOST_OPTIONS = 6;
/** Cuts that differ by less than this are one common cut. */
const DIFFERENT_DB = 0.5;

class Workshop {
  private readonly site: Site;
  private readonly failing: Trials;
  private readonly measuring: Trials;
  /** By the factor on all power. Each remembers where the last variant exceeded. */
  private readonly hiding = new Map<number, Trials>();
  /** Each antenna's part of the load at each failing place. */
  private readonly failures: { onRoof: boolean; parts: Map<string, number> }[];
  private readonly outcomes: Outcome[];
  private readonly progress: Progress;
  readonly found: { recipe: Recipe; steps: RemedyStep[] }[] = [];

  constructor(model: Model, outcomes: Outcome[], progress: Progress) {
    this.progress = progress;
    this.site = model.site;
    this.outcomes = outcomes;
    this.failing = this.trialsFor(noFailure(model.site));
    this.measuring = this.trialsFor(NO_MEASUREMENT);
    const { standard } = this.failing;
    this.failures = outcomes
      .filter(({ status, repeatsFacade }) => status === 'fail' && !repeatsFacade)
      .map(({ place, [standard.basis]: { load } }) => ({
        onRoof: place.kind === 'roof',
        parts: partsOf({ model, place, load }, standard),
      }));
  }

  private trialsFor(standard: Standard): Trials {
    return new Trials(standard, { site: this.site, outcomes: this.outcomes });
  }

  private attempt(recipe: Recipe): RemedyStep[] | undefined {
    this.progress('remedies');
    const steps = recipe(this.failing);
    if (steps) this.found.push({ recipe, steps });
    return steps;
  }

  private responsible(failures = this.failures): string[] {
    const ids = failures.flatMap(({ parts }) => responsibleFor(parts));
    return this.site.antennas.flatMap(({ id }) => (ids.includes(id) ? id : []));
  }

  /** The roofs that break the trials' standard now. */
  private roofsUnder(trials: Trials): string[] {
    const breaks = ({ roof, status }: Outcome): boolean =>
      roof !== undefined && (trials === this.failing ? status === 'fail' : status !== 'pass');
    return this.outcomes.filter(breaks).map(({ place }) => place.building!.id);
  }

  /** Mends all else by `first`, with the roofs set aside, and then the roofs by a fence or a time limit. */
  private onRoofs(kind: 'fence' | 'access', first?: (site: Site, trials: Trials) => RemedyStep[] | undefined): Recipe {
    return (trials) => {
      const roofs = this.roofsUnder(trials);
      const buildings = this.site.buildings.map((b) =>
        roofs.includes(b.id) ? { ...b, roofAccess: 'none' as const } : b,
      );
      const rest = { ...this.site, buildings };
      const before = first ? first(rest, trials) : trials.breach(rest) ? undefined : [];
      const after =
        before &&
        roofSteps(applied(this.site, before), kind, roofs, trials.standard.basis, before.length ? [] : this.outcomes);
      return after?.length ? [...before!, ...after] : undefined;
    };
  }

  private turnsFor(antennas: string[]): Turn[] {
    const directed = this.site.antennas.some(
      ({ id, transmitters }) => antennas.includes(id) && !transmitters.every(isOmni),
    );
    return directed ? ['tilt', 'azimuth', 'height'] : ['tilt', 'height'];
  }

  /** The same change to every antenna that is responsible. */
  tryTogether(): Omit<ResultRemedies, 'options'> {
    const { site } = this;
    const responsible = this.responsible();
    const [cut] = this.attempt((trials) => commonCut(site, responsible, trials, false)) ?? [];
    const antennas = cut?.kind === 'power' ? cut.antennas : responsible;
    const turned = (kind: Turn): number | null => {
      const recipe: Recipe = (trials) => leastTurn(site, kind, antennas, trials);
      const [step] = (this.turnsFor(antennas).includes(kind) && this.attempt(recipe)) || [];
      return step && 'change' in step ? step.change : null;
    };
    const roofsAlone = this.failures.every(({ onRoof }) => onRoof);
    const access = roofsAlone ? this.attempt(this.onRoofs('access')) : undefined;
    if (roofsAlone) this.attempt(this.onRoofs('fence'));
    return {
      antennas,
      power: cut?.kind === 'power' ? cut.power : null,
      extra_height_m: turned('height'),
      downtilt_change_deg: turned('tilt'),
      azimuth_change_deg: turned('azimuth'),
      restricted_access:
        access?.flatMap((step) =>
          step.kind === 'access'
            ? { building: step.building, stay_hours: step.stay_hours, fence_area_m2: step.fence_area_m2 }
            : [],
        ) ?? null,
    };
  }

  /** Changes to one antenna, where the others leave room for that; and a cut of its own for each. */
  trySingly(antennas: string[]): void {
    const { site } = this;
    if (antennas.length < 2) return;
    const couldMendAll = (id: string): boolean =>
      this.failures.every(({ parts }) => sumOf(parts.values(), (part) => part) - parts.get(id)! < 1);
    for (const id of antennas.filter(couldMendAll).slice(0, 3)) {
      this.attempt((trials) => commonCut(site, [id], trials, true));
      for (const kind of this.turnsFor([id])) this.attempt((trials) => leastTurn(site, kind, [id], trials));
    }
    this.attempt((trials) => {
      const steps = ownCuts(site, antennas, trials) ?? [];
      const cutOf = (step: RemedyStep): number => (step.kind === 'power' ? step.reduction_db : 0);
      const differ = steps.length > 1 && maxOf(steps, cutOf) - minOf(steps, cutOf) > DIFFERENT_DB;
      return differ || (trials !== this.failing && steps.length > 0) ? steps : undefined;
    });
  }

  /** Where both roofs and other places fail: a change to the antennas for the others, and a fence for the roofs. */
  tryWithFences(): void {
    const elsewhere = this.failures.filter(({ onRoof }) => !onRoof);
    if (elsewhere.length === 0 || elsewhere.length === this.failures.length) return;
    const antennas = this.responsible(elsewhere);
    this.attempt(this.onRoofs('fence', (site, trials) => commonCut(site, antennas, trials, false)));
    for (const kind of this.turnsFor(antennas).filter((turn) => turn !== 'height'))
      this.attempt(this.onRoofs('fence', (site, trials) => leastTurn(site, kind, antennas, trials)));
  }

  private statusWith(steps: RemedyStep[], needsMeasurement: boolean): SiteStatus {
    const site = applied(this.site, steps);
    const exceedsAt = (factor: number): boolean => {
      if (!this.hiding.has(factor)) this.hiding.set(factor, this.trialsFor(nothingHidden(factor)));
      return this.hiding.get(factor)!.breach(site) !== undefined;
    };
    const gaps = gapsOf(site, {
      exceedsAt,
      greatestLengthM: () => greatestLengthM(new Model(site)),
      leavesTerrain: () => leavesTerrain(new Model(site)),
    });
    if (gaps.length || !assumedHeightGaps(new Model(site)).next().done) return 'incomplete';
    return needsMeasurement || exceedsAt(1) || dutyConditions(site, false).length > 0 ? 'conditional' : 'pass';
  }

  rated({ recipe, steps }: Workshop['found'][number]): Remedy {
    this.progress('remedies');
    const needsMeasurement = this.measuring.breach(applied(this.site, steps)) !== undefined;
    const further = needsMeasurement ? recipe(this.measuring) : undefined;
    return {
      steps,
      status: this.statusWith(steps, needsMeasurement),
      needs_measurement: needsMeasurement,
      without_measurement: further ? { steps: further, status: this.statusWith(further, false) } : null,
    };
  }
}

export function findRemedies(model: Model, outcomes: Outcome[], progress: Progress): ResultRemedies {
  const workshop = new Workshop(model, outcomes, progress);
  const together = workshop.tryTogether();
  const forAll = [...workshop.found];
  workshop.trySingly(together.antennas);
  workshop.tryWithFences();
  const options = workshop.found
    .toSorted((a, b) => intrusion(a.steps) - intrusion(b.steps))
    .filter((entry, rank) => rank < MOST_OPTIONS || forAll.includes(entry));
  return { ...together, options: options.map((entry) => workshop.rated(entry)) };
}
