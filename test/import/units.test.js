import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { command } from '../commands.js';
import { folder } from '../helpers.js';

async function imported(title, cell) {
  const table = [
    `Антенна;Частота, МГц;Мощность, Вт;Кол-во передатчиков;КУ, дБи;Высота от земли, м;Азимут;${title}`,
    `А1;1800;40;1;17,5;31;90;${cell}`,
  ];
  const cwd = folder({ 't.csv': table.join('\n') });
  const { stderr } = await command(['import', 't.csv', '-o', 's.yaml'], { cwd });
  return { stderr, ...(existsSync(join(cwd, 's.yaml')) && parse(readFileSync(join(cwd, 's.yaml'), 'utf8'))) };
}

// Half the power is 3.01 dB.
it.each([
  ['Потери, %', '50', 3.01],
  ['Loss (percent)', '50 %', 3.01],
  ['Потери в джамперах, %', '50', 3.01],
  ['Потери мощности при 40 Вт, дБ', '2', 2],
])('%s of %s is %f dB', async (title, cell, lossDb) => {
  expect((await imported(title, cell)).antennas[0].transmitters[0].loss_db).toBeCloseTo(lossDb, 2);
});

it.each(['Потери в АФТ, Вт', 'Loss, dBm', 'Затухание, %/100 м'])('%s is refused', async (title) => {
  expect(await imported(title, '4')).toEqual({ stderr: expect.stringContaining('a unit that is not read') });
});

it.each([
  ['LTE 4T4R', true],
  ['LTE MIMO 2x2', true],
  ['LTE 1T2R', false],
])('the standard %s puts the power in doubt: %s', async (standard, isDoubt) => {
  expect(/port/.test(String((await imported('Стандарт', standard)).unconfirmed))).toBe(isDoubt);
});
