/** The first screen: how to start, and the folder's sites with their status. */

import { useSignal, useSignalEffect } from '@preact/signals';
import { Building2, FileSpreadsheet, RadioTower } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { Button } from '../button.js';
import { FirmDialog } from '../forms/firm.js';
import { dropped, FileButton, goTo, LanguageButton, newId } from '../navigation.js';
import { plainly } from '../plain.js';
import { language, t } from '../words.js';
import { Listing } from './listing.js';
import { Sites } from './sites.js';

export function FolderPage(): JSX.Element {
  const listing = useMemo(() => new Listing(), []);
  const [isFirmOpen, fault, name, visit] = [useSignal(false), useSignal(''), useSignal(''), useSignal(0)];
  const onFault = (thrown: unknown): unknown => (fault.value = (thrown as Error).message);
  useEffect(() => {
    const stop = new AbortController();
    const { signal } = stop;
    document.title = 'prto';
    // Files may have changed while the user was elsewhere.
    addEventListener('focus', () => visit.value++, { signal });
    addEventListener('storage', ({ key }) => key === 'edited' && visit.value++, { signal });
    listing.load(signal).catch((thrown) => signal.aborted || onFault(thrown));
    return () => stop.abort();
  }, [visit.value, language.value]);
  useSignalEffect(() => {
    if (dropped.value.length > 0 && listing.found.value)
      goTo(listing.newName(name.peek() || dropped.value[0].name.replace(/\.\w+$/, '')));
  });
  const create = (event: Event): void => {
    event.preventDefault();
    newId.value = name.value.trim();
    if (listing.found.value) goTo(listing.newName(name.value));
  };
  const { rows } = listing;
  return (
    <main class="folder-page">
      <header class="top">
        <RadioTower size={20} aria-hidden />
        <h1>prto · {listing.found.value?.name}</h1>
        <span class="last" />
        <Button icon={Building2} label={t('firm')} onClick={() => (isFirmOpen.value = true)} />
        <LanguageButton />
      </header>
      {fault.value && (
        <div class="banner error" role="alert">
          {plainly(fault.value)}
        </div>
      )}
      <section class="start">
        <FileSpreadsheet size={40} strokeWidth={1.3} aria-hidden />
        <div>
          <h2>{t('start_title')}</h2>
          <p class="hint">{t('start_text')}</p>
          <form class="toolbar" onSubmit={create}>
            <FileButton primary />
            <span>{t('or')}</span>
            <input
              aria-label={t('new_name')}
              placeholder={t('new_name')}
              onInput={({ currentTarget }) => (name.value = currentTarget.value)}
            />
            <button type="submit">{t('new_site')}</button>
          </form>
        </div>
      </section>
      {rows.length > 0 && <Sites rows={rows} onFault={onFault} />}
      {rows.length === 0 && listing.found.value && <p class="empty">{t('no_sites')}</p>}
      {isFirmOpen.value && <FirmDialog onClose={() => (isFirmOpen.value = false)} />}
    </main>
  );
}
