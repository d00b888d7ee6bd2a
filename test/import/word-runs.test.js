import { expect, it } from 'vitest';
import { readWord } from '../../src/import/files/word.js';

const cell = (plain, raised) =>
  `<tc><p><r><t>${plain}</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>${raised}</t></r></p></tc>`;

it('a raised digit does not join the figure before it', () => {
  const row = [cell('30', '1'), cell('65', '0'), cell('2,6·10', '-4'), cell('мкВт/см', '2')].join('');
  const [{ rows }] = readWord(`<document><tbl><tr>${row}</tr></tbl></document>`, 'a.docx');
  expect(JSON.stringify(rows)).toMatch(/"30¹".*"65°".*"2,6·10⁻⁴".*"мкВт\/см²"/);
});
