/** Texts that are no row of data: headings, footnotes, comments. */

import { doubted, type Fate, ignored } from '../ledger.js';
import { says } from './words.js';

export const hasWatts = (text: string): boolean =>
  says(text, '(^|[^\\p{L}\\d]|[xх])\\d+ ?(к?вт|дб ?(м|вт)|k?w|db[mw])>');

/** A remark that may change how the figures are to be read. */
export const bearsOnFigures = (text: string): boolean =>
  hasWatts(text) ||
  says(text, '\\d ?(дб ?и?|dbi?)>') ||
  (says(text, 'мощност|высот|отметк|наклон|угол|усилен|азимут|передатчик|power|height|tilt|gain|azimuth') &&
    says(
      text,
      'указан|приведен|дан[аыо]?>|отсчит|на (один|одну|кажд|порт|несущ)|увелич|измен|после|модерниз|будет|удво|двойн|добав|дополнит|\\d ?(м|°|град|шт)>|, м \\d|given|stated|<per>|measured|will be|doubl|added',
    ));

/** A footnote need not name the quantity that it changes: «* от уровня кровли». Heights count from the ground as it is. */
const isFootnote = (text: string): boolean =>
  /^[*¹²³⁴-⁹].*\p{L}/su.test(text) && !says(text, '^\\P{L}*(от|над) (уровн\\S+ )?земл\\S+$');

export const remarkFate = (text: string): Fate<never> =>
  bearsOnFigures(text) || isFootnote(text) ? doubted('remark', { text: text.slice(0, 200) }) : ignored('words');
