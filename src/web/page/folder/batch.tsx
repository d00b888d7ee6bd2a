import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { BatchState } from '../../protocol.js';
import { ask } from '../api.js';
import { t } from '../words.js';

const POLL_MS = 400;

/** A batch goes on in the server while the user works on a site, and is found again on return. */
export function Batch({ onFault }: { onFault(thrown: unknown): void }): JSX.Element {
  const [state, withWord] = [useSignal<BatchState>(), useSignal(false)];
  const take = (answer: Promise<BatchState>): unknown => answer.then((own) => (state.value = own), onFault);
  useEffect(() => {
    const timer = !state.value || state.value.running ? setTimeout(() => take(ask('batch')), POLL_MS) : undefined;
    return () => clearTimeout(timer);
  }, [state.value]);
  const { running, done = 0, total = 0, built = 0, unchanged = 0, changed = [], problems = [] } = state.value ?? {};
  return (
    <>
      <div class="toolbar">
        <button
          disabled={running}
          onClick={() => take(ask('batch', withWord.value ? { docx: 'yes' } : {}, { method: 'POST' }))}
        >
          {t('run_batch')}
        </button>
        <label>
          <input type="checkbox" onChange={({ currentTarget }) => (withWord.value = currentTarget.checked)} />{' '}
          {t('with_word')}
        </label>
        {running && <progress max={total || undefined} value={total ? done : undefined} />}
        <span role="status">
          {running
            ? total > 0 && t('batch_progress', { done, total })
            : built + unchanged > 0 && t('batch_done', { built, unchanged })}
        </span>
      </div>
      <ul>
        {changed.map((text) => (
          <li key={text} class="gap">
            <b>{t('status_changed')}:</b> {text}
          </li>
        ))}
        {problems.map(({ severity, text }, i) => (
          <li key={i} class={severity}>
            <b>{t(severity)}:</b> {text}
          </li>
        ))}
      </ul>
    </>
  );
}
