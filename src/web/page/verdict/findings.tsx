/** The verdict's reasons, each with the ways to settle it. */

import { useSignal } from '@preact/signals';
import { Check, Crosshair } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Edit } from '../../../edit/edits.js';
import type { Finding, Fix } from '../../engine/verdict.js';
import { Button } from '../button.js';
import { reveal } from '../forms/binding.js';
import { Choice, NumberInput } from '../forms/inputs.js';
import { makeAndSave } from '../products.js';
import { type Judged, layoutOf, type Session } from '../session.js';
import { t } from '../words.js';

interface Props {
  session: Session;
  finding: Finding;
  /** Makes a fix's edits. */
  answer(edits: Edit[]): void;
}

function FixControl({ session, finding, answer, fix }: Props & { fix: Fix }): JSX.Element {
  const label = session.plainly(t(fix.label, { name: fix.name }));
  if ('key' in fix) {
    const { path, key, choices, also } = fix;
    const set = (value: unknown): unknown => value !== undefined && answer([{ path, key, value }, ...also]);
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
    if ('edits' in fix) return answer(fix.edits);
    if (fix.label === 'fix_programme') return makeAndSave(session, ['programme-xlsx', 'programme-pdf']);
    return fix.label === 'fix_text'
      ? reveal(session, finding.path ?? [])
      : ([session.view.value, session.tool.value] = ['plan', 'building']);
  };
  return <Button label={label} onClick={act} />;
}

function FindingItem({ isOpen, isAnswered, ...props }: Props & { isOpen: boolean; isAnswered: boolean }): JSX.Element {
  const { session, finding } = props;
  const { kind, text, action, subject, at, fixes } = finding;
  const show = (): unknown =>
    ([session.view.value, session.selected.value, session.spot.value] = ['plan', subject ? [subject] : [], { at }]);
  return (
    <li class={isOpen ? kind : `${kind} stale`}>
      {(subject ?? at) && <Button icon={Crosshair} label={t('show_place')} isBare disabled={!isOpen} onClick={show} />}
      <b>{t(kind)}:</b> {session.plainly(text)}.{action && <p>{session.plainly(action)}.</p>}
      {isAnswered ? (
        <p>
          <Check size={14} aria-hidden /> {t('answered')}
        </p>
      ) : (
        <fieldset class="toolbar" disabled={!isOpen}>
          {fixes.map((fix, i) => (
            <FixControl key={i} {...props} fix={fix} />
          ))}
        </fieldset>
      )}
    </li>
  );
}

/** After a figure has been typed, the next gap that asks for one. */
function focusNextGap(): void {
  const [inputs, own] = [[...document.querySelectorAll<HTMLElement>('li.gap input:enabled')], document.activeElement];
  if (inputs.includes(own as HTMLElement)) inputs[inputs.indexOf(own as HTMLElement) + 1]?.focus();
}

export function Findings({ session, verdict }: { session: Session; verdict: Judged }): JSX.Element {
  const { findings, remedies, zone, status, marginDb, protection, fieldKey, layout } = verdict;
  const answered = useSignal({ fieldKey, ids: [] as string[] });
  const isCurrent = session.isOfField(fieldKey);
  const ids = answered.value.fieldKey === fieldKey ? answered.value.ids : [];
  // A gap asks for a fact, which is as true while the field is computed. A remedy is only for the site as it was.
  const takesFacts = layout === layoutOf(session.file);
  const item = (finding: Finding, i: number): JSX.Element => {
    const isAnswered = !isCurrent && ids.includes(finding.id);
    const answer = (edits: Edit[]): void => {
      focusNextGap();
      answered.value = { fieldKey, ids: [...(isCurrent ? [] : answered.value.ids), finding.id] };
      void session.edit(edits);
    };
    const key = finding.id + (findings.findIndex(({ id }) => id === finding.id) === i ? '' : i);
    const isOpen = isCurrent || (finding.kind === 'gap' && takesFacts && !isAnswered);
    return <FindingItem key={key} {...{ session, finding, answer, isOpen, isAnswered }} />;
  };
  // Gaps come first: a remedy that rests on a guessed height may be needless.
  const items = (isGap: boolean): JSX.Element[] =>
    findings.flatMap((finding, i) => ((finding.kind === 'gap') === isGap ? item(finding, i) : []));
  return (
    <>
      <ul>{items(true)}</ul>
      {remedies && (
        <fieldset class={isCurrent ? 'remedies' : 'remedies stale'} disabled={!isCurrent}>
          <h3>{t(remedies.length ? 'remedies' : 'no_remedies')}</h3>
          <ul>
            {remedies.map(({ text, reached, edits }, i) => (
              <li key={i}>
                <div>
                  {session.plainly(text)} <p>→ {reached}</p>
                </div>
                <Button label={t('apply')} onClick={() => session.edit(edits)} />
              </li>
            ))}
          </ul>
        </fieldset>
      )}
      <ul>{items(false)}</ul>
      <p class={isCurrent ? '' : 'stale'}>
        {t('zones', { protection, length: zone?.lengthM, lowest: zone?.lowestM })}{' '}
        {(status === 'pass' || status === 'conditional') && t('margin', { value: marginDb })}
      </p>
    </>
  );
}
