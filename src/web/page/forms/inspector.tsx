/** The list of the site's objects, and the form of the selected one. With none selected, the site's own details. */

import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Subject } from '../../engine/verdict.js';
import { add, type Entry, entryOf, GROUPS, listOf, remove, SECTOR } from '../entries.js';
import type { Session } from '../session.js';
import { t } from '../words.js';
import { Form } from './form.js';
import { KEYS } from './keys.js';
import { Outline } from './outline.js';
import { Transmitter } from './transmitter.js';

/** For the keyboard: a new object starts at the origin, and is then moved by its form. */
const NEW: Record<Subject['group'], Entry> = {
  antennas: { position: [0, 0] },
  buildings: {
    outline: [
      [-10, -6],
      [10, -6],
      [10, 6],
      [-10, 6],
    ],
  },
  points: { position: [0, 0] },
};

function SiteForms({ session }: { session: Session }): JSX.Element {
  const file: Entry = session.reading.value!.file!;
  const site = Object(file.site);
  return (
    <>
      <Form session={session} path={['site']} entry={site} keys={KEYS.site} />
      <Form session={session} path={[]} entry={file} keys={KEYS.top} />
      <fieldset>
        <legend>{t('owner')}</legend>
        <Form session={session} path={['site', 'owner']} entry={Object(site.owner)} keys={KEYS.owner} />
      </fieldset>
      <fieldset>
        <legend>{t('view_report')}</legend>
        <Form session={session} path={['report']} entry={Object(file.report)} keys={KEYS.report} />
      </fieldset>
    </>
  );
}

function EntryForms({ session, subject, entry }: { session: Session; subject: Subject; entry: Entry }): JSX.Element {
  const { group, index } = subject;
  const box = useRef<HTMLDivElement>(null);
  // A new object's first blank is what to type next.
  useEffect(() => box.current!.querySelector<HTMLInputElement>('input:invalid')?.focus(), [group, index]);
  return (
    <div ref={box}>
      <Form session={session} path={[group, index]} entry={entry} keys={KEYS[group]} />
      {group === 'buildings' && <Outline session={session} index={index} entry={entry} />}
      {listOf(entry.transmitters).map((own, i) => (
        <Transmitter key={`${index} ${i}`} session={session} antenna={index} index={i} entry={own} />
      ))}
      <div class="toolbar">
        {group === 'antennas' && (
          <button
            onClick={() => session.edit([{ path: [group, index], key: 'transmitters', append: { pattern: SECTOR } }])}
          >
            {t('add_transmitter')}
          </button>
        )}
        <button onClick={() => remove(session, subject)}>{t(`remove_${group}`)}</button>
      </div>
    </div>
  );
}

export function Inspector({ session }: { session: Session }): JSX.Element {
  const [{ file, models = [] } = {}, selected] = [session.reading.value, session.selected.value];
  const entry = selected && entryOf(file, selected);
  const choose = (value: string): void => {
    const [group, index] = value.split(' ');
    session.selected.value = value ? ({ group, index: Number(index) } as Subject) : undefined;
    session.spot.value = {};
  };
  if (!file) return <aside class="inspector">{session.reading.value?.text && t('not_yaml')}</aside>;
  return (
    <aside class="inspector" aria-label={t('objects')}>
      <select
        class="objects"
        aria-label={t('objects')}
        value={entry ? `${selected.group} ${selected.index}` : ''}
        onChange={({ currentTarget }) => choose(currentTarget.value)}
      >
        <option value="">{t('site_details')}</option>
        {GROUPS.map((group) => (
          <optgroup key={group} label={t(group)}>
            {listOf(file[group]).map(({ id, name }, i) => (
              <option key={i} value={`${group} ${i}`}>
                {[id, name].filter(Boolean).join(' — ')}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      <div class="toolbar">
        {GROUPS.map((group) => (
          <button key={group} onClick={() => add(session, group, NEW[group])}>
            {t(`add_${group}`)}
          </button>
        ))}
      </div>
      <datalist id="models">
        {models.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      {entry ? <EntryForms session={session} subject={selected} entry={entry} /> : <SiteForms session={session} />}
    </aside>
  );
}
