/** The best plan and the permitted heights, as the page shows them. */

import type { Language } from '../../base/messages.js';
import type { PlanRequest } from '../../base/plan-request.js';
import { problemsOf, wordProblem } from '../../base/problem.js';
import type { Progress } from '../../base/progress.js';
import type { Edit } from '../../edit/edits.js';
import { unsearched } from '../../exposure/exposure.js';
import { type HeightMap, heightMapOf } from '../../exposure/height-map.js';
import { zoneOutlines } from '../../exposure/zone-outlines.js';
import { optimiseSite } from '../../pipeline.js';
import type { Site } from '../../site/site.js';
import type { Optimisation } from '../../verdict/optimisation.js';
import { type WordedPlan, wordPlan } from '../../verdict/optimisation-words.js';

export type { HeightMap };

export interface ShownPlan extends WordedPlan {
  outcome: Optimisation['outcome'];
  edits: Edit[];
}

export function planOf(site: Site, request: PlanRequest, language: Language, progress: Progress): ShownPlan {
  try {
    const { result, edits } = optimiseSite(site, request, progress);
    return { ...wordPlan(result, language), outcome: result.outcome, edits };
  } catch (thrown) {
    const headline = problemsOf(thrown)
      .map((problem) => wordProblem(problem, language))
      .join(' ');
    return { headline, tables: [], notes: [], hints: [], outcome: 'no_plan', edits: [] };
  }
}

/** Null where there is no restriction zone. */
export function heightsOf(site: Site): HeightMap | null {
  const { model, zones } = unsearched(site);
  return heightMapOf(model, zones(), zoneOutlines(model, zones(), false)) ?? null;
}
