/** Reasons and warnings in the consultant's words, for users' copies of earlier templates and for notice.hbs. */

import { once } from '../../../base/cached.js';
import { say } from '../../../base/messages.js';
import { withoutFolders, wordProblem } from '../../../base/problem.js';
import { termWarnings } from '../../../norms/norms.js';
import { citedDocuments } from '../../../site/paperwork.js';
import { confirmedWarnings } from '../../../verdict/findings.js';
import { listOtherReasons, wordProgramme } from '../../../verdict/reason-lines.js';
import type { RuleKind } from '../../../verdict/rule.js';
import { wordAction, wordReason } from '../../../verdict/wording.js';
import { capitalised, shortened } from '../../format.js';
import type { View, ViewContext } from '../context.js';

const REASONS_IN_SUMMARY = 3;

const viewOf = (kind: RuleKind, text: string, action: string | false): View => ({
  failure: kind === 'failure',
  gap: kind === 'gap',
  condition: kind === 'condition',
  text,
  shortText: shortened(text, 170),
  sentence: capitalised(text),
  action,
});

/** All places to measure are one condition, the last. */
function reasonViews({ assessment, format, wording: { language } }: ViewContext): View[] {
  const reasonView = (kind: RuleKind, text: string, action: string | false): View =>
    viewOf(kind, format.renamed(text), action && format.renamed(action));
  const views = listOtherReasons(assessment).map(([kind, reason]) =>
    reasonView(kind, wordReason(kind, reason, language), kind !== 'failure' && wordAction(kind, reason, language)),
  );
  const programme = wordProgramme(assessment.conditions, language);
  if (!programme) return views;
  const [text, measure] = ['condition', 'measure'].map((part) =>
    say(language, `status.programme_${part}`, { places: programme.places }),
  );
  return [...views, reasonView('condition', text, [measure, ...programme.meanwhile].join('. '))];
}

export function reasonsView(context: ViewContext): View {
  const all = once(() => reasonViews(context));
  // One more reason takes no more room than the line that would count it.
  const shown = (): number => (all().length === REASONS_IN_SUMMARY + 1 ? all().length : REASONS_IN_SUMMARY);
  return {
    reasons: () => all().slice(0, shown()),
    moreReasons: () => all().length > shown() && String(all().length - shown()),
    exceeded: () => all().filter((reason) => reason.failure),
    gaps: () => all().filter((reason) => reason.gap),
    conditions: () => all().filter((reason) => reason.condition),
    envelopeExceeds: context.assessment.outcomes.some(({ needsMeasurement }) => needsMeasurement),
  };
}

/** Doubts about the input, for the one who signs. */
export function warningsView({ site, wording, date }: ViewContext): string[] {
  const confirmed = confirmedWarnings(site);
  const texts = [...site.warnings, ...termWarnings(citedDocuments(site, wording.language), date)].map((problem) => {
    const doubt = wordProblem(withoutFolders(problem), wording.language);
    const text = confirmed.includes(problem) ? wording.get('warning_confirmed', { text: doubt }) : doubt;
    if (problem.params.about) return text;
    return problem.subject ? wording.get('warning_about', { id: problem.subject, text }) : capitalised(text);
  });
  return [...new Set(texts)];
}
