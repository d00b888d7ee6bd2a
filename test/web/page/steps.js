import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { served } from '../served.js';
import { launch, tabAt } from './chromium.js';

let browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser.close());

/** The workbench on this path, in a new tab. The test fails on any script error or outside request. */
export async function opened(path) {
  const [{ address, stop }, faults] = [await served(path), []];
  const page = await tabAt(browser, address, faults);
  onTestFinished(async () => {
    await page.close();
    await stop();
    expect(faults).toEqual([]);
  });
  return { page, stop };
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
