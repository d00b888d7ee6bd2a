import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { InputError } from '../../src/index.js';
import { boundsOf, signedArea } from '../../src/geometry/polygon.js';
import { readPlan } from '../../src/import/dxf/plan.js';
import { Ledger } from '../../src/import/ledger.js';
import { command } from '../commands.js';
import { folder, rectangle, seeded, site } from '../helpers.js';

const at = ([x, y, z = 0], code = 10) => [code, x, code + 10, y, code + 20, z];
const ring = (points, layer = 'Здания') => [
  0,
  'LWPOLYLINE',
  8,
  layer,
  70,
  1,
  ...points.flatMap(([x, y, bulge = 0]) => [10, x, 20, y, 42, bulge]),
];
const line = (from, to) => [0, 'LINE', 8, 'Здания', ...at(from), ...at(to, 11)];
const label = (text, point, layer = 'Подписи') => [0, 'MTEXT', 8, layer, ...at(point), 1, text];
const insert = (name, point, more = []) => [0, 'INSERT', 8, 'Здания', 2, name, ...at(point), ...more];
const block = (name, ...entities) => [0, 'BLOCK', 2, name, ...at([0, 0]), ...entities.flat(), 0, 'ENDBLK'];
const section = (name, records) => [0, 'SECTION', 2, name, ...records.flat(), 0, 'ENDSEC'];
const dxf = (entities, blocks = [], unit = 6) =>
  [
    ...section('HEADER', [[9, '$INSUNITS', 70, unit]]),
    ...section('BLOCKS', blocks),
    ...section('ENTITIES', entities),
    0,
    'EOF',
    '',
  ].join('\r\n');

function read(text, options = {}) {
  const ledger = new Ledger();
  const plan = readPlan(Buffer.from(text), 'plan.dxf', { radiusM: 300, ...options }, ledger);
  return { ...plan, doubts: ledger.assumptions.filter(({ doubtful }) => doubtful).map(({ code }) => code) };
}
const boxOf = ({ outline }) => Object.values(boundsOf(outline)).map((metres) => Math.round(10 * metres) / 10 + 0);

const PLAN = dxf(
  [
    ring(rectangle(10, 0, 40, 12)),
    label('{\\fArial|b0;5КЖ}', [20, 5]),
    line([0, 30], [20, 30]),
    line([20.1, 30], [20.1, 45]),
    line([0, 45], [20, 45]),
    line([0, 44.9], [0, 30]),
    label('2 \\U+041A\\U+041D', [5, 35]),
    insert('Дом', [-30, 0], [41, 2, 42, 2, 50, 90]),
    ring(rectangle(0, -50, 90, 6), 'Дороги'),
  ],
  [block('Дом', ring(rectangle(0, 0, 10, 4), '0'))],
);

it('takes outlines, loose lines and blocks from the layers of buildings, with their storeys', () => {
  const { buildings, doubts } = read(PLAN);
  expect(buildings.map((building) => [boxOf(building), building.levels, building.kind])).toEqual([
    [[-38, 0, -30, 20], undefined, 'yes'],
    [[0, 30, 20.1, 45], 2, 'nonresidential'],
    [[10, 0, 50, 12], 5, 'residential'],
  ]);
  expect(doubts).toEqual([]);
});

it.each([
  [['9', 'КЖ'], 9],
  [['%%u16КЖ'], 16],
  [['5КЖ', '17'], 5],
  [['Ж'], 1],
  [['16КЖ общежитие', 'КН'], 16],
  [['д. 17', '9-12 эт.'], 12],
])('reads the labels %j as %d storeys', (texts, levels) =>
  expect(
    read(dxf([ring(rectangle(0, 0, 40, 12)), ...texts.map((text) => label(text, [9, 5]))])).buildings[0].levels,
  ).toBe(levels),
);

it("reads a block's attribute by its name", () => {
  const house = [...insert('Дом', [0, 0]), 0, 'ATTRIB', 8, '0', ...at([9, 5]), 2, 'ЭТАЖЕЙ', 1, '12'];
  expect(read(dxf([house], [block('Дом', ring(rectangle(0, 0, 40, 12), '0'))])).buildings).toMatchObject([
    { levels: 12, isLeast: false },
  ]);
});

it("takes no sewer's levels for the ground", () => {
  const levels = rectangle(0, 0, 50, 50).map((point) => label('148,10', point, 'Отметки канализации'));
  expect(read(dxf([ring(rectangle(0, 0, 40, 12)), ...levels])).spotHeights).toEqual([]);
});

it('follows an arc', () => {
  const [{ outline }] = read(
    dxf([
      ring([
        [0, 0],
        [20, 0, 1],
        [20, 10],
        [0, 10],
      ]),
    ]),
  ).buildings;
  expect(signedArea(outline)).toBeCloseTo(200 + (Math.PI * 25) / 2, 0);
});

it('asks for the origin of survey coordinates, and takes X to the north', () => {
  const survey = dxf([ring(rectangle(431_210, 2_201_400, 40, 12))]);
  expect(() => read(survey)).toThrow('431230,2201406');
  expect(read(survey, { origin: [431_200, 2_201_400], xNorth: true }).buildings.map(boxOf)).toEqual([[0, 10, 12, 50]]);
});

it.each([
  ['dxf.unit_guessed', dxf([ring(rectangle(10, 0, 40, 12))], [], 4)],
  ['dxf.open', dxf([line([0, 0], [20, 0]), line([20, 0], [20, 9])])],
  ['dxf.label_outside', dxf([ring(rectangle(10, 0, 40, 12)), label('9КЖ', [90, 90])])],
  ['dxf.nested', dxf([ring(rectangle(0, 0, 40, 40)), ring(rectangle(10, 10, 20, 20))])],
  ['dxf.unread', dxf([ring(rectangle(10, 0, 40, 12)), [0, 'SPLINE', 8, 'Здания']])],
])('doubts %s', (code, text) => expect(read(text).doubts).toEqual([code]));

it.each([
  ['holds itself', dxf([insert('A', [0, 0])], [block('A', insert('A', [1, 1]))])],
  ['cut short', PLAN.slice(0, -60)],
  ['Дороги (1)', dxf([ring(rectangle(0, 0, 9, 9), 'Дороги')])],
])('refuses a drawing with the words "%s"', (words, text) => expect(() => read(text)).toThrow(words));

it('gives a site its buildings and terrain from a Windows-1251 file', async () => {
  const heights = rectangle(-90, -90, 180, 180).map(([x, y]) => label(`${150 + x / 10},00`, [x, y], 'Рельеф'));
  const cwd = folder({
    'p.dxf': iconv.encode(dxf([ring(rectangle(10, 0, 40, 12)), label('5КЖ', [20, 5]), ...heights]), 'win1251'),
    's.yaml': site(),
  });
  expect((await command(['import', 'p.dxf', '-o', 's.yaml'], { cwd })).status).toBe(0);
  expect(parse(readFileSync(join(cwd, 's.yaml'), 'utf8'))).toMatchObject({
    buildings: [{ height_m: 17, use: 'residential' }],
    terrain: { file: 's-terrain.csv' },
  });
  expect(readFileSync(join(cwd, 's-terrain.csv'), 'utf8')).toContain('90,-90,159\n');
});

it('a mutated drawing gives a plan or a named error', () => {
  const [random, lines] = [seeded(7), PLAN.split('\r\n')];
  const pick = (list) => list[Math.floor(random(0, list.length))];
  let plans = 0;
  for (let i = 0; i < 400; i++) {
    try {
      read(
        lines.with(Math.floor(random(0, lines.length)), pick(['', 'x', '1e300', '-1', '1e9', pick(lines)])).join('\n'),
      );
      plans++;
    } catch (thrown) {
      expect(thrown, thrown.stack).toBeInstanceOf(InputError);
    }
  }
  expect(plans).toBeGreaterThan(100);
});

it.each([
  ['beside it', [11, 5], 'Подписи', { levels: 24, isLeast: false }],
  ['far from it', [30, 5], 'Подписи', { levels: 24, isLeast: true }],
  ['on a layer of house numbers', [30, 5], 'Номера домов', { levels: 1, isLeast: false }],
])('a mark with no storeys, and a figure %s', (_, point, layer, expected) => {
  const outline = ring([
    [0, 0],
    [40, 0],
    [40, 12],
    [0, 12],
  ]);
  expect(read(dxf([outline, label('КЖ', [14, 5]), label('24', point, layer)])).buildings).toMatchObject([expected]);
});
