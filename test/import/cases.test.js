// Layouts rebuilt from public sources. Each NAME.expect.json came with its table.
import { readdirSync, readFileSync } from 'node:fs';
import { join, parse as parsePath } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { command } from '../commands.js';
import { fixture, folder } from '../helpers.js';
import { gainDbi, imported, totalPowerW } from './importing.js';

const path = (name) => fixture('cases', 'tables', name);
const table = (name) => readFileSync(path(name));
const NAMES = readdirSync(path('.'));
const expectFile = (name) => `${parsePath(name).name}.expect.json`;

it.each(NAMES.filter((name) => NAMES.includes(expectFile(name))))('%s is read with no option', async (name) => {
  const expected = JSON.parse(table(expectFile(name)));
  const { antennas } = (await imported(table(name))).site;
  expect(antennas.map(({ transmitters }) => transmitters.length)).toEqual(
    expected.map(({ transmitters }) => transmitters.length),
  );
  expected.forEach(({ transmitters, ...antenna }, a) => {
    expect({ mechanical_downtilt_deg: 0, ...antennas[a] }).toMatchObject(antenna);
    transmitters.forEach(({ frequency_mhz, total_power_w, gain_dbi, kind, ...rest }, t) => {
      const found = antennas[a].transmitters[t];
      // The expected frequency may be a band's label, where the import takes its downlink.
      expect(Math.abs(found.frequency_mhz / frequency_mhz - 1)).toBeLessThan(0.06);
      expect(totalPowerW(found) / total_power_w).toBeCloseTo(1, 2);
      if (gain_dbi !== undefined) expect(gainDbi(found)).toBeCloseTo(gain_dbi, 1);
      expect({ electrical_downtilt_deg: 0, ...found }).toMatchObject(rest);
      if (kind) expect(found.pattern.horizontal.kind).toBe(kind);
    });
  });
});

it.each([
  ['engineering-rs-power.csv', 'import.subcarrier_power'],
  ['formula-no-value.xlsx', 'import.no_value'],
  ['formula-no-value-id.xlsx', 'import.no_value'],
])('%s is refused by name', async (name, code) => {
  const { problems } = await imported(table(name)).catch((thrown) => thrown);
  expect(problems.map((problem) => problem.code)).toContain(code);
});

it.each([
  ['hidden-row.xlsx', /hidden/],
  ['struck-row.xlsx', /struck/],
])('%s keeps the row, and says so in unconfirmed', async (name, words) => {
  const { site } = await imported(table(name));
  expect(site.antennas).toHaveLength(3);
  expect(site.unconfirmed.join('\n')).toMatch(words);
});

it("reads the unit in a cell's format", async () => {
  const { antennas } = (await imported(table('unit-in-format.xlsx'))).site;
  expect(gainDbi(antennas[0].transmitters[0])).toBeCloseTo(15.6 + 2.15, 2);
});

it('leaves nothing unconfirmed for a full, clear table', async () =>
  expect((await imported(readFileSync(fixture('operator-table.csv')))).site.unconfirmed).toBeUndefined());

it('writes a site file for each station, and merges none', async () => {
  const cwd = folder();
  expect((await command(['import', path('several-sites.xlsx'), '-o', 'one.yaml'], { cwd })).status).toBe(2);
  expect((await command(['import', path('several-sites.xlsx'), '-o', 'sites/'], { cwd })).status).toBe(0);
  const sites = readdirSync(join(cwd, 'sites')).map((name) => parse(readFileSync(join(cwd, 'sites', name), 'utf8')));
  expect(new Set(sites.map(({ site }) => site.id)).size).toBe(2);
});

describe("a second operator's table", () => {
  const heightsAfter = async (files, ...flags) => {
    const cwd = folder(files);
    for (const name of Object.keys(files))
      expect((await command(['import', name, '-o', 'site.yaml', ...flags], { cwd })).status).toBe(0);
    return parse(readFileSync(join(cwd, 'site.yaml'), 'utf8')).antennas.map(({ height_m }) => height_m);
  };
  const [first, second] = ['operator-1.csv', 'operator-2.csv'].map((name) => table(name).toString());
  const unnamed = (text) => text.replace(/;Оператор[^;]*/g, '');

  it('adds its antennas', async () =>
    expect(await heightsAfter({ 'a.csv': first, 'b.csv': second })).toEqual([30, 27]));
  it('adds them where neither names its operator', async () =>
    expect(await heightsAfter({ 'a.csv': unnamed(first), 'b.csv': unnamed(second) })).toEqual([30, 27]));
  it('replaces them only with --update', async () =>
    expect(await heightsAfter({ 'a.csv': unnamed(first), 'b.csv': unnamed(second) }, '--update')).toEqual([27]));
});

it("--profile applies the user's choices to the next table", async () => {
  const titles = 'Антенна;Частота, МГц;Графа Ж;КУ, дБи;Высота, м;Азимут';
  const cwd = folder({ 'a.csv': `${titles}\n1;900;43;16;30;0`, 'b.csv': `${titles}\n1;900;46;16;30;0` });
  const run = async (name, ...flags) =>
    (await command(['import', `${name}.csv`, '-o', `${name}.yaml`, ...flags], { cwd })).status;
  expect(await run('b')).toBe(2);
  expect(await run('a', '--profile', 'p.yaml', '--column', 'Графа Ж=power_dbm')).toBe(0);
  expect(await run('b', '--profile', 'p.yaml')).toBe(0);
  expect(parse(readFileSync(join(cwd, 'b.yaml'), 'utf8')).antennas[0].transmitters[0].power_dbm).toBe(46);
});
