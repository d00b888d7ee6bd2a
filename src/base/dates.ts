/** Dates are held as YYYY-MM-DD, which sorts as text. */

/** Reads 2026-12-20 or 20.12.2026. Undefined for any other form, and for a day that does not exist. */
export function parseDate(text: string): string | undefined {
  const parts =
    /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text.trim())?.slice(1) ??
    /^(\d\d?)\.(\d\d?)\.(\d{4})(?:\s*г\.?)?$/.exec(text.trim())?.slice(1).toReversed();
  if (!parts) return undefined;
  const date = parts.map((part) => part.padStart(2, '0')).join('-');
  const time = Date.parse(date);
  return Number.isFinite(time) && new Date(time).toISOString().startsWith(date) ? date : undefined;
}

/** The date on this computer's calendar. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function formatDate(date: string, locale: 'ru' | 'en'): string {
  return locale === 'ru' ? date.split('-').toReversed().join('.') : date;
}
