/** Requests to the server. Addresses are relative, and so carry this run's secret. */

import type { Remark } from '../protocol.js';
import { language, t } from './words.js';

export class Refused extends Error {
  readonly remarks: Remark[];

  constructor(remarks: Remark[]) {
    super(remarks.flatMap(({ severity, text }) => (severity === 'error' ? text : [])).join(' '));
    this.remarks = remarks;
  }
}

type Query = Record<string, string>;

export const addressOf = (route: string, query: Query): string =>
  `api/${route}?${new URLSearchParams({ ...query, lang: language.peek() })}`;

export async function ask<T>(route: string, query: Query = {}, init: RequestInit = {}): Promise<T> {
  const response = await fetch(addressOf(route, query), init).catch((thrown: unknown) => {
    throw init.signal?.aborted ? thrown : new Refused([{ severity: 'error', text: t('offline') }]);
  });
  const answer = await response.json().catch(() => ({ problems: [{ severity: 'error', text: t('offline') }] }));
  if (!response.ok || answer.problems?.[0]?.text === t('offline')) throw new Refused(answer.problems);
  return answer as T;
}

export const sending = (method: string, body: object, more: RequestInit = {}): RequestInit => ({
  method,
  body: JSON.stringify(body),
  ...more,
});

export function download(address: string, name: string): void {
  Object.assign(document.createElement('a'), { href: address, download: name }).click();
}
