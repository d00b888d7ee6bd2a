// How soon the workbench follows a dragged antenna, gives its verdict, and opens a large folder. Needs Chromium, as the browser tests do.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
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

const SITES = 1000;

/** From the start of the page to the last status, in a new run of the program. */
async function openingS(path) {
  const { address, stop } = await served(path);
  const page = await tabAt(browser, address);
  await page.getByText(`все · ${SITES}`).waitFor();
  await page.locator('.filters button', { hasText: 'идёт расчёт' }).waitFor({ state: 'detached', timeout: 0 });
  const seconds = (await page.evaluate(() => performance.now())) / 1000;
  await page.close();
  await stop();
  return seconds;
}

const [fleet, mast] = [join(scratch, 'folder'), readFileSync(join(ROOT, 'fixtures', 'mast.yaml'), 'utf8')];
mkdirSync(fleet);
for (let i = 0; i < SITES; i++) writeFileSync(join(fleet, `${i}.yaml`), mast.replace(/\bid: [^\s,]+/, `id: S${i}`));
const [firstS, laterS] = [await openingS(fleet), await openingS(fleet)];
show(
  `${SITES} sites: opening again, over the first time`,
  `${(laterS / firstS).toFixed(3)} ×`,
  `${laterS.toFixed(2)} s`,
);
await browser.close();
