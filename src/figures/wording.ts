import type { Language } from '../base/messages.js';
import { plain } from '../base/numbers.js';

/** Where figures get their words. */
export interface Wording {
  language: Language;
  get(key: string, values?: Record<string, string>): string;
}

/** How the ratio to the limit is shown: as µW/cm² where every transmitter has the same limit, else as it is. */
export interface Units {
  perRatio: number;
  name: string;
}

export const numeral = (value: number, { language }: Wording): string => plain(value, language).replace('-', '−');

/** To a centimetre at most by default, as lengths and angles are typed. */
export const measure = (value: number, wording: Wording, mostDecimals = 2): string =>
  numeral(Number(value.toFixed(mostDecimals)), wording);
