/** The status, with its failures, conditions and gaps. */

import { say } from '../../base/messages.js';
import { listOtherReasons, wordProgramme } from '../../verdict/reason-lines.js';
import type { RuleKind } from '../../verdict/rule.js';
import { wordAction, wordReason, wordStatus } from '../../verdict/wording.js';
import { capitalised, shortened } from '../format.js';
import type { View, ViewContext } from './context.js';

const REASONS_IN_SUMMARY = 3;

const reasonView = (kind: RuleKind, text: string, action: string | false): View => ({
  failure: kind === 'failure',
  gap: kind === 'gap',
  condition: kind === 'condition',
  text,
  shortText: shortened(text, 170),
  sentence: capitalised(text),
  action,
});

/** All places to measure are one condition, the last. */
function reasonViews({ assessment, wording: { language } }: ViewContext): View[] {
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

export function verdictView(context: ViewContext): View {
  const { assessment, format, wording } = context;
  const { status } = assessment;
  const { language } = wording;
  const reasons = reasonViews(context);
  // One more reason takes no more room than the line that would count it.
  const shown = reasons.length === REASONS_IN_SUMMARY + 1 ? reasons.length : REASONS_IN_SUMMARY;
  return {
    status: wordStatus(status, language),
    pass: status !== 'fail',
    fail: status === 'fail',
    incomplete: status === 'incomplete',
    conditional: status === 'conditional',
    reasons: reasons.slice(0, shown),
    moreReasons: reasons.length > shown && String(reasons.length - shown),
    exceeded: reasons.filter((reason) => reason.failure),
    gaps: reasons.filter((reason) => reason.gap),
    conditions: reasons.filter((reason) => reason.condition),
    envelopeExceeds: assessment.outcomes.some(({ needsMeasurement }) => needsMeasurement),
    failsByMeasurement: assessment.outcomes.some(({ measured }) => measured?.fails),
    byEnvelope: context.site.calculation.decideBy === 'envelope',
    margin: format.down(assessment.marginDb, 1),
  };
}
