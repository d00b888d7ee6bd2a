/** What an import would do: first the before and after, and then how the file was read. */

import { useSignal } from '@preact/signals';
import { TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { SlowCalls } from '../../engine/slow.js';
import { buildingNames } from '../../names.js';
import type { ImportPreview } from '../../protocol.js';
import { changesBetween } from '../changes.js';
import type { File } from '../entries.js';
import { plainly } from '../plain.js';
import type { Session } from '../session.js';
import { t, wordStatus } from '../words.js';
import { Remote } from '../workers.js';

const MOST_CHANGES = 8;

const Chip = ({ status }: { status: string }): JSX.Element => (
  <span class={`chip ${status}`}>{/^(working|errors)$/.test(status) ? t(`status_${status}`) : wordStatus(status)}</span>
);

function Statuses({ session, text }: { session: Session; text: string }): JSX.Element {
  const [after, verdict] = [useSignal('working'), session.verdict.value];
  useEffect(() => {
    const worker = new Remote<SlowCalls>('slow');
    after.value = 'working';
    worker
      .call('status', { ...session.source.peek(), text })
      .then((status) => (after.value = status ?? 'errors'), session.report);
    return () => worker.close();
  }, [text]);
  const before = session.isOfField(verdict?.fieldKey) ? verdict!.status : session.reading.value?.isSound && 'working';
  return (
    <p class="statuses" data-after={after.value}>
      {before && <Chip status={before} />} {before && '→'} <Chip status={after.value} />
    </p>
  );
}

function BeforeAndAfter({ session, text, file }: { session: Session; text: string; file: File }): JSX.Element {
  const [changes, showsAll] = [changesBetween(session.file, file), useSignal(false)];
  return (
    <section class="before-after">
      <h3>{t('before_after')}</h3>
      {file?.antennas && <Statuses session={session} text={text} />}
      {changes.some(({ mayUndo }) => mayUndo) && (
        <p class="banner">
          <TriangleAlert size={18} aria-hidden /> <span>{t('may_undo')}</span>
        </p>
      )}
      <table>
        <tbody>
          {changes
            .slice(0, showsAll.value ? undefined : MOST_CHANGES)
            .map(({ subject, what, before, after, mayUndo }, i) => (
              <tr key={i} class={mayUndo ? 'gap' : ''}>
                <td>{subject}</td>
                <td>
                  {what}
                  {after !== undefined && `: ${before} → `}
                  <b>{after}</b>
                </td>
              </tr>
            ))}
        </tbody>
      </table>
      {changes.length > MOST_CHANGES && !showsAll.value && (
        <button class="link" onClick={() => (showsAll.value = true)}>
          {t('show_more', { count: changes.length - MOST_CHANGES })}
        </button>
      )}
      {changes.length === 0 && <p class="hint">{t('no_differences')}</p>}
    </section>
  );
}

export function Outcome({ session, preview }: { session: Session; preview: ImportPreview }): JSX.Element {
  const { text, problems, doubts, antennas, ledger, notes } = preview;
  const after = useSignal<{ text: string; file: File }>();
  useEffect(() => {
    if (text !== undefined)
      session.live.call('entries', text).then((file) => (after.value = { text, file }), session.report);
  }, [text]);
  const names = [...(session.reading.value?.names ?? []), ...buildingNames(after.value?.file)];
  const lines = (own: string[]): JSX.Element[] => own.map((words, i) => <li key={i}>{plainly(words, names)}</li>);
  return (
    <aside aria-live="polite">
      {text !== undefined && after.value && <BeforeAndAfter session={session} {...after.value} />}
      <ul>
        {problems.map(({ severity, text: words }, i) => (
          <li key={i} class={severity}>
            <b>{t(severity)}:</b> {plainly(words, names)}
          </li>
        ))}
        {doubts.map((words) => (
          <li key={words} class="gap">
            <b>{t('check')}:</b> {plainly(words, names)}
          </li>
        ))}
      </ul>
      {antennas.length > 0 && <h3>{t('resulting_antennas')}</h3>}
      <ul>{lines(antennas)}</ul>
      {ledger.summary.length > 0 && (
        <>
          <h3>{t('ledger')}</h3>
          <ul>{lines(ledger.summary)}</ul>
          <details>
            <summary>{t('ledger_detail')}</summary>
            <ul>{lines(ledger.detail)}</ul>
          </details>
        </>
      )}
      <ul>{lines(notes)}</ul>
    </aside>
  );
}
