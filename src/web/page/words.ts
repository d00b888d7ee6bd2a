/** The page's wording, which is in templates/LANG/messages/web.yaml. */

import { signal } from '@preact/signals';
import { provideAssets } from '../../base/assets.js';
import { type Language, type MessageParams, say } from '../../base/messages.js';
import { plain, round } from '../../base/numbers.js';

const LANGUAGES: Language[] = ['ru', 'en'];

export const language = signal<Language>(document.documentElement.lang === 'en' ? 'en' : 'ru');

export async function loadWords(): Promise<void> {
  const paths = LANGUAGES.flatMap((own) => ['web', 'status'].map((area) => `templates/${own}/messages/${area}.yaml`));
  const files = await Promise.all(paths.map(async (path) => new Uint8Array(await (await fetch(path)).arrayBuffer())));
  provideAssets((path) => files[paths.indexOf(path)]);
}

export const t = (key: string, params?: MessageParams): string => say(language.value, `web.${key}`, params);

export const figure = (value: number, decimals = 2): string => plain(round(value, decimals), language.value);
