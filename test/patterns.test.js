import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { assess, loadSite, renderReport } from '../src/index.js';
import {
  antenna,
  codesIn,
  dB,
  folder,
  freeSpace,
  msi,
  pdfPages,
  pfdOf,
  problemsIn,
  prto,
  site,
  siteFile,
} from './helpers.js';

// A made-up panel that peaks 10° clockwise and 4° down, so that a wrong sign or direction shows.
const wrap = (deg) => ((deg + 540) % 360) - 180;
const across = (deg) => +Math.min(25, 12 * (wrap(deg - 10) / 65) ** 2).toFixed(2);
const down = (deg) => +Math.min(30, 12 * (wrap(deg - 4) / 8) ** 2).toFixed(2);
const DEGREES = Array.from({ length: 360 }, (_, deg) => deg);
const MSI = msi({ across, down });
const rows = (make) => DEGREES.map(make).join('\n');
const atollRow = (name, shift = 0) =>
  `${name}\t17\t2 0 0 360 ${DEGREES.map((d) => `${d} ${across(d)}`).join(' ')} 1 0 360 ${DEGREES.map((d) => `${d} ${down(d + shift)}`).join(' ')} 0\t900`;
const nsmaCut = (plane, polarisation, value) =>
  `PATCUT:,${plane}\nPOLARI:,${polarisation}\nNUPOIN:,360\nFSTLST:,-179,180\n${rows((d) => `${d - 179},${value(d - 179)},`)}\n`;
const nsmaCuts = (scale = (db) => -db) =>
  nsmaCut('V', 'V/V', (d) => scale(down(-d))) +
  nsmaCut('H', 'V/H', () => scale(0)) +
  nsmaCut('H', 'V/V', (d) => scale(across(d)));

const using = (pattern, more) =>
  site({ antennas: [antenna({}, { gain_dbi: undefined, pattern: { file: 'p.txt', ...pattern }, ...more })] });

function expectPanel(pfd, side = 1) {
  for (const [bearing, depression] of [
    [10, 4],
    [-30, 0],
    [50, 9],
    [180, -3],
  ]) {
    const [a, d] = [side * bearing, depression].map((deg) => (deg * Math.PI) / 180);
    const value = pfd(10 * Math.cos(d) * Math.sin(a), 10 * Math.cos(d) * Math.cos(a), 25 - 10 * Math.sin(d));
    expect(dB(value / freeSpace(10, 10))).toBeCloseTo(17 - across(bearing) - down(depression), 3);
  }
}

describe('one pattern gives one field', () => {
  it.each([
    ['MSI', MSI],
    ['MSI with its gain in dBd', MSI.replace('17 dBi', '14,85dBd')],
    [
      'MSI with tabs, decimal commas, blank lines and CRLF',
      MSI.replaceAll(' ', '\t').replaceAll('.', ',').replaceAll('\n', ' \r\n\r\n'),
    ],
    ['MSI with gains in place of losses', msi({ across: (d) => -across(d), down: (d) => -down(d) })],
    ['MSI in UTF-16', iconv.encode(MSI, 'utf16-le', { addBOM: true })],
    ['MSI in Windows-1251', iconv.encode(`COMMENT Антенна\n${MSI}`, 'win1251')],
    ['MSI saved by a spreadsheet', MSI.replace(/^(\S+) /gm, '$1;').replaceAll('\n', ';;\n')],
    ['NSMA', `GUNITS:,DBD/DBR\nMDGAIN:,14.85\nPATFRE:,900\n${nsmaCuts()}ENDFIL:,EOF\n`],
    ['NSMA with absolute gains', `GUNITS:,DBI/DBI\nMDGAIN:,17\nPATFRE:,900\n${nsmaCuts((db) => 17 - db)}`],
    ['NSMA with field ratios', `GUNITS:,DBI/LIN\nMDGAIN:,17\nPATFRE:,900\n${nsmaCuts((db) => 10 ** (-db / 20))}`],
    [
      'NSMA with a second frequency',
      `GUNITS:,DBI/DBR\nMDGAIN:,17\nPATFRE:,900\n${nsmaCuts()}PATFRE:,1800\n${nsmaCuts((db) => -2 * db)}`,
    ],
    [
      'Atoll',
      `Name\tGain (dBi)\tPattern\tFREQUENCY\n${atollRow('other', 3)}\n${atollRow('Панель')}\n`,
      { name: 'панель' },
    ],
    ['CSV', `Gain,17 dBi\nangle,horizontal,vertical\n${rows((d) => `${d},${across(d)},${down(d)}`)}`],
    [
      'Russian CSV, vertical first',
      `Усиление;17 дБи\nУгол;Верт., дБ;Гор., дБ\n${rows((d) => `${d};${down(d)};${across(d)}`.replaceAll('.', ','))}`,
    ],
  ])('as %s', (_, content, pattern) => {
    expectPanel(pfdOf(using(pattern), { 'p.txt': content }));
    expect(codesIn(using(pattern), { 'p.txt': content })).toEqual([]);
  });

  it('as a bare two-column table, with a warning and the gain from the site file', () => {
    const files = { 'p.txt': rows((d) => `${across(d)};${down(d)}`) };
    expectPanel(pfdOf(using({}, { gain_dbi: 17 }), files));
    expect(codesIn(using(), files)).toEqual(['pattern.csv_order', 'pattern.no_gain']);
  });

  it('mirrored on request', () => expectPanel(pfdOf(using({ mirror: true }), { 'p.txt': MSI }), -1));
});

describe('a file that would mislead', () => {
  it.each([
    ['a null on the horizon', msi({ across, down: (d) => down(d - 86) }), 'error pattern.horizon_null'],
    ['a peak behind', msi({ across: (d) => across(d + 180), down }), 'error pattern.peak_behind'],
    [
      'ratios in place of dB',
      msi({ across: (d) => 10 ** (-across(d) / 20), down: (d) => 10 ** (-down(d) / 20) }),
      'error pattern.ratios',
    ],
    ['a placeholder gain', MSI.replace('17 dBi', '0 dBi'), 'error pattern.gain_placeholder'],
    ['a gain that is no number', MSI.replace('17 dBi', 'xx.xx dBi'), 'error pattern.gain_text'],
    ['a gain with no unit', MSI.replace('17 dBi', '17'), 'warning pattern.gain_unit'],
    ['another band', MSI.replace('FREQUENCY 900', 'FREQUENCY 1800'), 'warning site.frequency_differs'],
    ['its end cut off', MSI.slice(0, MSI.lastIndexOf('\n200 ')), 'error pattern.row_count'],
    ['a damaged row', MSI.replace('\n7 ', '\n7 O'), 'error pattern.bad_row'],
    ['one cut only', MSI.slice(0, MSI.indexOf('VERTICAL')), 'error pattern.no_cut'],
    ['two antennas', MSI + MSI, 'error pattern.several'],
    ['a Radio Mobile list', rows((d) => `-${across(d)}`.replace('.', ',')), 'error pattern.foreign'],
    ['prose', 'Dear colleague,\nthe pattern follows.\n', 'error pattern.unknown_format'],
  ])('is caught: %s', (_, content, expected) => {
    expect(problemsIn(using(), { 'p.txt': content }).map(({ severity, code }) => `${severity} ${code}`)).toEqual([
      expected,
    ]);
  });

  it('is warned of in the report, without the folder that it lies in', async () => {
    const file = siteFile(using({}, { electrical_downtilt_deg: 8 }), { 'p.txt': MSI.replace('17 dBi', '17') });
    const text = (await pdfPages(await renderReport(assess(loadSite(file))))).join(' ');
    for (const words of [
      'Есть замечания',
      'p.txt: усиление 17 задано без единицы',
      'Антенна A1: задан электрический наклон 8°',
    ])
      expect(text).toContain(words);
    expect(text).not.toContain('case-');
  });
});

it('prto pattern shows what was read, goes on past a bad file, and plots', async () => {
  const cwd = folder({ 'good.msi': MSI, 'bad.msi': 'nothing' });
  const { status, stdout } = prto(['pattern', '--json', 'bad.msi', 'good.msi', '--plot', 'plot.pdf'], { cwd });
  expect(status).toBe(2);
  expect(JSON.parse(stdout)).toMatchObject([
    { file: 'bad.msi', error: expect.stringContaining('MSI Planet') },
    {
      file: 'good.msi',
      gain_dbi: 17,
      downtilt_deg: 4,
      horizontal_beamwidth_deg: 65,
      vertical_beamwidth_deg: 8,
      warnings: [],
    },
  ]);
  expect((await pdfPages(readFileSync(join(cwd, 'plot.pdf'))))[0]).toContain('good.msi');
});
