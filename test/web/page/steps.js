import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { folder } from '../../helpers.js';
import { served } from '../served.js';
import { launch, settled, tabAt } from './chromium.js';

let browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser.close());

/** The workbench on this path, in a new tab. The test fails on any script error or outside request. */
export async function opened(path, { context, language } = {}) {
  const [{ address, stop }, faults] = [await served(path, language), []];
  const page = await tabAt(context ?? browser, address, faults);
  onTestFinished(async () => {
    await page.close();
    await stop();
    expect(faults).toEqual([]);
  });
  return { page, stop, address };
}

/** One browser profile, whose tabs share cookies and locks. */
export async function profile(options) {
  const context = await browser.newContext(options);
  onTestFinished(() => context.close());
  return context;
}

export async function drop(page, name, text) {
  await page.getByRole('button', { name: 'Загрузить файл…' }).waitFor();
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

export async function middleOf(page) {
  const { x, y, width, height } = await page.locator('.map').boundingBox();
  return [x + width / 2, y + height / 2];
}

/** Leaves the button held. */
export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
}

export async function enter(page, label, text) {
  await page.getByLabel(label, { exact: true }).first().fill(text);
  await page.keyboard.press('Enter');
}

export async function saved(page) {
  await page.getByRole('button', { name: 'Сохранить', exact: true }).waitFor();
  await page.keyboard.press('Control+s');
  await page.getByRole('button', { name: 'Сохранено' }).waitFor();
}

export const QUIET = `# Checked on the roof.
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

export async function quietSite(options) {
  const file = join(folder({ 'q.yaml': QUIET }), 'q.yaml');
  const bench = await opened(file, options);
  expect(await settled(bench.page)).toBe('pass');
  return { ...bench, file };
}

export const choose = (page, name, options) => page.getByRole('option', { name }).first().click(options);

/** With PRTO_SHOTS, a picture of the page goes to that folder. */
export const seen = (page, name) =>
  process.env.PRTO_SHOTS && page.screenshot({ path: join(process.env.PRTO_SHOTS, `${name}.png`) });
