import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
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
    expect(await statusOf(store, { method: 'POST', headers: tooLong(257) })).toBe(413);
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
