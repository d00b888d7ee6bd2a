// The optimiser and the permitted heights. With PRTO_SHOTS, the guide's two pictures are taken here.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fixture, folder, pdfPages } from '../../helpers.js';
import { press, settled, statusOf } from './chromium.js';
import { middleOf, opened, saved, seen } from './steps.js';

/** The example, with twice the power. */
async function strongExample() {
  const cwd = folder();
  for (const name of ['example', 'city']) cpSync(fixture(name), join(cwd, name), { recursive: true });
  const file = join(cwd, 'example', 'site.yaml');
  const text = readFileSync(file, 'utf8').replace(/power_w: (\d+)/g, (_, watts) => `power_w: ${2 * watts}`);
  writeFileSync(file, text);
  const { page } = await opened(file, { language: 'ru' });
  await settled(page);
  return { page, file };
}

async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return readFileSync(await download.path());
}

test('one button gives a plan, its letter and then the headroom, and a search can be cancelled', async () => {
  const { page, file } = await strongExample();
  expect(await statusOf(page)).toBe('fail');
  await press(page, 'Подобрать лучший план');
  await press(page, 'Отмена');
  expect(await page.locator('dialog').count()).toBe(0);
  await press(page, 'Подобрать лучший план');
  await page.getByText('План найден').waitFor();
  await seen(page, 'plan');
  const [antenna] = await page.locator('.optimiser td').allInnerTexts();
  expect((await pdfPages(await downloaded(page, 'Письмо оператору')))[0]).toContain(antenna);
  await page.getByLabel('мощность', { exact: true }).uncheck();
  await page.getByLabel('наклон', { exact: true }).uncheck();
  await page.getByText('План не найден').waitFor();
  await page.getByLabel('мощность', { exact: true }).check();
  await page.getByText('План найден').waitFor();
  await page.locator('dialog').getByRole('button', { name: 'Применить' }).click();
  await page.locator('[data-status=conditional]').waitFor();
  await saved(page);
  expect(readFileSync(file, 'utf8')).toMatch(/^#/);
  await press(page, 'Запас мощности');
  await page.getByText('Сколько мощности можно добавить').waitFor();
  await seen(page, 'headroom');
});

test('the plan shows how high one may build, and the figure under the mouse', async () => {
  const { page } = await strongExample();
  await page.locator('.plan-view select').selectOption('building');
  await page.getByText('можно до, м').waitFor();
  const [x, y] = await middleOf(page);
  await page.mouse.move(x + 40, y + 120);
  await page.getByText(/можно строить до \d+/).waitFor();
  await page.waitForTimeout(500);
  await seen(page, 'heights');
  expect(String(await downloaded(page, 'DXF'))).toContain('LOWER_THAN_');
});
