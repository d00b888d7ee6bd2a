import { useSignal } from '@preact/signals';
import { Download } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Source } from '../../engine/files.js';
import type { Detail } from '../../protocol.js';
import { Button } from '../button.js';
import type { Session } from '../session.js';
import { t } from '../words.js';
import { type Made, make, makeAndSave, saveAs } from '../products.js';

export function ReportView({ session }: { session: Session }): JSX.Element {
  const [box, detail, fault] = [useRef<HTMLDivElement>(null), useSignal<Detail>('brief'), useSignal('')];
  const made = useSignal<Made & { source: Source; detail: Detail }>();
  const source = session.source.value;
  useEffect(() => {
    const [stop, own] = [new AbortController(), detail.value];
    fault.value = '';
    make(session, 'pdf', { detail: own }, stop.signal).then(
      (pdf) => (made.value = { ...pdf, source, detail: own }),
      (thrown: Error) => stop.signal.aborted || (fault.value = thrown.message),
    );
    return () => stop.abort();
  }, [source, detail.value]);
  useEffect(() => {
    const [bytes, parent] = [made.value?.bytes, box.current!];
    const shown = bytes && import('./pages.js').then(({ showPages }) => showPages(bytes, parent, session.report));
    return () => void shown?.then((close) => close(), session.report);
  }, [made.value]);
  const isCurrent = session.isCurrent(made.value) && made.value!.detail === detail.value;
  return (
    <div class="plan-view">
      <div class="toolbar">
        <Button
          icon={Download}
          label={t('save_pdf')}
          primary
          disabled={!isCurrent}
          onClick={() => saveAs(session, 'pdf', made.value!)}
        />
        <Button
          label={t('save_docx')}
          disabled={!isCurrent}
          onClick={() => makeAndSave(session, ['docx'], detail.value)}
        />
        {(['draft', 'signs', 'buildings'] as const).map((product) => (
          <Button
            key={product}
            label={t(`save_${product}`)}
            disabled={!isCurrent}
            onClick={() => makeAndSave(session, [product])}
          />
        ))}
        <Button
          label={t('fix_programme')}
          disabled={!isCurrent}
          onClick={() => makeAndSave(session, ['programme-xlsx', 'programme-pdf'])}
        />
        <label>
          <input
            type="checkbox"
            onChange={({ currentTarget }) => (detail.value = currentTarget.checked ? 'full' : 'brief')}
          />
          {t('full_detail')}
        </label>
      </div>
      <div class="frame">
        <div ref={box} class={isCurrent ? 'pages' : 'pages stale'} tabIndex={0} aria-label={t('view_report')} />
        {!isCurrent && <div class="badge">{session.plainly(fault.value) || t('working')}</div>}
      </div>
      <div class="readout scrolls">
        {isCurrent && made.value!.remarks.map(({ text }) => <div key={text}>{session.plainly(text)}</div>)}
      </div>
    </div>
  );
}
