import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as XLSX from '@e965/xlsx';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { command } from '../commands.js';
import {
  antenna,
  codesIn,
  dB,
  fixture,
  folder,
  freeSpace,
  msi,
  pdfPages,
  pfdOf,
  problemsIn,
  site,
  siteFile,
} from '../helpers.js';
import { reportText } from '../report/text.js';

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

const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, file]) => [path, typeof file === 'string' ? strToU8(file) : file]),
    ),
  );
function workbook(sheets, options) {
  const book = XLSX.utils.book_new();
  for (const [name, cells] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(cells), name);
  return XLSX.write(book, { type: 'buffer', bookType: 'xlsx', ...options });
}
const TABLE = [['Max gain', 17, 'dBi'], [], ['Угол', 'Гор.', 'Верт.'], ...DEGREES.map((d) => [d, across(d), down(d)])];
const ATOLL = ['Name\tGain (dBi)\tPattern\tFREQUENCY', atollRow('other', 3), atollRow('A & B')].map((row) =>
  row.split('\t'),
);
const OTHER = msi({ name: 'other', gain: 15 });
const sample = (name) => readFileSync(fixture('cases', 'patterns', name));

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
    ['XLSX, beside a sheet of notes', workbook({ Notes: [['Measured in 2020']], Cuts: TABLE })],
    ['XLSX with a sheet for each tilt', workbook({ T0: TABLE.slice(0, 50), T4: TABLE }), { name: 't4' }],
    ['Atoll in XLSX', workbook({ Antennas: ATOLL }, { bookSST: true }), { name: 'A & B' }],
    ['MSI in XLSX', workbook({ MSI: MSI.split('\n').map((line) => line.split(' ')) })],
    ['a zip of one file', zip({ 'a/p.msi': MSI, '__MACOSX/a/._p.msi': 'x' })],
    ['a zip, by path', zip({ 'a/p.msi': OTHER, 'b/p.msi': MSI }), { name: 'b\\p.msi' }],
    ['a zip, by file name', zip({ 'a/p.msi': MSI, 'a/p.pdf': '%PDF', 'q.msi': OTHER }), { name: 'p' }],
    ['a zip, by NAME', zip({ 'a.msi': OTHER, 'b.msi': MSI, 'c.msi': 'HORIZONTAL 9' }), { name: 'panel' }],
    ['a workbook in a zip', zip({ 'a.xlsx': workbook({ Antennas: ATOLL }), 'b.msi': OTHER }), { name: 'a#A & B' }],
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
    ['one column with decimal commas', sample('one-column-comma.txt'), 'error pattern.one_column'],
    ['one column under MSI titles', MSI.replace(/^\d+ /gm, '').replaceAll('.', ','), 'error pattern.one_column'],
    ['one cut in four columns', sample('one-cut-four-columns.csv'), 'error pattern.one_cut'],
    ['one cut in two columns', rows((d) => `${d};${across(d)}`), 'error pattern.one_cut'],
    ['one cut in five columns', rows((d) => `${d};900;${across(d)};${across(d) + 3};7`), 'error pattern.one_cut'],
    [
      'stacked cuts',
      `Azimuth\n${rows((d) => `${d};${across(d)}`)}\nElevation\n${rows((d) => `${d};${down(d)}`)}`,
      'error pattern.csv_stacked',
    ],
    [
      'commas for both cells and decimals',
      `angle,h,v\n${rows((d) => `${d},${across(d)},${down(d)}`.replaceAll('.', ','))}`,
      'error pattern.csv_commas',
    ],
    [
      'an uncalculated formula',
      workbook({ Cuts: TABLE.with(7, [4, 0.1, { t: 'n', f: 'B8*2' }]) }),
      'error pattern.formula',
    ],
    ['a workbook of something else', workbook({ Prices: [['Panel', 100]] }), 'error pattern.no_sheet'],
    ['XLS', workbook({ Cuts: TABLE }, { bookType: 'xls' }), 'error pattern.foreign_workbook'],
    ['ODS', workbook({ Cuts: TABLE }, { bookType: 'ods' }), 'error pattern.foreign_workbook'],
    ['a zip of a sound and a faulty file', zip({ 'a.msi': MSI, 'b.msi': 'HORIZONTAL 9' }), 'error pattern.several'],
    ['a zip with a read-me', zip({ 'a.msi': MSI, 'readme.txt': 'Hello' }), 'warning pattern.zip_skipped'],
    ['a zip that is cut short', zip({ 'a.msi': MSI }).slice(0, 500), 'error pattern.zip_damaged'],
    ['prose', 'Dear colleague,\nthe pattern follows.\n', 'error pattern.unknown_format'],
  ])('is caught: %s', (_, content, expected) => {
    expect(problemsIn(using(), { 'p.txt': content }).map(({ severity, code }) => `${severity} ${code}`)).toEqual([
      expected,
    ]);
  });

  it('is warned of in the report, without the folder that it lies in', async () => {
    const file = siteFile(using({}, { electrical_downtilt_deg: 8 }), { 'p.txt': MSI.replace('17 dBi', '17') });
    const text = await reportText(file);
    for (const words of [
      'Есть замечания',
      'p.txt: усиление 17 задано без единицы',
      'повёрнута до заданного наклона 8°',
    ])
      expect(text).toContain(words);
    expect(text).not.toContain('case-');
  });
});

it('prto pattern shows what was read, goes on past a bad file, and plots', async () => {
  const cwd = folder({ 'good.msi': MSI, 'bad.msi': 'nothing' });
  const { status, stdout } = await command(['pattern', '--json', 'bad.msi', 'good.msi', '--plot', 'plot.pdf'], { cwd });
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

async function shown(content, ...flags) {
  const { status, stdout } = await command(['pattern', '--json', 'p', ...flags], { cwd: folder({ p: content }) });
  return { status, entries: JSON.parse(stdout) };
}

function gainOf(content, more) {
  const pfd = pfdOf(using({}, more), { 'p.txt': content });
  return (bearingDeg, depressionDeg) => {
    const [a, d] = [bearingDeg, depressionDeg].map((deg) => (deg * Math.PI) / 180);
    return dB(
      pfd(10 * Math.cos(d) * Math.sin(a), 10 * Math.cos(d) * Math.cos(a), 25 - 10 * Math.sin(d)) / freeSpace(10, 10),
    );
  };
}

describe('the gain of an NSMA file', () => {
  const ADF = String(sample('gain-by-frequency.adf'));
  const oneCut = ADF.slice(0, ADF.indexOf('PATFRE:,2200'));
  it.each([
    ['at the top of the band', ADF, 2690, 18.7],
    ['in the middle', ADF, 2200, 17.5],
    ['at the bottom', ADF, 1710, 16.8],
    ['between two figures', ADF, 2400, 18.7],
    ['above the band', ADF, 2700, 18.7],
    ['far from its only cut', oneCut, 2690, 18.7],
    ['in dBd, with decimal commas', ADF.replace('DBI/', 'DBD/').replace(':,18.7', ':,18,7'), 2690, 20.85],
    ['with no band', ADF.replace(/^(LOW|HGH)FRQ.*\n/gm, ''), 2200, 18.7],
    ['with a filler at an edge', ADF.replace(':,16.8', ':,0'), 1710, 17.5],
  ])('%s', (_, content, frequency_mhz, gainDbi) => {
    expect(gainOf(content, { frequency_mhz })(0, 4)).toBeCloseTo(gainDbi, 2);
  });

  it('is shown for the chosen cut', async () =>
    expect((await shown(ADF, '--name', '2690')).entries[0].gain_dbi).toBe(18.7));
});

describe('a beamforming table', () => {
  const lobe = (deg, widthDeg) => +Math.min(25, 12 * (wrap(deg) / widthDeg) ** 2).toFixed(2);
  const cut = (peakDeg, widthDeg) => DEGREES.map((d) => `${d} ${lobe(d - peakDeg, widthDeg)}`).join(' ');
  const table = (beams) =>
    'Beamforming Model\tBeam Index\tBoresight Gain (dB)\tBeam Pattern\tElectrical Azimuth\n' +
    beams
      .map(
        ([gain, azimuth, tilt, declared = ''], i) =>
          `M\t${i}\t${gain}\t2 0 0 360 ${cut(azimuth, 14)} 1 0 360 ${cut(tilt, 7)} 0\t${declared}\n`,
      )
      .join('');

  it('lists its beams, and is their worst case', async () => {
    const content = sample('atoll-beamforming.txt');
    const beams = [0, 30].map((deg) => ({ gain_dbi: 24, horizontal_peak_deg: deg, downtilt_deg: 3 }));
    expect((await shown(content)).entries).toMatchObject([{ gain_dbi: 24, beams, warnings: [] }]);
    const gainAt = gainOf(content);
    for (const deg of [0, 30]) expect(gainAt(deg, 3)).toBeCloseTo(24, 3);
    expect(gainAt(-30, 3)).toBeLessThan(0);
  });

  it('keeps each beam at its own gain', () => {
    const gainAt = gainOf(
      table([
        [24, 0, 3],
        [21, 40, 3],
      ]),
    );
    expect([gainAt(0, 3), gainAt(40, 3)]).toEqual([expect.closeTo(24, 3), expect.closeTo(21, 3)]);
    expect(
      gainOf(
        table([
          [24, 0, 3],
          [21, 0, 12],
        ]),
      )(0, 12),
    ).toBeCloseTo(21, 3);
  });

  it.each([[undefined], [6], [0], [[0, 4]]])('is nowhere below any beam, at a stated tilt of %j', (tilt) => {
    const beams = [
      [22, -45, 2],
      [24, 0, 9],
      [20, 10, 15],
      [23, 30, 5],
    ];
    const gainAt = gainOf(table(beams), { electrical_downtilt_deg: tilt });
    for (let a = -90; a <= 90; a += 5) {
      for (let d = -10; d <= 30; d++) {
        const most = Math.max(...beams.map(([gain, azimuth, own]) => gain - lobe(a - azimuth, 14) - lobe(d - own, 7)));
        expect(gainAt(a, d)).toBeGreaterThan(most - 0.02);
      }
    }
  });

  it('also counts a beam where its row says that it points', () => {
    const content = table([
      [24, 0, 3, 0],
      [24, 0, 3, -40],
    ]);
    expect(gainOf(content)(-40, 3)).toBeCloseTo(24, 2);
    expect(codesIn(using(), { 'p.txt': content })).toEqual(['site.steered_tilt', 'pattern.beam_direction']);
  });

  it('is refused for one faulty beam', () => {
    const files = {
      'p.txt': table([
        [24, 0, 3],
        ['', 30, 3],
      ]),
    };
    expect(problemsIn(using(), files)).toMatchObject([{ code: 'pattern.no_gain', line: 3 }]);
  });
});

describe('a two-cut table', () => {
  it('takes the peak gain from among other keys', async () => {
    expect((await shown(sample('sheet-max-gain.csv'))).entries).toMatchObject([
      { gain_dbi: 17, horizontal_beamwidth_deg: expect.closeTo(65, 0), vertical_beamwidth_deg: expect.closeTo(7, 0) },
    ]);
  });

  it.each(['Peak gain [dBd];14,85', 'Коэффициент усиления, дБи;17', 'Gain;16 dBi\nMax. gain: 17 dBi'])(
    'reads %j',
    (header) => {
      expectPanel(pfdOf(using(), { 'p.txt': `${header}\nangle;h;v\n${rows((d) => `${d};${across(d)};${down(d)}`)}` }));
    },
  );

  it('of one cut twice over is refused, or warned of in a site', async () => {
    const content = `Gain,10 dBi\nAngle,Amplitude,Normalised\n${rows((d) => `${d},${-8 - across(d)},${-across(d)}`)}`;
    expect((await shown(content)).entries[0].error).toContain('holds one cut');
    expect(codesIn(using(), { 'p.txt': content })).toContain('pattern.one_cut');
  });
});

describe('a zip', () => {
  it('gives the MSI file inside', async () => {
    expect(await shown(sample('bundle.zip'))).toMatchObject({
      status: 0,
      entries: [{ member: 'dn.msi', gain_dbi: 16.5, downtilt_deg: 6 }],
    });
  });

  it('is shown file by file, past faulty and damaged ones', async () => {
    const bytes = zip({
      'c.msi': MSI,
      'a/a.msi': MSI,
      'a/b.msi': 'HORIZONTAL 9',
      'd.msi': OTHER,
      'readme.txt': 'Hello',
    });
    // The first file's data follow a 30-byte header and its name; 7 starts a block of no known type.
    bytes[35] = 7;
    expect(await shown(bytes)).toMatchObject({
      status: 2,
      entries: [
        { member: 'a/a.msi', gain_dbi: 17, warnings: [expect.stringContaining('readme.txt')] },
        { member: 'a/b.msi', error: expect.stringContaining('declares 9 rows') },
        { member: 'c.msi', error: expect.stringContaining('damaged') },
        { member: 'd.msi', gain_dbi: 15 },
      ],
    });
  });

  it('refuses a name that fits two files', () => {
    const files = { 'p.txt': zip({ 'a/p.msi': MSI, 'b/p.msi': OTHER }) };
    expect(codesIn(using({ name: 'p.msi' }), files)).toEqual(['pattern.zip_name_twice']);
  });

  it('reads the file names of Russian Windows', async () => {
    const bytes = Buffer.from(zip({ 'XXXXXX.msi': MSI }));
    for (const at of [30, bytes.lastIndexOf('XXXXXX')]) iconv.encode('Панель', 'cp866').copy(bytes, at);
    expect((await shown(bytes)).entries[0].member).toBe('Панель.msi');
  });
});
