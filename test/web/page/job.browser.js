// The whole job by mouse and forms. PRTO_SHOTS names a folder for each step's screenshot; the guide's come from there.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { toSitePlan } from '../../../src/geometry/geodesy.js';
import { folder, prto } from '../../helpers.js';
import { press, settled, statusOf } from './chromium.js';
import { MAP, MIDDLE, tableWith } from './district.js';
import { drop, opened } from './steps.js';

const KEYS_AND_IDS = /\b[a-z]+_[a-z_]+\b|--[a-z]|\.bak|\bw\d{5}/;

/** Counts every press of the mouse and every dropped file. */
function countActions() {
  globalThis.actions = 0;
  for (const type of ['pointerdown', 'drop']) addEventListener(type, () => globalThis.actions++, { capture: true });
}

test('from a table and a map to a complying PDF with all its paperwork in 20 actions, and then the reconstruction', async () => {
  const root = join(folder(), 'Объекты');
  mkdirSync(root);
  const { page } = await opened(root);
  await page.addInitScript(countActions);
  await page.reload();
  const seen = async (name) => {
    expect(await page.locator('body').innerText()).not.toMatch(KEYS_AND_IDS);
    if (!process.env.PRTO_SHOTS) return;
    await page.waitForTimeout(1500);
    await page.screenshot({ path: join(process.env.PRTO_SHOTS, `${name}.png`) });
  };
  const previewed = () => page.locator('.importing:not(.stale) [data-after]:not([data-after=working])').waitFor();
  const apply = async () => {
    await page.locator('dialog').getByRole('button', { name: 'Применить' }).click();
    await page.locator('dialog').waitFor({ state: 'detached' });
  };
  /** Goes from field to field by Tab, which is part of typing. */
  const typeIn = async (texts) => {
    for (const [label, text] of Object.entries(texts)) {
      for (let step = 0; step < 20 && (await page.locator(`:focus[aria-label="${label}"]`).count()) === 0; step++)
        await page.keyboard.press('Tab');
      await page.keyboard.type(text);
    }
    await page.keyboard.press('Tab');
  };
  const applyRemedy = async () => {
    await page.locator('.remedies:not(.stale) li', { hasText: 'снизить мощность' }).getByRole('button').first().click();
    await expect.poll(() => statusOf(page)).toMatch(/pass|conditional/);
  };

  await page.getByText('пока нет объектов').waitFor();
  await seen('01-start');
  await drop(page, 'БС-417.csv', tableWith());
  await previewed();
  await seen('02-table');
  await apply();
  expect(await settled(page)).toBe('incomplete');
  await seen('03-antennas');

  await drop(page, 'район.geojson', MAP);
  await page.getByText('неизвестно, где на этой карте стоят антенны').waitFor();
  await page.getByLabel('Найти дом по адресу').click();
  await page.keyboard.type('Лесная 12');
  await page.locator('.sketch').click();
  await previewed();
  await seen('04-map');
  await apply();
  await expect.poll(() => statusOf(page)).toBe('fail');

  await page.locator('.remedies').waitFor();
  await seen('05-gaps');
  await press(page, 'Проверено, верно');
  await page.getByLabel('Точная высота, м').first().click();
  for (const heightM of ['15', '12']) {
    await page.keyboard.type(heightM);
    await page.keyboard.press('Enter');
  }
  await page.locator('li.gap').first().waitFor({ state: 'detached' });
  await page.locator('.remedies:not(.stale)').waitFor();
  await seen('06-remedies');
  await applyRemedy();
  await seen('07-complies');

  const verdicts = () => page.evaluate(() => performance.getEntriesByName('verdict').length);
  const computed = await verdicts();
  await page.locator('.blanks').getByText('Наименование станции').click();
  await page.locator(':focus[aria-label="Наименование станции"]').waitFor();
  await typeIn({ 'Наименование станции': 'Базовая станция «Лесная»' });
  await page.getByLabel('Вид работ').click();
  await page.getByLabel('Вид работ').selectOption('new');
  await page.keyboard.press('Escape');
  await typeIn({
    'Год ввода': '2027',
    'Режим работы': 'круглосуточно',
    'Где стоит аппаратура': 'в шкафу на кровле',
    'Юридический адрес': 'г. Энск, ул. Связи, 1',
    'Номер отчёта': '417-Р',
  });
  await seen('08-details');
  await page.locator('.blanks').getByText('Подписи').click();
  await page.locator('dialog :focus[aria-label="Организация"]').waitFor();
  await typeIn({ Организация: 'ООО «Проект»', Город: 'Энск' });
  await page.locator('dialog [data-path=signatories]').getByLabel('Должность').click();
  await typeIn({ Должность: 'Инженер', 'Фамилия и инициалы': 'Фамилия И. О.' });
  await seen('09-firm');
  await apply();
  await page.locator('.blanks').waitFor({ state: 'detached' });
  const status = await settled(page);
  expect(await verdicts()).toBe(computed);

  await press(page, 'Сохранить');
  await press(page, 'Отчёт');
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Сохранить PDF')]);
  await seen('10-report');
  // Choosing from a list takes one more click than the page is told of.
  const actions = (await page.evaluate(() => globalThis.actions)) + 1;
  expect(actions).toBeLessThanOrEqual(20);
  expect(actions).toBeGreaterThan(15);

  const [file, out] = [join(root, 'БС-417.yaml'), folder()];
  const { text } = await extractText(new Uint8Array(readFileSync(await download.path())), { mergePages: true });
  for (const words of ['417-Р', 'ООО «Проект»', 'Фамилия И. О.', 'в шкафу на кровле']) expect(text).toContain(words);
  expect(prto(['report', file, '-o', out]).stderr).not.toMatch(/blank|не заполнены/);
  expect(JSON.parse(readFileSync(join(out, 'result.json'), 'utf8')).status).toBe(status);
  const { site, buildings } = parse(readFileSync(file, 'utf8'));
  expect(toSitePlan(MIDDLE, site.location)).toEqual([40, 20].map((m) => expect.closeTo(m, -0.3)));
  expect(buildings[0]).toMatchObject({ address: 'ул. Лесная, 12', height_m: 28 });

  const issue = async () => {
    await press(page, 'Все объекты');
    await Promise.all([
      page.waitForResponse((answer) => answer.request().method() === 'POST'),
      press(page, 'Выпустить в архив'),
    ]);
    await page.locator('progress').waitFor();
    await page.getByText('Выпущено редакций: 1').waitFor();
  };
  await issue();
  await seen('11-folder');
  await page.getByRole('link', { name: '66-00417' }).click();
  await settled(page);
  await drop(page, 'реконструкция.csv', tableWith('LTE-2600;2600;20;2;0,5;18;5'));
  await previewed();
  const flag = page.getByText('эти правки будут отменены');
  expect((await flag.boundingBox()).y).toBeLessThan(250);
  expect(await page.locator('[data-after]').getAttribute('data-after')).toBe('fail');
  await seen('12-reconstruction');
  await apply();
  await press(page, 'Проверено, верно');
  await page.locator('li.gap').waitFor({ state: 'detached' });
  await applyRemedy();
  await press(page, 'Антенны');
  await seen('13-grid');
  await press(page, 'Сохранить');
  await page.getByRole('button', { name: 'Сохранено' }).waitFor();
  await issue();
  await press(page, 'История');
  await page
    .locator('dialog')
    .getByText(/добавлено: .*2600/)
    .first()
    .waitFor();
  await seen('14-history');
  expect(parse(readFileSync(file, 'utf8')).antennas.map(({ transmitters }) => transmitters.length)).toEqual([4, 4, 4]);
});
