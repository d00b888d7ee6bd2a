/**
 * The shares of their power that transmitters may keep: the most Σ ln s, with 0 < s ≤ 1 and Σ load·s ≤ 1 in each row.
 * The problem is convex. Each of Newton's steps is a quadratic programme, which quadprog solves.
 */

import { solveQP } from 'quadprog';
import { maxOf, minOf, sumOf } from '../../base/numbers.js';

export interface Solved {
  shares: number[];
  /** Each row's Lagrange multiplier: what Σ ln s would gain for each unit of room in it. */
  prices: number[];
}

const MOST_STEPS = 80;
const SETTLED = 1e-6;
/** Rows of neighbouring points are nearly equal. Bounds that differ by this keep the solver from going round among them. */
const JITTER = 1e-11;

const fromOne = <T>(items: T[]): T[] => [items[0], ...items];

/** Each share's relative change u, which gives the most Σ(u − u²/2). */
function newtonStep(rows: number[][], room: number[], shares: number[]): Solved | undefined {
  const unit = shares.map((_, i) => shares.map((__, k) => Number(i === k)));
  const normals = shares.map((share, i) => [...rows.map((row) => -row[i] * share), ...unit[i].map((one) => -one)]);
  const slacks = [
    ...rows.map((row, j) => room[j] - sumOf(shares.keys(), (i) => row[i] * shares[i])),
    ...shares.map((share) => 1 / share - 1),
  ];
  const { solution, Lagrangian, message } = solveQP(
    fromOne(unit.map(fromOne)),
    fromOne(shares.map(() => 1)),
    fromOne(normals.map(fromOne)),
    fromOne(slacks.map((slack, j) => -Math.max(0, slack) - JITTER * (j + 1))),
  );
  return message ? undefined : { shares: solution.slice(1), prices: Lagrangian.slice(1, rows.length + 1) };
}

export function bestShares(rows: number[][], count: number): Solved {
  const solved = { shares: Array<number>(count).fill(1), prices: rows.map(() => 0) };
  const over = [...rows.keys()].filter((j) => sumOf(rows[j], (load) => load) > 1);
  // The prices add up to at most `count`, so a transmitter with under 1/count in every row is never cut.
  const cut = [...solved.shares.keys()].filter((i) => over.some((j) => rows[j][i] * count > 1));
  if (cut.length === 0) return solved;
  const own = over.map((j) => cut.map((i) => rows[j][i]));
  const room = over.map((j, k) => 1 - sumOf(rows[j], (load) => load) + sumOf(own[k], (load) => load));
  const startOf = (i: number): number => minOf(own.keys(), (k) => room[k] / (cut.length * own[k][i]));
  let shares = cut.map((_, i) => Math.min(1, startOf(i)));
  for (let step = 0; step < MOST_STEPS; step++) {
    const change = newtonStep(own, room, shares);
    if (!change) break;
    // No share is more than halved at once, so each stays positive.
    const part = 1 / Math.max(1, ...change.shares.map((u) => -2 * u));
    shares = shares.map((share, i) => Math.min(1, share * (1 + part * change.shares[i])));
    over.forEach((j, k) => (solved.prices[j] = Math.max(0, change.prices[k])));
    if (maxOf(change.shares, Math.abs) < SETTLED) break;
  }
  cut.forEach((i, k) => (solved.shares[i] = shares[k] > 1 - SETTLED ? 1 : shares[k]));
  return solved;
}
