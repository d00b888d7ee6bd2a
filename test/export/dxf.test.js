import { expect, it } from 'vitest';
import { toDxf } from '../../src/export/dxf.js';
import { antenna, load, site } from '../helpers.js';

/** The text groups of an antenna's label, as [code, value]. */
function labelOf(id) {
  const dxf = toDxf(load(site({ antennas: [antenna({ id })] })), []);
  expect(dxf).toMatch(/^[\n -~]*$/);
  const groups = [
    ...dxf
      .split('\nAcDbMText\n')[1]
      .split('\nENDSEC')[0]
      .matchAll(/(.*)\n(.*)\n/g),
  ].map(([, ...group]) => group);
  return groups.filter(([code]) => code === '1' || code === '3');
}

it('a label is MTEXT with Unicode codes, which no code page can garble', () => {
  expect(labelOf('Дом №1')).toEqual([['1', String.raw`\U+0414\U+043E\U+043C \U+21161`]]);
});

it("a label starts none of MTEXT's own codes", () => {
  expect(labelOf(String.raw`{A\P}^J`)).toEqual([['1', String.raw`\{A\\P\}^ J`]]);
});

it('a long label is split into groups of at most 250 characters, between letters', () => {
  expect(labelOf('Я'.repeat(40))).toEqual([
    ['3', '\\U+042F'.repeat(35)],
    ['1', '\\U+042F'.repeat(5)],
  ]);
});
