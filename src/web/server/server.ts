/** The workbench's server: the page's own files, and the API, on this computer's loopback address alone. */

import { readdirSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { createAdaptorServer } from '@hono/node-server';
import { Hono } from 'hono';
import { type Language, say } from '../../base/messages.js';
import { refuse } from '../../base/problem.js';
import { assetPath, readPackaged } from '../../disk/assets.js';
import { errorCode } from '../../disk/files.js';
import { apiFor } from './api.js';
import { Folder } from './folder.js';
import { guard, newAccess } from './guard.js';

export interface Workbench {
  address: string;
  close(): Promise<void>;
}

const LANGUAGES: Language[] = ['ru', 'en'];

const TYPES: Record<string, string> = {
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
};

/** The package's files that the page and its workers need, by their paths in it. */
function ownFiles(): Set<string> {
  const folders = ['dist/web', 'templates/ru/messages', 'templates/en/messages'];
  return new Set([
    'dist/kernel.wasm',
    ...folders.flatMap((folder) => readdirSync(assetPath(folder)).map((name) => `${folder}/${name}`)),
  ]);
}

const pageFor = (language: Language, nonce: string): string => `<!doctype html>
<html lang="${language}">
  <meta charset="utf-8" />
  <meta name="viewport" content="width=device-width, initial-scale=1" />
  <meta name="style-nonce" content="${nonce}" />
  <title>prto</title>
  <link rel="icon" href="data:," />
  <link rel="stylesheet" href="dist/web/style.css" />
  <div id="app"></div>
  <div id="too-old" hidden>
    ${LANGUAGES.map((own) => `<p lang="${own}">${say(own, 'web.too_old')}</p>`).join('')}
  </div>
  <script src="dist/web/start.js"></script>
</html>`;

/** Port 0 takes any that is free. */
export async function serve(path: string, port: number, language: Language): Promise<Workbench> {
  const [access, files] = [newAccess(), ownFiles()];
  const { api, close } = apiFor(new Folder(path));
  const [app, base] = [new Hono(), `/${access.secret}/`];
  app.use(guard(access));
  app.route(`${base}api`, api);
  app.get(base, (context) => context.html(pageFor(language, access.nonce)));
  app.get(base.slice(0, -1), (context) => context.redirect(base));
  app.get(`${base}*`, (context) => {
    const name = context.req.path.slice(base.length);
    if (!files.has(name)) return context.notFound();
    const type = TYPES[extname(name)] ?? 'application/octet-stream';
    return context.body(new Uint8Array(readPackaged(name)), 200, { 'Content-Type': type });
  });
  const server = createAdaptorServer({ fetch: app.fetch }) as Server;
  await new Promise<void>((listening, failed) =>
    server.once('error', failed).listen(port, '127.0.0.1', listening),
  ).catch((thrown: unknown) => refuse('web.no_port', { port, cause: errorCode(thrown) }));
  access.port = (server.address() as AddressInfo).port;
  return {
    address: `http://127.0.0.1:${access.port}${base}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await close();
    },
  };
}
