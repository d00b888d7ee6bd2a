// Russian layouts, and tables that a file's formatting or damage once misread. Each NAME.expect.json came with its table.
import { readdirSync, readFileSync } from 'node:fs';
import { parse as parsePath } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { fixture } from '../helpers.js';
import { antennasOf, codesOf, gainDbi, imported, totalPowerW } from './importing.js';

const layout = (name) => readFileSync(fixture('cases', 'tables-2', name));
const file = (name) => readFileSync(fixture('cases', 'imports', name));

it.each(readdirSync(fixture('cases', 'tables-2')).filter((name) => !name.endsWith('.json')))(
  '%s is read with no option',
  async (name) => {
    const [expected, antennas] = [
      JSON.parse(layout(`${parsePath(name).name}.expect.json`)),
      await antennasOf(layout(name)),
    ];
    expect(antennas.map(({ transmitters }) => transmitters.length)).toEqual(
      expected.map(({ transmitters }) => transmitters.length),
    );
    expected.forEach(({ transmitters: [transmitter], total_downtilt_deg: tiltDeg, ...antenna }, a) => {
      const { frequency_mhz: mhz, total_power_w: watts, gain_dbi: dbi, loss_db: lossDb, kind, ...rest } = transmitter;
      const [own, found] = [{ mechanical_downtilt_deg: 0, ...antennas[a] }, antennas[a].transmitters[0]];
      expect(own).toMatchObject(antenna);
      expect(found).toMatchObject(rest);
      expect(Math.abs(found.frequency_mhz / mhz - 1)).toBeLessThan(0.03);
      expect([totalPowerW(found) / watts, gainDbi(found), found.loss_db ?? 0]).toEqual(
        [1, dbi, lossDb ?? 0].map((value) => expect.closeTo(value, 2)),
      );
      if (tiltDeg !== undefined)
        expect(own.mechanical_downtilt_deg + (found.electrical_downtilt_deg ?? 0)).toBeCloseTo(tiltDeg, 2);
      if (kind) expect(found.pattern.dish ? 'dish' : found.pattern.horizontal.kind).toBe(kind);
    });
  },
);

it.each([
  [
    'band-under-power.csv',
    [
      { frequency_mhz: 1800, power_w: 80 },
      { frequency_mhz: 2100, power_w: 20 },
    ],
  ],
  ['before-after.csv', [{ frequency_mhz: 1800, power_w: 80 }]],
  [
    'symbol-titles.csv',
    [{ power_w: 20, count: 4, electrical_downtilt_deg: 3, pattern: { vertical: { beamwidth_deg: 7 } } }],
  ],
])('%s gives its transmitters, with no doubt', async (name, transmitters) =>
  expect(await imported(file(name))).toMatchObject({ doubts: [], site: { antennas: [{ transmitters }] } }),
);

describe('a raised zero is a degree sign', () => {
  const TITLES = ['Антенна', 'Частота, МГц', 'Мощность, Вт', 'КУ, дБи', 'Высота, м', 'Азимут'];
  const cells = (azimuth) => ['1', '900', '20', '16', '30', azimuth];

  it('in a workbook', async () => {
    const antennas = await antennasOf(file('superscript-degrees.xlsx'));
    expect([antennas[0].azimuth_deg, antennas[2].transmitters[0].electrical_downtilt_deg]).toEqual([30, 1]);
  });

  it('in OpenDocument', async () => {
    const row = (own) =>
      `<table-row>${own.map((text) => `<table-cell><p>${text}</p></table-cell>`).join('')}</table-row>`;
    const style = '<style name="T1"><text-properties text-position="super 58%"/></style>';
    const xml = `<a>${style}<spreadsheet><table>${row(TITLES)}${row(cells('30<span style-name="T1">0</span>'))}</table></spreadsheet></a>`;
    expect(await antennasOf(zipSync({ mimetype: strToU8('ods'), 'content.xml': strToU8(xml) }))).toMatchObject([
      { azimuth_deg: 30 },
    ]);
  });

  it('in a web page', async () => {
    const row = (own) => `<tr>${own.map((text) => `<td>${text}</td>`).join('')}</tr>`;
    expect(await antennasOf(`<table>${row(TITLES)}${row(cells('30<sup>0</sup>'))}</table>`)).toMatchObject([
      { azimuth_deg: 30 },
    ]);
  });

  it('and is a doubt in an old workbook, which does not show where its fonts are', async () => {
    const book = write(
      { SheetNames: ['a'], Sheets: { a: utils.aoa_to_sheet([TITLES, cells('300')]) } },
      { type: 'buffer', bookType: 'biff8' },
    );
    expect((await imported(book)).doubts).not.toContain('row_raised');
    // A font's record: its type, its size, and 8 bytes on, whether it is raised.
    const font = book.findIndex(
      (_, at) =>
        book.readUInt16LE(Math.min(at, book.length - 2)) === 0x31 && book[at + 3] === 0 && book[at + 4] === 240,
    );
    book[font + 12] = 1;
    expect((await imported(book)).doubts).toContain('row_raised');
  });
});

it("reads the Symbol font's sign of multiplication", async () =>
  expect((await antennasOf(file('symbol-font.docx')))[0].transmitters[0]).toMatchObject({ power_w: 40, count: 2 }));

it('refuses a damaged workbook by its checksum', async () =>
  expect(await codesOf(file('damaged.xlsx'))).toEqual(['undefined file.checksum']));

describe('a cell that could be read in two ways', () => {
  const table = (own, below = '') => {
    const row = { 'Частота, МГц': 900, 'Мощность, Вт': 20, 'КУ, дБи': 17, 'Высота, м': 25, Азимут: 0, ...own };
    return `${Object.keys(row).join(';')}\n${Object.values(row).join(';')}\n${below}`;
  };

  it.each([
    ['160,500', [160.5]],
    ['101,700', [101.7]],
    ['433,1000', [433.1]],
    ['935,800', [935.8]],
    ['900,1800', [900, 1800]],
    ['1800,900', [1800, 900]],
    ['947,1842', [947, 1842]],
    ['900,1800,2100', [900, 1800, 2100]],
  ])('%s MHz', async (cell, frequencies) => {
    const [{ transmitters }] = await antennasOf(table({ 'Частота, МГц': cell }));
    expect(transmitters.map((transmitter) => transmitter.frequency_mhz)).toEqual(frequencies);
  });

  it('450,800 MHz is asked about', async () =>
    expect((await imported(table({ 'Частота, МГц': '450,800' }))).doubts).toContain('comma_list'));

  it.each([
    ['Наклон эл.+мех., °', 2, false],
    ['Наклон электр.+механ., °', 2, false],
    ['Наклон мех.+эл., °', 3, false],
    ['Наклон, °', 3, true],
  ])('3+2 under «%s»', async (title, mechanicalDeg, isDoubted) => {
    const { site, doubts } = await imported(table({ [title]: '3+2' }));
    expect(site.antennas[0].mechanical_downtilt_deg).toBe(mechanicalDeg);
    expect(site.antennas[0].transmitters[0].electrical_downtilt_deg).toBe(5 - mechanicalDeg);
    expect(doubts.includes('tilt_order')).toBe(isDoubted);
  });

  it('3+2 in the order that the user chose', async () => {
    const column = ['F=electrical_mechanical_downtilt_deg'];
    expect(await antennasOf(table({ Наклон: '3+2' }), { column })).toMatchObject([{ mechanical_downtilt_deg: 2 }]);
  });

  it.each([
    ['Tilt M', 'Tilt E'],
    ['МУН', 'ЭУН'],
  ])('%s and %s', async (mechanical, electrical) =>
    expect(await antennasOf(table({ [mechanical]: 1, [electrical]: 4 }))).toMatchObject([
      { mechanical_downtilt_deg: 1, transmitters: [{ electrical_downtilt_deg: 4 }] },
    ]),
  );

  it('of two tilts, the one that the user did not name stays in doubt', async () => {
    const column = ['F=total_downtilt_deg'];
    expect((await imported(table({ 'Наклон I': 0, 'Наклон II': 4 }), { column })).doubts).toContain('column_left_out');
  });

  // An efficiency of a half is 3.01 dB.
  it.each([
    [{ 'КПД фидера': '0,5', 'Потери в мосте сложения, дБ': '0,3' }, 3.31, false],
    [{ КПД: '0,5', 'Потери, дБ': 3 }, 3, false],
    [{ КПД: '0,5', 'Потери, дБ': 5 }, 3.01, true],
  ])('%j', async (columns, lossDb, isDoubted) => {
    const { site, doubts } = await imported(table(columns));
    expect([site.antennas[0].transmitters[0].loss_db, doubts.includes('losses_differ')]).toEqual([lossDb, isDoubted]);
  });

  it("a footnote's mark is no digit, and is asked about", async () => {
    const { site, doubts } = await imported(table({ 'Высота, м': '25²' }));
    expect([site.antennas[0].height_m, doubts]).toEqual([25, expect.arrayContaining(['footnote_mark'])]);
  });

  it.each([
    ['* от уровня кровли', true],
    ['¹ на один порт', true],
    ['* От уровня земли.', false],
  ])('the footnote «%s»', async (footnote, isDoubted) =>
    expect((await imported(table({ 'Высота, м': '25*' }, footnote))).doubts.includes('remark')).toBe(isDoubted),
  );
});
