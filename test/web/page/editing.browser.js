// The plan, the list, the grid and the forms as an editor.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas } from 'canvas';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { antenna, folder, site } from '../../helpers.js';
import { press, settled, statusOf } from './chromium.js';
import { choose, drag, enter, middleOf, opened, quietSite, saved } from './steps.js';

const box = (id, x, heightM) => ({
  id,
  height_m: heightM,
  outline: [
    [x - 8, -8],
    [x + 8, -8],
    [x + 8, 8],
    [x - 8, 8],
  ],
});

async function twoRoofs() {
  const antennas = [0, 120, 240].map((deg, i) =>
    antenna(
      { id: `A${i + 1}`, position: [0, 0], azimuth_deg: deg, height_m: 24, height_above_roof_m: 4 },
      { power_w: 1 },
    ),
  );
  const content = stringify(site({ buildings: [box('Низкий', 0, 20), box('Высокий', 17, 30)], antennas }), {
    aliasDuplicateObjects: false,
  });
  const file = join(folder({ 's.yaml': content }), 's.yaml');
  const { page } = await opened(file);
  await settled(page);
  const written = async () => {
    await page.locator('[data-status]:not([data-status=working])').waitFor();
    await saved(page);
    return parse(readFileSync(file, 'utf8'));
  };
  return { page, written };
}

test('a mast is dragged as one thing, and keeps its height over the new roof', async () => {
  const { page, written } = await twoRoofs();
  const [x, y] = await middleOf(page);
  // The plan shows 25 m to each side of the mast.
  const { width, height } = await page.locator('.map').boundingBox();
  await drag(page, [x, y], [x + (17 * Math.min(width, height)) / 50, y]);
  await page.mouse.up();
  await page.getByText('на кровлю высотой 30 м').waitFor();
  const moved = { position: [expect.closeTo(17, 0), expect.closeTo(0, 0)], height_m: 34, height_above_roof_m: 4 };
  expect((await written()).antennas).toMatchObject([moved, moved, moved]);
});

test('several objects are found, changed, duplicated, pasted and deleted together', async () => {
  const { page, written } = await twoRoofs();
  await choose(page, 'A1');
  await choose(page, 'A3', { modifiers: ['Shift'] });
  await enter(page, 'Оператор', 'Один');
  await page.getByLabel('Найти антенну, дом, адрес').fill('выс');
  await expect.poll(() => page.locator('.objects [role=option]').count()).toBe(1);
  await choose(page, 'Высокий');
  await page.keyboard.press('Control+c');
  await page.keyboard.press('Control+v');
  await page.getByRole('heading', { name: 'Д3' }).waitFor();
  await press(page, 'Дублировать');
  await page.getByRole('heading', { name: 'Д4' }).waitFor();
  await press(page, 'Удалить');
  const { antennas, buildings } = await written();
  expect(antennas.map(({ operator }) => operator)).toEqual(['Один', 'Один', 'Один']);
  expect(buildings.map(({ id, height_m }) => `${id} ${height_m}`)).toEqual(['Низкий 20', 'Высокий 30', 'Д3 30']);
});

test('the grid takes typing and a pasted range', async () => {
  const { page, written } = await twoRoofs();
  await press(page, 'Антенны');
  const cell = (row, column) => page.locator('.grid tbody tr').nth(row).locator('td').nth(column);
  const paste = (text) =>
    page.locator('.grid input').evaluate((input, own) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', own);
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  await cell(0, 4).click();
  for (const watts of ['2,5', '3']) {
    await page.keyboard.type(watts);
    await page.keyboard.press('Enter');
  }
  await cell(1, 10).click();
  await paste('100\t1\r\n200\t2\r\n');
  await cell(3, 0).click();
  await paste('A3\t\tLTE\t1800\t4\t2\t0,5\t17\r\n');
  await cell(4, 0).waitFor();
  expect((await written()).antennas).toMatchObject([
    { azimuth_deg: 0, transmitters: [{ power_w: 2.5 }] },
    { azimuth_deg: 100, mechanical_downtilt_deg: 1, transmitters: [{ power_w: 3 }] },
    { azimuth_deg: 200, transmitters: [{ power_w: 1 }, { frequency_mhz: 1800, power_w: 4, count: 2, loss_db: 0.5 }] },
  ]);
});

test('an error leads to its field, and a rare key has one', async () => {
  const { page, file } = await quietSite();
  await choose(page, 'А1');
  await enter(page, 'Азимут, град.', '900');
  await press(page, 'Сведения');
  await press(page, 'Исправить');
  await page.locator(':focus[aria-label="Азимут, град."]').waitFor();
  await enter(page, 'Азимут, град.', '90');
  await page.locator('.transmitter summary', { hasText: 'Ещё' }).first().click();
  await enter(page, 'Длина фидера, м', '10');
  await enter(page, 'Затухание, дБ/100 м', '4');
  await expect.poll(() => statusOf(page)).toBe('pass');
  await saved(page);
  const [transmitter] = parse(readFileSync(file, 'utf8')).antennas[0].transmitters;
  expect([transmitter.feeder, transmitter.loss_db]).toEqual([{ length_m: 10, loss_db_per_100m: 4 }, undefined]);
});

test('a dropped picture shows on an empty plan', async () => {
  const { page } = await opened(folder());
  await press(page, 'Начать с пустого плана');
  await page.getByText('Антенн пока нет').waitFor();
  const picture = createCanvas(400, 300);
  Object.assign(picture.getContext('2d'), { fillStyle: '#00ff00' }).fillRect(0, 0, 400, 300);
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'p.png', mimeType: 'image/png', buffer: picture.toBuffer('image/png') });
  for (const x of [50, 350]) await page.locator('.picture img').click({ position: { x, y: 150 } });
  await enter(page, 'Расстояние, м', '150');
  await press(page, 'Применить');
  const greenInTheMiddle = () =>
    page
      .locator('.map-picture canvas')
      .evaluate((own) => own.getContext('2d').getImageData(own.width / 2, own.height / 2, 1, 1).data[1]);
  await expect.poll(greenInTheMiddle).toBe(255);
});
