// Where guessing fails, the user's word always reads the table, and is kept for the next one.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { siteFiles } from '../../src/archive/fleet.js';
import { HINTS, meaningOf, NAMES, titleAlone } from '../../src/import/table/titles.js';
import { command } from '../commands.js';
import { fixture, folder, put } from '../helpers.js';
import { antennasOf, codesOf, imported } from './importing.js';

const HEADER = 'Гр. 1;Гр. 2;Гр. 3;Гр. 4;Гр. 5\n1800;40;17;30;10/0/65';
const ODD = (above, ...rows) =>
  [...above, HEADER, ...rows].join('\n').replace('1800;40;17;30;10/0/65', '11;12;13;14;15');
const COLUMNS = [
  'A=frequency_mhz',
  'B=power_w',
  'C=gain_dbi',
  'D=height_m',
  'E=azimuth_deg/total_elevation_deg/horizontal_beamwidth_deg',
];
const ROW = '900;20;16;30;40/-2/65';
const READ = {
  azimuth_deg: 40,
  transmitters: [{ power_w: 20, electrical_downtilt_deg: 2, pattern: { horizontal: { beamwidth_deg: 65 } } }],
};

it('reads a table whose header, rows, columns and parts are all given', async () => {
  const table = ODD(['Приложение'], ROW, '9;9;9;9;9');
  expect(await codesOf(table)).not.toEqual([]);
  expect(await antennasOf(table, { header: '2-3', rows: '4', column: COLUMNS })).toMatchObject([READ]);
});

it('reads a table with no header', async () =>
  expect(await antennasOf(ROW, { header: '0', column: COLUMNS })).toMatchObject([READ]));

it('reads a transposed form with unknown titles', async () => {
  const form = ROW.split(';').map((cell, i) => `Пункт ${'абвгд'[i]};${cell}`);
  const column = COLUMNS.map((choice, i) => choice.replace(/^./, i + 1));
  expect(await antennasOf(form.join('\n'), { header: 'A', column })).toMatchObject([READ]);
});

it('refuses a cell with other parts than its column, and a range that is none', async () => {
  expect(await codesOf(ROW.replace('/65', ''), { header: '0', column: COLUMNS })).toEqual(['1 import.wrong_parts']);
  expect(await codesOf(ROW, { header: '3-1' })).toEqual(['undefined import.bad_range']);
});

describe('before and after', () => {
  const TITLES = 'Сектор;Частота, МГц;Мощность, Вт;КУ, дБи;Высота, м;Азимут';
  const powersOf = async (...args) =>
    (await antennasOf(...args)).flatMap(({ transmitters }) => transmitters.map(({ power_w }) => power_w));
  const inRows = (afterMhz) =>
    `${TITLES}\nДо реконструкции\n1;900;20;16;30;0\nПосле реконструкции\n1;${afterMhz};80;16;30;0`;

  it.each([
    ['columns', readFileSync(fixture('cases', 'imports', 'before-after.csv'))],
    ['one cell', `${TITLES.replace('Мощность', 'Мощность до/после')}\n1;900;20/80;16;30;0`],
    ['rows', inRows(900)],
    ['two tables', `До модернизации\n${TITLES}\n1;900;20;16;30;0\nПосле модернизации\n${TITLES}\n1;900;80;16;30;0`],
  ])('in %s: after counts, unless before is chosen', async (_, table) =>
    expect([await powersOf(table), await powersOf(table, { stage: 'before' })]).toEqual([[80], [20]]),
  );

  it('asks about a transmitter that the list after does not repeat', async () => {
    expect((await imported(inRows(1800))).doubts).toContain('row_before');
    expect((await imported(inRows(1800), { stage: 'after' })).doubts).not.toContain('row_before');
  });

  it('keeps existing antennas beside planned ones', async () =>
    expect(
      await powersOf(
        inRows(1800).replace('До реконструкции', 'Существующие').replace('После реконструкции', 'Проектируемые'),
      ),
    ).toEqual([20, 80]));

  it('takes a power before and after the feeder for no stage', async () =>
    expect(
      (await imported(`${TITLES};Мощность после потерь, Вт\n1;900;20;16;30;0;10`)).site.antennas[0].transmitters[0]
        .loss_db,
    ).toBeCloseTo(3, 1));
});

it('keeps the choices for the folder, and applies them to the next table with the same titles only', async () => {
  const cwd = folder({
    'a.csv': ODD(['Приложение'], ROW),
    'b.csv': ODD(['Приложение', 'к договору'], ROW, '1800;60;17;30;40/-2/65'),
    'c.csv': ODD([], ROW).replace('Гр. 2', 'Гр. 9'),
  });
  const run = (name, ...flags) => command(['import', `${name}.csv`, '-o', `${name}.yaml`, ...flags], { cwd });
  const flags = ['--header', '2-3', ...COLUMNS.flatMap((choice) => ['--column', choice])];
  expect((await run('a', ...flags, '--dry-run')).stderr).toContain('900 MHz, 1 × 20 W, 16 dBi, 2° down');
  expect([existsSync(join(cwd, 'a.yaml')), (await run('b')).status]).toEqual([false, 2]);
  expect([(await run('a', ...flags)).status, (await run('b')).status, (await run('c')).status]).toEqual([0, 0, 2]);
  expect(parse(readFileSync(join(cwd, 'b.yaml'), 'utf8')).antennas[0].transmitters).toMatchObject([
    { power_w: 20 },
    { power_w: 60 },
  ]);
  expect(siteFiles([cwd])).toHaveLength(2);
  put(join(cwd, 'prto-tables.yaml'), 'format: 1\ntables: 5');
  expect((await run('b')).stderr).toContain('prto-tables.yaml:2');
});

it('gives a title the same meaning in whatever order the clues stand', () => {
  const titles = [
    'Ширина ДН по азимуту',
    'Мощность с учётом потерь, Вт',
    'Число несущих частот',
    'Угол места эл./мех.',
    'Тип фидера',
    'X (север), м',
    'Высота от кровли (от земли)',
  ];
  const meanings = (...tables) => titles.map((title) => meaningOf(titleAlone(title), ...tables));
  expect(meanings(NAMES.toReversed(), HINTS.toReversed())).toEqual(meanings());
  expect(meanings()).toEqual([
    'horizontal_beamwidth_deg',
    'antenna_power_w',
    'carriers',
    'electrical_mechanical_elevation_deg',
    'ignore_no_bearing',
    'y_m',
    'heights_roof_ground_m',
  ]);
});
