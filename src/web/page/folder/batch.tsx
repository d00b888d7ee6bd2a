/** Issuing sites into the archive. A batch goes on in the server while the user works on a site, and is found again on return. */

import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { BatchState } from '../../protocol.js';
import { ask, sending } from '../api.js';
import { plainly } from '../plain.js';
import { t } from '../words.js';

const POLL_MS = 400;

interface Batch {
  state: BatchState | undefined;
  isRunning: boolean;
  run(sites: string[], withWord: boolean): unknown;
}

export function useBatch(onFault: (thrown: unknown) => void): Batch {
  const state = useSignal<BatchState>();
  const take = (answer: Promise<BatchState>): unknown => answer.then((own) => (state.value = own), onFault);
  useEffect(() => {
    const timer = !state.value || state.value.running ? setTimeout(() => take(ask('batch')), POLL_MS) : undefined;
    return () => clearTimeout(timer);
  }, [state.value]);
  return {
    state: state.value,
    isRunning: state.value?.running ?? false,
    run: (sites, withWord) => take(ask('batch', withWord ? { docx: 'yes' } : {}, sending('POST', { sites }))),
  };
}

export function BatchReport({ state }: { state: BatchState | undefined }): JSX.Element {
  const { running, done = 0, total = 0, built = 0, unchanged = 0, changed = [], problems = [] } = state ?? {};
  return (
    <div class="batch">
      {running && <progress max={total || undefined} value={total ? done : undefined} />}{' '}
      <span role="status">
        {running
          ? total > 0 && t('batch_progress', { done, total })
          : built + unchanged > 0 && t('batch_done', { built, unchanged })}
      </span>
      <ul>
        {changed.map((text) => (
          <li key={text} class="gap">
            <b>{t('status_changed')}:</b> {text}
          </li>
        ))}
        {problems.map(({ severity, text }, i) => (
          <li key={i} class={severity}>
            <b>{t(severity)}:</b> {plainly(text)}
          </li>
        ))}
      </ul>
    </div>
  );
}
