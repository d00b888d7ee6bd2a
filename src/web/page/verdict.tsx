/** The verdict, always in sight. One that is out of date never shows its status. */

import type { JSX } from 'preact';
import type { Finding, Fix, Verdict } from '../engine/verdict.js';
import type { Remark } from '../protocol.js';
import { Choice, NumberInput } from './forms/inputs.js';
import { makeAndSave } from './report/products.js';
import type { Session } from './session.js';
import { t } from './words.js';

function toLine(session: Session, number = 1): void {
  [session.view.value, session.line.value] = ['text', { number }];
}

function FixControl({ session, fix, line }: { session: Session; fix: Fix; line?: number }): JSX.Element {
  const label = t(fix.label, { name: fix.name });
  if ('key' in fix) {
    const { path, key, choices, also } = fix;
    const set = (value: unknown): unknown => value !== undefined && session.edit([{ path, key, value }, ...also]);
    return (
      <label class="row">
        <span>{label}</span>
        {choices ? (
          <Choice name={key} label={label} choices={choices} value={undefined} onCommit={set} />
        ) : (
          <NumberInput label={label} value={undefined} onCommit={set} />
        )}
      </label>
    );
  }
  const act = (): unknown => {
    if ('edits' in fix) return session.edit(fix.edits);
    if (fix.label === 'fix_programme') return makeAndSave(session, ['programme-xlsx', 'programme-pdf']);
    return fix.label === 'fix_text'
      ? toLine(session, line)
      : ([session.view.value, session.tool.value] = ['plan', 'building']);
  };
  return <button onClick={act}>{label}</button>;
}

function FindingItem({ session, finding }: { session: Session; finding: Finding }): JSX.Element {
  const { kind, text, action, subject, at, line, fixes } = finding;
  const show = (): unknown =>
    ([session.view.value, session.selected.value, session.spot.value] = ['plan', subject, { at }]);
  return (
    <li class={kind}>
      <b>{t(kind)}:</b> {text}.{action && <p>{action}.</p>}
      <div class="toolbar">
        {(subject ?? at) && <button onClick={show}>{t('show_place')}</button>}
        {fixes.map((fix, i) => (
          <FixControl key={i} session={session} fix={fix} line={line} />
        ))}
      </div>
    </li>
  );
}

function Details({ session, verdict }: { session: Session; verdict: Verdict }): JSX.Element {
  const { findings, remedies, zone, status, marginDb, protection } = verdict;
  const items = (isFailure: boolean): JSX.Element[] =>
    findings.flatMap((finding, i) =>
      (finding.kind === 'failure') === isFailure
        ? [<FindingItem key={`${i} ${finding.text}`} session={session} finding={finding} />]
        : [],
    );
  return (
    <>
      <ul>{items(true)}</ul>
      {remedies && <h3>{t(remedies.length ? 'remedies' : 'no_remedies')}</h3>}
      <ul class="remedies">
        {remedies?.map(({ text, reached, edits }, i) => (
          <li key={i}>
            {text} → <i>{reached}</i> <button onClick={() => session.edit(edits)}>{t('apply')}</button>
          </li>
        ))}
      </ul>
      <ul>{items(false)}</ul>
      <p>
        {t('zones', { protection, length: zone?.lengthM, lowest: zone?.lowestM })}{' '}
        {(status === 'pass' || status === 'conditional') && t('margin', { value: marginDb })}
      </p>
    </>
  );
}

const RemarkItem = ({
  session,
  remark: { severity, text, line },
}: {
  session: Session;
  remark: Remark;
}): JSX.Element => (
  <li class={severity}>
    <b>{t(severity)}:</b> {text}{' '}
    {line && <button onClick={() => toLine(session, line)}>{t('at_line', { line })}</button>}
  </li>
);

export function VerdictPanel({ session }: { session: Session }): JSX.Element {
  const [verdict, reading, progress] = [session.verdict.value, session.reading.value, session.progress.value];
  const isCurrent = session.isCurrent(verdict);
  const hasErrors = session.isCurrent(reading) && !reading!.isSound;
  const state = hasErrors ? 'errors' : isCurrent ? verdict!.status : 'working';
  const remarks = reading?.remarks.toSorted((a, b) => a.severity.localeCompare(b.severity)) ?? [];
  return (
    <aside class="verdict" aria-label={t('verdict')}>
      <div class={`status ${state}`} role="status" data-status={state}>
        {state === 'errors' || state === 'working' ? t(`status_${state}`) : verdict!.word}
      </div>
      {progress && (
        <label class="progress">
          {t(`stage_${progress.stage}`)} <progress value={progress.share} />
        </label>
      )}
      <div class="findings">
        {verdict && !hasErrors && (
          // Its buttons edit the file as it was, so they wait for the new verdict.
          <fieldset class={isCurrent ? '' : 'stale'} disabled={!isCurrent}>
            <Details session={session} verdict={verdict} />
          </fieldset>
        )}
        <ul>
          {remarks.slice(0, 100).map((remark, i) => (
            <RemarkItem key={i} session={session} remark={remark} />
          ))}
        </ul>
      </div>
    </aside>
  );
}
