/** Breaks styled text into lines. */

import type { Run } from '../../document/document.js';
import type { TextShape } from '../../document/drawing.js';
import { textWidthPt } from '../../document/fonts.js';
import type { TextStyle } from '../styles.js';

const SCRIPT_SCALE = 0.7;

const sizeOf = (run: Run, sizePt: number): number => (run.script ? sizePt * SCRIPT_SCALE : sizePt);

export function widthOf(runs: Run[], sizePt: number): number {
  return runs.reduce((sum, run) => sum + textWidthPt(run.text, sizeOf(run, sizePt), run), 0);
}

/** Runs that stay on one line, and what parts them from the word before. */
interface Word {
  runs: Run[];
  gap: string;
}

/** No line starts with a dash, or with the unit of a number on the line before. Α-џ is Greek and Cyrillic. */
const UNBROKEN_SPACE =
  / (?=— )|(?<=\d) (?=([A-Za-zµΑ-џ]{1,3}|[A-Za-zµΑ-џ]+\/[A-Za-zµΑ-џ]+)(?![A-Za-zµΑ-џ\d]))|(?<=№) /g;

export function wordsOf(runs: Run[]): Word[] {
  const words: Word[] = [{ runs: [], gap: '' }];
  for (const run of runs) {
    for (const piece of run.text
      .replaceAll('\t', ' ')
      .replace(UNBROKEN_SPACE, '\u00a0')
      .split(/(\n| +)/)) {
      if (/^[\n ]/.test(piece)) words.push({ runs: [], gap: piece });
      else if (piece) words.at(-1)!.runs.push({ ...run, text: piece.replaceAll('\u00a0', ' ') });
    }
  }
  return words;
}

/** Cuts a word that is wider than a line: after a hyphen or a slash if there is one, else anywhere. */
function cutWord(word: Word, sizePt: number, widthPt: number): Word[] {
  if (widthOf(word.runs, sizePt) <= widthPt + 0.01) return [word];
  const letters = word.runs.flatMap((run) => Array.from(run.text, (text) => ({ ...run, text })));
  const pieces: Word[] = [];
  for (let from = 0; from < letters.length;) {
    let to = from + 1;
    for (let used = widthOf([letters[from]], sizePt); to < letters.length; to++) {
      used += widthOf([letters[to]], sizePt);
      if (used > widthPt) break;
    }
    const seam = letters.slice(from, to).findLastIndex(({ text }) => /[-/–_ ]/.test(text));
    if (to < letters.length && seam > 0) to = from + seam + 1;
    pieces.push({ runs: letters.slice(from, to), gap: from ? '' : word.gap });
    from = to;
  }
  return pieces;
}

function append(line: Run[], run: Run): void {
  const last = line.at(-1);
  if (last && !last.bold === !run.bold && !last.italic === !run.italic && last.script === run.script)
    last.text += run.text;
  else line.push({ ...run });
}

/** Each line as shapes on the baseline y = 0, from x = 0. */
export function setLines(runs: Run[], style: Omit<TextStyle, 'beforePt' | 'afterPt'>, widthPt: number): TextShape[][] {
  const { sizePt, indentPt = 0 } = style;
  const styled = style.bold ? runs.map((run) => ({ ...run, bold: true })) : runs;
  const lines = [{ runs: [] as Run[], startPt: indentPt, endPt: indentPt, full: false }];
  for (const word of wordsOf(styled).flatMap((whole) => cutWord(whole, sizePt, widthPt))) {
    let current = lines.at(-1)!;
    const gapPt = word.gap === '\n' ? 0 : textWidthPt(word.gap, sizePt);
    const wordPt = widthOf(word.runs, sizePt);
    if (word.gap === '\n' || (current.endPt + gapPt + wordPt > widthPt + 0.01 && current.endPt > 0)) {
      current.full = word.gap !== '\n';
      lines.push((current = { runs: [], startPt: 0, endPt: 0, full: false }));
    } else if (word.gap) {
      append(current.runs, { ...current.runs.at(-1), script: undefined, text: word.gap });
      current.endPt += gapPt;
    }
    for (const run of word.runs) append(current.runs, run);
    current.endPt += wordPt;
  }
  return lines.map(({ runs: lineRuns, startPt, endPt, full }) => {
    const slackPt = widthPt - endPt;
    const spacesIn = (run: Run): number => run.text.split(' ').length - 1;
    const stretchPt = Math.max(0, slackPt) / lineRuns.reduce((sum, run) => sum + spacesIn(run), 0);
    const wordSpacingPt = style.align === 'justify' && full && stretchPt < 1.5 * sizePt ? stretchPt : 0;
    let x = startPt + (style.align === 'center' ? slackPt / 2 : style.align === 'right' ? slackPt : 0);
    return lineRuns.map((run): TextShape => {
      const y = run.script === 'sub' ? 0.2 * sizePt : run.script === 'sup' ? -0.36 * sizePt : 0;
      const at: [number, number] = [x, y];
      x += widthOf([run], sizePt) + wordSpacingPt * spacesIn(run);
      return {
        kind: 'text',
        at,
        text: run.text,
        sizePt: sizeOf(run, sizePt),
        bold: run.bold,
        italic: run.italic,
        wordSpacingPt,
      };
    });
  });
}
