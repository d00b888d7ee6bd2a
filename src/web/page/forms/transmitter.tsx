/** A transmitter, with its pattern as the engine takes it. */

import { useSignal } from '@preact/signals';
import { Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { RAD_PER_DEG } from '../../../base/numbers.js';
import { Button } from '../button.js';
import { type Entry, SECTOR } from '../entries.js';
import type { Session } from '../session.js';
import { t } from '../words.js';
import { bindingOf } from './binding.js';
import { except, Form, only } from './form.js';
import { keysAt } from './keys.js';

interface Props {
  session: Session;
  antenna: number;
  index: number;
  entry: Entry;
}

const DEPTH_DB = 40;

function Cut({ title, lossesDb, firstDeg }: { title: string; lossesDb: number[]; firstDeg: number }): JSX.Element {
  const points = lossesDb.map((db, i) => {
    const [radius, rad] = [50 * Math.max(0, 1 + db / DEPTH_DB), (firstDeg + i) * RAD_PER_DEG];
    return [radius * Math.sin(rad), -radius * Math.cos(rad)].map((at) => at.toFixed(1));
  });
  return (
    <figure>
      <svg viewBox="-52 -52 104 104" role="img" aria-label={title}>
        {[12.5, 25, 37.5, 50].map((radius) => (
          <circle key={radius} r={radius} />
        ))}
        <path d="M-50 0H50M0 -50V50" />
        <polygon points={points.join(' ')} />
      </svg>
      <figcaption>{title}</figcaption>
    </figure>
  );
}

function PatternPlot({ session, antenna, index }: Props): JSX.Element {
  const cuts = useSignal<Record<'horizontal' | 'vertical', number[]>>();
  useEffect(
    () => void session.live.call('cuts', antenna, index).then((own) => (cuts.value = own), session.report),
    [session.fieldKey.value, antenna, index],
  );
  return (
    <div class="cuts">
      {cuts.value && <Cut title={t('cut_horizontal')} lossesDb={cuts.value.horizontal} firstDeg={-180} />}
      {cuts.value && <Cut title={t('cut_vertical')} lossesDb={cuts.value.vertical} firstDeg={0} />}
    </div>
  );
}

const PATTERNS = {
  sector: SECTOR,
  omni: { vertical: { kind: 'line' }, horizontal: { kind: 'omni' } },
  dish: { dish: {} },
  file: { file: '' },
  library: undefined,
};

function kindOf(pattern: Entry | undefined): keyof typeof PATTERNS | 'other' {
  if (!pattern) return 'library';
  if (pattern.dish || !pattern.vertical) return pattern.dish ? 'dish' : 'file';
  const { kind } = Object(pattern.horizontal);
  return Object(pattern.vertical).kind === 'line' && (kind === 'sector' || kind === 'omni') ? kind : 'other';
}

export function Transmitter(props: Props): JSX.Element {
  const { session, antenna, index, entry } = props;
  const path = ['antennas', antenna, 'transmitters', index];
  const pattern = entry.pattern === undefined ? undefined : (Object(entry.pattern) as Entry);
  const kind = kindOf(pattern);
  const [binding, ofPattern] = [bindingOf(session), keysAt([...path, 'pattern'])];
  const lacksWidth = kind === 'sector' && Object(pattern!.horizontal).beamwidth_deg === undefined;
  const cuts = kind === 'sector' || kind === 'omni' || kind === 'other' ? ['horizontal', 'vertical'] : [];
  return (
    <fieldset class="transmitter" data-path={path.join('/')}>
      <legend>
        {t('transmitter', { number: index + 1 })}
        <Button
          icon={Trash2}
          label={t('remove_transmitter')}
          isBare
          onClick={() => session.edit([{ path: path.slice(0, -1), removeItem: index }])}
        />
      </legend>
      <Form binding={binding} path={path} keys={except(keysAt(path), 'pattern')} />
      <label class="row" data-path={[...path, 'pattern'].join('/')}>
        <span>{t('key_pattern')}</span>
        <select
          value={kind}
          onChange={({ currentTarget }) =>
            session.edit([{ path, key: 'pattern', value: PATTERNS[currentTarget.value as keyof typeof PATTERNS] }])
          }
        >
          {Object.keys(PATTERNS).map((name) => (
            <option key={name} value={name}>
              {t(`pattern_${name}`)}
            </option>
          ))}
          {kind === 'other' && <option value="other">{t('pattern_other')}</option>}
        </select>
      </label>
      {kind === 'file' && (
        <Form binding={binding} path={[...path, 'pattern']} keys={only(ofPattern, 'file', 'name', 'mirror')} />
      )}
      {kind === 'dish' && (
        <Form binding={binding} path={[...path, 'pattern', 'dish']} keys={keysAt([...path, 'pattern', 'dish'])} />
      )}
      <details class="more" open={kind === 'other' || lacksWidth}>
        <summary>{t('pattern_cuts')}</summary>
        {cuts.length > 0 && <Form binding={binding} path={[...path, 'pattern']} keys={only(ofPattern, ...cuts)} />}
        <PatternPlot {...props} />
      </details>
    </fieldset>
  );
}
