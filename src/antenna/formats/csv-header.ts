/** The lines of keys and values above a two-cut table. */

import type { TextRow } from '../../base/delimited.js';
import { maxOf, minOf, parseNumber } from '../../base/numbers.js';
import { emptyPattern, leadingNumber, type RawPattern, setGain } from './raw.js';

const GAIN_UNIT = /db[id]?|дб[ид]?/i;
const GAIN_WORD = /^(gain|усиление|усиления|ку)$/;
/** Words that leave a key meaning the peak's gain. Any other, as in "Gain OOB", makes it something else. */
const PEAK_WORD =
  /^(max|maximum|peak|antenna|ant|nominal|typical|typ|boresight|reali[sz]ed|total|in|макс.*|номин.*|коэф.*|антенны|в)$/;

function isGainKey(key: string): boolean {
  const spaced = key.replace(GAIN_UNIT, ' ').replace(/(max|peak)(?=gain)/i, '$1 ');
  const words: string[] = spaced.toLowerCase().match(/\p{L}+/gu) ?? [];
  return (
    words.some((word) => GAIN_WORD.test(word)) && words.every((word) => GAIN_WORD.test(word) || PEAK_WORD.test(word))
  );
}

export function readCsvHeader(rows: TextRow[], file: string): RawPattern {
  const pattern = emptyPattern();
  const frequenciesMhz: number[] = [];
  for (const { cells, line } of rows) {
    const [first, second] = cells.filter(Boolean);
    if (/^(name|model|имя|название|модель)\s*:?$/i.test(first)) pattern.name ??= second;
    const [, key, value] = /^(\D*?)([-+−]?[.,]?\d.*)$/.exec(cells.join(' ').trim().slice(0, 200)) ?? [];
    if (key === undefined) continue;
    // In "Gain,17" the comma parts the key from its value.
    const figure = value.replace(/^,/, '');
    if (isGainKey(key)) {
      const found = emptyPattern();
      setGain(found, GAIN_UNIT.test(figure) ? figure : `${figure} ${GAIN_UNIT.exec(key)?.[0] ?? ''}`.trim(), {
        file,
        line,
      });
      pattern.gainText ??= found.gainText;
      if ((found.gainDbi ?? -Infinity) > (pattern.gainDbi ?? -Infinity))
        [pattern.gainDbi, pattern.gainWarning] = [found.gainDbi, found.gainWarning];
    } else if (/^(\p{L}+\.? )?(freq|частот)/iu.test(key)) {
      const frequency = parseNumber(figure) ?? leadingNumber(figure);
      if (frequency) frequenciesMhz.push(frequency * (/ghz|ггц/i.test(key + figure) ? 1000 : 1));
    }
  }
  if (frequenciesMhz.length > 0)
    pattern.frequencyMhz = (minOf(frequenciesMhz, Number) + maxOf(frequenciesMhz, Number)) / 2;
  return pattern;
}
