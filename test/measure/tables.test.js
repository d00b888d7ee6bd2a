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

it('no table of antennas is taken for readings', async () => {
  for (const name of readdirSync(fixture('cases', 'tables')).filter((own) => /\.(csv|xlsx)$/.test(own)))
    expect(holdsReadings(await readSheets(readFileSync(fixture('cases', 'tables', name)), name)), name).toBe(false);
});
