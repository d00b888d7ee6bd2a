/** The worker for what takes seconds. The page stops it outright when its work has gone stale. */

import { Model } from '../../exposure/model.js';
import { zoneOutlines } from '../../exposure/zone-outlines.js';
import type { Region } from '../../geometry/regions.js';
import type { PlanRequest } from '../../base/plan-request.js';
import type { Progress } from '../../base/progress.js';
import type { Language } from '../../base/messages.js';
import { judgeSite, withRemedies } from '../../pipeline.js';
import { serveCalls } from './calls.js';
import type { Source } from './files.js';
import { heightsOf, planOf } from './design.js';
import { load } from './reading.js';
import { spaceOf } from './space.js';
import { type Verdict, verdictOf } from './verdict.js';

/** The verdict comes early, before the zone's outline and any remedies. */
export type News = { stage: Parameters<Progress>[0]; share?: number } | { early: Verdict } | { outline: Region };

const TELL_EVERY_MS = 200;
const tell = (news: News): void => postMessage({ news });

function telling(): Progress {
  let toldMs = performance.now();
  return (stage, done, total) => {
    if (performance.now() - toldMs < TELL_EVERY_MS) return;
    toldMs = performance.now();
    tell({ stage, share: total && done! / total });
  };
}

/** All give undefined for a text with errors. */
const calls = {
  judge(source: Source, language: Language): Verdict | undefined {
    const { site } = load(source);
    if (!site) return undefined;
    const progress = telling();
    const judged = judgeSite(site, progress);
    tell({ early: verdictOf(judged, language) });
    tell({ outline: zoneOutlines(judged.model, judged.zones, false).footprint });
    return verdictOf(withRemedies(judged, progress), language);
  },
  status(source: Source) {
    const { site } = load(source);
    return site && judgeSite(site).status;
  },
  plan(source: Source, request: PlanRequest, language: Language) {
    const { site } = load(source);
    return site && planOf(site, request, language, telling());
  },
  heights(source: Source) {
    const { site } = load(source);
    return site && heightsOf(site);
  },
  space(source: Source) {
    const { site } = load(source);
    return site && spaceOf(new Model(site));
  },
};

export type SlowCalls = typeof calls;

serveCalls(calls);
