/** The table of the folder's sites, with its search, order and filters. */

import { useSignal } from '@preact/signals';
import { Archive, Copy, History as HistoryIcon, Map as MapIcon } from 'lucide-preact';
import type { JSX } from 'preact';
import { groupBy } from '../../../base/lists.js';
import { ask, sending } from '../api.js';
import { Button } from '../button.js';
import { goTo } from '../navigation.js';
import { plainly } from '../plain.js';
import { t, wordStatus } from '../words.js';
import { BatchReport, useBatch } from './batch.js';
import { History } from './history.js';
import { arranged, type Order, type Row, type State, STATES } from './listing.js';
import { FolderPlan } from './plan.js';

const PAGE_ROWS = 100;

const wordState = (state: State): string =>
  /errors|draft|working/.test(state) ? t(`state_${state}`) : wordStatus(state);

export function Sites({ rows: all, onFault }: { rows: Row[]; onFault(thrown: unknown): void }): JSX.Element {
  const [search, state, order] = [
    useSignal(''),
    useSignal<State>(),
    useSignal<Order>({ by: 'title', isReversed: false }),
  ];
  const [most, ticked, historyOf, withWord] = [
    useSignal(PAGE_ROWS),
    useSignal<string[]>([]),
    useSignal<string>(),
    useSignal(false),
  ];
  const onPlan = useSignal(false);
  const [batch, byState] = [useBatch(onFault), groupBy(all, (row) => row.state)];
  const rows = arranged(all, search.value, state.value, order.value);
  // What a filter hides is not issued, ticked or not.
  const [sites, isTicked] = [rows.map(({ site }) => site), new Set(ticked.value)];
  const chosen = sites.filter((site) => isTicked.has(site));
  const issued = chosen.length > 0 ? chosen : sites;
  const heading = (by: Order['by']): JSX.Element => {
    const isOwn = order.value.by === by;
    return (
      <th aria-sort={isOwn ? (order.value.isReversed ? 'descending' : 'ascending') : undefined}>
        <button class="link" onClick={() => (order.value = { by, isReversed: isOwn && !order.value.isReversed })}>
          {t(`heading_${by}`)}
        </button>
      </th>
    );
  };
  const line = ({ site, id, title, name, address, state: own, error, awaitsMeasurement }: Row): JSX.Element => (
    <tr key={site}>
      <td>
        <input
          type="checkbox"
          aria-label={title}
          checked={isTicked.has(site)}
          onChange={() =>
            (ticked.value = isTicked.has(site)
              ? ticked.value.filter((other) => other !== site)
              : [...ticked.value, site])
          }
        />
      </td>
      <td>
        <a href={`#${new URLSearchParams({ site })}`} title={site}>
          {title}
        </a>
        <small>{name}</small>
      </td>
      <td>{address}</td>
      <td>
        <span class={`chip ${own}`}>{wordState(own)}</span>
        <small>
          {own === 'errors'
            ? plainly(error ?? '')
            : own === 'conditional' && awaitsMeasurement && t('awaits_measurement')}
        </small>
      </td>
      <td class="actions">
        <Button
          icon={Archive}
          label={t('issue_one')}
          isBare
          disabled={batch.isRunning}
          onClick={() => batch.run([site], withWord.value)}
        />
        <Button icon={HistoryIcon} label={t('history')} isBare disabled={!id} onClick={() => (historyOf.value = id)} />
        <Button
          icon={Copy}
          label={t('copy_site')}
          isBare
          disabled={!id}
          onClick={() =>
            ask<{ site: string }>('copy', { site }, sending('POST', {})).then((made) => goTo(made.site), onFault)
          }
        />
      </td>
    </tr>
  );
  return (
    <section class="card">
      <div class="toolbar">
        <input
          type="search"
          aria-label={t('find_site')}
          placeholder={t('find_site')}
          onInput={({ currentTarget }) => (search.value = currentTarget.value)}
        />
        <Button
          icon={MapIcon}
          label={t('folder_plan')}
          pressed={onPlan.value}
          onClick={() => (onPlan.value = !onPlan.value)}
        />
        <label class="last">
          <input type="checkbox" onChange={({ currentTarget }) => (withWord.value = currentTarget.checked)} />{' '}
          {t('with_word')}
        </label>
        <Button
          icon={Archive}
          label={t('run_batch', { count: issued.length, isAll: issued.length === all.length })}
          disabled={batch.isRunning || issued.length === 0}
          onClick={() => batch.run(issued, withWord.value)}
        />
      </div>
      <div class="toolbar filters">
        <Button
          label={`${t('state_any')} · ${all.length}`}
          pressed={!state.value}
          onClick={() => (state.value = undefined)}
        />
        {STATES.filter((own) => byState.has(own)).map((own) => (
          <Button
            key={own}
            label={`${wordState(own)} · ${byState.get(own)!.length}`}
            pressed={state.value === own}
            onClick={() => (state.value = own)}
          />
        ))}
      </div>
      <BatchReport state={batch.state} />
      {onPlan.value && <FolderPlan rows={rows} />}
      <table class="sites">
        <thead>
          <tr>
            <th>
              <input
                type="checkbox"
                aria-label={t('tick_all')}
                checked={chosen.length > 0 && chosen.length === sites.length}
                onChange={({ currentTarget }) => (ticked.value = currentTarget.checked ? sites : [])}
              />
            </th>
            {heading('title')}
            {heading('address')}
            {heading('state')}
            <th />
          </tr>
        </thead>
        <tbody>{rows.slice(0, most.value).map(line)}</tbody>
      </table>
      {rows.length === 0 && <p class="empty">{t('nothing_found')}</p>}
      {rows.length > most.value && (
        <Button label={t('show_more', { count: rows.length - most.value })} onClick={() => (most.value = Infinity)} />
      )}
      {historyOf.value && (
        <History id={historyOf.value} onFault={onFault} onClose={() => (historyOf.value = undefined)} />
      )}
    </section>
  );
}
