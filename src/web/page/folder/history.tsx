/** A site's revisions in the archive, and what changed between two of them. */

import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Comparison, RevisionEntry } from '../../protocol.js';
import { addressOf, ask } from '../api.js';
import { t } from '../words.js';

function Differences({ found: { rows, corrections, newReasons, goneReasons } }: { found: Comparison }): JSX.Element {
  return (
    <ul>
      {corrections.map((text) => (
        <li key={text}>
          <b>{t('rules_changed')}:</b> {text}
        </li>
      ))}
      {newReasons.map((text) => (
        <li key={text} class="gap">
          <b>{t('reason_new')}:</b> {text}
        </li>
      ))}
      {goneReasons.map((text) => (
        <li key={text}>
          <b>{t('reason_gone')}:</b> {text}
        </li>
      ))}
      {rows.map(({ subject, quantity, before, after, unit }, i) => (
        <li key={i}>
          {quantity
            ? `${subject}, ${quantity}: ${before ?? '—'} → ${after ?? '—'} ${unit}`
            : t(after ? 'added' : 'removed', { subject })}
        </li>
      ))}
      {rows.length === 0 && <li>{t('no_differences')}</li>}
    </ul>
  );
}

export function History({ id, onFault }: { id: string; onFault(thrown: unknown): void }): JSX.Element {
  const [revisions, pair, found] = [useSignal<RevisionEntry[]>(), useSignal<number[]>([]), useSignal<Comparison>()];
  useEffect(() => {
    ask<RevisionEntry[]>('history', { id }).then((all) => {
      [revisions.value, pair.value] = [all, all.slice(-2).map(({ revision }) => revision)];
    }, onFault);
  }, [id]);
  useEffect(() => {
    const [own, [from, to]] = [pair.value, pair.value.map(String)];
    found.value = undefined;
    if (to)
      ask<Comparison>('compare', { id, from, to }).then((diff) => own === pair.value && (found.value = diff), onFault);
  }, [pair.value]);
  return (
    <section class="history">
      <h2>{t('history_of', { id })}</h2>
      {revisions.value?.length === 0 && <p>{t('no_history')}</p>}
      <ul>
        {revisions.value?.map(({ revision, date, verdict, reasons, documents }) => (
          <li key={revision}>
            <b>{t('revision', { revision, day: date })}</b>: {verdict}{' '}
            {documents.map((name) => (
              <a key={name} href={addressOf('stored', { id, revision: String(revision), name })} download={name}>
                {name}{' '}
              </a>
            ))}
            {reasons.map((text) => (
              <p key={text}>{text}</p>
            ))}
          </li>
        ))}
      </ul>
      {pair.value.length === 2 && (
        <div class="toolbar">
          {pair.value.map((number, i) => (
            <label key={i}>
              {t(i ? 'compare_to' : 'compare_from')}
              <select
                value={number}
                onChange={({ currentTarget }) => (pair.value = pair.value.with(i, Number(currentTarget.value)))}
              >
                {revisions.value!.map(({ revision }) => (
                  <option key={revision} value={revision}>
                    {revision}
                  </option>
                ))}
              </select>
            </label>
          ))}
        </div>
      )}
      {found.value && <Differences found={found.value} />}
    </section>
  );
}
