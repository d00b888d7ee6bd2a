/** The verdict, always in sight. One that is out of date never shows its status. */

import { useSignal } from '@preact/signals';
import { CircleAlert, CircleCheck, CircleHelp, CircleX, LoaderCircle, type LucideIcon } from 'lucide-preact';
import { SlidersHorizontal } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Path } from '../../../yaml/edit.js';
import type { Remark } from '../../protocol.js';
import { Button } from '../button.js';
import { listOf, titleOf, valueAt } from '../entries.js';
import { FIRM_KEYS, reveal } from '../forms/binding.js';
import { keyAt } from '../forms/keys.js';
import type { Session } from '../session.js';
import { t } from '../words.js';
import { Findings } from './findings.js';
import { Neighbours } from './neighbours.js';
import { Optimiser } from './optimiser.js';

const ICONS: Record<string, LucideIcon> = {
  pass: CircleCheck,
  conditional: CircleCheck,
  incomplete: CircleHelp,
  fail: CircleX,
  errors: CircleAlert,
  blank: CircleHelp,
  working: LoaderCircle,
};
const MOST_REMARKS = 100;

function RemarkItem({
  session,
  remark: { severity, text, line, path },
}: {
  session: Session;
  remark: Remark;
}): JSX.Element {
  const toLine = (): unknown => ([session.view.value, session.line.value] = ['text', { number: line! }]);
  const entry = typeof path?.[1] === 'number' ? Object(valueAt(session.file, path.slice(0, 2))) : {};
  const title = titleOf(entry, new Map(session.reading.value?.names));
  // A misspelt or repeated key has no field.
  const hasField = path && path.length > 0;
  return (
    <li class={severity}>
      <b>{[t(severity), title].filter(Boolean).join(', ')}:</b>{' '}
      {session.view.value === 'text' ? text : session.plainly(text)}
      {line && (
        <div class="toolbar">
          {hasField && session.view.value !== 'text' ? (
            <Button label={t('fix_text')} onClick={() => reveal(session, path)} />
          ) : (
            <Button label={t('at_line', { line })} onClick={toLine} />
          )}
        </div>
      )}
    </li>
  );
}

function Blanks({ session }: { session: Session }): JSX.Element | null {
  const { blanks = [] } = session.reading.value ?? {};
  const open = (path: Path): unknown =>
    FIRM_KEYS.includes(String(path[1])) ? (session.isFirmOpen.value = true) : reveal(session, path);
  if (blanks.length === 0) return null;
  return (
    <section class="blanks">
      <h3>{t('blanks')}</h3>
      {blanks.map((path) => (
        <button key={String(path)} class="link" onClick={() => open(path)}>
          {t(keyAt(path)!.label)}
        </button>
      ))}
    </section>
  );
}

export function VerdictPanel({ session }: { session: Session }): JSX.Element {
  const [verdict, reading, progress] = [session.verdict.value, session.reading.value, session.progress.value];
  const hasErrors = session.isCurrent(reading) && !reading!.isSound;
  // That a new site has no antennas yet is no mistake of the user's.
  const lacksOnlyAntennas = reading?.file && listOf(reading.file.antennas).length === 0 && reading.remarks.length === 1;
  const isEmpty = hasErrors && (lacksOnlyAntennas || !reading!.text.trim());
  const state = isEmpty
    ? 'blank'
    : hasErrors
      ? 'errors'
      : session.isOfField(verdict?.fieldKey)
        ? verdict!.status
        : 'working';
  const remarks = isEmpty ? [] : (reading?.remarks.toSorted((a, b) => a.severity.localeCompare(b.severity)) ?? []);
  const [Icon, isPlanning] = [ICONS[state], useSignal(false)];
  return (
    <aside class="verdict" aria-label={t('verdict')}>
      <div class={`status ${state}`} role="status" data-status={state}>
        <Icon size={22} aria-hidden />
        <span>{['blank', 'errors', 'working'].includes(state) ? t(`status_${state}`) : verdict!.word}</span>
      </div>
      <label class="progress">
        {progress && t(`stage_${progress.stage}`)} {progress && <progress value={progress.share} />}
      </label>
      {verdict && reading?.isSound && (
        <div class="toolbar design">
          <Button
            icon={SlidersHorizontal}
            label={t(verdict.status === 'fail' ? 'find_plan' : 'find_headroom')}
            disabled={state === 'working'}
            onClick={() => (isPlanning.value = true)}
          />
        </div>
      )}
      {isPlanning.value && <Optimiser session={session} onClose={() => (isPlanning.value = false)} />}
      <div class="findings">
        <Neighbours session={session} />
        {verdict && reading?.isSound && <Findings session={session} verdict={verdict} />}
        <ul>
          {remarks.slice(0, MOST_REMARKS).map((remark, i) => (
            <RemarkItem key={i} session={session} remark={remark} />
          ))}
        </ul>
      </div>
      <Blanks session={session} />
    </aside>
  );
}
