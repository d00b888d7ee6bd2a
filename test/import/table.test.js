import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { fieldOf } from '../../src/import/table/titles.js';
import { command } from '../commands.js';
import { fixture, folder, loadFile, msi } from '../helpers.js';
import { reportText } from '../report/text.js';
import { antennasOf, codesOf, imported, joined } from './importing.js';

const SAMPLE = iconv.decode(readFileSync(fixture('operator-table.csv')), 'win1251');

const band = (standard, frequency_mhz, power_w, loss_db, gain_dbi, electrical_downtilt_deg, across, down) => ({
  standard,
  frequency_mhz,
  power_w,
  count: 2,
  loss_db,
  gain_dbi,
  electrical_downtilt_deg,
  pattern: { vertical: { kind: 'line', beamwidth_deg: down }, horizontal: { kind: 'sector', beamwidth_deg: across } },
});
const gsm = (tilt) => ({ ...band('GSM-900', 947.5, 20, 1.5, 16.5, tilt, 65, 8.5), band_mhz: [935, 960] });
const lte = { ...band('LTE-1800', 1842.5, 40, 0.5, 17.8, 4, 63, 6.5), band_mhz: [1805, 1880] };
const EXPECTED = [
  {
    id: 'A1',
    position: [1.5, 2],
    height_m: 34.95,
    height_above_roof_m: 3.95,
    azimuth_deg: 50,
    mechanical_downtilt_deg: 0,
    transmitters: [gsm(2), lte],
  },
  {
    id: 'A2',
    position: [12, -3.5],
    height_m: 34.95,
    height_above_roof_m: 3.95,
    azimuth_deg: 150,
    mechanical_downtilt_deg: 2,
    transmitters: [gsm(2), lte],
  },
  {
    id: 'A3',
    position: [-4, 6],
    height_m: 36,
    height_above_roof_m: 5,
    azimuth_deg: 310,
    mechanical_downtilt_deg: 0,
    transmitters: [gsm(0)],
  },
];

const GRID = SAMPLE.trim()
  .split(/\r?\n/)
  .map((line) => line.split(';'));
const BODY = GRID.slice(3);
const TWO_ROWS = [
  [
    'Антенна',
    'Стандарт',
    'Передатчик',
    '',
    '',
    'Потери, дБ',
    'КУ, дБи',
    'Высота подвеса, м',
    '',
    'Азимут',
    'Угол места (мех/эл)',
    'Ширина ДН, град',
    '',
    'Координаты, м',
    '',
  ],
  [
    '',
    '',
    'Диапазон, МГц',
    'Мощность, Вт',
    'Кол-во',
    '',
    '',
    'от земли',
    'от кровли',
    '',
    '',
    'гор.',
    'верт.',
    'Х',
    'У',
  ],
];
const ENGLISH = [
  'Antenna ID',
  'Technology',
  'Band (MHz)',
  'Tx power (W)',
  'Number of TRX',
  'Feeder loss (dB)',
  'Gain (dBi)',
  'Height AGL (m)',
  'Height above roof (m)',
  'Azimuth',
  'Downtilt M/E',
  'H beamwidth',
  'V beamwidth',
  'X',
  'Y',
];

function workbook(sheets) {
  const book = utils.book_new();
  for (const [name, grid, merges = []] of sheets) {
    const typed = grid.map((cells) =>
      cells.map((cell) => (/^-?[\d,]+$/.test(cell) ? Number(cell.replace(',', '.')) : cell || null)),
    );
    utils.book_append_sheet(book, { ...utils.aoa_to_sheet(typed), '!merges': merges.map(utils.decode_range) }, name);
  }
  return write(book, { type: 'buffer', compression: true });
}

/** The second row of A1 with its antenna's cells, and its count, merged into the first. */
const MERGED = BODY.map((cells, row) =>
  cells.map((cell, c) => (row === 1 && [4, 7, 8, 9, 13, 14].includes(c) ? '' : cell)),
);

describe("an operator's table gives the same antennas", () => {
  it.each([
    ['as Russian Excel saves it', readFileSync(fixture('operator-table.csv'))],
    ['as tab-separated UTF-16', iconv.encode(joined(GRID, '\t'), 'utf16-le', { addBOM: true })],
    [
      'with any dash as a minus, and non-breaking spaces',
      SAMPLE.replaceAll('/-', '/−')
        .replaceAll(';-', ';–')
        .replaceAll('5-', '5\u00a0—\u00a0')
        .replaceAll(', ', ',\u00a0'),
    ],
    ['with its columns reversed', joined(GRID.map((cells) => cells.toReversed()))],
    [
      'with a two-row header, column numbers and a footer',
      joined([
        GRID[0],
        ...TWO_ROWS,
        GRID[2].map((_, i) => i + 1),
        ...MERGED,
        ['Итого', '', '', '140'],
        ['Примечание: данные на 2026 г.'],
      ]),
    ],
    [
      'in English, with commas and downtilts',
      [ENGLISH, ...BODY]
        .map((cells) =>
          cells.map((cell, c) => (c === 10 ? cell.replaceAll('-', '') : cell.replace(',', '.'))).join(','),
        )
        .join('\n'),
    ],
    [
      'as a workbook with merged cells',
      workbook([
        ['Титул', [['Проект']]],
        [
          'Антенны',
          [GRID[0], ...TWO_ROWS, ...MERGED],
          ['A1:O1', 'A2:A3', 'C2:E2', 'H2:I2', 'L2:M2', 'N2:O2', 'A4:A5', 'E4:E5', 'H4:H5', 'J4:J5'],
        ],
      ]),
    ],
  ])('%s', async (_, content) => expect(await antennasOf(content)).toEqual(EXPECTED));
});

it.each([
  ['Мощность ПРД, дБм', 'power_dbm'],
  ['Pвых, Вт', 'power_w'],
  ['Mощность на входе антенны, Вт', 'antenna_power_w'],
  ['Суммарная мощность, Вт', 'total_power_w'],
  ['Число несущих', 'carriers'],
  ['Количество антенн', 'antenna_count'],
  ['Коэфф. усиления антенны (дБд)', 'gain_dbd'],
  ['Antenna gain, dBi', 'gain_dbi'],
  ['Высота установки антенны от уровня кровли', 'height_above_roof_m'],
  ['Высота от земли/кровли, м', 'heights_ground_roof_m'],
  ['Высота здания, м', 'roof_height_m'],
  ['Antenna height, m', 'height_m'],
  ['Электрический наклон, °', 'electrical_downtilt_deg'],
  ['Mechanical downtilt (deg)', 'mechanical_downtilt_deg'],
  ['E-Tilt', 'electrical_downtilt_deg'],
  ['Угол места эл./мех.', 'electrical_mechanical_elevation_deg'],
  ['Угол места, град', 'total_elevation_deg'],
  ['Азимут максимума ДН', 'azimuth_deg'],
  ['Ширина ДН по азимуту', 'horizontal_beamwidth_deg'],
  ['Ширина ДН по углу места', 'vertical_beamwidth_deg'],
  ['Ширина ДН гор./верт.', 'horizontal_vertical_beamwidth_deg'],
  ['HBW', 'horizontal_beamwidth_deg'],
  ['Vertical HPBW, deg', 'vertical_beamwidth_deg'],
  ['Частота приёма, МГц', 'ignore'],
  ['Рабочий диапазон частот, ГГц', 'frequency_ghz'],
  ['Затухание в фидере, дБ/100 м', 'feeder_loss_db_per_100m'],
  ['Тип антенны', 'model'],
  ['Antenna model', 'model'],
  ['Тип модуляции', 'modulation'],
  ['№ п/п', 'row_number'],
  ['ЭИИМ, дБм', 'eirp_dbm'],
  ['frequency_mhz', 'frequency_mhz'],
])('the title "%s" reads as %s', (title, field) => expect(fieldOf(title)).toBe(field));

describe('a row', () => {
  const table = (changes) => {
    const cells = {
      Антенна: '1',
      'Частота, МГц': '900',
      'Мощность, Вт': '20',
      'КУ, дБи': '16',
      Высота: '30',
      Азимут: '0',
      ...changes,
    };
    const given = Object.entries(cells).filter(([, value]) => value !== undefined);
    return joined([given.map(([title]) => title), given.map(([, value]) => value)]);
  };

  it.each([
    [{ 'Мощность, Вт': '2×20' }, { power_w: 20, count: 2 }],
    [{ 'Мощность, Вт': '2,5E+01' }, { power_w: 25 }],
    [{ 'Мощность, Вт': '43 дБм' }, { power_dbm: 43 }],
    [{ 'Частота, МГц': '890-915/935-960' }, { frequency_mhz: 947.5 }],
    [{ 'Частота, МГц': 'LTE-1800' }, { frequency_mhz: 1800, standard: 'LTE-1800' }],
    [{ 'КУ, дБи': undefined, 'КУ, дБ': '16' }, { gain_dbi: 16 }],
    [{ 'Эл. наклон': '2-10' }, { electrical_downtilt_deg: [2, 10] }],
    [{ 'Угол места эл.': '0…-8' }, { electrical_downtilt_deg: [0, 8] }],
    [{ КПД: '50%' }, { loss_db: 3.01 }],
    [
      { 'Частота, МГц': '18 ГГц', 'КУ, дБи': '38,6' },
      { frequency_mhz: 18_000, pattern: { dish: { diameter_m: 0.61 } } },
    ],
  ])('with %j gives %j', async (changes, expected) =>
    expect((await antennasOf(table(changes)))[0].transmitters[0]).toMatchObject(expected),
  );

  it.each([
    [{ 'Мощность, Вт': '1,500' }, '2 import.ambiguous_number'],
    [{ 'Мощность, Вт': '' }, '2 import.missing'],
    [{ 'Мощность, дБм': '20' }, '2 import.disagree'],
    [{ 'Частота, МГц': '1,8' }, '2 import.short_wave'],
    [{ 'Наклон мех./эл.': '4' }, '2 import.not_a_pair'],
    [{ Азимут: 'север' }, '2 import.not_a_number'],
    [{ 'Высота подвеса': '31' }, '1 import.column_twice'],
    [{ Высота: undefined }, '1 import.no_such_column'],
    [{ Азимут: undefined, 'Ширина ДН гор.': '65' }, '2 site.no_azimuth'],
  ])('with %j is refused: %s', async (changes, code) => expect(await codesOf(table(changes))).toEqual([code]));

  const FULL = { 'Кол-во передатчиков': '1', 'Ширина ДН гор./верт.': '65/10', 'Эл. наклон': '2' };

  it.each([
    [{}, {}, ''],
    [{ Примечание: 'после модернизации 60 Вт' }, {}, 'remark'],
    [{ Высота: '12 (от кровли)' }, {}, 'other_level'],
    [{ Высота: undefined, 'Высота верхнего края, м': '30', 'Длина антенны, м': '2' }, { height_m: 29 }, ''],
    [{ Высота: undefined, 'Высота нижнего края, м': '30' }, { height_m: 30 }, 'edge_unknown'],
    [{ Высота: '4', 'Высота здания, м': '27' }, { height_m: 31 }, 'over_building'],
    [{ 'Тип антенны': 'AQU4518 (2 шт.)' }, { transmitters: [{ count: 2 }] }, 'several_antennas'],
    [{ 'Режим MIMO': '4x4' }, {}, 'ports_not_counted'],
    [{ 'Feeder loss (dB)': '1', 'Body loss (dB)': '3' }, { transmitters: [{ loss_db: 1 }] }, ''],
    [{ 'Потери (ПРМ/ПРД), дБ': '3/1' }, { transmitters: [{ loss_db: 1 }] }, ''],
    [{ 'Тип кабеля': 'LCF12', 'Длина, м': '2', 'Затухание, дБ/м': '0,5' }, { transmitters: [{ loss_db: 1 }] }, ''],
    [{ 'X (север), м': '10', 'Y (восток), м': '2' }, { position: [2, 10] }, ''],
    [{ 'Кол-во передатчиков': '2+0' }, { transmitters: [{ count: 2 }] }, ''],
    [{ 'Частота, МГц': 'E-UTRA Band 3 - 20MHz' }, { transmitters: [{ frequency_mhz: 1800 }] }, ''],
    [{ 'Мех. наклон': "3°30'" }, { mechanical_downtilt_deg: 3.5 }, ''],
    [
      { Азимут: undefined, 'Эл. наклон': undefined, 'Азимут/угол места': '30/-3' },
      { azimuth_deg: 30, transmitters: [{ electrical_downtilt_deg: 3 }] },
      '',
    ],
  ])('with %j gives %j, and doubts "%s"', async (changes, expected, doubt) => {
    const { site, doubts } = await imported(table({ ...FULL, ...changes }));
    expect(site.antennas[0]).toMatchObject(expected);
    expect(doubts.join()).toBe(doubt);
  });

  it('repeats the cell above for a ditto mark', async () =>
    expect(await antennasOf(`${table({})}\n-//-;1800;то же;17;-//-;-//-`)).toMatchObject([
      { height_m: 30, transmitters: [{ power_w: 20 }, { frequency_mhz: 1800, power_w: 20 }] },
    ]));

  it('doubts a power with no unit', async () =>
    expect((await imported(table({ 'Мощность, Вт': undefined, Мощность: '40' }))).doubts.join()).toMatch(/power/));

  it('makes a transmitter of each listed band', async () =>
    expect((await antennasOf(table({ 'Частота, МГц': '900/1800' })))[0].transmitters).toMatchObject([
      { frequency_mhz: 900, power_w: 20 },
      { frequency_mhz: 1800, power_w: 20 },
    ]));

  it('places antennas by latitude and longitude', async () => {
    const titles = 'Антенна;Частота, МГц;Мощность, Вт;КУ, дБи;Высота;Азимут;Широта;Долгота';
    const { site } = await imported(
      `${titles}\n1;900;20;16;30;0;60°00'00";30°00'00"\n2;900;20;16;30;90;60°00'01";30°00'01"`,
    );
    // At 60° of latitude, a degree is 111,412 m northwards and 55,800 m eastwards.
    const [from, to] = site.antennas.map(({ position }) => position);
    expect([to[0] - from[0], to[1] - from[1]]).toEqual([expect.closeTo(15.5, 1), expect.closeTo(30.95, 1)]);
    expect(site.site.location.lat).toBeCloseTo(60, 3);
  });

  it('takes a column that the user maps', async () => {
    const [{ transmitters }] = await antennasOf(table({ 'Мощность, Вт': undefined, Уровень: '40', Штук: '3' }), {
      column: ['уровень=power_dbm', 'G=count'],
    });
    expect(transmitters).toMatchObject([{ power_dbm: 40, count: 3 }]);
  });

  it('keeps text as text', async () => {
    const model = `x': [1], #y {z} "q" &a`;
    expect(await antennasOf(table({ Антенна: '0417', Модель: model }))).toMatchObject([{ id: '0417', model }]);
  });
});

describe('importing into an existing site', () => {
  const EXISTING = `# Surveyed in May.
format: 1
site: {id: 0417,   name: 'Станция'}  # keep my spacing
antennas:
  - id: А1 # by the stairs
    position: [1, 1]
    height_above_roof_m: 4
    azimuth_deg: 45 # was 40
    transmitters: &shared
      - { frequency_mhz: 900, power_dbm: 40, efficiency: 0,96, pattern: { file: "dir\\new.msi" } } # measured
  # Another operator's.
  - { id: B1, position: [2, 2], height_m: 36, azimuth_deg: 0, transmitters: *shared }
buildings:
  - { id: H, outline: [[-9, -9], [20, -9], [20, 9], [-9, 9]], height_m: 31 }
`;
  const run = async (...flags) => {
    const cwd = folder({ 'site.yaml': EXISTING, 'dir/new.msi': msi({ tilt: 2, gain: 16.5 }), 't.csv': SAMPLE });
    const outcome = await command(['import', 't.csv', '-o', 'site.yaml', ...flags], { cwd });
    return { cwd, ...outcome, text: readFileSync(join(cwd, 'site.yaml'), 'utf8') };
  };

  it('updates its antennas and keeps the rest, comments too', async () => {
    const { cwd, status, text, stderr } = await run();
    expect(status, stderr).toBe(0);
    for (const kept of [
      ...EXISTING.match(/#.*/g),
      "site: {id: 0417,   name: 'Станция'}",
      EXISTING.slice(EXISTING.indexOf('buildings')),
    ])
      expect(text).toContain(kept);
    const { antennas } = loadFile(join(cwd, 'site.yaml'));
    expect(antennas.map(({ id, azimuthDeg }) => `${id} ${azimuthDeg}`)).toEqual(['А1 50', 'B1 0', 'A2 150', 'A3 310']);
    expect(antennas[0].transmitters).toMatchObject([
      { powerW: 20, count: 2, lossDb: 1.5, origin: { file: 'new.msi' } },
      { powerW: 40 },
    ]);
    expect(antennas[1].transmitters).toMatchObject([{ powerW: 10, count: 1, lossDb: expect.closeTo(0.177, 3) }]);
    expect(readFileSync(join(cwd, 'site.yaml.bak'), 'utf8')).toBe(EXISTING);
    expect((await command(['import', 't.csv', '-o', 'site.yaml'], { cwd })).stderr).toContain('already agrees');
  });

  it('removes antennas only with --prune', async () => {
    const { text, status } = await run('--prune');
    expect([status, text.includes('B1'), text.includes('id: A3')]).toEqual([0, false, true]);
  });
});

it('prto import says how it read each column, and overwrites no other file unasked', async () => {
  const cwd = folder({ 't.csv': SAMPLE, 'notes.yaml': 'my notes' });
  expect((await command(['import', 't.csv', '-o', 'notes.yaml'], { cwd })).status).toBe(2);
  expect((await command(['import', 't.csv', '-o', 't.csv', '--force'], { cwd })).status).toBe(2);
  expect([readFileSync(join(cwd, 'notes.yaml'), 'utf8'), existsSync(join(cwd, 'notes.yaml.bak'))]).toEqual([
    'my notes',
    false,
  ]);
  const { stderr } = await command(['import', 't.csv', '-o', 'new.yaml'], { cwd });
  for (const words of [
    'column K "Угол места мех./эл., град." → mechanical_electrical_elevation_deg',
    '"935-960" is taken as 947.5 MHz',
  ])
    expect(stderr).toContain(words);
  // The table tells of a roof but not its outline, and the report must not read as a clean pass.
  const text = await reportText(join(cwd, 'new.yaml'));
  expect(text).toContain('Оценка неполная');
  expect(text).not.toContain('бъект соответствует');
});

it("keeps the owner that a table's heading names", async () => {
  const { site } = await imported(`Владелец: ПАО «Урал-Связь»\nАдрес: г. Примерный, ул. Лесная, 5\n${SAMPLE}`);
  expect(site.site).toMatchObject({ owner: { name: 'ПАО «Урал-Связь»' }, address: 'г. Примерный, ул. Лесная, 5' });
});

describe('a radar', () => {
  const radar = (power) =>
    `Антенна;Частота повторения, кГц;Рабочая частота, МГц;${power}, кВт;Длительность импульса, мкс;Усиление, дБи;Диаметр, м;Высота, м;Азимут;Скорость вращения, об/мин\nR1;1,2;5600;250;0,8;45;4,2;30;0-360;6\n`;

  it('keeps its repetition rate apart from its carrier', async () =>
    expect(await antennasOf(radar('Импульсная мощность'))).toMatchObject([
      {
        rotating: true,
        transmitters: [{ frequency_mhz: 5600, power_w: 250_000, pulse: { width_us: 0.8, repetition_hz: 1200 } }],
      },
    ]));

  it('has its power lowered by the pulses only if the table says that it is theirs', async () => {
    const [{ transmitters }] = await antennasOf(radar('Мощность').replace(';250;', ';0,25;'));
    expect([transmitters[0].power_w, transmitters[0].pulse]).toEqual([250, undefined]);
  });
});

describe("a dish's range", () => {
  const dish = (azimuth, elevation, title = 'Угол места') =>
    imported(
      `Антенна;Частота, МГц;Мощность, Вт;Усиление, дБи;Диаметр, м;Высота, м;Азимут;${title}\nS1;14250;40;49;2,4;13;${azimuth};${elevation}\n`,
    );

  it.each([
    ['180', '0,5...15', { elevation_deg: [0.5, 15] }],
    ['180', 'от 16 до 26', { elevation_deg: [16, 26] }],
    ['180', '-1...+90', { elevation_deg: [-1, 90] }],
    ['135-225', '16-26', { azimuth_deg: [135, 225], elevation_deg: [16, 26] }],
    ['350…10', '20', { azimuth_deg: [350, 10] }],
  ])('of %s and %s is kept whole', async (azimuth, elevation, pointing) => {
    const { site, doubts } = await dish(azimuth, elevation);
    expect([site.antennas[0].pointing, doubts.includes('odd_power')]).toEqual([pointing, false]);
  });

  it('of downtilts is one of elevations with the other sign', async () =>
    expect((await dish('180', '2-5', 'Механический наклон')).site.antennas[0].pointing).toEqual({
      elevation_deg: [-5, -2],
    }));
});
