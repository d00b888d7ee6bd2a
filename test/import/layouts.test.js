import { describe, expect, it } from 'vitest';
import { antennasOf, imported, joined, totalPowerW } from './importing.js';

const block = (caption, azimuthDeg, heightM, powerW) => [
  [caption],
  ['Тип антенны', 'ПА-65'],
  ['Азимут, град', azimuthDeg],
  ['Высота подвеса от земли, м', heightM],
  ['Частота, МГц', 1800],
  ['Мощность передатчика, Вт', powerW],
  ['Коэффициент усиления, дБи', 17],
];
const figuresOf = (antennas) =>
  antennas.map((own) => [own.azimuth_deg, own.height_m, ...own.transmitters.map(totalPowerW)]);

describe('a form with its antennas one under another', () => {
  it('gives an antenna for each block, with what stands over the first', async () => {
    const blocks = [block('Сектор 1', 85, 18, 30), block('Сектор 2', 205, 19, 30), block('Сектор 3', 325, 20, 40)];
    const antennas = await antennasOf(joined([['Количество передатчиков', 2], ...blocks.flat()]));
    expect(figuresOf(antennas)).toEqual([
      [85, 18, 60],
      [205, 19, 60],
      [325, 20, 80],
    ]);
  });

  it('keeps a line to the block that has it', async () => {
    const rows = [...block('Сектор 1', 0, 18, 30), ['Потери в АФТ, дБ', 3], ...block('Сектор 2', 120, 18, 30)];
    const antennas = await antennasOf(joined(rows));
    expect(antennas.map(({ transmitters: [own] }) => own.loss_db ?? 0)).toEqual([3, 0]);
  });

  it('takes the block «после»', async () => {
    const rows = [...block('До модернизации', 85, 18, 20), ...block('После модернизации', 85, 18, 60)];
    expect(figuresOf(await antennasOf(joined(rows)))).toEqual([[85, 18, 60]]);
  });
});

const TITLES = ['Антенна', 'Азимут, град', 'Высота подвеса, м', 'Частота, МГц', 'Усиление, дБи', 'Мощность, Вт'];
const ROW = ['A1', 85, 18, 1800, 17];

it('doubts a second power under the same title, though it is the same figure', async () => {
  const { doubts } = await imported(
    joined([
      [...TITLES, 'Мощность, Вт'],
      [...ROW, 20, 20],
    ]),
  );
  expect(doubts).toContain('column_left_out');
});

it('reads a count in brackets after a power', async () => {
  expect(figuresOf(await antennasOf(joined([TITLES, [...ROW, '20 (2 шт.)']])))).toEqual([[85, 18, 40]]);
});

it('keeps a caption out of the titles of a table that starts in a later column', async () => {
  const rows = [['Конфигурация АФУ'], [...TITLES, 'Блок'], [...ROW, 20, 'RRU5502']].map((cells) => ['', ...cells]);
  expect(figuresOf(await antennasOf(joined(rows)))).toEqual([[85, 18, 20]]);
});

it("doubts a roof's height that stands over the table", async () => {
  const { doubts } = await imported(joined([['Отметка кровли, м', '27,4'], TITLES, [...ROW, 20]]));
  expect(doubts).toContain('remark');
});

it("takes a link's azimuth, and not the name of its far end", async () => {
  const rows = [
    ['Направление', ...TITLES],
    ['на УРС-2', ...ROW, 20],
  ];
  expect(figuresOf(await antennasOf(joined(rows)))).toEqual([[85, 18, 20]]);
});
