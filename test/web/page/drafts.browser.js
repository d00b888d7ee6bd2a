// Nothing that the user has typed is lost, and nothing stale is shown.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { press, settled, statusOf, tabAt } from './chromium.js';
import { choose, enter, opened, profile, QUIET, quietSite, saved } from './steps.js';

const POWER = 'Мощность одного, Вт';

async function typePower(page, watts) {
  await choose(page, 'А1');
  await Promise.all([page.waitForResponse(/api\/draft/), enter(page, POWER, watts)]);
}

async function powerIn(page) {
  await choose(page, 'А1');
  return page.getByLabel(POWER).inputValue();
}

const draftsBeside = (file) => readdirSync(dirname(file)).filter((name) => name.endsWith('.draft'));

test('each tab has its own draft after a reload, and a save overtakes the draft of a closed one', async () => {
  const context = await profile();
  const { page: first, address, file } = await quietSite({ context });
  const second = await tabAt(context, address);
  await typePower(first, '80');
  await typePower(second, '25');
  for (const page of [second, first]) {
    await page.reload();
    await settled(page);
  }
  expect([await powerIn(first), await powerIn(second)]).toEqual(['80', '25']);
  await first.getByText(/В другой вкладке.*20 → 25/).waitFor();

  await saved(first);
  await second.getByText('не будет перезаписан').waitFor();
  expect(draftsBeside(file)).toHaveLength(1);
  await second.close();
  await press(first, 'Все объекты');
  await first.locator('.chip.pass').waitFor();
  await first.getByRole('link', { name: 'Q1' }).click();
  expect([await powerIn(first), draftsBeside(file), await first.locator('.banner').count()]).toEqual(['80', [], 0]);
});

test('unsaved work outlives a crash of the program and the tab, and is offered', async () => {
  const { page, file, stop } = await quietSite();
  await typePower(page, '33');
  await stop('SIGKILL');
  await page.close();
  const { page: again } = await opened(file);
  await again.getByText('20 → 33').waitFor();
  expect(await powerIn(again)).toBe('20');
  await press(again, 'Взять эти правки');
  await expect.poll(() => powerIn(again)).toBe('33');
  expect(readFileSync(file, 'utf8')).toBe(QUIET);
  await saved(again);
  await expect.poll(() => draftsBeside(file)).toEqual([]);
});

test('a change from outside is followed, and never overwritten; a copy has an id of its own', async () => {
  const { page, file } = await quietSite();
  writeFileSync(file, QUIET.replace('height_m: 40', 'height_m: 8'));
  await expect.poll(() => statusOf(page)).toBe('fail');
  await typePower(page, '33');
  const theirs = QUIET.replace('power_w: 20', 'power_w: 21');
  writeFileSync(file, theirs);
  await page.keyboard.press('Control+s');
  await press(page, 'Сохранить мой вариант как копию');
  await page.getByRole('heading', { name: 'Q1-2' }).waitFor();
  await settled(page);
  expect(readFileSync(file, 'utf8')).toBe(theirs);
  expect(parse(readFileSync(file.replace('q.yaml', 'q-2.yaml'), 'utf8'))).toMatchObject({
    site: { id: 'Q1-2' },
    antennas: [{ transmitters: [{ power_w: 33 }] }],
  });
});
