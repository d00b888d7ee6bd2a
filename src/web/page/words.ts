/** The page's language and its wording, which is in templates/LANG/messages/web.yaml. */

import { signal } from '@preact/signals';
import { provideAssets } from '../../base/assets.js';
import { type Language, type MessageParams, say } from '../../base/messages.js';
import { plain, round } from '../../base/numbers.js';

const LANGUAGES: Language[] = ['ru', 'en'];
const KEPT_FOR_S = 400 * 24 * 3600;

/** The user's earlier choice; else Russian for a browser that reads it; else the command line's language. */
function firstLanguage(): Language {
  const chosen = /(?:^|; )prto-language=(ru|en)/.exec(document.cookie)?.[1] as Language | undefined;
  const readsRussian = navigator.languages.some((own) => /^ru\b/i.test(own));
  return chosen ?? (readsRussian || document.documentElement.lang !== 'en' ? 'ru' : 'en');
}

export const language = signal<Language>('ru');

/** Each run has another port, and so other storage. A cookie holds for every port. */
export function chooseLanguage(own: Language): void {
  document.cookie = `prto-language=${own}; max-age=${KEPT_FOR_S}; path=/; samesite=strict`;
  document.documentElement.lang = language.value = own;
}

export async function loadWords(): Promise<void> {
  const paths = LANGUAGES.flatMap((own) => ['web', 'status'].map((area) => `templates/${own}/messages/${area}.yaml`));
  const files = await Promise.all(paths.map(async (path) => new Uint8Array(await (await fetch(path)).arrayBuffer())));
  provideAssets((path) => files[paths.indexOf(path)]);
  document.documentElement.lang = language.value = firstLanguage();
}

export const t = (key: string, params?: MessageParams): string => say(language.value, `web.${key}`, params);

export const wordStatus = (status: string): string => say(language.value, `status.${status}`);

export const figure = (value: number, decimals = 2): string => plain(round(value, decimals), language.value);
