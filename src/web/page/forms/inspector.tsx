/** The list of the site's objects, and the form of those that are selected. */

import { ClipboardPaste, Copy, CopyPlus, Plus, Trash2, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Subject } from '../../engine/verdict.js';
import { Button } from '../button.js';
import { clipboard, copy, duplicate, paste, remove } from '../editing/commands.js';
import { entryOf, listOf, SECTOR, titleOf } from '../entries.js';
import type { Session } from '../session.js';
import { t } from '../words.js';
import { bindingOf, bindingOfAll } from './binding.js';
import { except, Form } from './form.js';
import { keysAt } from './keys.js';
import { Objects } from './objects.js';
import { Outline } from './outline.js';
import { Transmitter } from './transmitter.js';

function EntryForm({ session, subject }: { session: Session; subject: Subject }): JSX.Element {
  const [{ group, index }, entry] = [subject, entryOf(session.file, subject)!];
  const [box, path] = [useRef<HTMLDivElement>(null), [group, index]];
  // A new object's first blank is what to type next.
  useEffect(() => box.current!.querySelector<HTMLInputElement>('input:invalid')?.focus(), []);
  // A later map finds its building by the id that it gave.
  const hasMapId = group === 'buildings' && session.reading.value!.names.some(([id]) => id === entry.id);
  const keys = except(keysAt(path), 'transmitters', 'outline', hasMapId ? 'id' : '');
  return (
    <div ref={box} data-path={path.join('/')}>
      <Form binding={bindingOf(session)} path={path} keys={keys} />
      {group === 'buildings' && <Outline session={session} index={index} entry={entry} />}
      {listOf(entry.transmitters).map((own, i) => (
        <Transmitter key={i} session={session} antenna={index} index={i} entry={own} />
      ))}
      {group === 'antennas' && (
        <Button
          icon={Plus}
          label={t('add_transmitter')}
          onClick={() => session.edit([{ path, key: 'transmitters', append: { pattern: SECTOR } }])}
        />
      )}
    </div>
  );
}

function SharedForm({ session, subjects }: { session: Session; subjects: Subject[] }): JSX.Element {
  const [{ group }] = subjects;
  if (subjects.some((own) => own.group !== group)) return <p class="hint">{t('mixed_selection')}</p>;
  const keys = except(keysAt([group]), 'id', 'position', 'roof_exit', 'blind_walls')
    .filter(({ kind }) => ['text', 'number', 'choice', 'flag'].includes(kind))
    .map((own) => ({ ...own, required: false }));
  return (
    <>
      <p class="hint">{t('shared_keys')}</p>
      <Form binding={bindingOfAll(session, subjects)} path={[group, 0]} keys={keys} />
    </>
  );
}

export function Inspector({ session }: { session: Session }): JSX.Element {
  const { file, models = [], names, text } = session.reading.value ?? {};
  if (!file) return <aside class="inspector">{text && <p class="empty">{t('not_yaml')}</p>}</aside>;
  const subjects = session.selected.value.filter((own) => entryOf(file, own));
  const [key, isNone] = [JSON.stringify(subjects), subjects.length === 0];
  const title =
    subjects.length === 1
      ? titleOf(entryOf(file, subjects[0])!, new Map(names))
      : t('selected', { count: subjects.length });
  return (
    <aside class={isNone ? 'inspector' : 'inspector with-form'} aria-label={t('objects')}>
      <Objects session={session} />
      <header class="toolbar">
        <h2>{isNone ? <small>{t('none_selected')}</small> : title}</h2>
        <Button icon={CopyPlus} label={t('duplicate')} isBare disabled={isNone} onClick={() => duplicate(session)} />
        <Button icon={Copy} label={t('copy')} isBare disabled={isNone} onClick={() => copy(session)} />
        <Button
          icon={ClipboardPaste}
          label={t('paste')}
          isBare
          disabled={!clipboard.value}
          onClick={() => paste(session)}
        />
        <Button icon={Trash2} label={t('remove')} isBare disabled={isNone} onClick={() => remove(session)} />
        {!isNone && <Button icon={X} label={t('deselect')} isBare onClick={() => (session.selected.value = [])} />}
      </header>
      <datalist id="models">
        {models.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      {!isNone && (
        <div key={key} class="form">
          {subjects.length === 1 ? (
            <EntryForm session={session} subject={subjects[0]} />
          ) : (
            <SharedForm session={session} subjects={subjects} />
          )}
        </div>
      )}
    </aside>
  );
}
