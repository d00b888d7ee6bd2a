import { chmodSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { CITY, fixture, folder } from '../helpers.js';
import { served } from './served.js';

const pattern = readFileSync(fixture('city', 'panel-900.msi'));
const siteNaming = (path) => readFileSync(CITY, 'utf8').replaceAll(/panel-\d+\.msi/g, path);
const top = folder({
  'open/a.yaml': siteNaming('../shared/named.msi'),
  'shared/named.msi': pattern,
  'shared/private.msi': pattern,
  'shared/other.yaml': 'format: 1',
});
const root = join(top, 'open');
symlinkSync(join(top, 'shared'), join(root, 'link'), 'junction');

let server;
beforeAll(async () => void (server = await served(root)));
afterAll(() => server.stop());

function ask(path, { method = 'GET', headers = {}, body } = {}) {
  const url = new URL(path, server.address);
  const own = Object.entries({ origin: url.origin, ...headers }).filter(([, value]) => value);
  return new Promise((resolve, reject) => {
    const sent = request(url, { method, headers: Object.fromEntries(own), agent: false }, async (answer) =>
      resolve({ status: answer.statusCode, headers: answer.headers, text: (await answer.toArray()).join('') }),
    );
    sent.on('error', reject).end(body && JSON.stringify(body));
  });
}
const statusOf = async (...args) => (await ask(...args)).status;
const json = async (...args) => JSON.parse((await ask(...args)).text);

describe('who is let in', () => {
  test('each run has its own secret, on loopback', async () => {
    const other = await served(root);
    await other.stop();
    expect(new URL(server.address).hostname).toBe('127.0.0.1');
    expect(await statusOf('api/folder')).toBe(200);
    for (const path of ['/', '/api/folder', `${new URL(other.address).pathname}api/folder`])
      expect(await statusOf(path)).toBe(403);
  });

  test.runIf(existsSync('/proc/net/tcp'))('the socket is bound to loopback alone', () => {
    const port = Number(new URL(server.address).port).toString(16).toUpperCase().padStart(4, '0');
    expect(readFileSync('/proc/net/tcp', 'utf8')).toContain(`0100007F:${port} 00000000:0000 0A`);
  });

  test('another Host or Origin is refused, and so is a write with no Origin', async () => {
    const host = `site.example:${new URL(server.address).port}`;
    expect(await statusOf('api/folder', { headers: { host, origin: '' } })).toBe(403);
    for (const origin of ['http://site.example', 'null', 'http://127.0.0.1:1', ''])
      expect(
        await statusOf('api/site?site=b.yaml', { method: 'PUT', headers: { origin }, body: { text: 'x', base: null } }),
      ).toBe(403);
    expect(existsSync(join(root, 'b.yaml'))).toBe(false);
  });

  test('the page may load and run nothing but its own files', async () => {
    const policy = (await ask('')).headers['content-security-policy'];
    expect(policy).toMatch(/^default-src 'none'; script-src 'self' 'wasm-unsafe-eval';/);
    expect(policy).not.toMatch(/'unsafe-|\*|http/);
    expect(await statusOf('package.json')).toBe(404);
  });

  test('uploads have a limit', async () => {
    const tooLong = (mib) => ({ 'content-length': String(mib * 2 ** 20) });
    expect(await statusOf('api/site?site=b.yaml', { method: 'PUT', headers: tooLong(13) })).toBe(413);
    const store = 'api/store?site=a.yaml&folder=maps&name=m.png';
    expect(await statusOf(store, { method: 'POST', headers: tooLong(33) })).toBe(413);
    expect(await statusOf(store.replace('maps', 'patterns'), { method: 'POST', headers: tooLong(9) })).toBe(413);
  });
});

describe('which files are in reach', () => {
  const input = (reference) => statusOf(`api/input?${new URLSearchParams({ site: 'a.yaml', ref: reference })}`);

  test('those that a site names, and not their neighbours, even through a link', async () => {
    expect(await input('../shared/named.msi')).toBe(200);
    for (const path of ['../shared/private.msi', 'link/private.msi', join(top, 'shared', 'private.msi')])
      expect(await input(path)).toBe(403);
    expect(await statusOf('api/list?site=a.yaml&ref=../shared')).toBe(403);
    expect((await json('api/folder')).sites).toEqual(['a.yaml']);
  });

  test.each(['../shared/other.yaml', 'link/other.yaml', 'link/new.yaml', 'run.cmd'])(
    'not the site %s',
    async (site) => {
      expect(await statusOf(`api/site?site=${site}`)).toBe(403);
      expect(await statusOf(`api/site?site=${site}`, { method: 'PUT', body: { text: 'x', base: null } })).toBe(403);
    },
  );

  test('a dropped file stays in the folder, whatever its name', async () => {
    const { reference } = await json('api/store?site=a.yaml&folder=maps&name=../../x.png', { method: 'POST', body: 1 });
    expect(reference).toBe('maps/x.png');
    expect(readdirSync(top).sort()).toEqual(['open', 'shared']);
  });

  test('a path typed on the page widens nothing, saved or not', async () => {
    const text = siteNaming('../shared/private.msi');
    const made = await ask('api/make?site=a.yaml', { method: 'POST', body: { text, product: 'pdf' } });
    expect([made.status, made.text]).toEqual([422, expect.stringContaining('за пределы открытой папки')]);
    const { version } = await json('api/site?site=a.yaml');
    expect((await json('api/site?site=a.yaml', { method: 'PUT', body: { text, base: version } })).saved).toBe(true);
    expect(await input('../shared/private.msi')).toBe(403);
  });
});

test("a second tab cannot save over the first one's change", async () => {
  const save = (text, base) => json('api/site?site=tabs.yaml', { method: 'PUT', body: { text, base } });
  const { version } = await save('# start', null);
  expect([(await save('# first', version)).saved, (await save('# second', version)).saved]).toEqual([true, false]);
  expect(readFileSync(join(root, 'tabs.yaml'), 'utf8')).toBe('# first');
});

describe('a save', () => {
  const save = async (site, text) => {
    const { version } = await json(`api/site?site=${site}`);
    return statusOf(`api/site?site=${site}`, { method: 'PUT', body: { text, base: version } });
  };

  test('that would be too large to open is refused, with its line ends counted', async () => {
    writeFileSync(join(root, 'large.yaml'), '# a\r\n');
    expect(await save('large.yaml', '#\n'.repeat(1.5 * 2 ** 20))).toBe(422);
    expect(readFileSync(join(root, 'large.yaml'), 'utf8')).toBe('# a\r\n');
  });

  test.skipIf(process.platform === 'win32').each([0o600, 0o666])("keeps the file's mode", async (mode) => {
    const file = join(root, 'mode.yaml');
    writeFileSync(file, '# a');
    chmodSync(file, mode);
    expect([await save('mode.yaml', '# b'), statSync(file).mode & 0o777]).toEqual([200, mode]);
  });
});

test("a status is kept from one run to the next, until the site's file or a pattern changes", async () => {
  const own = folder({
    'a.yaml': siteNaming('a.msi'),
    'a.msi': pattern,
    'b.yaml': siteNaming('b.msi'),
    'b.msi': pattern,
  });
  const first = await served(own);
  for (const site of ['a', 'b']) await ask(`${first.address}api/summary?site=${site}.yaml`);
  await expect
    .poll(
      () => existsSync(join(own, '.prto-statuses.json')) && readFileSync(join(own, '.prto-statuses.json'), 'utf8'),
      { timeout: 20_000 },
    )
    .toContain('b.yaml');
  await first.stop();
  const second = await served(own);
  const known = async () => Object.keys((await json(`${second.address}api/folder`)).summaries);
  const seen = [await known()];
  for (const name of ['a.msi', 'b.yaml']) {
    writeFileSync(join(own, name), '\n', { flag: 'a' });
    seen.push(await known());
  }
  await second.stop();
  expect(seen).toEqual([['a.yaml', 'b.yaml'], ['b.yaml'], []]);
});

test("the firm's file keeps its comments, and no other file is taken for it", async () => {
  const save = (query) =>
    statusOf(`api/firm?${query}`, { method: 'PUT', body: { opened: {}, entry: { city: 'Энск' } } });
  writeFileSync(join(root, 'firm.yaml'), '# Ours\norganization: A\n');
  const answers = [
    await save(''),
    await save('site=a.yaml&named=a.yaml'),
    await save('site=a.yaml&named=../shared/other.yaml'),
  ];
  expect(answers).toEqual([200, 422, 422]);
  expect(readFileSync(join(root, 'firm.yaml'), 'utf8')).toBe('# Ours\norganization: A\ncity: Энск\n');
});
