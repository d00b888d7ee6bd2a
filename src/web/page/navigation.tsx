/** What both pages share: which site is open, the files that wait to be imported, and the language. */

import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { language, t } from './words.js';

const siteInAddress = (): string | undefined => new URLSearchParams(location.hash.slice(1)).get('site') ?? undefined;

export const openSite = signal(siteInAddress());
export const dropped = signal<File[]>([]);

/** With no site, to the folder. */
export function goTo(site?: string): void {
  location.hash = site ? String(new URLSearchParams({ site })) : 'folder';
}

export function followWindow(): void {
  addEventListener('hashchange', () => (openSite.value = siteInAddress()));
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  // Ahead of the text editor, which would paste a file's contents.
  const take = (event: DragEvent): void => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    event.stopPropagation();
    dropped.value = [...dropped.value, ...event.dataTransfer.files];
  };
  addEventListener('drop', take, { capture: true });
}

export function FileButton({ primary }: { primary?: boolean }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const take = (): void => {
    dropped.value = [...dropped.value, ...input.current!.files!];
    input.current!.value = '';
  };
  return (
    <>
      <button type="button" class={primary ? 'primary' : ''} onClick={() => input.current!.click()}>
        {t('choose_file')}
      </button>
      <input ref={input} type="file" multiple hidden onChange={take} />
    </>
  );
}

export function LanguageButton(): JSX.Element {
  const other = language.value === 'ru' ? 'en' : 'ru';
  return (
    <button class="last" lang={other} onClick={() => (document.documentElement.lang = language.value = other)}>
      {other.toUpperCase()}
    </button>
  );
}
