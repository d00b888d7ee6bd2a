/** What would stop a site failing. Each remedy is applied to the site file as edits, and the result goes to the judge. */

import { maxOf, minOf, sumOf } from '../base/numbers.js';
import { unlessBad } from '../base/problem.js';
import type { Progress } from '../base/progress.js';
import type { Exposure } from '../exposure/exposure.js';
import { isOmni } from '../site/antennas.js';
import { KINDS, supportOf } from '../site/kinds.js';
import type { Remedy, RemedyPlan, RemedyStep, ResultRemedies } from '../verdict/contract.js';
import { failsByForecast, repeatsFacade } from '../verdict/forecast.js';
import { judge, type Verdict } from '../verdict/judge.js';
import { commonCut, leastTurn, ownCuts, responsibleFor } from './changes.js';
import type { Goal } from './goals.js';
import { byIntrusion } from './intrusion.js';
import { isRoofOver, type RoofRemedy, roofSteps } from './roofs.js';
import type { Turn } from './steps.js';
import { Trials } from './trials.js';
import { Variants } from './variants.js';

/** One way to mend a site. It gives the least steps that meet the trials' goal, if any do. */
type Recipe = (trials: Trials) => RemedyStep[] | undefined;

interface Candidate {
  recipe: Recipe;
  steps: RemedyStep[];
}

const MOST_OPTIONS = 6;
const MOST_TRIED_ALONE = 3;
/** Cuts that differ by less than this are one common cut. */
const DIFFERENT_DB = 0.5;

/**
 * Mends the roofs by a fence or a time limit. `first` mends everything else, and is not needed where only roofs fail.
 * A neighbour's roof that does not fail is never closed just to spare a measurement.
 */
const onRoofs =
  (kind: RoofRemedy, first: Recipe = (trials) => (trials.breach([]) ? undefined : [])): Recipe =>
  ({ goal, variants, basis }) => {
    const roofs = variants.original.places.filter((levels) => isRoofOver(levels, basis));
    const { decideBy } = variants.original.site.calculation;
    if (roofs.some((levels) => !levels.place.host && !isRoofOver(levels, decideBy))) return undefined;
    if (roofs.some(({ place }) => place.building.station)) return undefined;
    const ids = roofs.map(({ place }) => place.building.id);
    const before = first(new Trials(goal, variants, ids));
    const after = before && roofSteps(variants.with(before), kind, ids, basis);
    return before && after?.length ? [...before, ...after] : undefined;
  };

/** A cut of its own for each antenna, if that is not simply the common cut again. */
const unequalCuts =
  (antennas: string[]): Recipe =>
  (trials) => {
    const steps = ownCuts(trials, antennas) ?? [];
    const cutOf = (step: RemedyStep): number => (step.kind === 'power' ? step.reduction_db : 0);
    const differ = steps.length > 1 && maxOf(steps, cutOf) - minOf(steps, cutOf) > DIFFERENT_DB;
    return differ || (trials.goal === 'noMeasurement' && steps.length > 0) ? steps : undefined;
  };

class RemedySearch {
  private readonly variants: Variants;
  private readonly trials: Record<Goal, Trials>;
  /** Each antenna's part of the load at each failing place. */
  private readonly failures: { onRoof: boolean; parts: Map<string, number> }[];
  private readonly progress: Progress;

  constructor(exposure: Exposure, progress: Progress) {
    const variants = new Variants(exposure);
    this.variants = variants;
    this.progress = progress;
    this.trials = {
      noFailure: new Trials('noFailure', variants),
      noMeasurement: new Trials('noMeasurement', variants),
    };
    this.failures = exposure.places
      .filter((levels) => !repeatsFacade(levels))
      .flatMap((levels) => this.trials.noFailure.breachAt(levels) ?? [])
      .map(({ place, parts }) => ({ onRoof: place.kind === 'roof', parts: parts() }));
  }

  /** None where the recipe finds no steps, or they would make a site file that is refused. */
  private attempt(recipe: Recipe, goal: Goal = 'noFailure'): Candidate[] {
    this.progress('remedies');
    const steps = unlessBad(() => recipe(this.trials[goal]));
    return steps ? [{ recipe, steps }] : [];
  }

  private responsible(failures = this.failures): string[] {
    const ids = failures.flatMap(({ parts }) => responsibleFor(parts));
    return this.variants.original.site.antennas.flatMap(({ id }) => (ids.includes(id) ? id : []));
  }

  /** An antenna with no azimuth cannot be tilted: nothing says towards where. */
  private turnsFor(ids: string[]): Turn[] {
    const { antennas, source } = this.variants.original.site;
    const own = antennas.filter(({ id }) => ids.includes(id));
    const [mayTurn, mayRaise] = [
      own.every(({ kind }) => KINDS[kind].mayBeTurned),
      own.every((each) => supportOf(each).mayBeRaised),
    ];
    const canTilt = source.file.antennas.every(({ id, azimuth_deg: deg }) => !ids.includes(id) || deg !== undefined);
    const canTurn = antennas.some(({ id, transmitters }) => ids.includes(id) && !transmitters.every(isOmni));
    return (['height', 'tilt', 'azimuth'] as const).filter(
      (kind) => ({ height: mayRaise, tilt: mayTurn && canTilt, azimuth: mayTurn && canTurn })[kind],
    );
  }

  private turned(antennas: string[]): Candidate[] {
    return this.turnsFor(antennas).flatMap((kind) => this.attempt((trials) => leastTurn(trials, kind, antennas)));
  }

  /** The same change to every antenna that is responsible, and the remedies on the roofs alone. */
  together(): { antennas: string[]; candidates: Candidate[] } {
    const responsible = this.responsible();
    const cut = this.attempt((trials) => commonCut(trials, responsible));
    const [step] = cut.flatMap(({ steps }) => steps);
    const antennas = step?.kind === 'power' ? step.antennas : responsible;
    const kinds: RoofRemedy[] = this.failures.every(({ onRoof }) => onRoof) ? ['access', 'fence'] : [];
    const roofs = kinds.flatMap((kind) => this.attempt(onRoofs(kind)));
    return { antennas, candidates: [...cut, ...roofs, ...this.turned(antennas)] };
  }

  /** Changes to one antenna, where the others leave room for that; and a cut of its own for each. */
  singly(antennas: string[]): Candidate[] {
    if (antennas.length < 2) return [];
    const couldMendAll = (id: string): boolean =>
      this.failures.every(({ parts }) => sumOf(parts.values(), (part) => part) - parts.get(id)! < 1);
    const alone = antennas
      .filter(couldMendAll)
      .slice(0, MOST_TRIED_ALONE)
      .flatMap((id) => [...this.attempt((trials) => commonCut(trials, [id], true)), ...this.turned([id])]);
    return [...alone, ...this.attempt(unequalCuts(antennas))];
  }

  /** Where both roofs and other places fail: a change to the antennas for the others, and a fence for the roofs. */
  withFences(): Candidate[] {
    const elsewhere = this.failures.filter(({ onRoof }) => !onRoof);
    if (elsewhere.length === 0 || elsewhere.length === this.failures.length) return [];
    const antennas = this.responsible(elsewhere);
    const turns = this.turnsFor(antennas).filter((kind) => kind !== 'height');
    const recipes: Recipe[] = [
      (trials) => commonCut(trials, antennas),
      ...turns.map(
        (kind): Recipe =>
          (trials) =>
            leastTurn(trials, kind, antennas),
      ),
    ];
    return recipes.flatMap((first) => this.attempt(onRoofs('fence', first)));
  }

  /** Undefined where the changed site still fails. */
  private verdictWith(steps: RemedyStep[]): Verdict | undefined {
    const verdict = unlessBad(() => judge(this.variants.with(steps)));
    return verdict?.status === 'fail' ? undefined : verdict;
  }

  private withoutMeasurement(recipe: Recipe): RemedyPlan | null {
    const [further] = this.attempt(recipe, 'noMeasurement');
    const verdict = further && this.verdictWith(further.steps);
    return verdict && !verdict.awaitsMeasurement ? { steps: further.steps, status: verdict.status } : null;
  }

  /** Undefined where the judge does not confirm it. */
  confirmed({ recipe, steps }: Candidate): Remedy | undefined {
    this.progress('remedies');
    const verdict = this.verdictWith(steps);
    if (!verdict) return undefined;
    const { status, awaitsMeasurement } = verdict;
    const further = awaitsMeasurement ? this.withoutMeasurement(recipe) : null;
    return { steps, status, needs_measurement: awaitsMeasurement, without_measurement: further };
  }
}

/** The fields of result.json that give each kind of remedy on its own. */
function byKind(steps: RemedyStep[]): Omit<ResultRemedies, 'antennas' | 'options'> {
  const change = (kind: Turn): number | null =>
    steps.flatMap((step) => (step.kind === kind && 'change' in step ? step.change : []))[0] ?? null;
  const access = steps.filter((step) => step.kind === 'access');
  return {
    power: steps.find((step) => step.kind === 'power')?.power ?? null,
    extra_height_m: change('height'),
    downtilt_change_deg: change('tilt'),
    azimuth_change_deg: change('azimuth'),
    restricted_access: access.length
      ? access.map(({ building, stay_hours, fence_area_m2 }) => ({ building, stay_hours, fence_area_m2 }))
      : null,
  };
}

/** A failure by a reading alone has none: the forecast does not know its cause. */
export const hasRemedies = ({ places }: Exposure): boolean => places.some(failsByForecast);

export function findRemedies(exposure: Exposure, progress: Progress): ResultRemedies {
  const search = new RemedySearch(exposure, progress);
  const { antennas, candidates: forAll } = search.together();
  const leastFirst = [...forAll, ...search.singly(antennas), ...search.withFences()].sort((a, b) =>
    byIntrusion(exposure, a.steps, b.steps),
  );
  const [options, stepsForAll]: [Remedy[], RemedyStep[]] = [[], []];
  for (const candidate of leastFirst) {
    const isForAll = forAll.includes(candidate);
    const remedy = (isForAll || options.length < MOST_OPTIONS) && search.confirmed(candidate);
    if (remedy) options.push(remedy);
    if (remedy && isForAll) stepsForAll.push(...remedy.steps);
  }
  return { antennas, ...byKind(stepsForAll), options };
}
