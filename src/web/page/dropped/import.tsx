/** A dropped file: how it was read, to be corrected before anything changes. */

import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { FIELDS } from '../../../import/table/fields.js';
import type { ImportChoices, ImportPreview, TablePreview } from '../../protocol.js';
import { ask } from '../api.js';
import { TextInput } from '../forms/inputs.js';
import type { Session } from '../session.js';
import { t } from '../words.js';
import { Calibration } from './calibration.js';
import { Dialog } from './dialog.js';
import { PatternChoice } from './pattern.js';
import { type DroppedProps, store } from './store.js';

function Columns({
  table,
  onChoose,
}: {
  table: TablePreview;
  onChoose(letter: string, field: string): void;
}): JSX.Element {
  return (
    <table>
      <thead>
        <tr>
          {['column_title', 'column_cells', 'column_field'].map((key) => (
            <th key={key}>{t(key)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {table.columns.map(({ letter, title, cells, field }) => {
          const known = FIELDS.find((name) => name === field);
          return (
            <tr key={letter} class={known ? '' : 'gap'}>
              <td>
                {letter}. {title}
              </td>
              <td>{cells.join(' | ')}</td>
              <td>
                <select
                  aria-label={title || letter}
                  value={known ?? ''}
                  onChange={({ currentTarget }) => onChoose(letter, currentTarget.value)}
                >
                  {!known && <option value="">{t('field_unknown')}</option>}
                  {FIELDS.map((name) => (
                    <option key={name} value={name}>
                      {t(`field_${name}`)}
                    </option>
                  ))}
                </select>
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

const OPTIONS = {
  antennas: ['sheet', 'id', 'operator', 'update'],
  other: ['at', 'radius', 'layer', 'units', 'origin', 'xNorth', 'sensitivity'],
} as const;

async function apply(session: Session, { text, others }: ImportPreview): Promise<void> {
  const [terrain] = await Promise.all(
    Object.entries(others).map(([name, csv]) => store(session, 'maps', new File([csv], name))),
  );
  session.document.change(text!.replaceAll('\r\n', '\n'));
  if (terrain) await session.edit([{ path: ['terrain'], key: 'file', value: terrain }]);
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
        <div class={isCurrent ? '' : 'stale'}>
          <ul>
            {preview.problems.map(({ severity, text: words }, i) => (
              <li key={i} class={severity}>
                <b>{t(severity)}:</b> {words}
              </li>
            ))}
            {preview.doubts.map((words) => (
              <li key={words} class="gap">
                <b>{t('check')}:</b> {words}
              </li>
            ))}
          </ul>
          {preview.tables.map((table, i) => (
            <Columns
              key={i}
              table={table}
              onChoose={(letter, field) => choose({ columns: [...choices.value.columns, `${letter}=${field}`] })}
            />
          ))}
          <ul>
            {preview.notes.map((words) => (
              <li key={words}>{words}</li>
            ))}
          </ul>
          <details open={preview.text === undefined}>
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
      )}
    </Dialog>
  );
}
