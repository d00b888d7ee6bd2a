/** What the page may ask for. Every path goes through the Folder, and every slow job to a worker thread. */

import { dirname, join } from 'node:path';
import { availableParallelism } from 'node:os';
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { Piscina } from 'piscina';
import { LIMITS } from '../../base/limits.js';
import type { Language } from '../../base/messages.js';
import { error, InputError, refuse } from '../../base/problem.js';
import { assetPath } from '../../disk/assets.js';
import { FORMATS } from '../../render/render.js';
import type { Draft, Product } from '../protocol.js';
import { problemsIn, remarkOf } from '../remarks.js';
import { Documents } from './documents.js';
import type { Folder } from './folder.js';
import type { Job, Made } from './jobs.js';
import { ConfinedInputs } from './reach.js';
import { Records } from './records.js';

const PRODUCTS: Product[] = ['pdf', 'docx', 'buildings', 'draft', 'signs', 'programme-xlsx', 'programme-pdf'];
const SUBFOLDERS = ['patterns', 'maps'];

const languageOf = ({ req }: Context): Language => (req.query('lang') === 'en' ? 'en' : 'ru');
const given = ({ req }: Context, name: string): string => req.query(name) ?? refuse('web.bad_request');
const textIn = (value: unknown): string => (typeof value === 'string' ? value : refuse('web.bad_request'));
const download = (context: Context, bytes: Uint8Array): Response =>
  context.body(new Uint8Array(bytes), 200, {
    'Content-Type': 'application/octet-stream',
    'Content-Disposition': 'attachment',
  });

const limitedTo = (maxSize: number): ReturnType<typeof bodyLimit> =>
  bodyLimit({
    maxSize,
    onError: (context) => {
      const problem = error('file.too_large', { limit: Math.floor(maxSize / 2 ** 20) });
      return context.json({ problems: [remarkOf(problem, languageOf(context))] }, 413, { Connection: 'close' });
    },
  });

async function bodyOf({ req }: Context): Promise<Record<string, unknown>> {
  return Object(await req.json().catch(() => refuse('web.bad_request')));
}

const draftIn = ({ text, base }: Record<string, unknown>): Draft => ({
  text: textIn(text),
  base: base === null || /^\w+$/.test(textIn(base)) ? (base as string | null) : refuse('web.bad_request'),
});

export function apiFor(folder: Folder): { api: Hono; close(): Promise<void> } {
  const [api, documents] = [new Hono(), new Documents(folder)];
  const records = new Records(folder, documents);
  const pool = new Piscina({
    filename: assetPath('dist', 'jobs.js'),
    minThreads: 0,
    maxThreads: Math.min(4, availableParallelism()),
    idleTimeout: 60_000,
    atomics: 'disabled',
  });
  /** A request that the page gives up stops its job. */
  const run = <T>(context: Context, name: string, more: object = {}): Promise<T> => {
    const site = given(context, 'site');
    const job: Job = { file: folder.fileOf(site), reach: folder.reachOf(site), language: languageOf(context) };
    return pool.run({ ...job, ...more }, { name, signal: context.req.raw.signal });
  };
  /** A file that is missing is watched too, but never one out of reach. */
  const watched = <T>(context: Context, read: (inputs: ConfinedInputs, reference: string) => T): T => {
    const [site, reference] = [given(context, 'site'), given(context, 'ref')];
    const inputs = new ConfinedInputs(folder.fileOf(site), folder.reachOf(site), '');
    documents.watch(site, inputs.checked(reference));
    return read(inputs, reference);
  };

  const [forText, forFiles] = [limitedTo(3 * LIMITS.yamlBytes), limitedTo(LIMITS.importBytes)];
  api.use((context, next) => (/\/(import|store)$/.test(context.req.path) ? forFiles : forText)(context, next));
  api.onError((thrown, context) => {
    const problems = problemsIn(thrown);
    const status = problems[0].code === 'web.outside' ? 403 : thrown instanceof InputError ? 422 : 500;
    const causes = problems.map(({ code, params }) => ({ code, params }));
    return context.json(
      { problems: problems.map((problem) => remarkOf(problem, languageOf(context))), causes },
      status,
    );
  });

  api.get('/folder', (context) => {
    const { listing } = folder;
    const sites = [...new Set([...listing.sites, ...documents.unsavedSites()])];
    return context.json({ ...listing, sites, drafted: sites.filter((site) => documents.hasDraft(site)) });
  });
  api.get('/summary', async (context) => context.json(await run(context, 'summarise')));
  api.get('/site', (context) => context.json(documents.open(given(context, 'site'))));
  api.get('/stamps', (context) => context.json(documents.stamps(given(context, 'site'))));
  api.put('/site', async (context) => {
    const site = given(context, 'site');
    const saved = documents.save(site, draftIn(await bodyOf(context)));
    return context.json({ saved, ...documents.stamps(site) });
  });
  api.put('/draft', async (context) => {
    documents.keepDraft(given(context, 'site'), given(context, 'tab'), draftIn(await bodyOf(context)));
    return context.json({});
  });
  api.delete('/draft', async (context) => {
    const { texts } = await bodyOf(context);
    documents.dropDrafts(given(context, 'site'), given(context, 'tab'), [texts].flat().map(textIn));
    return context.json({});
  });
  api.get('/input', (context) =>
    download(
      context,
      watched(context, (inputs, reference) => inputs.read('pattern', reference, LIMITS.imageBytes)),
    ),
  );
  api.get('/list', (context) => context.json(watched(context, (inputs, reference) => inputs.list(reference))));

  api.post('/make', async (context) => {
    const { text, product, detail } = await bodyOf(context);
    if (!PRODUCTS.includes(product as Product)) refuse('web.bad_request');
    const job = { text: textIn(text), product, detail: detail === 'full' ? 'full' : 'brief' };
    const { bytes, problems } = await run<Made>(context, 'make', job);
    const file = folder.fileOf(given(context, 'site'));
    const remarks = problems.map((problem) => remarkOf(problem, languageOf(context), file));
    return context.json(
      { base64: bytes && Buffer.from(bytes).toString('base64'), problems: remarks },
      bytes ? 200 : 422,
    );
  });
  api.post('/import', async (context) => {
    const form = await context.req.formData().catch(() => refuse('web.bad_request'));
    const [file, request] = [form.get('file'), JSON.parse(textIn(form.get('request')))];
    if (!file || typeof file === 'string') refuse('web.bad_request');
    const job = {
      name: file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
      text: textIn(request.text),
      choices: request.choices,
    };
    return context.json(await run(context, 'preview', job));
  });
  api.put('/tables', async (context) => {
    const { FOLDER_FILE } = await import('../../import/table/memory.js');
    folder.write(
      join(dirname(folder.fileOf(given(context, 'site'))), FOLDER_FILE),
      textIn((await bodyOf(context)).text),
    );
    return context.json({});
  });
  api.post('/store', async (context) => {
    const [subfolder, name] = [given(context, 'folder'), given(context, 'name')];
    if (!SUBFOLDERS.includes(subfolder)) refuse('web.bad_request');
    const bytes = Buffer.from(await context.req.arrayBuffer());
    return context.json({ reference: folder.store(given(context, 'site'), subfolder, name, bytes) });
  });

  api.get('/batch', (context) => context.json(records.batch));
  api.post('/batch', (context) => {
    void records.runBatch(
      FORMATS.filter((format) => format === 'pdf' || context.req.query('docx')),
      languageOf(context),
    );
    return context.json(records.batch);
  });
  api.get('/history', (context) => context.json(records.history(given(context, 'id'), languageOf(context))));
  api.get('/compare', (context) => {
    const [from, to] = ['from', 'to'].map((name) => Number(given(context, name)));
    return context.json(records.compare(given(context, 'id'), from, to, languageOf(context)));
  });
  api.get('/stored', (context) => {
    const [revision, name] = [
      records.revision(given(context, 'id'), Number(given(context, 'revision'))),
      given(context, 'name'),
    ];
    return download(
      context,
      revision.read(Object.hasOwn(revision.manifest.files, name) ? name : refuse('web.bad_request')),
    );
  });
  return { api, close: () => pool.destroy() };
}
