/** What the plan's colours and lines mean. */

import type { JSX } from 'preact';
import { BANDS } from '../colours.js';
import type { Session } from '../session.js';
import { figure, t } from '../words.js';
import { RESULT_COLOURS } from './features.js';
import { LINE_COLOURS } from './overlays.js';

export function Legend({ session }: { session: Session }): JSX.Element {
  const limit = session.reading.value?.limitUwCm2;
  return (
    <div class="legend">
      <span>{t(limit ? 'unit_pfd' : 'unit_ratio')}</span>
      {BANDS.map(([from, colour]) => (
        <span key={colour} class={from === 1 ? 'band limit' : 'band'} style={{ borderTopColor: colour }}>
          {figure(from * (limit ?? 1))}
        </span>
      ))}
    </div>
  );
}

export const Symbols = (): JSX.Element => (
  <div class="symbols">
    {Object.entries({ ...RESULT_COLOURS, ...LINE_COLOURS }).map(([name, color]) => (
      <span key={name}>
        <i class={name} style={{ color }} /> {t(`symbol_${name}`)}
      </span>
    ))}
  </div>
);
