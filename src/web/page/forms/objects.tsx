/** The list of what is on the plan, with a search. */

import { useSignal } from '@preact/signals';
import { Building, type LucideIcon, MapPin, Plus, RadioTower } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { foldLookalikes } from '../../../base/suggest.js';
import type { Group, Subject } from '../../engine/verdict.js';
import { Button } from '../button.js';
import { add, select } from '../editing/commands.js';
import { type Entry, GROUPS, isAmong, listOf, titleOf } from '../entries.js';
import type { Session } from '../session.js';
import { t } from '../words.js';
import { written } from './figures.js';

const ICONS: Record<Group, LucideIcon> = { antennas: RadioTower, buildings: Building, points: MapPin };

/** For the keyboard: a new object starts at the origin, and is then moved by its form. */
const NEW: Record<Group, Entry> = {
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

function figuresOf({ azimuth_deg: azimuth, height_m: heightM, height_assumed: isGuess }: Entry): string {
  const height = heightM !== undefined && `${isGuess ? '≈ ' : ''}${t('metres', { value: written(heightM) })}`;
  return [azimuth !== undefined && `${written(azimuth)}°`, height].filter(Boolean).join(' · ');
}

export function Objects({ session }: { session: Session }): JSX.Element {
  const [search, box] = [useSignal(''), useRef<HTMLDivElement>(null)];
  const [selected, verdict, names] = [
    session.selected.value,
    session.verdict.value,
    new Map(session.reading.value?.names),
  ];
  const results = session.isOfField(verdict?.fieldKey) ? verdict!.results : [];
  useEffect(() => box.current!.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' }), [selected]);
  const words = search.value.split(/\s+/).map(foldLookalikes);
  const rows = GROUPS.flatMap((group) =>
    listOf(session.file?.[group]).map((entry, index) => ({ group, index, entry, title: titleOf(entry, names) })),
  ).filter(({ title, entry }) => {
    const text = foldLookalikes([title, entry.address, entry.model, entry.operator].join(' '));
    return words.every((word) => text.includes(word));
  });
  const choose = (subject: Subject, { shiftKey, ctrlKey, metaKey }: MouseEvent): void => {
    const ends = [subject, selected[0] ?? subject].map((own) => rows.findIndex((row) => isAmong([own], row)));
    if (shiftKey && ends[1] >= 0) select(session, rows.slice(Math.min(...ends), Math.max(...ends) + 1));
    else select(session, [subject], ctrlKey || metaKey);
    session.spot.value = {};
  };
  return (
    <div class="objects">
      <input
        type="search"
        aria-label={t('find_object')}
        placeholder={t('find_object')}
        onInput={({ currentTarget }) => (search.value = currentTarget.value)}
      />
      <div ref={box} role="listbox" aria-label={t('objects')} aria-multiselectable>
        {GROUPS.map((group) => {
          const [own, Icon] = [rows.filter((row) => row.group === group), ICONS[group]];
          return (
            <div key={group} role="group" aria-label={t(`key_${group}`)}>
              <h3>
                <Icon size={14} aria-hidden /> {t(`key_${group}`)} <small>{own.length || ''}</small>
                <Button icon={Plus} label={t(`add_${group}`)} isBare onClick={() => add(session, group, NEW[group])} />
              </h3>
              {own.map((row) => (
                <button
                  key={row.index}
                  role="option"
                  aria-selected={isAmong(selected, row)}
                  onClick={(event) => choose(row, event)}
                >
                  {group === 'buildings' && <i class={`dot ${results[row.index] ?? ''}`} />}
                  <span>{row.title}</span>
                  <small>{figuresOf(row.entry)}</small>
                </button>
              ))}
            </div>
          );
        })}
        {rows.length === 0 && <p class="empty">{t(search.value ? 'nothing_found' : 'no_objects')}</p>}
      </div>
    </div>
  );
}
