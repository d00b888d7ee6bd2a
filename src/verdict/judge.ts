/**
 * The one place where a site gets its status. To check the verdict, read in this order:
 *
 *   forecast.ts         what the calculation says of a place
 *   points.ts           where a place must be measured
 *   readings.ts         what one reading shows
 *   measured-place.ts   what the readings at a place show together
 *   rules/              each failure, gap and condition; rules.ts lists them
 *   outcome.ts, roof-access.ts, conclusions.ts   the same decisions, for each place, each roof and the site
 *
 * Each of these is a function of the exposure alone. Nothing sets a status and later changes it.
 */

import { once } from '../base/cached.js';
import { maxOf, toDb } from '../base/numbers.js';
import type { Exposure } from '../exposure/exposure.js';
import type { Levels } from '../exposure/levels.js';
import { isJudged } from '../exposure/places.js';
import type { SiteStatus } from './contract.js';
import { allFindings, type Finding, findsAny } from './findings.js';
import { decidingBasis, reliesOnBarriers, worstLoad } from './forecast.js';
import { presentReadings } from './measured-place.js';
import { type Outcome, outcomeAt } from './outcome.js';
import { loadAt } from './readings.js';
import { GRAVEST_FIRST, type RuleKind } from './rule.js';

/** Each part is worked out when it is first read, so a caller that needs only the status pays only for that. */
export interface Verdict {
  readonly status: SiteStatus;
  /** Whether a measurement would settle any condition. */
  readonly awaitsMeasurement: boolean;
  readonly findings: Finding[];
  /** One for each place. A roof's has its access. */
  readonly outcomes: Outcome[];
  /** By how much the power of all transmitters could rise before a place is over its limit; negative for a site that fails. */
  readonly marginDb: number;
}

/** The gravest kind of finding gives the status. With no finding at all, the site passes. */
const STATUS_BY_KIND: Record<RuleKind, SiteStatus> = { failure: 'fail', gap: 'incomplete', condition: 'conditional' };

/** Keeps the margin a finite number where no field reaches any judged place. */
const MOST_MARGIN_DB = 99;

function marginDbOf({ model, places }: Exposure): number {
  const loadsAt = (levels: Levels): number[] => [
    // Rooms that rely on an unknown loss have a condition, and no margin to tell of.
    reliesOnBarriers(levels) ? 0 : worstLoad(levels, decidingBasis(levels)),
    ...presentReadings(levels).map((own) => loadAt(model, own, levels.place)),
  ];
  const loads = places.filter(({ place }) => isJudged(place)).flatMap(loadsAt);
  return Math.min(MOST_MARGIN_DB, -toDb(maxOf(loads, (load) => load)));
}

/** Findings at places come first, those of the worst place first. The others keep the order of the rules. */
function inOrder(findings: Finding[], { places }: Exposure): Finding[] {
  const worstFirst = places.toSorted((a, b) => worstLoad(b, 'method') - worstLoad(a, 'method'));
  const ranks = new Map<Levels | undefined, number>(worstFirst.map((levels, rank) => [levels, rank]));
  const rankOf = ({ levels }: Finding): number => ranks.get(levels) ?? places.length;
  return findings.toSorted((a, b) => rankOf(a) - rankOf(b));
}

export function judge(exposure: Exposure): Verdict {
  const status = once(() => {
    const gravest = GRAVEST_FIRST.find((kind) => findsAny(exposure, (rule) => rule.kind === kind));
    return gravest ? STATUS_BY_KIND[gravest] : 'pass';
  });
  const findings = once(() => inOrder(allFindings(exposure), exposure));
  const outcomes = once(() => {
    const hasGaps = findings().some(({ kind }) => kind === 'gap');
    return exposure.places.map((levels) => outcomeAt(levels, hasGaps));
  });
  return {
    get status() {
      return status();
    },
    get awaitsMeasurement() {
      return findsAny(exposure, (rule) => 'awaitsMeasurement' in rule);
    },
    get findings() {
      return findings();
    },
    get outcomes() {
      return outcomes();
    },
    get marginDb() {
      return marginDbOf(exposure);
    },
  };
}
