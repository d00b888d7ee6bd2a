import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { folder } from '../../helpers.js';
import { press } from './chromium.js';
import { enter, opened, profile, QUIET, saved } from './steps.js';

const named = (id, heightM = 40) => QUIET.replace('Q1', id).replace('height_m: 40', `height_m: ${heightM}`);

test("sites are searched, filtered, sorted and issued, and users' text stays text", async () => {
  const root = folder({ 'a.yaml': named('БС-10'), 'b.yaml': named('БС-9', 8), 'c.yaml': named('Вышка') });
  const { page } = await opened(root);
  const ids = () => page.locator('.sites a').allInnerTexts();
  await expect.poll(ids).toEqual(['БС-9', 'БС-10', 'Вышка']);
  await page.getByText('<img src=x onerror=alert(1)>').first().waitFor();
  expect(await page.locator('img').count()).toBe(0);
  await press(page, 'Объект');
  await press(page, 'соответствует · 2');
  await expect.poll(ids).toEqual(['Вышка', 'БС-10']);
  await page.getByRole('searchbox').fill('бс');
  await press(page, 'Выпустить в архив: 1');
  await page.getByText('Выпущено редакций: 1').waitFor();
  expect(readdirSync(join(root, 'archive', 'records'))).toEqual([expect.stringContaining('БС-10')]);
  await press(page, 'Сделать копию');
  await page.getByRole('heading', { name: 'БС-10-2' }).waitFor();
});

test("the firm's details are typed once, and a new site has them", async () => {
  const root = folder();
  const { page } = await opened(root);
  await press(page, 'Организация и подписи');
  await enter(page, 'Организация', 'ООО «Проект»');
  await press(page, 'Применить');
  await page.locator('dialog').waitFor({ state: 'detached' });
  await Promise.all([page.waitForResponse(/api\/firm/), press(page, 'Начать с пустого плана')]);
  await press(page, 'Сведения');
  await expect.poll(() => page.getByLabel('Файл организации').inputValue()).toBe('firm.yaml');
  await saved(page);
  expect(parse(readFileSync(join(root, 'firm.yaml'), 'utf8')).organization).toBe('ООО «Проект»');
  await press(page, 'Все объекты');
  await expect.poll(() => page.locator('.sites a').count()).toBe(1);
});

test('a Russian browser gets Russian, and a choice outlives the run', async () => {
  const [root, context] = [folder(), await profile({ locale: 'ru-RU' })];
  const { page } = await opened(root, { context, language: 'en' });
  await page.getByText('Перетащите сюда таблицу').waitFor();
  await press(page, 'EN');
  const { page: again } = await opened(root, { context });
  await again.getByText('This folder has no sites yet').waitFor();
  expect(await again.locator('html').getAttribute('lang')).toBe('en');
});

test('an old browser is told so', async () => {
  const context = await profile();
  await context.addInitScript(() => delete Promise.withResolvers);
  const { page } = await opened(folder(), { context });
  await page.getByText('браузер слишком старый').waitFor();
  expect(await page.locator('#app').innerHTML()).toBe('');
});
