/** The tables of a Word document, with the paragraphs between them, as one sheet. */

import { walkXml } from '../../base/xml.js';
import { Grid, type Sheet } from './grid.js';
import { isSymbolFont, type Style, styled } from './signs.js';

interface Cell {
  text: string;
  columns: number;
  /** It continues a merged cell of the row above. */
  merged: boolean;
}

export function readWord(document: string, file: string): Sheet[] {
  const grid = new Grid(file);
  // A table may be laid out inside another's cell, so the open cells are a stack.
  const cells: Cell[] = [];
  let [row, column, paragraph, inText, inRun, inPower] = [0, 0, '', false, false, false];
  let style: Style = {};
  const add = (text: string): void => void (cells.length ? (cells.at(-1)!.text += text) : (paragraph += text));
  walkXml(document, file, {
    open(name, { val, ascii, hAnsi, char, font }) {
      const isOn = val !== '0' && val !== 'false';
      inText = name === 't';
      inRun ||= name === 'r';
      inPower ||= name === 'sup';
      if (name === 'r') style = { isRaised: inPower };
      if (name === 'vertAlign' || name === 'position') style.isRaised ||= val === 'superscript' || Number(val) > 3;
      if (name === 'rFonts') style.isSymbol = isSymbolFont(hAnsi ?? ascii);
      if (name === 'sym')
        add(
          isSymbolFont(font)
            ? styled(String.fromCharCode(Number.parseInt(char ?? '', 16)), { isSymbol: true })
            : '\ufffd',
        );
      if (name === 'tr') column = 0;
      if (name === 'gridBefore') column += Number(val) || 0;
      if (name === 'tc') cells.push({ text: '', columns: 1, merged: false });
      if (name === 'gridSpan' && cells.length) cells.at(-1)!.columns = Math.max(1, Number(val) || 1);
      if (name === 'vMerge' && cells.length) cells.at(-1)!.merged = val !== 'restart';
      if (inRun && (name === 'br' || name === 'tab' || name === 'noBreakHyphen'))
        add({ br: '\n', tab: ' ', noBreakHyphen: '-' }[name]);
      // Text that a tracked change deleted is left out, but it still marks its row.
      if (name === 'del' || (inRun && isOn && (name === 'strike' || name === 'dstrike'))) grid.mark(row, 'struck');
      if (inRun && isOn && name === 'vanish') grid.mark(row, 'hidden');
    },
    text(text) {
      if (inText) add(styled(text, style));
    },
    close(name) {
      inText = false;
      inRun &&= name !== 'r';
      inPower &&= name !== 'sup';
      if (name === 'p' && cells.length) add('\n');
      else if (name === 'p' && paragraph.trim()) grid.put(row++, 0, paragraph.trim());
      if (name === 'p') paragraph = '';
      if (name === 'tr') row++;
      if (name !== 'tc') return;
      const { text, columns, merged } = cells.pop()!;
      grid.span(row, column, 1, columns, merged ? grid.get(row - 1, column) : text.trim());
      column += columns;
    },
  });
  return [{ rows: grid.rows }];
}
