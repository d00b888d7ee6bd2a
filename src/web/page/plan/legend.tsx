/** What the plan's colours and lines mean. */

import type { JSX } from 'preact';
import { heightColour } from '../../../base/height-colours.js';
import { Button } from '../button.js';
import { BANDS } from '../colours.js';
import { makeAndSave } from '../products.js';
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

/** Each band has the height that will do in all of it. */
export function HeightsLegend({ session }: { session: Session }): JSX.Element {
  const own = session.heights.value;
  if (!session.isOfField(own?.fieldKey)) return <div class="legend">{t('working')}</div>;
  const bands = own!.map?.bands ?? [];
  return (
    <>
      {(['pdf', 'geojson', 'dxf'] as const).map((kind) => (
        <Button
          key={kind}
          label={t(`save_heights_${kind}`)}
          hint={t('save_heights')}
          onClick={() => makeAndSave(session, [`heights-${kind}`])}
        />
      ))}
      <div class="legend">
        <span>{t(bands.length > 0 ? 'heights_up_to' : 'heights_any')}</span>
        {bands.map(({ fromM }, i) => (
          <span key={i} class="band" style={{ borderTopColor: heightColour(i, bands.length) }}>
            {figure(fromM)}
          </span>
        ))}
      </div>
    </>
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
