import type { Reason } from '../archive/changes.js';
import { type Summary, wordVerdict } from '../archive/manifest.js';
import { BUILT_IN, Inputs } from '../base/inputs.js';
import { plain, roundUp, roundUpLevel } from '../base/numbers.js';
import type { Terminal } from './terminal.js';

/** The verdict, maxima and zone of one revision; with two, each figure that moved as "before → after". */
export function wordSummary(terminal: Terminal, after: Summary, before = after): string {
  const { language } = terminal;
  const moved = (figure: (summary: Summary) => string): string => [...new Set([before, after].map(figure))].join(' → ');
  const level = (value: number | null): string => (value === null ? '—' : plain(roundUpLevel(value), language));
  return terminal.say('archive.summary', {
    verdict: moved((summary) => wordVerdict(summary, language)),
    roof:
      (before.roof_max_uw_cm2 ?? after.roof_max_uw_cm2) !== null && moved((summary) => level(summary.roof_max_uw_cm2)),
    other: moved((summary) => level(summary.other_max_uw_cm2)),
    zone: moved((summary) => plain(roundUp(summary.zone_length_m, 1), language)),
  });
}

export function wordReasons(terminal: Terminal, reasons: Reason[]): string {
  const plainName = (name = ''): string =>
    name.startsWith(BUILT_IN) ? name.split('/').at(-1)! : name.replace(Inputs.TEMPLATES, '');
  return reasons.map(({ kind, name }) => terminal.say(`archive.reason_${kind}`, { name: plainName(name) })).join(', ');
}
