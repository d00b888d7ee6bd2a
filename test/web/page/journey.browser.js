import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { fixture, folder, prto } from '../../helpers.js';
import { press, settled, statusOf } from './chromium.js';
import { choose, drag, drop, enter, middleOf, opened, QUIET, quietSite, saved } from './steps.js';

const TABLE = [
  'Антенна;Частота, МГц;Мощность передатчика, Вт;Потери, дБ;Усиление, дБи;Высота от земли, м;Азимут;Наклон мех.;Эл. наклон;Ширина ДН гор.;Ширина ДН верт.;X, м;Y, м',
  'А1;900;20;0;15;25;90;0;0;65;10;0;0',
].join('\r\n');

const textOf = async (file) => (await extractText(new Uint8Array(readFileSync(file)), { mergePages: true })).text;

test('from an empty folder to a PDF, by mouse and keyboard', async () => {
  const root = folder();
  const { page } = await opened(root);
  await drop(page, 'БС-7.csv', TABLE);
  await expect.poll(() => page.getByLabel('Азимут', { exact: true }).inputValue()).toBe('azimuth_deg');
  await press(page, 'Применить');
  await page.locator('dialog').waitFor({ state: 'detached' });
  expect(await settled(page)).toBe('incomplete');

  // A house in the beam, 12 m by 20 m: 20 W at 15 dBi is over 10 µW/cm² out to 22 m, by P·G / 4πr² alone.
  const [x, y] = await middleOf(page);
  await press(page, 'Здание');
  await page.mouse.click(x + 150, y + 100);
  for (const [dx, dy, length] of [
    [340, 100, '12'],
    [300, -200, '20'],
    [20, -150, '12'],
  ]) {
    await page.mouse.move(x + dx, y + dy, { steps: 2 });
    await page.keyboard.type(length);
    await page.keyboard.press('Enter');
  }
  await page.keyboard.press('Enter');
  await page.locator('input:focus[aria-label="Высота от земли, м"]').waitFor();
  await page.keyboard.type('27');
  await page.keyboard.press('Enter');
  await expect.poll(() => statusOf(page)).toBe('fail');
  expect(await Promise.all([1, 2, 3, 4].map((i) => page.getByLabel(`Стена ${i}`).inputValue()))).toEqual([
    '12',
    '20',
    '12',
    '20',
  ]);

  await page.locator('.remedies button').first().click();
  await expect.poll(() => statusOf(page)).toMatch(/pass|conditional|incomplete/);
  const shown = await settled(page);
  await saved(page);
  await press(page, 'Отчёт');
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Сохранить PDF')]);

  expect(readdirSync(root)).toEqual(['БС-7.yaml']);
  const out = folder();
  prto(['report', join(root, 'БС-7.yaml'), '-o', out]);
  expect(JSON.parse(readFileSync(join(out, 'result.json'), 'utf8')).status).toBe(shown);
  expect(await textOf(await download.path())).toBe(await textOf(join(out, 'report.pdf')));
});

test("a table that no guess reads is read by the user's word, and the next one by itself", async () => {
  const root = folder();
  const { page } = await opened(root);
  const odd = (watts) => `Гр. 1;Гр. 2;Гр. 3;Гр. 4;Гр. 5\n11;12;13;14;15\n900;${watts};16;30;40/-2/65`;
  const current = () => page.locator('.importing:not(.stale)').waitFor();
  const pick = async (label, field) => {
    await current();
    await page.getByLabel(label, { exact: true }).selectOption(field);
  };
  await drop(page, 'a.csv', odd(20));
  await page.getByLabel('Заголовок 2').click();
  for (const [i, field] of ['frequency_mhz', 'power_w', 'gain_dbi', 'height_m', 'azimuth_deg'].entries())
    await pick(`Гр. ${i + 1} 1${i + 1}`, field);
  for (const [i, field] of ['total_elevation_deg', 'horizontal_beamwidth_deg'].entries()) {
    await current();
    await press(page, 'Ещё часть ячейки');
    await pick(`Гр. 5 15 (${i + 2})`, field);
  }
  await page.getByText('азимут 40°; 900 МГц, 1 × 20 Вт, 16 дБи, наклон 2°').waitFor();
  await press(page, 'Применить');
  await page.locator('dialog').waitFor({ state: 'detached' });
  await drop(page, 'b.csv', odd(60));
  await page.getByText('азимут 40°; 900 МГц, 1 × 60 Вт, 16 дБи, наклон 2°').waitFor();
});

test('the files of one map layer are taken together', async () => {
  const { page } = await opened(folder());
  await page
    .locator('input[type=file]')
    .setInputFiles(['mif', 'mid'].map((end) => fixture('cases', 'imports', `mapinfo.${end}`)));
  await page.locator('.sketch').click();
  await page.getByText('Объекты карты: всего 5').waitFor();
});

test('a pass is withdrawn while an antenna is held, and edits keep comments and can be undone', async () => {
  const { page, file } = await quietSite();
  const [x, y] = await middleOf(page);
  await drag(page, [x, y], [x - 60, y]);
  expect(await statusOf(page)).toBe('working');
  await page.mouse.up();
  await enter(page, 'Высота от земли, м', '8');
  await expect.poll(() => statusOf(page)).toBe('fail');
  await saved(page);
  const text = readFileSync(file, 'utf8');
  expect(parse(text).antennas[0].position[0]).toBeLessThan(-1);
  expect(text.replace(/position: .*/, 'position: [0, 0]').replace('height_m: 8', 'height_m: 40')).toBe(QUIET);
  await press(page, 'Отменить');
  await press(page, 'Отменить');
  await saved(page);
  expect(readFileSync(file, 'utf8')).toBe(QUIET);
});

test("a finding's fix settles it: a gap by its figure, an attic by its button", async () => {
  const house = 'height_m: 9, eaves_m: 4, roof_kind: pitched, roof_access: none';
  const text = QUIET.replace(', surveyed_radius_m: 500', '').replace('height_m: 9', house);
  const { page } = await opened(join(folder({ 'q.yaml': text.replace('height_m: 40', 'height_m: 9') }), 'q.yaml'));
  expect(await settled(page)).toBe('incomplete');
  await enter(page, 'Все здания учтены в радиусе, м', '100');
  await expect.poll(() => statusOf(page)).toBe('conditional');
  await press(page, 'Чердак жилой');
  await expect.poll(() => statusOf(page)).toBe('fail');
});

test('the text pane edits the same document, and an error leaves no verdict', async () => {
  const { page } = await quietSite();
  await press(page, 'Текст');
  await page.locator('.cm-content').click();
  await page.keyboard.press('Control+End');
  await page.keyboard.insertText('antenas: 1');
  await expect.poll(() => statusOf(page)).toBe('errors');
  expect(await page.locator('.findings').innerText()).toContain('antenas');
  await page.keyboard.press('Control+z');
  await expect.poll(() => statusOf(page)).toBe('pass');
});

test('a figure that cannot be read leaves no verdict, and the folder shows no status for unsaved edits', async () => {
  const { page, file } = await quietSite();
  await choose(page, 'А1');
  await page.getByLabel('Мощность одного, Вт').fill('4ОО');
  const [x, y] = await middleOf(page);
  await Promise.all([page.waitForResponse(/api\/draft/), page.mouse.click(x - 200, y - 200)]);
  await expect.poll(() => statusOf(page)).toBe('errors');
  await press(page, 'Все объекты');
  await page.locator('.chip', { hasText: 'есть несохранённые правки' }).waitFor();
  await press(page, 'Выпустить в архив: все');
  await page.getByText('редакция не выпущена').waitFor();
  expect(readFileSync(file, 'utf8')).toBe(QUIET);
});

test('undo while drawing takes back a corner, and an outline that is left unfinished is told of', async () => {
  const { page } = await quietSite();
  await choose(page, 'А1');
  await enter(page, 'Оператор', 'ул. Моя');
  await press(page, 'Здание');
  const [x, y] = await middleOf(page);
  for (const dx of [50, 100, 150]) await page.mouse.click(x - dx, y - 100 - (dx % 100));
  await page.keyboard.press('Control+z');
  await press(page, 'Текст');
  await page.getByText('Контур не был закончен').waitFor();
  expect(await page.locator('.cm-content').innerText()).toContain('ул. Моя');
});
