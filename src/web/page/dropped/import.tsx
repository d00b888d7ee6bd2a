/** A dropped file: how it was read, to be corrected before anything changes. */

import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { ImportChoices, ImportPreview } from '../../protocol.js';
import { ask } from '../api.js';
import { TextInput } from '../forms/inputs.js';
import type { Session } from '../session.js';
import { t } from '../words.js';
import { Calibration } from './calibration.js';
import { Dialog } from './dialog.js';
import { PatternChoice } from './pattern.js';
import { type DroppedProps, store } from './store.js';
import { TableChoices } from './table.js';

const OPTIONS = {
  antennas: ['sheet', 'header', 'rows', 'id', 'operator', 'update'],
  other: ['at', 'radius', 'crs', 'attributes', 'layer', 'units', 'origin', 'xNorth', 'north', 'sensitivity'],
} as const;

async function apply(session: Session, { text, others, memory }: ImportPreview): Promise<void> {
  if (memory)
    await ask('tables', { site: session.document.site }, { method: 'PUT', body: JSON.stringify({ text: memory }) });
  const [terrain] = await Promise.all(
    Object.entries(others).map(([name, csv]) => store(session, 'maps', new File([csv], name))),
  );
  session.document.change(text!.replaceAll('\r\n', '\n'));
  if (terrain) await session.edit([{ path: ['terrain'], key: 'file', value: terrain }]);
}

const Lines = ({ lines }: { lines: string[] }): JSX.Element => (
  <ul>
    {lines.map((words, i) => (
      <li key={i}>{words}</li>
    ))}
  </ul>
);

function Outcome({ preview: { problems, doubts, antennas, ledger, notes } }: { preview: ImportPreview }): JSX.Element {
  return (
    <aside aria-live="polite">
      {antennas.length > 0 && <h3>{t('resulting_antennas')}</h3>}
      <Lines lines={antennas} />
      <ul>
        {problems.map(({ severity, text }, i) => (
          <li key={i} class={severity}>
            <b>{t(severity)}:</b> {text}
          </li>
        ))}
        {doubts.map((words) => (
          <li key={words} class="gap">
            <b>{t('check')}:</b> {words}
          </li>
        ))}
      </ul>
      {ledger.summary.length > 0 && (
        <>
          <h3>{t('ledger')}</h3>
          <Lines lines={ledger.summary} />
          <details>
            <summary>{t('ledger_detail')}</summary>
            <Lines lines={ledger.detail} />
          </details>
        </>
      )}
      <Lines lines={notes} />
    </aside>
  );
}

export function ImportDialog(props: DroppedProps): JSX.Element {
  const { session, file, onClose } = props;
  const [choices, fault] = [useSignal<ImportChoices>({ columns: [] }), useSignal('')];
  const found = useSignal<ImportPreview & { choices: ImportChoices; from: string }>();
  const { site, text } = session.source.value;
  useEffect(() => {
    const [stop, body, own] = [new AbortController(), new FormData(), choices.value];
    body.set('file', file);
    body.set('request', JSON.stringify({ text, choices: own }));
    ask<ImportPreview>('import', { site }, { method: 'POST', body, signal: stop.signal }).then(
      (preview) => (found.value = { ...preview, choices: own, from: text }),
      (thrown: Error) => stop.signal.aborted || (fault.value = thrown.message),
    );
    return () => stop.abort();
  }, [choices.value, text]);
  const preview = found.value;
  if (preview?.kind === 'picture') return <Calibration {...props} />;
  if (preview?.kind === 'pattern') return <PatternChoice {...props} names={preview.patternNames} />;
  const isCurrent = preview?.choices === choices.value && preview.from === text;
  const choose = (more: Partial<ImportChoices>): unknown => (choices.value = { ...choices.value, ...more });
  const onApply =
    isCurrent && preview.text !== undefined ? () => apply(session, preview).then(onClose, session.report) : undefined;
  return (
    <Dialog title={t('importing', { name: file.name })} onApply={onApply} onClose={onClose}>
      {!isCurrent && <p role="status">{fault.value || t('working')}</p>}
      {preview && (
        <div class={isCurrent ? 'importing' : 'importing stale'}>
          <div>
            {preview.kind === 'antennas' && <TableChoices preview={preview} choices={choices.value} choose={choose} />}
            <details open={preview.text === undefined || preview.kind === 'other'}>
              <summary>{t('options')}</summary>
              {OPTIONS[preview.kind].map((name) => (
                <label key={name} class="row">
                  <span>{t(`option_${name}`)}</span>
                  {name === 'update' || name === 'xNorth' ? (
                    <input
                      type="checkbox"
                      onChange={({ currentTarget }) => choose({ [name]: currentTarget.checked ? 'yes' : undefined })}
                    />
                  ) : (
                    <TextInput
                      label={t(`option_${name}`)}
                      value={choices.value[name]}
                      onCommit={(value) => choose({ [name]: value })}
                    />
                  )}
                </label>
              ))}
            </details>
          </div>
          <Outcome preview={preview} />
        </div>
      )}
    </Dialog>
  );
}
