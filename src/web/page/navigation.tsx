/** What both pages share: which site is open, the files that wait to be imported, and the language. */

import { signal } from '@preact/signals';
import { zipSync } from 'fflate';
import { Upload } from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { groupBy } from '../../base/lists.js';
import { Button } from './button.js';
import { chooseLanguage, language, t } from './words.js';

const siteInAddress = (): string | undefined => new URLSearchParams(location.hash.slice(1)).get('site') ?? undefined;

export const openSite = signal(siteInAddress());
/** As it was typed for a site that is being made. Its file's name may have lost some marks. */
export const newId = signal('');
export const dropped = signal<File[]>([]);

/** The files of one Shapefile or MapInfo layer. */
const OF_LAYER = /\.(shp|shx|dbf|prj|cpg|qix|sb[nx]|qmd|mif|mid)$/i;

/** Those that make one layer go to the server as one zip. */
async function add(files: File[]): Promise<void> {
  const layers = [...groupBy(files, (file) => (OF_LAYER.test(file.name) ? file.name.replace(OF_LAYER, '') : file))].map(
    async ([stem, parts]) => {
      if (parts.length === 1) return parts[0];
      const contents = await Promise.all(
        parts.map(async (part) => [part.name, new Uint8Array(await part.arrayBuffer())]),
      );
      return new File([zipSync(Object.fromEntries(contents), { level: 0 })], `${stem as string}.zip`);
    },
  );
  const ready = await Promise.all(layers);
  dropped.value = [...dropped.value, ...ready];
}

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
    void add([...event.dataTransfer.files]);
  };
  addEventListener('drop', take, { capture: true });
}

export function FileButton({ primary }: { primary?: boolean }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const take = (): void => {
    void add([...input.current!.files!]);
    input.current!.value = '';
  };
  return (
    <>
      <Button icon={Upload} label={t('choose_file')} primary={primary} onClick={() => input.current!.click()} />
      <input ref={input} type="file" multiple hidden onChange={take} />
    </>
  );
}

export function LanguageButton(): JSX.Element {
  const other = language.value === 'ru' ? 'en' : 'ru';
  return (
    <button class="bare" lang={other} onClick={() => chooseLanguage(other)}>
      {other.toUpperCase()}
    </button>
  );
}
