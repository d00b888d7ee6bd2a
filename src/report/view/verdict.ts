/** The status, with its failures, conditions and gaps. */

import { listReasons, wordAction, wordReason, wordStatus } from '../../verdict/wording.js';
import { capitalised, shortened } from '../format.js';
import type { View, ViewContext } from './context.js';

const REASONS_IN_SUMMARY = 3;

export function verdictView(context: ViewContext): View {
  const { assessment, format, wording } = context;
  const { status } = assessment;
  const { language } = wording;
  const reasons = listReasons(assessment).map(([kind, reason]) => ({
    failure: kind === 'failure',
    gap: kind === 'gap',
    condition: kind === 'condition',
    text: wordReason(kind, reason, language),
    shortText: shortened(wordReason(kind, reason, language), 170),
    sentence: capitalised(wordReason(kind, reason, language)),
    action: kind !== 'failure' && wordAction(kind, reason, language),
  }));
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
