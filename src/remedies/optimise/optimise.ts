/** From a request to the best plan, the headroom, or what stands in the way. docs/plans.md has the method. */

import { groupBy } from '../../base/lists.js';
import { highest, round, roundUp, roundUpLevel, sumOf, toDb } from '../../base/numbers.js';
import type { PlanRequest } from '../../base/plan-request.js';
import { refuse } from '../../base/problem.js';
import type { Progress } from '../../base/progress.js';
import { foldLookalikes, suggest } from '../../base/suggest.js';
import type { Edit } from '../../edit/edits.js';
import { type Exposure, unsearched, withPlacesThatExist } from '../../exposure/exposure.js';
import { isAt } from '../../exposure/levels.js';
import { idOf, nameOf } from '../../exposure/places.js';
import { roomsAt } from '../../exposure/rooms.js';
import type { Site } from '../../site/site.js';
import type { Reason } from '../../verdict/contract.js';
import { findingsBy } from '../../verdict/findings.js';
import type { RuleKind } from '../../verdict/rule.js';
import { reasonOf } from '../../verdict/wording.js';
import { judge } from '../../verdict/judge.js';
import type { Optimisation, PlanChange, PlanPlace } from '../../verdict/optimisation.js';
import { basisFor, type Goal } from '../goals.js';
import { findHeadroom } from './headroom.js';
import { type Confirmed, Obstacle, Planner } from './planner.js';
import { atPresentPower, loadOf, Posed, type Spot } from './posed.js';
import { cutDbOf, loadFrom } from './powers.js';
import { changesOf, SETTING_KEYS, SETTINGS } from './settings.js';
import { Spots } from './spots.js';
import { type Freedom, loudestAt } from './turns.js';

/** A name that fits nothing is refused: it would let the plan change an antenna that was meant to stay. */
function keptBy({ antennas }: Site, keep: string[]): boolean[] {
  const namesOf = antennas.map(({ id, operator }) => (operator ? [id, operator] : [id]));
  const fits = (names: string[], wanted: string): boolean => names.map(foldLookalikes).includes(foldLookalikes(wanted));
  const known = [...new Set(namesOf.flat())];
  for (const name of keep)
    if (!fits(known, name)) refuse('plan.unknown_keep', { name, meant: suggest(name, known), known: known.join(', ') });
  return namesOf.map((names, i) => antennas[i].station !== undefined || keep.some((wanted) => fits(names, wanted)));
}

function freedomOf(site: Site, { vary, keep }: PlanRequest): Freedom {
  const isKept = keptBy(site, keep);
  const changes = SETTING_KEYS.filter((key) => vary.includes(SETTINGS[key].variable)).map(
    (key) => [key, isKept.map((kept, index) => (kept ? [0] : changesOf(site, index, key)))] as const,
  );
  return { isKept, variesPower: vary.includes('power'), changes: new Map(changes) };
}

function changesIn({ antennas }: Site, { poses, exposure }: Confirmed): PlanChange[] {
  return poses.flatMap(({ index, pose }) => {
    const [before, after] = [antennas[index], exposure.site.antennas[index]];
    const transmitters = before.transmitters.map(({ frequencyMhz, powerW, count }, t) => ({
      frequency_mhz: frequencyMhz,
      before_w: powerW,
      after_w: after.transmitters[t].powerW,
      count,
      cut_db: round(toDb(powerW / after.transmitters[t].powerW), 2),
    }));
    const settings = SETTING_KEYS.filter((key) => pose[key]).map((key) => ({
      key,
      before: SETTINGS[key].values(before).map((value) => round(value, 4)),
      after: SETTINGS[key].values(after).map((value) => round(value, 4)),
    }));
    const isChanged = settings.length > 0 || transmitters.some((own) => own.after_w !== own.before_w);
    return isChanged ? { antenna: before.id, operator: before.operator ?? null, transmitters, settings } : [];
  });
}

/** The most that the goal's field reaches at a spot's place. */
function loadIn({ places, site }: Exposure, { place }: Spot, goal: Goal): number {
  const [levels, basis] = [places.find((own) => nameOf(own.place) === nameOf(place))!, basisFor(goal, site)];
  return isAt(levels, 'indoors') && goal === 'noFailure'
    ? roomsAt(levels, basis).unavoidable().value
    : levels[basis].load.value;
}

function placeOf(spot: Spot, poses: Posed[], before: number, after: number): PlanPlace {
  const loudest = loudestAt(poses, spot);
  return {
    kind: spot.place.kind,
    id: idOf(spot.place),
    ratio_before: roundUpLevel(before),
    ratio_after: roundUpLevel(after),
    by_reading: spot.isReading ?? false,
    own_roof: spot.place.kind === 'roof' && spot.place.carries === true,
    antennas: poses.flatMap((own) => (loudest.includes(own.index) ? own.antenna()!.id : [])),
  };
}

/** The places that wait for a measurement are not listed: that would take the envelope's search of the whole site. */
function statusOf(whole: Exposure): Pick<Optimisation, 'status' | 'conditions' | 'gaps' | 'needs_measurement'> {
  const exposure = withPlacesThatExist(whole);
  const { status, awaitsMeasurement } = judge(exposure);
  const reasons = (kind: RuleKind): Reason[] =>
    findingsBy(exposure, (rule) => rule.kind === kind && !('awaitsMeasurement' in rule)).map(reasonOf);
  return { status, conditions: reasons('condition'), gaps: reasons('gap'), needs_measurement: awaitsMeasurement };
}

export interface Optimised {
  result: Optimisation;
  /** They make the plan of the site file. */
  edits: Edit[];
}

export function optimise(site: Site, request: PlanRequest, progress: Progress): Optimised {
  const freedom = freedomOf(site, request);
  const goal = request.withoutMeasurement ? 'noMeasurement' : 'noFailure';
  const original = unsearched(site);
  const spots = new Spots(original, goal, request.marginDb);
  const unmoved = site.antennas.map((_, index) => new Posed(site, index));
  const present = atPresentPower(unmoved);
  progress('plan');
  const status = judge(original).status;
  const searched = spots.margin === 1 ? original : spots.exposureWith(present, spots.margin);
  spots.addExcesses(present, searched.places, spots.margin);
  const missed = spots.all.filter((spot) => loadOf(present, spot) * spots.margin > 1);
  const unchanged: Optimisation = {
    format: 1,
    site_id: site.id,
    outcome: 'unchanged',
    vary: request.vary,
    kept: site.antennas.flatMap(({ id }, index) => (freedom.isKept[index] ? id : [])),
    margin_db: request.marginDb,
    without_measurement: request.withoutMeasurement,
    basis: basisFor(goal, site),
    status_before: status,
    status,
    conditions: [],
    gaps: [],
    needs_measurement: false,
    loss_db: 0,
    power_loss_db: 0,
    coverage_loss_db: 0,
    changes: [],
    places: [],
    obstacle: null,
    headroom: [],
  };
  if (missed.length === 0 && status !== 'fail')
    return {
      result: { ...unchanged, ...statusOf(original), headroom: findHeadroom(spots, unmoved, freedom.isKept, progress) },
      edits: [],
    };

  const plan = new Planner(spots, freedom, unmoved, progress).best();
  const before = (spot: Spot): number => (spot.isReading ? loadOf(present, spot) : loadIn(original, spot, goal));
  if (plan instanceof Obstacle) {
    const { spot, cause, poses } = plan;
    const obstacle = { ...placeOf(spot, poses, before(spot), loadFrom(poses, spot)), cause };
    return { result: { ...unchanged, outcome: 'no_plan', obstacle }, edits: [] };
  }
  const after = (spot: Spot): number => (spot.isReading ? loadOf(plan, spot) : loadIn(plan.exposure, spot, goal));
  const places = [...groupBy(missed, ({ place, isReading }) => nameOf(place) + isReading).values()]
    .map((own) => placeOf(highest(own, before), unmoved, Math.max(...own.map(before)), Math.max(...own.map(after))))
    .sort((a, b) => b.ratio_before - a.ratio_before);
  const [powerDb, coverageDb] = [cutDbOf(plan), sumOf(plan.poses, ({ lossDb }) => lossDb)].map(
    (db) => roundUp(db, 2) + 0,
  );
  const losses = { loss_db: round(powerDb + coverageDb, 2), power_loss_db: powerDb, coverage_loss_db: coverageDb };
  const reached = {
    outcome: 'plan',
    ...statusOf(plan.exposure),
    changes: changesIn(site, plan),
    places,
  } as const;
  return { result: { ...unchanged, ...reached, ...losses }, edits: plan.edits };
}
