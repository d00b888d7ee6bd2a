/** A dropped file: how it was read, to be corrected before anything changes. */

import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { ImportChoices, ImportPreview } from '../../protocol.js';
import { ask } from '../api.js';
import { Dialog } from '../dialog.js';
import { takeFolderFirm } from '../forms/firm.js';
import { TextInput } from '../forms/inputs.js';
import type { Session } from '../session.js';
import { t } from '../words.js';
import { Calibration } from './calibration.js';
import { Outcome } from './outcome.js';
import { PatternChoice } from './pattern.js';
import { Sketch } from './sketch.js';
import { type DroppedProps, store } from './store.js';
import { TableChoices } from './table.js';

const OPTIONS = {
  antennas: ['sheet', 'header', 'rows', 'id', 'operator', 'update', 'prune'],
  map: ['radius', 'attributes', 'layer', 'crs', 'at', 'origin', 'xNorth', 'north', 'prune'],
  survey: ['radius', 'layer', 'units', 'origin', 'xNorth', 'north', 'crs', 'at', 'prune'],
  other: ['sensitivity', 'at', 'radius', 'origin', 'north', 'prune'],
} as const;

async function apply(session: Session, { kind, text, others, memory }: ImportPreview): Promise<void> {
  if (memory)
    await ask('tables', { site: session.document.site }, { method: 'PUT', body: JSON.stringify({ text: memory }) });
  const [terrain] = await Promise.all(
    Object.entries(others).map(([name, csv]) => store(session, 'maps', new File([csv], name))),
  );
  const isNew = !session.document.text.peek().trim();
  session.document.change(text!.replaceAll('\r\n', '\n'));
  if (terrain) await session.edit([{ path: ['terrain'], key: 'file', value: terrain }]);
  if (isNew) await takeFolderFirm(session);
  else if (kind === 'antennas' && session.file?.report?.number) session.notice.value = t('renew_paperwork');
}

export function ImportDialog(props: DroppedProps): JSX.Element {
  const { session, file, onClose } = props;
  const [choices, fault] = [useSignal<ImportChoices>({ columns: [] }), useSignal('')];
  const found = useSignal<ImportPreview & { choices: ImportChoices; from: string }>();
  const { site, text } = session.source.value;
  useEffect(() => {
    const [stop, body, own] = [new AbortController(), new FormData(), choices.value];
    fault.value = '';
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
  // A click on the sketch means nothing once an option has redrawn that.
  const choose = (more: Partial<ImportChoices>): unknown => {
    const redraws = ['crs', 'at', 'origin', 'xNorth', 'units', 'layer'].some((name) => name in more);
    return (choices.value = { ...choices.value, ...(redraws && { mast: undefined }), ...more });
  };
  const onApply =
    isCurrent && preview.text !== undefined ? () => apply(session, preview).then(onClose, session.report) : undefined;
  return (
    <Dialog title={t('importing', { name: file.name })} onApply={onApply} onClose={onClose}>
      {!isCurrent && (!preview || fault.value) && <p role="status">{session.plainly(fault.value) || t('working')}</p>}
      {preview && (
        <div class={isCurrent ? 'importing' : 'importing stale'}>
          <div>
            {preview.kind === 'antennas' && <TableChoices preview={preview} choices={choices.value} choose={choose} />}
            {preview.sketch && (
              <Sketch
                sketch={preview.sketch}
                mast={choices.value.mast ?? preview.sketch.mast}
                onPoint={(mast) => choose({ mast })}
              />
            )}
            <details class="more" open={!preview.sketch && preview.text === undefined}>
              <summary>{t('options')}</summary>
              {OPTIONS[preview.kind].map((name) => (
                <label key={name} class="row">
                  <span>{t(`option_${name}`)}</span>
                  {name === 'update' || name === 'xNorth' || name === 'prune' ? (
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
          <Outcome session={session} preview={preview} />
        </div>
      )}
    </Dialog>
  );
}
