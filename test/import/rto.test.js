import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { describeProblem, problemsOf } from '../../src/base/problem.js';
import { importRto, importTables } from '../../src/import/rto/rto.js';
import { isRto } from '../../src/import/rto/signature.js';
import { folder } from '../helpers.js';

const cut = (widthDeg, at10) =>
  Array.from({ length: 360 }, (_, i) =>
    i === 10 ? at10 : Math.min(25, 12 * (Math.min(i, 360 - i) / widthDeg) ** 2).toFixed(2),
  ).join(';');
const PARAMS = '0;20;0;0;0;0;1;0;2;0;2;0;0;24.5;90;-3;0;0:00;24:00;1;0;0;0;0'.split(';');
const panel = (items = {}, more = {}) => ({
  ...{ Npp: 1, id_type: 100, Name: 'Panel', Vlad: 'Не указан', Freq: 900, KU: 17, Tpdu: '3', Incl: true },
  ...{ Params: Object.assign([...PARAMS], items).join(';'), Dn_vert: cut(9, 20), Dn_gor: cut(65, 0.4), ...more },
});
const DISH = {
  Npp: 3,
  id_type: 15,
  Freq: 18000,
  Params: '38;0.6;180;0;0;0;0;0;0;0;0;0,1;0;0;1;0;1;;1;2;3;200;30;0:00;24:00',
};
const project = (Sost, more) => ({ Sost, Prmt: [{ Koef_r: 1.2999999523 }], ...more });
const POINTS = {
  Calc_Task: [
    { Npp: 4, Task: '3;10;20;2;0' },
    { Npp: 5, Task: '1;0;1;1;0;1;1;2;0;0' },
  ],
};
const EMPTY = folder();

function run(tables, existing, more, file = 'bs.rto') {
  const output = join(existing ? folder() : EMPTY, 'site.yaml');
  if (existing) writeFileSync(output, existing);
  const result = importTables(tables, file, { output, ...more }, 'en');
  const doubts = result.assumptions.filter(({ doubtful }) => doubtful).map(({ code }) => code.slice(4));
  return { ...result, doubts, site: parse(result.text) };
}

function refusal(action) {
  try {
    action();
  } catch (thrown) {
    for (const language of ['ru', 'en']) describeProblem(problemsOf(thrown)[0], language);
    return thrown.problems[0].code;
  }
}

test('a panel: rows joined, cuts reversed, tilt flipped, losses, K, points and paperwork', () => {
  const rows = [panel({ 4: 30, 5: '0,04', 6: 1.5, 7: 1 }), panel({}, { Npp: 2, Freq: 1800 })];
  const { site, doubts } = run(project(rows, { ...POINTS, Sved: [{ Name_Prto: 'BS', Year_Prto: 2014 }] }));
  expect(site.antennas).toMatchObject([{ id: 'A1', height_m: 24.5, azimuth_deg: 90, mechanical_downtilt_deg: 3 }]);
  const [first, second] = site.antennas[0].transmitters;
  expect(first).toMatchObject({
    power_w: 20,
    count: 2,
    feeder: { length_m: 30, loss_db_per_100m: 4, other_loss_db: 1.177 },
  });
  expect(second.frequency_mhz).toBe(1800);
  expect(first.pattern.vertical.points).toContainEqual([350, 20]);
  expect(first.pattern.horizontal.points).toContainEqual([350, 0.4]);
  expect(site.calculation.field_factor).toBe(1.3);
  expect(site.points).toEqual([{ id: 'bs-4', position: [10, 20], height_m: 2 }]);
  expect(site.site).toEqual({ id: 'bs', name: 'BS', commissioned: '2014', operating_hours: '0:00–24:00' });
  expect(doubts).toEqual(['cuts', 'losses', 'tilt_sign', 'heights', 'points']);
});

test('a dish has its azimuth before its height, and what is not read is named', () => {
  const { site, doubts } = run(project([DISH, panel({}, { Incl: false, id_type: 7 })], { Krysh: [{}], Metal: [{}] }));
  expect(site.antennas).toMatchObject([
    { position: [2, 3], azimuth_deg: 200, height_m: 30, mechanical_downtilt_deg: -1 },
  ]);
  expect(site.antennas[0].transmitters).toMatchObject([
    { power_w: 0.1, gain_dbi: 38, pattern: { dish: { diameter_m: 0.6 } } },
  ]);
  expect(doubts).toEqual(expect.arrayContaining(['dish', 'switched_off', 'roofs', 'metal', 'axes']));
  expect(site.unconfirmed.join()).toContain('Sost 1 (Panel)');
});

test('bad rows and bad files are refused by name', () => {
  expect(refusal(() => run(project([panel({}, { id_type: 7 })])))).toBe('rto.unknown_type');
  expect(refusal(() => run(project([panel({}, { Dn_vert: '0;1' })])))).toBe('rto.bad_list');
  expect(refusal(() => run(project([panel({ 14: 900 })])))).toBe('rto.bad_number');
  expect(refusal(() => run(project([panel({ 1: 0 })])))).toBe('rto.no_antennas');
  expect(refusal(() => run(project(Array(90).fill(panel()))))).toBe('rto.too_many_patterns');
  const jet = (size) => Buffer.concat([Buffer.from('\0\x01\0\0Standard Jet DB\0\x01')], size);
  const files = [Buffer.from('a;b'), jet(9000), jet(33 * 2 ** 20)];
  expect(files.map(isRto)).toEqual([false, true, true]);
  const codes = files.map((bytes) => refusal(() => importRto(bytes, 'bs.rto', { output: 'none.yaml' }, 'en')));
  expect(codes).toEqual(['rto.not_rto', 'rto.damaged', 'file.too_large']);
});

test('importing again keeps corrections, comments, other antennas and settled doubts', () => {
  const own =
    '  - { id: A3, position: [5, 5], height_m: 9, transmitters: [{ frequency_mhz: 18000, power_w: 1, gain_dbi: 38, pattern: { dish: { diameter_m: 0.6 } } }], azimuth_deg: 0 }';
  const edited = run(project([panel()], POINTS))
    .text.replace(/unconfirmed:\n( {2}- .*\n)+/, '')
    .replace('downtilt_deg: 3', 'downtilt_deg: -3 # checked')
    .replace('\nantennas:', `\nantennas:\n${own}`);
  expect(run(project([panel()], POINTS), edited)).toMatchObject({ text: edited, changes: [], doubts: [] });
  const stronger = run(project([panel({ 1: 40 })], POINTS), edited);
  expect(stronger.site.antennas[1]).toMatchObject({ mechanical_downtilt_deg: -3, transmitters: [{ power_w: 40 }] });
  expect(stronger.text).toContain('# checked');
  expect(stronger.doubts).toEqual([]);
  const tilted = run(project([panel({ 15: -5 }), DISH], POINTS), edited);
  expect(tilted.site.antennas.map(({ id }) => id)).toEqual(['A3', 'A1', 'A3/2']);
  expect(tilted.doubts).toContain('tilt_sign');
  const pruned = run(project([DISH], POINTS), tilted.text, { prune: true });
  expect(pruned.site.antennas.map(({ id }) => id)).toEqual(['A3', 'A3/2']);
}, 30_000);

test('a project of another name is added beside the first, unless it is said to revise it', () => {
  const edited = run(project([panel()])).text.replace('downtilt_deg: 3', 'downtilt_deg: -3');
  const again = (more) => run(project([panel({ 1: 40 })]), edited, more, 'v2.rto').site.antennas;
  expect(again({}).map(({ id }) => id)).toEqual(['A1', 'A1/2']);
  expect(again({ update: true })).toMatchObject([{ mechanical_downtilt_deg: -3, transmitters: [{ power_w: 40 }] }]);
}, 30_000);

test('mutated rows give a site or a named refusal', () => {
  let seed = 7;
  const pick = (items) => items[(seed = (seed * 48271) % 2147483647) % items.length];
  const junk = [null, '', -1, 0, 1e-9, 1e30, NaN, 'x', '1,5', ';', "'\n# {{a}}", '\ud800', true, 15, 360];
  for (let round = 0; round < 80; round++) {
    const tables = structuredClone(project([panel(), DISH], { ...POINTS, Sved: [{ Name_Prto: '', Note_Prto: '' }] }));
    const row = pick([...tables.Sost, ...Object.values(tables).flat()]);
    const column = row.Params && pick([0, 1]) ? 'Params' : pick(Object.keys(row));
    const items = String(row[column]).split(';');
    row[column] = items.length > 1 ? items.with(pick([...items.keys()]), pick(junk)).join(';') : pick(junk);
    refusal(() => expect(run(tables).site.antennas.length).toBeGreaterThan(0));
  }
}, 60_000);
