import { chromium } from 'playwright-core';

/** Any Chrome or Chromium on this computer; nothing is downloaded. */
export const launch = () =>
  chromium.launch({
    executablePath: process.env.PRTO_BROWSER ?? '/usr/bin/chromium',
    args: ['--disable-background-networking', '--enable-unsafe-swiftshader'],
  });

/** A tab on a small laptop's screen. `faults` gathers script errors and requests that would leave the server. */
export async function tabAt(browser, address, faults = []) {
  const page = await browser.newPage();
  await page.setViewportSize({ width: 1366, height: 768 });
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => faults.push(String(error.stack ?? error)));
  page.on('console', (note) => /Content.Security.Policy/i.test(note.text()) && faults.push(note.text()));
  page.on('request', (sent) => {
    if (/^http/.test(sent.url()) && new URL(sent.url()).origin !== new URL(address).origin) faults.push(sent.url());
  });
  await page.goto(address);
  return page;
}

export const statusOf = (page) => page.locator('[data-status]').getAttribute('data-status');
export const press = (page, name) => page.getByRole('button', { name, exact: true }).first().click();

export async function settled(page) {
  await page.locator('[data-status]:not([data-status=working])').waitFor();
  return statusOf(page);
}
