import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { fixture, folder } from '../../helpers.js';
import { press, settled, statusOf } from './chromium.js';
import { opened, saved, seen } from './steps.js';

const alone = (name) => readFileSync(fixture('stations', name), 'utf8').replace(/^nearby:.*\n/m, '');
const twoStations = () => folder({ 'west.yaml': alone('west.yaml'), 'east.yaml': alone('east.yaml') });

test('the page offers a station that the site does not name, and the sum then fails', async () => {
  const file = join(twoStations(), 'west.yaml');
  const { page } = await opened(file, { language: 'ru' });
  await settled(page);
  expect(await statusOf(page)).toBe('conditional');
  await page.getByRole('button', { name: 'Учесть её' }).waitFor();
  await seen(page, 'neighbour-offered');
  await press(page, 'Учесть её');
  await page.locator('[data-status=fail]').waitFor();
  await saved(page);
  await seen(page, 'neighbour-counted');
  expect(parse(readFileSync(file, 'utf8')).nearby).toEqual(['east.yaml']);
  expect(await page.getByRole('button', { name: 'Учесть её' }).count()).toBe(0);
});

test('the folder shows its sites on a plan, and issuing one warns of its neighbour', async () => {
  const { page } = await opened(twoStations(), { language: 'ru' });
  await page.getByRole('button', { name: /условиях · 2/ }).waitFor();
  await page.getByRole('searchbox').fill('БС-1');
  await press(page, 'Выпустить в архив: 1');
  await page.getByText(/west\.yaml: .*БС-2/).waitFor();
  await page.getByRole('searchbox').fill('');
  await press(page, 'На плане');
  await page.locator('.sketch canvas').first().waitFor();
  await seen(page, 'folder-plan');
  // The plan centres on the one site that is left, and a click on its dot opens it.
  await page.getByRole('searchbox').fill('БС-2');
  await expect
    .poll(async () => {
      if (await page.locator('.sketch').isVisible()) await page.locator('.sketch').click();
      return page.getByRole('heading', { name: 'БС-2' }).count();
    })
    .toBe(1);
});
