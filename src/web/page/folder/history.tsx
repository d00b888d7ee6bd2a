/** A site's revisions in the archive, and what changed between two of them. */

import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Comparison, Difference, RevisionEntry } from '../../protocol.js';
import { addressOf, ask } from '../api.js';
import { Dialog } from '../dialog.js';
import { plainly } from '../plain.js';
import { t } from '../words.js';

const wordRow = ({ subject, quantity, before, after, unit }: Difference): string =>
  quantity
    ? `${subject}, ${quantity}: ${before ?? '—'} → ${after ?? '—'} ${unit}`
    : t(after ? 'added' : 'removed', { subject });

function Differences({ found }: { found: Comparison }): JSX.Element {
  const { rows, minor, corrections, newReasons, goneReasons, names } = found;
  const lines = (texts: string[], lead?: string): JSX.Element[] =>
    texts.map((text, i) => (
      <li key={i} class={lead === 'reason_new' ? 'gap' : ''}>
        {lead && <b>{t(lead)}: </b>}
        {plainly(text, names)}
      </li>
    ));
  return (
    <>
      <ul>{lines(corrections, 'rules_changed')}</ul>
      <ul>{lines(rows.length > 0 ? rows.map(wordRow) : [t('no_differences')])}</ul>
      <ul>{lines(newReasons, 'reason_new')}</ul>
      <ul>{lines(goneReasons, 'reason_gone')}</ul>
      {minor.length > 0 && (
        <details class="more">
          <summary>{t('minor_changes', { count: minor.length })}</summary>
          <ul>{lines(minor.map(wordRow))}</ul>
        </details>
      )}
    </>
  );
}

interface Props {
  id: string;
  onFault(thrown: unknown): void;
  onClose(): void;
}

export function History({ id, onFault, onClose }: Props): JSX.Element {
  const [revisions, pair, found] = [useSignal<RevisionEntry[]>(), useSignal<number[]>([]), useSignal<Comparison>()];
  const fail = (thrown: unknown): void => {
    onFault(thrown);
    onClose();
  };
  useEffect(() => {
    ask<RevisionEntry[]>('history', { id }).then((all) => {
      [revisions.value, pair.value] = [all.toReversed(), all.slice(-2).map(({ revision }) => revision)];
    }, fail);
  }, [id]);
  useEffect(() => {
    const [own, [from, to]] = [pair.value, pair.value.map(String)];
    found.value = undefined;
    if (to)
      ask<Comparison>('compare', { id, from, to }).then((diff) => own === pair.value && (found.value = diff), fail);
  }, [pair.value]);
  return (
    <Dialog title={t('history_of', { id })} isReadOnly onClose={onClose}>
      {revisions.value?.length === 0 && <p class="empty">{t('no_history')}</p>}
      <table>
        <tbody>
          {revisions.value?.map(({ revision, date, status, verdict, documents }) => (
            <tr key={revision}>
              <td>{t('revision', { revision, day: date })}</td>
              <td>
                <span class={`chip ${status}`}>{verdict}</span>
              </td>
              <td class="documents">
                {documents.map((name) => (
                  <a
                    key={name}
                    href={addressOf('stored', { id, revision: String(revision), name })}
                    download={`${id}-${name}`}
                  >
                    {name.endsWith('.pdf') ? 'PDF' : 'Word'}
                  </a>
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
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
    </Dialog>
  );
}
