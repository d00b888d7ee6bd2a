import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { fixture, folder, prto } from '../../helpers.js';
import { press, settled, statusOf } from './chromium.js';
import { drag, drop, enter, middleOf, opened, saved } from './steps.js';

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
  const choose = async (label, field) => {
    await current();
    await page.getByLabel(label, { exact: true }).selectOption(field);
  };
  await drop(page, 'a.csv', odd(20));
  await page.getByLabel('Заголовок 2').click();
  for (const [i, field] of ['frequency_mhz', 'power_w', 'gain_dbi', 'height_m', 'azimuth_deg'].entries())
    await choose(`Гр. ${i + 1} 1${i + 1}`, field);
  for (const [i, field] of ['total_elevation_deg', 'horizontal_beamwidth_deg'].entries()) {
    await current();
    await press(page, 'Ещё часть ячейки');
    await choose(`Гр. 5 15 (${i + 2})`, field);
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
  await enter(page, 'Карта: широта; долгота точки x = 0, y = 0 (--at)', '55.75;37.62');
  await page.getByText('Объекты карты: всего 5').waitFor();
});

const QUIET = `# Checked on the roof.
format: 1
site: { id: Q1, name: '<img src=x onerror=alert(1)>', surveyed_radius_m: 500 }
buildings:
  - { id: '<b>Д1</b>', outline: [[14, -10], [24, -10], [24, 10], [14, 10]], height_m: 9, use: residential }
antennas:
  - id: А1 # the only one
    position: [0, 0]
    height_m: 40
    support: tower
    azimuth_deg: 90
    length_m: 1.3
    transmitters:
      - frequency_mhz: 900
        power_w: 20
        loss_db: 0
        gain_dbi: 15
        pattern: { vertical: { kind: line, beamwidth_deg: 14 }, horizontal: { kind: sector, beamwidth_deg: 65 } }
`;

async function quietSite() {
  const file = join(folder({ 'q.yaml': QUIET }), 'q.yaml');
  const bench = await opened(file);
  expect(await settled(bench.page)).toBe('pass');
  return { ...bench, file };
}

const choose = (page, value) => page.locator('select.objects').selectOption(value);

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

test('a change from outside is followed, and never overwritten', async () => {
  const { page, file } = await quietSite();
  writeFileSync(file, QUIET.replace('height_m: 40', 'height_m: 8'));
  await expect.poll(() => statusOf(page)).toBe('fail');
  await enter(page, 'Адрес', 'ул. Моя');
  await page.getByRole('button', { name: 'Сохранить', exact: true }).waitFor();
  const theirs = QUIET.replace('Q1', 'Q2');
  writeFileSync(file, theirs);
  await page.keyboard.press('Control+s');
  await press(page, 'Сохранить мой вариант как копию');
  await page.getByRole('heading', { name: 'q-2.yaml' }).waitFor();
  expect(readFileSync(file, 'utf8')).toBe(theirs);
  expect(readFileSync(file.replace('q.yaml', 'q-2.yaml'), 'utf8')).toContain('ул. Моя');
});

test('unsaved work outlives a crash of the program and the tab', async () => {
  const { page, file, stop } = await quietSite();
  await Promise.all([page.waitForResponse(/api\/draft/), enter(page, 'Адрес', 'ул. Моя')]);
  await stop('SIGKILL');
  await page.close();
  const again = await opened(file);
  await again.page.getByText('Восстановлены несохранённые изменения').waitFor();
  expect(await again.page.getByLabel('Адрес').first().inputValue()).toBe('ул. Моя');
  expect(readFileSync(file, 'utf8')).toBe(QUIET);
});

test("a folder runs a batch and compares revisions, and users' text stays text", async () => {
  const { page, file } = await quietSite();
  await choose(page, 'buildings 0');
  expect(await page.locator('select.objects').innerText()).toContain('<b>Д1</b>');
  await press(page, '← Все объекты');
  await page.getByText('<img src=x onerror=alert(1)>').waitFor();
  for (const text of [QUIET, QUIET.replace('power_w: 20', 'power_w: 25')]) {
    writeFileSync(file, text);
    await Promise.all([
      page.waitForResponse((answer) => answer.request().method() === 'POST'),
      press(page, 'Выпустить все отчёты в архив'),
    ]);
    await page.locator('progress').waitFor();
    await page.getByText('Выпущено редакций: 1').waitFor();
  }
  await press(page, 'История');
  await page.getByText('20 → 25').first().waitFor();
  expect(await page.locator('img').count()).toBe(0);
});

test('a figure that cannot be read leaves no verdict, and the folder shows no status for unsaved edits', async () => {
  const { page, file } = await quietSite();
  await choose(page, 'antennas 0');
  await page.getByLabel('Мощность одного, Вт').fill('4ОО');
  const [x, y] = await middleOf(page);
  await Promise.all([page.waitForResponse(/api\/draft/), page.mouse.click(x - 200, y - 200)]);
  await expect.poll(() => statusOf(page)).toBe('errors');
  await press(page, '← Все объекты');
  await page.locator('.chip', { hasText: 'есть несохранённые правки' }).waitFor();
  await press(page, 'Выпустить все отчёты в архив');
  await page.getByText('редакция не выпущена').waitFor();
  expect(readFileSync(file, 'utf8')).toBe(QUIET);
});

test('undo while drawing takes back a corner, and an outline that is left unfinished is told of', async () => {
  const { page } = await quietSite();
  await enter(page, 'Адрес', 'ул. Моя');
  await press(page, 'Здание');
  const [x, y] = await middleOf(page);
  for (const dx of [50, 100, 150]) await page.mouse.click(x - dx, y - 100 - (dx % 100));
  await page.keyboard.press('Control+z');
  await press(page, 'Текст');
  await page.getByText('Контур не был закончен').waitFor();
  expect(await page.locator('.cm-content').innerText()).toContain('ул. Моя');
});
