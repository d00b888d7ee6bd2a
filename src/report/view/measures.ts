/** The three kinds of reason in words: what the owner must do, what was taken as given, and where to measure. */

import { groupBy } from '../../base/lists.js';
import { maxOf, sumOf } from '../../base/numbers.js';
import { warningSign } from '../../figures/sign.js';
import {
  measuresOf,
  type Restriction,
  type Restrictions,
  type StaffTerm,
  strictestOf,
} from '../../verdict/measures.js';
import { housingsOf } from '../../site/indoor.js';
import type { Reason } from '../../verdict/contract.js';
import { safetyPlanOf } from '../../verdict/safety-plan.js';
import { wordAction, wordTime } from '../../verdict/wording.js';
import { barriersView } from './barriers.js';
import { capped, flagsOf, type View, type ViewContext } from './context.js';

/** It follows «персонал работает». */
export function termText({ hours, untilMeasuredHours }: StaffTerm, { wording }: ViewContext): string {
  const worded = (own: number): string =>
    own === 0 ? wording.get('term_off') : wording.get('term_time', { time: wordTime(own, wording.language) });
  if (untilMeasuredHours === undefined || hours === 0) return worded(hours);
  return wording.get('term_until_measured', { term: worded(hours), meanwhile: worded(untilMeasuredHours) });
}

/** Places that share one sentence. An order names them all; `shortIds` is for the summary. */
function groupView(restrictions: Restriction[], context: ViewContext): View | false {
  const subjects = new Set(restrictions.map(({ outcome: { place } }) => place.point ?? place.building));
  const ids = [...context.site.buildings, ...context.site.points].flatMap((own) => (subjects.has(own) ? own.id : []));
  const terms = restrictions.flatMap(({ term }) => term ?? []);
  return (
    ids.length > 0 && {
      ids: context.format.ids(ids, Infinity),
      shortIds: context.format.ids(ids),
      several: ids.length > 1,
      term: terms.length > 0 && termText(strictestOf(terms), context),
    }
  );
}

function restrictionsView({ lockedRoofs, ...others }: Restrictions, context: ViewContext): View {
  // Each of the antennas' own roofs has its own time. Other roofs share the shortest of theirs.
  const locks = groupBy(lockedRoofs, ({ outcome }) => (outcome.place.carries ? outcome : undefined));
  const groups = Object.entries(others).map(([kind, restrictions]) => [kind, groupView(restrictions, context)]);
  return { ...Object.fromEntries(groups), lockedRoofs: [...locks.values()].map((own) => groupView(own, context)) };
}

const anyIn = (restrictions: Restrictions): boolean => Object.values(restrictions).flat().length > 0;

const SIGN_KINDS = {
  closedAreas: 'closedArea',
  closedRoofs: 'closedRoof',
  attics: 'attic',
  technicalBuildings: 'technical',
  staffPoints: 'point',
} as const;

export function ordersView(context: ViewContext): View {
  const { assessment } = context;
  const { ordered, keepOff } = measuresOf(assessment);
  const view = restrictionsView(ordered, context);
  const plans = ordered.closedAreas.map(({ outcome }) => safetyPlanOf(assessment.model, outcome));
  const signCount = sumOf(plans, ({ signs }) => signs.length);
  const sign = (kind: string, group: View): View => ({
    ...group,
    ...flagsOf(['lockedRoof', ...Object.values(SIGN_KINDS)], kind),
    copies: kind === 'closedArea' && signCount > 1 && String(signCount),
  });
  return {
    ...view,
    any: anyIn(ordered),
    locked: groupView(ordered.lockedRoofs, context),
    anyBoundary: plans.some(({ posts }) => posts.length > 0),
    keepOff: groupView(
      keepOff.map((outcome) => ({ outcome })),
      context,
    ),
    signs: [
      ...(view.lockedRoofs as View[]).map((group) => sign('lockedRoof', group)),
      ...Object.entries(SIGN_KINDS).flatMap(([list, kind]) => (view[list] ? sign(kind, view[list] as View) : [])),
    ],
    signFigure: context.figure('sign', warningSign),
  };
}

/** For each roof or set of blind walls whose loss is not stated, the most that any rooms need of it. */
function neededLosses({ assessment, format }: ViewContext): View[] {
  const reasons = assessment.conditions.filter(({ code }) => code === 'roof_loss' || code === 'wall_loss');
  return [...groupBy(reasons, ({ code, values }) => `${code} ${values.building} ${values.floor}`).values()].map(
    (alike) => ({
      roof: alike[0].code === 'roof_loss',
      floor: alike[0].values.floor === true,
      name: format.name(String(alike[0].values.building)),
      loss: format.given(maxOf(alike, ({ values }) => Number(values.needed_db))),
    }),
  );
}

export function givensView(context: ViewContext): View {
  const { site, assessment } = context;
  const { given } = measuresOf(assessment);
  const duties = assessment.conditions.filter(({ code }) => code === 'duty_factor');
  const duty = [...groupBy(duties, ({ values }) => values.percent)].map(([percent, alike]) => ({
    ids: alike.map(({ id }) => id).join(', '),
    several: alike.length > 1,
    percent: String(percent).replace(/[\d.]+/g, (figure) => context.format.given(Number(figure), 5)),
  }));
  const [needed, barriers] = [neededLosses(context), barriersView(context)];
  const withCode = (wanted: string): Reason[] => assessment.conditions.filter(({ code }) => code === wanted);
  const rotating = withCode('rotating')
    .map(({ id }) => id)
    .join(', ');
  const heightLimit = withCode('height_limit').map(({ values }) => context.format.given(Number(values.height)))[0];
  const floorLosses = housingsOf(assessment.site).flatMap(({ id, floorLossDb }) =>
    floorLossDb ? { id: context.format.name(id), loss: context.format.given(floorLossDb) } : [],
  );
  const anySlab = floorLosses.length > 0 || needed.some(({ roof }) => roof) || barriers.losses.some(({ roof }) => roof);
  const anyBlind = site.buildings.some(({ blindWalls }) => blindWalls.length > 0);
  return {
    ...restrictionsView(given, context),
    ...barriers,
    needed,
    duty,
    rotating,
    heightLimit,
    floorLosses,
    anySlab,
    anyBlind,
    closed: groupView([...given.lockedRoofs, ...given.closedRoofs, ...given.closedAreas], context),
    any: anyIn(given) || anySlab || anyBlind || duty.length > 0 || Boolean(rotating || heightLimit),
  };
}

const MOST_REPEATS = 5;

/** The readings to take again, each with what holds until then. */
export function repeatsView(context: ViewContext): View {
  const { assessment, format, wording } = context;
  const all = assessment.conditions.filter(({ code }) => code === 'remeasure');
  const listed = capped(all, MOST_REPEATS, context);
  return {
    actions: listed.map((reason) => wordAction('condition', reason, wording.language)),
    moreIds: format.few(
      all.slice(listed.length).map(({ id }) => id!),
      Infinity,
    ),
  };
}
