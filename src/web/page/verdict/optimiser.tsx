/** The best plan, or the headroom: sought as soon as the dialog opens, and again whenever a choice changes. */

import { useSignal } from '@preact/signals';
import { Mail } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { type PlanRequest, USUAL_REQUEST, VARIABLES } from '../../../base/plan-request.js';
import type { ShownPlan } from '../../engine/design.js';
import type { News, SlowCalls } from '../../engine/slow.js';
import { Button } from '../button.js';
import { Dialog } from '../dialog.js';
import { listOf } from '../entries.js';
import { make, saveAs } from '../products.js';
import type { Session } from '../session.js';
import { figure, language, t } from '../words.js';
import { Remote } from '../workers.js';

const MARGINS_DB = [0, 0.5, 1, 1.5, 2, 3, 6];

const toggled = <T,>(list: T[], item: T): T[] =>
  list.includes(item) ? list.filter((own) => own !== item) : [...list, item];

const Tick = ({ label, isOn, onChange }: { label: string; isOn: boolean; onChange(): void }): JSX.Element => (
  <label>
    <input type="checkbox" checked={isOn} onChange={onChange} /> {label}
  </label>
);

interface ChoicesProps {
  session: Session;
  request: PlanRequest;
  change(part: Partial<PlanRequest>): void;
}

function Choices({
  session,
  request: { vary, keep, marginDb, withoutMeasurement },
  change,
}: ChoicesProps): JSX.Element {
  const antennas = listOf(session.file?.antennas);
  const operators = [...new Set(antennas.flatMap(({ operator }) => (operator ? String(operator) : [])))];
  const names = [...(operators.length > 1 ? operators : []), ...antennas.map(({ id }) => String(id))];
  return (
    <div class="choices">
      <h3>{t('plan_vary')}</h3>
      {VARIABLES.map((own) => (
        <Tick
          key={own}
          label={t(`vary_${own}`)}
          isOn={vary.includes(own)}
          onChange={() => change({ vary: toggled(vary, own) })}
        />
      ))}
      <h3>{t('plan_aim')}</h3>
      <label class="row">
        <span>{t('plan_margin')}</span>
        <select
          aria-label={t('plan_margin')}
          value={marginDb}
          onChange={({ currentTarget }) => change({ marginDb: Number(currentTarget.value) })}
        >
          {MARGINS_DB.map((db) => (
            <option key={db} value={db}>
              {figure(db)}
            </option>
          ))}
        </select>
      </label>
      <Tick
        label={t('plan_no_measurement')}
        isOn={withoutMeasurement}
        onChange={() => change({ withoutMeasurement: !withoutMeasurement })}
      />
      {antennas.length > 1 && <h3>{t('plan_keep')}</h3>}
      {antennas.length > 1 &&
        [...new Set(names)].map((own) => (
          <Tick key={own} label={own} isOn={keep.includes(own)} onChange={() => change({ keep: toggled(keep, own) })} />
        ))}
    </div>
  );
}

const Preview = ({ session, plan }: { session: Session; plan: ShownPlan }): JSX.Element => (
  <>
    <p class={`headline ${plan.outcome}`}>{session.plainly(plan.headline)}</p>
    {plan.tables.map(({ title, header, rows }) => (
      <table key={title}>
        <caption>{title}</caption>
        <thead>
          <tr>
            {header.map((text) => (
              <th key={text}>{text}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, i) => (
            <tr key={i}>
              {row.map((text, column) => (
                <td key={column}>{session.plainly(text)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    ))}
    {[...plan.notes, ...plan.hints].map((text) => (
      <p key={text}>{text}</p>
    ))}
  </>
);

export function Optimiser({ session, onClose }: { session: Session; onClose(): void }): JSX.Element {
  const [request, plan, said] = [useSignal(USUAL_REQUEST), useSignal<ShownPlan>(), useSignal('')];
  const [progress, isWriting] = [useSignal<Extract<News, { stage: string }>>(), useSignal(false)];
  const tell = ({ message }: Error): unknown => (said.value = message);
  useEffect(() => {
    const worker = new Remote<SlowCalls, News>('slow');
    [plan.value, progress.value, said.value] = [undefined, undefined, ''];
    worker.onNews = (news) => 'stage' in news && (progress.value = news);
    worker
      .call('plan', session.source.peek(), request.value, language.value)
      .then((own) => (own ? (plan.value = own) : onClose()), tell);
    return () => worker.close();
  }, [request.value, session.fieldKey.value]);
  const writeLetter = (product: 'letter-pdf' | 'letter-docx'): void => {
    isWriting.value = true;
    make(session, product, { request: request.value })
      .then((made) => saveAs(session, product, made), tell)
      .finally(() => (isWriting.value = false));
  };
  const own = plan.value;
  const apply = (): void => {
    void session.edit(own!.edits);
    onClose();
  };
  return (
    <Dialog
      title={t('plan_title')}
      isReadOnly={own?.outcome === 'unchanged'}
      onApply={own?.outcome === 'plan' ? apply : undefined}
      onClose={onClose}
    >
      <div class="optimiser">
        <Choices
          session={session}
          request={request.value}
          change={(part) => (request.value = { ...request.value, ...part })}
        />
        <div aria-live="polite">
          {own && <Preview session={session} plan={own} />}
          {!own && !said.value && (
            <label class="progress">
              {t(`stage_${progress.value?.stage ?? 'plan'}`)} <progress value={progress.value?.share} />
            </label>
          )}
          {said.value && <p class="headline no_plan">{session.plainly(said.value)}</p>}
          {own && own.outcome !== 'no_plan' && (
            <fieldset class="toolbar" disabled={isWriting.value}>
              <Button icon={Mail} label={t('save_letter')} onClick={() => writeLetter('letter-pdf')} />
              <Button label={t('save_letter_docx')} onClick={() => writeLetter('letter-docx')} />
              <span>{isWriting.value ? t('working') : own.outcome === 'plan' && t('letter_first')}</span>
            </fieldset>
          )}
        </div>
      </div>
    </Dialog>
  );
}
