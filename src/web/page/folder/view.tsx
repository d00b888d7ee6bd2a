/** The first screen: how to start, and the folder's sites with their status. */

import { useSignal, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { say } from '../../../base/messages.js';
import type { FolderListing, SiteSummary } from '../../protocol.js';
import { ask } from '../api.js';
import { dropped, FileButton, goTo, LanguageButton } from '../navigation.js';
import { language, t } from '../words.js';
import { Batch } from './batch.js';
import { History } from './history.js';

/** A file name that no site in the folder has. */
function newName(wanted: string, { sites }: FolderListing): string {
  const stem =
    wanted
      .replace(/[^\p{L}\p{N}_-]+/gu, '-')
      .replace(/^-+|-+$/g, '')
      .slice(0, 60) || 'site';
  const isFree = (name: string): boolean => !sites.some((site) => site.toLowerCase() === name.toLowerCase());
  let name = `${stem}.yaml`;
  for (let number = 2; !isFree(name); number++) name = `${stem}-${number}.yaml`;
  return name;
}

function Status({ summary }: { summary: SiteSummary | undefined }): JSX.Element {
  if (!summary?.status)
    return <span class={`chip ${summary ? 'errors' : 'working'}`}>{summary?.error ?? t('status_working')}</span>;
  return (
    <span class={`chip ${summary.status}`}>
      {say(language.value, `status.${summary.status}`)}
      {summary.awaitsMeasurement && `, ${t('awaits_measurement')}`}
    </span>
  );
}

export function FolderPage(): JSX.Element {
  const [listing, summaries] = [useSignal<FolderListing>(), useSignal<Record<string, SiteSummary>>({})];
  const [historyOf, fault, name, visit] = [useSignal<string>(), useSignal(''), useSignal(''), useSignal(0)];
  const onFault = (thrown: unknown): unknown => (fault.value = (thrown as Error).message);
  useEffect(() => {
    const stop = new AbortController();
    const { signal } = stop;
    // Files may have changed while the user was elsewhere.
    addEventListener('focus', () => visit.value++, { signal });
    const list = async (): Promise<void> => {
      summaries.value = {};
      listing.value = await ask<FolderListing>('folder', {}, { signal });
      const queue = listing.value.sites.values();
      const work = async (): Promise<void> => {
        for (const site of queue) {
          const summary = await ask<SiteSummary>('summary', { site }, { signal }).catch(({ message }: Error) => ({
            error: message,
          }));
          if (signal.aborted) return;
          summaries.value = { ...summaries.value, [site]: summary };
        }
      };
      await Promise.all([work(), work()]);
    };
    list().catch((thrown) => signal.aborted || onFault(thrown));
    return () => stop.abort();
  }, [visit.value, language.value]);
  useSignalEffect(() => {
    if (dropped.value.length > 0 && listing.value)
      goTo(newName(name.peek() || dropped.value[0].name.replace(/\.\w+$/, ''), listing.value));
  });
  const create = (event: Event): void => {
    event.preventDefault();
    if (listing.value) goTo(newName(name.value, listing.value));
  };
  const sites = listing.value?.sites ?? [];
  return (
    <main class="folder-page">
      <header class="toolbar">
        <h1>prto · {listing.value?.name}</h1>
        <LanguageButton />
      </header>
      {fault.value && (
        <div class="banner error" role="alert">
          {fault.value}
        </div>
      )}
      <section class="start">
        <h2>{t('start_title')}</h2>
        <p>{t('start_text')}</p>
        <form class="toolbar" onSubmit={create}>
          <FileButton primary />
          <span>{t('or')}</span>
          <input
            aria-label={t('key_id')}
            placeholder={t('new_name')}
            onInput={({ currentTarget }) => (name.value = currentTarget.value)}
          />
          <button type="submit">{t('new_site')}</button>
        </form>
      </section>
      {sites.length > 0 && (
        <section>
          <h2>{t('sites')}</h2>
          <Batch onFault={onFault} />
          <table>
            <tbody>
              {sites.map((site) => {
                const summary: SiteSummary | undefined = summaries.value[site];
                return (
                  <tr key={site}>
                    <td>
                      <a href={`#${new URLSearchParams({ site })}`}>{site}</a>
                    </td>
                    <td>{summary?.name ?? summary?.id}</td>
                    <td>
                      {listing.value!.drafted?.includes(site) ? (
                        <span class="chip errors">{t('has_draft')}</span>
                      ) : (
                        <Status summary={summary} />
                      )}
                    </td>
                    <td>
                      {summary?.id && <button onClick={() => (historyOf.value = summary.id)}>{t('history')}</button>}
                    </td>
                  </tr>
                );
              })}
            </tbody>
          </table>
        </section>
      )}
      {historyOf.value && <History key={historyOf.value} id={historyOf.value} onFault={onFault} />}
    </main>
  );
}
