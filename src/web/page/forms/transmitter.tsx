/** A transmitter, with its pattern as the engine takes it. */

import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { RAD_PER_DEG } from '../../../base/numbers.js';
import { type Entry, SECTOR } from '../entries.js';
import type { Session } from '../session.js';
import { t } from '../words.js';
import { Form } from './form.js';
import { NumberInput } from './inputs.js';
import { type Key, KEYS } from './keys.js';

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
    [session.reading.value, antenna, index],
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
  dish: { dish: { diameter_m: 0.6 } },
  file: { file: '' },
  library: undefined,
};
const FILE_KEYS: Key[] = [
  { name: 'file', type: 'text', required: true },
  { name: 'name', type: 'text', rare: true },
  { name: 'mirror', type: 'flag' },
];

function kindOf(pattern: Entry | undefined): keyof typeof PATTERNS | 'other' {
  if (!pattern) return 'library';
  if (pattern.dish || !pattern.vertical) return pattern.dish ? 'dish' : 'file';
  const { kind } = Object(pattern.horizontal);
  return Object(pattern.vertical).kind === 'line' && kind !== 'table' ? kind : 'other';
}

export function Transmitter(props: Props): JSX.Element {
  const { session, antenna, index, entry } = props;
  const path = ['antennas', antenna, 'transmitters', index];
  const pattern = entry.pattern === undefined ? undefined : (Object(entry.pattern) as Entry);
  const kind = kindOf(pattern);
  const part = (name: string, key: string): JSX.Element => (
    <label class="row">
      <span>{t(`pattern_${name}`)}</span>
      <NumberInput
        label={t(`pattern_${name}`)}
        value={Object(pattern![name])[key]}
        onCommit={(value) =>
          session.edit([{ path: [...path, 'pattern', name], key, value, alternatives: ['length_m'] }])
        }
      />
    </label>
  );
  return (
    <fieldset>
      <legend>{t('transmitter', { number: index + 1 })}</legend>
      <Form session={session} path={path} entry={entry} keys={KEYS.transmitters} />
      {entry.feeder !== undefined && <p>{t('has_feeder')}</p>}
      <label class="row">
        <span>{t('key_pattern')}</span>
        <select
          value={kind}
          onChange={({ currentTarget }) =>
            session.edit([{ path, key: 'pattern', value: PATTERNS[currentTarget.value as keyof typeof PATTERNS] }])
          }
        >
          {Object.keys(PATTERNS).map((name) => (
            <option key={name} value={name}>
              {t(`kind_${name}`)}
            </option>
          ))}
          {kind === 'other' && <option value="other">{t('kind_other')}</option>}
        </select>
      </label>
      {kind === 'sector' && part('horizontal', 'beamwidth_deg')}
      {(kind === 'sector' || kind === 'omni') && part('vertical', 'beamwidth_deg')}
      {kind === 'dish' && part('dish', 'diameter_m')}
      {kind === 'file' && <Form session={session} path={[...path, 'pattern']} entry={pattern!} keys={FILE_KEYS} />}
      <PatternPlot {...props} />
      <button onClick={() => session.edit([{ path: path.slice(0, -1), removeItem: index }])}>
        {t('remove_transmitter')}
      </button>
    </fieldset>
  );
}
