/** Local searches that need no derivatives, since the field has kinks and steps. */

export interface Summit {
  at: number;
  value: number;
}

/** Climbs from `start` by halving steps, within a range. Never returns less than it was given. */
export function climbLine(
  valueAt: (at: number) => number,
  start: Summit,
  stepM: number,
  range: [number, number],
  halvings: number,
): Summit {
  let { at, value } = start;
  for (let round = 0, step = stepM / 2; round < halvings; round++, step /= 2) {
    const centre = at;
    for (let side = -1; side <= 1; side += 2) {
      const trial = Math.min(range[1], Math.max(range[0], centre + side * step));
      const found = trial === centre ? value : valueAt(trial);
      if (!(found > value)) continue;
      at = trial;
      value = found;
    }
  }
  return { at, value };
}

export interface PlaneSummit {
  u: number;
  v: number;
  value: number;
}

/** Nelder and Mead's simplex, which stretches along the narrow curved ridges that lobes draw on a roof. */
export function climbPlane(
  valueAt: (u: number, v: number) => number,
  start: PlaneSummit,
  stepU: number,
  stepV: number,
  shrinkTo: number,
): PlaneSummit {
  const vertex = (u: number, v: number): PlaneSummit => ({ u, v, value: valueAt(u, v) });
  const towards = (from: PlaneSummit, u: number, v: number, share: number): PlaneSummit =>
    vertex(from.u + (u - from.u) * share, from.v + (v - from.v) * share);
  const apart = (a: PlaneSummit, b: PlaneSummit): number =>
    Math.abs((a.u - b.u) / stepU) + Math.abs((a.v - b.v) / stepV);
  const eitherWay = (du: number, dv: number): PlaneSummit => {
    const forward = vertex(start.u + du, start.v + dv);
    return forward.value > -Infinity ? forward : vertex(start.u - du, start.v - dv);
  };
  let best = start;
  let middle = eitherWay(stepU, 0);
  let worst = eitherWay(0, stepV);
  for (let round = 0; ; round++) {
    // Puts the three in order. Swapping by destructuring is slow until the optimiser has run.
    const higher = worst.value > middle.value ? worst : middle;
    const lower = higher === worst ? middle : worst;
    const other = higher.value > best.value ? best : higher;
    if (higher.value > best.value) best = higher;
    middle = lower.value > other.value ? lower : other;
    worst = middle === lower ? other : lower;
    if (round === 120 || apart(best, worst) + apart(best, middle) < shrinkTo) return best;
    const u = (best.u + middle.u) / 2;
    const v = (best.v + middle.v) / 2;
    const reflected = towards(worst, u, v, 2);
    if (reflected.value > best.value) {
      const expanded = towards(worst, u, v, 3);
      worst = expanded.value > reflected.value ? expanded : reflected;
    } else if (reflected.value > middle.value) {
      worst = reflected;
    } else {
      const contracted = towards(worst, u, v, reflected.value > worst.value ? 1.5 : 0.5);
      if (contracted.value > Math.max(worst.value, reflected.value)) {
        worst = contracted;
      } else {
        middle = towards(middle, best.u, best.v, 0.5);
        worst = towards(worst, best.u, best.v, 0.5);
      }
    }
  }
}

export interface SpaceSummit {
  at: [x: number, y: number, z: number];
  value: number;
}

/** The same simplex in space. It starts with these steps along the axes, and stops at a share of them. */
export function climbSpace(
  valueAt: (x: number, y: number, z: number) => number,
  start: SpaceSummit['at'],
  stepsM: SpaceSummit['at'],
  shrinkTo: number,
): SpaceSummit {
  const vertex = (along: (axis: number) => number): SpaceSummit => {
    const at: SpaceSummit['at'] = [along(0), along(1), along(2)];
    return { at, value: valueAt(at[0], at[1], at[2]) };
  };
  const eitherWay = (axis: number): SpaceSummit => {
    const [forward, back] = [1, -1].map((side) => vertex((i) => start[i] + (i === axis ? side * stepsM[i] : 0)));
    return back.value > forward.value ? back : forward;
  };
  const apart = ({ at: a }: SpaceSummit, { at: b }: SpaceSummit): number =>
    Math.abs(a[0] - b[0]) / stepsM[0] + Math.abs(a[1] - b[1]) / stepsM[1] + Math.abs(a[2] - b[2]) / stepsM[2];
  let simplex = [vertex((i) => start[i]), eitherWay(0), eitherWay(1), eitherWay(2)];
  for (let round = 0; ; round++) {
    simplex.sort((a, b) => b.value - a.value || 0);
    const { 0: best, 1: second, 2: third, 3: worst } = simplex;
    if (round === 150 || apart(best, second) + apart(best, third) + apart(best, worst) < shrinkTo) return best;
    const towardsRest = (share: number): SpaceSummit =>
      vertex((i) => worst.at[i] + share * ((best.at[i] + second.at[i] + third.at[i]) / 3 - worst.at[i]));
    const reflected = towardsRest(2);
    const next =
      reflected.value > best.value ? towardsRest(3) : reflected.value > third.value ? reflected : towardsRest(0.5);
    if (reflected.value > third.value) simplex[3] = next.value > reflected.value ? next : reflected;
    else if (next.value > worst.value) simplex[3] = next;
    else simplex = simplex.map((old) => (old === best ? old : vertex((i) => (old.at[i] + best.at[i]) / 2)));
  }
}

/** Narrows down where `holds` stops being true, and returns the last point at which it is known not to. */
export function bisect(holds: (at: number) => boolean, inside: number, outside: number, toleranceM: number): number {
  while (Math.abs(outside - inside) > toleranceM) {
    const middle = (inside + outside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return outside;
}
