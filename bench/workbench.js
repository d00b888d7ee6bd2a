// How soon the workbench follows a dragged antenna, and how soon its verdict comes. Needs Chromium, as the browser tests do.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { launch, settled, tabAt } from '../test/web/page/chromium.js';
import { served } from '../test/web/served.js';
import { CLI, median, ROOT, runNode, scratch, show } from './measure.js';

const ROUNDS = 3;
const STEPS = 8;

const durations = (page, name) =>
  page.evaluate((own) => performance.getEntriesByName(own).map(({ duration }) => duration), name);
const counted = (page, name, count) =>
  page.waitForFunction(([own, least]) => performance.getEntriesByName(own).length >= least, [name, count]);

/** Selecting the first antenna brings it to the middle of the plan. */
async function dragOnce(page, round) {
  await page.getByRole('option').first().click();
  await page.waitForTimeout(1500);
  const { x, y, width, height } = await page.locator('.map').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  for (let step = 1; step <= STEPS; step++) {
    const seen = (await durations(page, 'map')).length;
    await page.mouse.move(x + width / 2 + (round % 2 ? -1 : 1) * (4 + step), y + height / 2);
    await counted(page, 'map', seen + 1);
  }
  await page.mouse.up();
  await counted(page, 'verdict', round + 2);
}

const root = join(scratch, 'workbench');
for (const name of ['city', 'district']) cpSync(join(ROOT, 'fixtures', name), join(root, name), { recursive: true });
const browser = await launch();
for (const [name, file] of Object.entries({ City: 'city/city-roof.yaml', District: 'district/district.yaml' })) {
  const calcS = median(Array.from({ length: ROUNDS }, () => runNode([CLI, 'calc', join(root, file)]).seconds));
  const { address, stop } = await served(join(root, file));
  const page = await tabAt(browser, address);
  await settled(page);
  await counted(page, 'verdict', 1);
  for (let round = 0; round < ROUNDS; round++) await dragOnce(page, round);
  const verdictS = median((await durations(page, 'verdict')).slice(1)) / 1000;
  show(`${name}: the map follows a drag in`, `${median(await durations(page, 'map')).toFixed(0)} ms`);
  show(`${name}: the verdict, over prto calc`, `${(verdictS / calcS).toFixed(2)} ×`, `calc ${calcS.toFixed(2)} s`);
  await page.close();
  await stop();
}
await browser.close();
