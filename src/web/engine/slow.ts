/** The worker for what takes seconds. The page stops it outright when its work has gone stale. */

import { Model } from '../../exposure/model.js';
import type { Progress } from '../../base/progress.js';
import type { Language } from '../../base/messages.js';
import { judgeSite, withRemedies } from '../../pipeline.js';
import { serveCalls } from './calls.js';
import type { Source } from './files.js';
import { load } from './reading.js';
import { spaceOf } from './space.js';
import { type Verdict, verdictOf } from './verdict.js';

/** A failing site's verdict comes early, before its remedies. */
export type News = { stage: Parameters<Progress>[0]; share?: number } | { early: Verdict };

const TELL_EVERY_MS = 200;
const tell = (news: News): void => postMessage({ news });

/** Both give undefined for a text with errors. */
const calls = {
  judge(source: Source, language: Language): Verdict | undefined {
    const { site } = load(source);
    if (!site) return undefined;
    let toldMs = performance.now();
    const progress: Progress = (stage, done, total) => {
      if (performance.now() - toldMs < TELL_EVERY_MS) return;
      toldMs = performance.now();
      tell({ stage, share: total && done! / total });
    };
    const judged = judgeSite(site, progress);
    if (judged.status === 'fail') tell({ early: verdictOf(judged, language) });
    return verdictOf(withRemedies(judged, progress), language);
  },
  space(source: Source) {
    const { site } = load(source);
    return site && spaceOf(new Model(site));
  },
};

export type SlowCalls = typeof calls;

serveCalls(calls);
