import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { readSheets } from '../../src/import/files/sheet.js';
import { holdsReadings, importReadings } from '../../src/import/readings/readings.js';
import { fixture, host, site, siteFile } from '../helpers.js';
import { readdirSync, readFileSync } from 'node:fs';

const KNOWN = [
  { name: 'И1', position: [1, 2], heightM: 21.5, floorM: 20 },
  { name: 'И2', position: [3, 4], heightM: 19.5 },
];

async function imported(text, options) {
  const output = siteFile(site({ buildings: [host()] }));
  const sheets = await readSheets(Buffer.from(text), 'lab.csv');
  expect(holdsReadings(sheets)).toBe(true);
  const { measurements, unconfirmed = [] } = parse(
    importReadings(sheets, 'lab.csv', { output, ...options }, 'en', () => KNOWN).text,
  );
  const figures = measurements[0].readings.map((own) => [own.height_m, own.pfd_uw_cm2 ?? `${own.e_v_m} V/m`]);
  return { ...measurements[0], figures, unconfirmed };
}

const refusal = (text) =>
  imported(text).then(
    () => 'taken',
    (thrown) => thrown.problems[0].code,
  );

describe("a laboratory's own table", () => {
  it.each([
    ['мкВт/см²', '2,5', 2.5],
    ['мкВт/см2', '1,1; 2,5; 0,7', 2.5],
    ['Вт/м²', '0,025', 2.5],
    ['мВт/м2', '25', 2.5],
    ['мВт/см²', '0,0025', 2.5],
    ['W/m2', '2.5e-2', 2.5],
    ['В/м', '2,5', '2.5 V/m'],
    ['мкВт/см²', '0,025 Вт/м²', 2.5],
    ['мкВт/см²', '<0,26', 0.26],
    ['мкВт/см²', 'менее 0,26', 0.26],
    ['мкВт/см²', '1,5–2,5', 2.5],
    ['мкВт/см²', '2,5 ± 0,8', 2.5],
  ])('in %s reads «%s»', async (unit, cell, value) =>
    expect((await imported(`Точка;ППЭ, ${unit};ПДУ, мкВт/см²\nИ1;"${cell}";10\n`)).figures).toEqual([[21.5, value]]),
  );

  it.each([
    ['rows', '№ точки;Высота, м;ППЭ, мкВт/см2\nИ1;0,5;1\n;1,0;2\n;1,7;3\n;1,7;2,9\n'],
    ['columns', '№ п/п;Точка;ППЭ, мкВт/см2;;\n;;0,5 м;1,0 м;1,7 м\n1;2;3;4;5\n1;И1;1;2;3\n'],
    ['a cell', 'Точка;Высота, м;ППЭ, мкВт/см2\nИ1;0,5/1,0/1,7;1/2/3\n'],
    ['coordinates', 'Точка;Место;x, м;y, м;Высота от земли, м;ППЭ, мкВт/см2\n1;а;5;5;20,5;1\n;;;;21;2\n;;;;21,7;3\n'],
  ])('gives several heights in %s', async (_, text) =>
    expect(await imported(text)).toMatchObject({
      figures: [
        [20.5, 1],
        [21, 2],
        [21.7, 3],
      ],
      unconfirmed: [],
    }),
  );

  it('keeps a repeat that stands alone in its row', async () =>
    expect((await imported('Точка;ППЭ, мкВт/см2\nНа кровле;\nИ1;1\n;12\n')).figures).toEqual([[21.5, 12]]));

  it('takes «НЧП» as the sensitivity, wherever that is stated', async () => {
    const table = 'Точка;ППЭ, мкВт/см2\nИ1;НЧП\n';
    const ways = [
      imported(`Чувствительность: 0,26 мкВт/см2;\n${table}`),
      imported(`${table}И2;<0,26\n`),
      imported(table, { sensitivity: '0,0026 W/m2' }),
    ];
    for (const { readings } of await Promise.all(ways))
      expect(readings[0]).toMatchObject({ pfd_uw_cm2: 0.26, below_sensitivity: true });
  });

  it("reads the protocol's details around it", async () => {
    const head =
      'Протокол № 45/26 от 02.11.2026;\nПрибор: П3-41;\nСвидетельство о поверке: № 9 от 02.03.2026 до 01.03.2027;\nПогрешность;±2,4 дБ\n';
    expect(await imported(`${head}Точка;ППЭ, мкВт/см2\nИ1;1\nМощность передатчиков;50 %\n`)).toMatchObject({
      protocol: { number: '45/26', date: '2026-11-02', instrument: 'П3-41', calibrated_until: '2027-03-01' },
      uncertainty_db: 2.4,
      power_share: 0.5,
      figures: [[21.5, 1]],
    });
  });

  it.each([
    ['Точка;x;y;Высота, м;ППЭ, мкВт/см2\n1;5;5;1,7;1\n', 'count from its roof'],
    ['Точка;Высота, м;ППЭ, мкВт/см2\nИ2;1,7;1\n', "floor's own is not known"],
    ['Точка;ППЭ, мкВт/см2\nИ1;>3\n', "past the meter's range"],
  ])('leaves a guess unconfirmed: %j', async (text, words) =>
    expect((await imported(text)).unconfirmed.join()).toContain(words),
  );

  it.each([
    ['Точка;ППЭ\nИ1;1\n', 'no_unit'],
    ['Точка;ППЭ, мкВт/см2\nИ1;много\n', 'bad_value'],
    ['Точка;ППЭ, мкВт/см2\nИ1;НЧП\n', 'no_sensitivity'],
    ['Точка;ППЭ, мкВт/см2\nИ1;0\n', 'no_sensitivity'],
    ['Точка;ППЭ, мкВт/см2\n1;1\n', 'unknown_point'],
    ['Точка;x;y;ППЭ, мкВт/см2\n1;5;5;1\n', 'no_height'],
    ['Точка;ППЭ, мкВт/см2\nИ1;\nИ2;-\n', 'empty'],
    ['Номер объекта;другой\nТочка;ППЭ, мкВт/см2\nИ1;1\n', 'other_site'],
  ])('is refused: %j', async (text, code) => expect(await refusal(text)).toBe(`measure.${code}`));
});

const PFD = 'мкВт/см2';
const ONE = `Точка;ППЭ, ${PFD}\n`;

describe('parts of the field', () => {
  const columns = `Точка;ППЭ 900 МГц, ${PFD};ППЭ 1800 МГц, ${PFD};ППЭ 2100 МГц, ${PFD}`;
  const rows = `Точка;Частота, МГц;ППЭ, ${PFD}\nИ1;900;80\n;1800;90\n;2100;70\n`;

  it.each([
    [`${columns}\nИ1;80;90;70\n`, 240],
    [`${columns};Суммарная ППЭ, ${PFD}\nИ1;80;90;70;240\n`, 240],
    [`${columns};ППЭ, ${PFD}\nИ1;80;90;70;250\n`, 250],
    [`${columns};ППЭ 300 МГц – 40 ГГц, ${PFD}\nИ1;80;90;70;230\n`, 240],
    [`Точка;ППЭ, ${PFD}, на частоте, МГц;;\n;900;1800;2100\nИ1;80;90;70\n`, 240],
    [`Точка;ППЭ, ${PFD}, по операторам;;\n;МТС;Мотив;Итого\nИ1;80;160;240\n`, 240],
    [`Точка;ППЭ в диапазоне GSM-900, ${PFD};ППЭ в диапазоне LTE, ${PFD}\nИ1;80;160\n`, 240],
    [rows, 240],
    [`Объект: БС МТС;\n${columns};ППЭ 300 МГц – 40 ГГц, ${PFD};ППЭ, ${PFD}\nИ1;80;90;70;230;235\n`, 240],
    [`№;Место;Частота, МГц;ППЭ, ${PFD}\n1;кровля, И1;900;80\n2;кровля, И1;1800;160\n`, 240],
    [`${ONE}И1 (900 МГц);80\nИ1 (1800 МГц);160\n`, 240],
    [`${rows};;60\n`, 240],
    [`${rows};Сумма;240\n`, 240],
    [`${rows}Итого;;240\n`, 240],
    [`Точка;Оператор;Частота, МГц;ППЭ, ${PFD}\nИ1;А;900;80\n;;1800;90\n;Б;1800;70\n`, 240],
    [`Точка;Частота, МГц;ППЭ, ${PFD}\nИ1;900/1800/2100;80/90/70\n`, 240],
    [`Точка;Частота, МГц;ППЭ, ${PFD}\nИ1;900/1800/2100;80\n`, 80],
    [`Таблица 1. 900 МГц;\n${ONE}И1;80\nТаблица 2. 1800 МГц;\n${ONE}И1;160\n`, 240],
    [`Точка;Замер 1, ${PFD};Замер 2, ${PFD}\nИ1;80;90\n`, 90],
    ['Точка;Е 100 МГц, В/м;Е 900 МГц, В/м\nИ1;3;4\n', '5 V/m'],
  ])('are added up once: %j', async (text, value) =>
    expect(await imported(text)).toMatchObject({ figures: [[21.5, value]], unconfirmed: [] }),
  );

  it('are added up at each height', async () => {
    const text = `Точка;Высота, м;Частота, МГц;ППЭ, ${PFD}\nИ1;1;900;1\n;;1800;2\n;2;900;10\n;;1800;20\n`;
    expect((await imported(text)).figures.join(' ')).toBe('21,3 22,30');
  });

  it('are added up over sheets', async () => {
    const sheetOf = async (name) => ({ ...(await readSheets(Buffer.from(`${ONE}И1;80\n`), 'lab.csv'))[0], name });
    const sheets = await Promise.all(['900 МГц', 'LTE'].map(sheetOf));
    const { text } = importReadings(sheets, 'lab.xlsx', { output: siteFile(site()) }, 'en', () => KNOWN);
    expect(parse(text).measurements[0].readings).toMatchObject([{ pfd_uw_cm2: 160 }]);
  });

  it('leave a doubt when a row of one is empty', async () =>
    expect((await imported(`${rows};2600;\n`)).unconfirmed.join()).toContain('2600'));

  it('leave a doubt when one is missing', async () =>
    expect((await imported(`${columns}\nИ1;80;-;70\n`)).unconfirmed.join()).toContain('1800 МГц'));
});

describe('what is said beside a figure', () => {
  const background = `Точка;ППЭ фон (БС выключена), ${PFD};ППЭ (БС включена), ${PFD}\n`;

  it.each([
    `Точка;ППЭ, ${PFD};Примечание\nИ1;0;измерения не проводились, нет доступа\nИ2;<0,26;\n`,
    `Точка;ППЭ, ${PFD};Примечание\nИ1;<0,26;нет доступа\nИ2;<0,26;\n`,
    `${ONE}И1;0*\nИ2;<0,26\n* не измерялось\n`,
    `${ONE}И1;нет доступа\nИ2;<0,26\n`,
    `${background}И1;0,3;-\nИ2;0,1;0,26\n`,
  ])('leaves out a point that was not measured: %j', async (text) =>
    expect((await imported(text)).figures).toEqual([[19.5, 0.26]]),
  );

  it.each([
    [`${ONE}И1;50*\n* измерено при мощности передатчика 10 % от номинальной\n`, 500, '10 %'],
    [`Мощность передатчиков;50 %\n${ONE}И1;50¹\n¹ при мощности 10 %\n`, 250, '10 %'],
    [`Точка;ППЭ*, ${PFD}\nИ1;50\n* при закрытых окнах\n`, 50, 'окнах'],
    [`${ONE}И1;50**\n* другая сноска\n`, 50, 'no such footnote'],
    [`Точка;ППЭ, ${PFD};Примечание\nИ1;50;сектор 2 отключён\n`, 50, 'отключён'],
    [`Точка;ППЭ, ${PFD};Примечание\nИ1;50;нет доступа\n`, 50, 'нет доступа'],
    [`${ONE}И1;50\nИзмерено при пониженной мощности\n`, 50, 'пониженной'],
    [`Объект: БС-99, г. Омск;\n${ONE}И1;50\n`, 50, 'another site'],
    [`Протокол № 1 от 02.02.2999;\n${ONE}И1;50\n`, 50, 'still to come'],
  ])('is a doubt: %j', async (text, value, words) => {
    const { figures, unconfirmed } = await imported(text);
    expect(figures).toEqual([[21.5, value]]);
    expect(unconfirmed.join()).toContain(words);
  });

  it.each([
    `${ONE}И1;<0,26*\n* ниже порога чувствительности прибора\n`,
    `Точка;Место;ППЭ, ${PFD};Примечание\nИ1;кровля, нет доступа населения;0,26;при максимальной мощности\n`,
    `Точка;ППЭ с учётом фона, ${PFD}\nИ1;0,26\n`,
    `Объект: базовая станция;\n${ONE}И1;0,26\n`,
    `Объект: БС № ${site().site.id}, ул. Мира, 1;\n${ONE}И1;0,26\n`,
    `${ONE}И1;0,26\nПДУ для населения;10\n`,
  ])('is no doubt: %j', async (text) =>
    expect(await imported(text)).toMatchObject({ figures: [[21.5, 0.26]], unconfirmed: [] }),
  );

  it.each([
    [`ППЭ с учётом неопределённости, ${PFD}`, '220', 3.5],
    [`ППЭ + U, ${PFD}`, '120', 2.4],
    [`Расширенная неопределённость, ${PFD}`, '±120', 3.5],
    [`U(0,95), ${PFD}`, '120', 3.5],
    ['Погрешность, дБ', '3,2', 3.2],
    ['Погрешность, %', '40', 3],
  ])('widens the uncertainty: %s', async (title, cell, db) =>
    expect(await imported(`Погрешность;2,4 дБ\nТочка;ППЭ, ${PFD};${title}\nИ1;100;${cell}\n`)).toMatchObject({
      figures: [[21.5, 100]],
      uncertainty_db: db,
    }),
  );

  it('takes an upper bound that stands alone as the reading', async () =>
    expect((await imported(`Точка;ППЭ с учётом погрешности, ${PFD}\nИ1;220\n`)).figures).toEqual([[21.5, 220]]));
});

describe('ordinary ways to write', () => {
  it.each([
    ['2,6·10-4', 0.00026],
    ['2,6×10⁻⁴', 0.00026],
    ['2,6*10^-4', 0.00026],
    ['2,5·10²', 250],
    ['2,5·102', 250],
  ])('a power of ten: %s', async (cell, value) =>
    expect(await imported(`${ONE}И1;${cell}\n`)).toMatchObject({ figures: [[21.5, value]], unconfirmed: [] }),
  );

  it('a range of heights', async () =>
    expect((await imported(`Точка;Высота, м;ППЭ, ${PFD}\nИ1;0,5-2,0;250-20\n`)).figures.join(' ')).toBe(
      '20.5,250 22,250',
    ));

  it('a date in words', async () =>
    expect((await imported(`Протокол № 4 от «15» октября 2026 г.;\n${ONE}И1;1\n`)).protocol).toEqual({
      number: '4',
      date: '2026-10-15',
    }));

  it('a list of instruments', async () => {
    const head =
      'Средства измерений: Метеоскоп-М № 5, поверка до 01.06.2027\nИзмеритель П3-42 № 123, поверка до 01.03.2026\nПогрешность: 2,4 дБ\n';
    expect((await imported(`${head}Точка;Высота, м;ППЭ, ${PFD}\nИ1;1,5;1,1\n`)).protocol).toEqual({
      instrument: 'Измеритель П3-42 № 123',
      calibrated_until: '2026-03-01',
    });
  });
});

it('no table of antennas is taken for readings', async () => {
  for (const name of readdirSync(fixture('cases', 'tables')).filter((own) => /\.(csv|xlsx)$/.test(own)))
    expect(holdsReadings(await readSheets(readFileSync(fixture('cases', 'tables', name)), name)), name).toBe(false);
});

it("a table of bands that lacks the site's own is a doubt", async () => {
  const doubts = async (band) => (await imported(`Точка;Высота, м;ППЭ ${band}, мкВт/см²\nИ1;1,5;3`)).unconfirmed;
  expect(await doubts('450 МГц')).toHaveLength(1);
  expect(await doubts('300 МГц - 40 ГГц')).toEqual([]);
});
