import { readFileSync } from 'node:fs';
import { read, write } from '@e965/xlsx';
import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { assess, describeProblem, InputError, loadSite, probe } from '../src/index.js';
import { antenna, fixture, host, msi, site, siteFile } from './helpers.js';
import { imported } from './import/importing.js';

const JUNK = [
  '',
  '0',
  '-1',
  '1e9',
  '1e-9',
  '0.001',
  '90',
  '360',
  'NaN',
  '.inf',
  'null',
  '[]',
  '{}',
  '"',
  ',',
  ';',
  ':',
  '\n',
  '\t',
  '*a',
  '&a',
  '!!x',
  '—',
  '\0',
  '__proto__',
  '😀',
];

/** Replaces a few numbers, words or marks with junk or with each other. */
function mutations(text) {
  const tokens = text.match(/-?[\d.]+|[\p{L}_]+|\s+|./gsu);
  const numbers = [...tokens.keys()].filter((i) => /\d/.test(tokens[i]));
  const place = fc.oneof(fc.nat(tokens.length - 1), fc.constantFrom(...numbers), fc.nat(40));
  const edit = fc.tuple(
    place,
    fc.oneof(
      fc.constantFrom(...JUNK),
      place.map((i) => tokens[i]),
    ),
  );
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => Object.assign([...tokens], Object.fromEntries(edits)).join(''));
}

function expectFinite(value) {
  if (typeof value === 'number') expect(Number.isFinite(value)).toBe(true);
  else if (typeof value === 'object' && value !== null) Object.values(value).forEach(expectFinite);
}

async function expectResultOrNamedError(runs, inputs, use) {
  const outcomes = new Set();
  const property = fc.asyncProperty(inputs, async (input) => {
    try {
      expectFinite(await use(input));
      outcomes.add('result');
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      for (const language of ['ru', 'en'])
        for (const problem of thrown.problems) expect(describeProblem(problem, language)).toMatch(/: \S.{10}/);
      outcomes.add('error');
    }
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 5), numRuns: runs, endOnFailure: true });
  expect(outcomes.size).toBe(2);
}

const POINTS = [
  [0, 0, 25],
  [0, 0, 22],
  [3, 4, 22],
  [30, 1, 2],
  [-10, 0, 10],
];

it('a mutated site file', async () => {
  const text = readFileSync(fixture('failing.yaml'), 'utf8').replace(/#.*/g, '');
  await expectResultOrNamedError(600, mutations(text), (content) => probe(loadSite(siteFile(content)), POINTS));
});

it('a mutated site, assessed in full', async () => {
  const text = readFileSync(
    siteFile(
      site({
        calculation: { grid_step_m: 1 },
        buildings: [host()],
        antennas: [antenna({ length_m: 1 }, { power_w: 2 })],
      }),
    ),
    'utf8',
  );
  await expectResultOrNamedError(150, mutations(text), (content) => assess(loadSite(siteFile(content))).result);
});

it.each([
  ['MSI', msi()],
  [
    'NSMA',
    'GUNITS:,DBI/DBR\nMDGAIN:,9\nPATFRE:,900\nPATCUT:,H\nNUPOIN:,4\n-90,-9\n0,0\n90,-9\n180,-20\nPATCUT:,V\n-90,-20\n-30,-6\n0,0\n30,-6\n90,-20\n',
  ],
  ['Atoll', 'Name\tGain (dBi)\tPattern\nx\t9\t2 0 0 4 0 0 90 9 180 20 270 9 1 0 5 0 0 30 6 90 20 270 20 330 6 0\n'],
  [
    'CSV',
    `Gain;9 dBi\nangle;hor;vert\n${Array.from({ length: 12 }, (_, i) => `${30 * i};${3 * Math.min(i, 12 - i)};${5 * Math.min(i, 12 - i)}`).join('\n')}`,
  ],
])('a mutated %s pattern', async (_, text) => {
  const content = site({
    buildings: [host()],
    antennas: [antenna({}, { gain_dbi: undefined, pattern: { file: 'p' } })],
  });
  await expectResultOrNamedError(120, mutations(text), (p) => probe(loadSite(siteFile(content, { p })), POINTS));
});

const SAMPLE = iconv.decode(readFileSync(fixture('operator-table.csv')), 'win1251');
const BOOK = write(read(SAMPLE, { type: 'string', raw: true, FS: ';' }), { type: 'buffer' });

it.each([
  ['text', mutations(SAMPLE)],
  [
    'workbook',
    fc
      .tuple(fc.nat(BOOK.length - 1), fc.nat(255))
      .map(([at, byte]) => Buffer.from(BOOK).fill(byte, at, Math.min(BOOK.length, at + 30))),
  ],
])('a mutated %s table', async (_, tables) => {
  await expectResultOrNamedError(200, tables, async (table) => {
    const { text } = await imported(table, {}, 'ru');
    return probe(loadSite(siteFile(text)), POINTS);
  });
});
