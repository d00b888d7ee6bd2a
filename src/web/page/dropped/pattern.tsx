/** A dropped pattern file: which transmitters it is for. */

import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { listOf } from '../entries.js';
import { Dialog } from '../dialog.js';
import { t } from '../words.js';
import { type DroppedProps, store } from './store.js';

export function PatternChoice({ session, file, onClose, names }: DroppedProps & { names: string[] }): JSX.Element {
  const [chosen, name] = [useSignal<string[]>([]), useSignal('')];
  const transmitters = listOf(session.reading.value?.file?.antennas).flatMap((antenna, a) =>
    listOf(antenna.transmitters).map(({ frequency_mhz: mhz }, i) => ({
      path: ['antennas', a, 'transmitters', i],
      label: t('transmitter_of', { id: String(antenna.id), frequency: typeof mhz === 'number' ? mhz : '?' }),
    })),
  );
  const apply = async (): Promise<void> => {
    const value = { file: await store(session, 'patterns', file), name: name.value || undefined };
    await session.edit(
      transmitters.flatMap(({ path }) => (chosen.value.includes(String(path)) ? { path, key: 'pattern', value } : [])),
    );
  };
  const toggle = (key: string, isOn: boolean): unknown =>
    (chosen.value = [...chosen.value.filter((other) => other !== key), ...(isOn ? [key] : [])]);
  return (
    <Dialog
      title={t('importing', { name: file.name })}
      onClose={onClose}
      onApply={chosen.value.length ? () => apply().then(onClose, session.report) : undefined}
    >
      <p>{t(transmitters.length ? 'pattern_for' : 'pattern_first')}</p>
      {names.length > 0 && (
        <select aria-label={t('key_pattern')} onChange={({ currentTarget }) => (name.value = currentTarget.value)}>
          <option value="">{t('pattern_by_frequency')}</option>
          {[...new Set(names)].map((own) => (
            <option key={own} value={own}>
              {own}
            </option>
          ))}
        </select>
      )}
      {transmitters.map(({ path, label }) => (
        <label key={String(path)} class="choice">
          <input type="checkbox" onChange={({ currentTarget }) => toggle(String(path), currentTarget.checked)} />{' '}
          {label}
        </label>
      ))}
    </Dialog>
  );
}
