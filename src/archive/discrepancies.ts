/** Where two results of one site differ by more than the search's accuracy. */

import type { Reason, ResultPlace, ResultPoint } from '../verdict/contract.js';

export interface Discrepancy {
  /** Its path in result.json. */
  field: string;
  stored: string | undefined;
  fresh: string | undefined;
}

type Share = typeof shareAcrossReleases;

/** Under a tenth of the public limit a maximum is placed only within 5 %, and another release may place it otherwise. */
export function shareAcrossReleases(path: string[], { ratio, max }: Partial<ResultPoint & ResultPlace>): number {
  const level = ratio ?? max?.ratio ?? 1;
  if (level < 0.1) return 0.05;
  return level < 0.8 && path.some((name) => name.startsWith('envelope')) ? 0.02 : 0.005;
}

/** How far a recomputed figure may stray: the method's own tolerances, which another release or machine keeps to. */
function tolerance(key: string, stored: number, share: number): number | undefined {
  if (/^(pfd_uw_cm2|ratio)$|permitted_hours$/.test(key)) return share * Math.abs(stored) + 1e-6;
  return /length_m$/.test(key) ? 0.2 : key === 'lowest_height_m' ? 0.1 : undefined;
}

const codesOf = (reasons: unknown): string =>
  (reasons as Reason[])
    .map(({ code, id }) => `${code} ${id}`)
    .sort()
    .join();

/** Where a stored result and a fresh one differ in a verdict, a maximum, a time or a zone. */
export function discrepancies(
  stored: unknown,
  fresh: unknown,
  share: Share,
  path: string[] = [],
  holder = {},
): Discrepancy[] {
  const key = path.at(-1) ?? '';
  // Reasons are ordered by level, and two that are nearly equal may change places.
  if (['failures', 'conditions', 'gaps'].includes(key)) [stored, fresh] = [stored, fresh].map(codesOf);
  if (['warnings', 'remedies', 'measurement_points', 'fence'].includes(key)) return [];
  if (typeof stored === 'object' && stored !== null && typeof fresh === 'object' && fresh !== null) {
    const keys = Array.isArray(stored) ? Object.keys({ ...stored, ...fresh }) : Object.keys(stored);
    return keys.flatMap((name) =>
      discrepancies(stored[name as keyof object], fresh[name as keyof object], share, [...path, name], stored),
    );
  }
  const agrees =
    typeof stored === 'number' && typeof fresh === 'number'
      ? Math.abs(stored - fresh) <= (tolerance(key, stored, share(path, holder)) ?? Infinity)
      : stored === fresh;
  return agrees
    ? []
    : [
        {
          field: path.join('.'),
          stored: JSON.stringify(stored)?.slice(0, 40),
          fresh: JSON.stringify(fresh)?.slice(0, 40),
        },
      ];
}
