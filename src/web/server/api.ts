/** What the page may ask for. Every path goes through the Folder, and every slow job to a worker thread. */

import { basename, dirname, join } from 'node:path';
import { availableParallelism } from 'node:os';
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { Piscina } from 'piscina';
import { LIMITS } from '../../base/limits.js';
import type { Language } from '../../base/messages.js';
import { error, InputError, refuse } from '../../base/problem.js';
import { assetPath } from '../../disk/assets.js';
import { FORMATS } from '../../render/render.js';
import { MOST_MARGIN_DB, type PlanRequest, USUAL_REQUEST, VARIABLES } from '../../base/plan-request.js';
import { type Draft, type FolderListing, type Product, PRODUCTS } from '../protocol.js';
import { problemsIn, remarkOf } from '../remarks.js';
import { Documents, DRAFT_BYTES } from './documents.js';
import { type FirmOf, openFirm, saveFirm } from './firm.js';
import type { Folder } from './folder.js';
import type { Job, Made } from './jobs.js';
import { FolderNeighbours } from './neighbours.js';
import { ConfinedInputs } from './reach.js';
import { Records } from './records.js';
import { type Judged, Statuses } from './statuses.js';

/** The optimiser refuses names that are no antenna's. */
function requestIn(sent: unknown): PlanRequest {
  const { vary, keep, marginDb, withoutMeasurement } = { ...USUAL_REQUEST, ...Object(sent) } as PlanRequest;
  if (![vary, keep].every(Array.isArray) || !(marginDb >= 0 && marginDb <= MOST_MARGIN_DB)) refuse('web.bad_request');
  return {
    vary: VARIABLES.filter((own) => vary.includes(own)),
    keep: keep.map(String),
    marginDb: Number(marginDb),
    withoutMeasurement: withoutMeasurement === true,
  };
}
/** A file over its limit would be stored, and then refused at every reading. */
const mostBytesOf = (subfolder: string, name: string): number | undefined =>
  ({ patterns: LIMITS.patternBytes, maps: /\.csv$/i.test(name) ? LIMITS.tableBytes : LIMITS.imageBytes })[subfolder];

const languageOf = ({ req }: Context): Language => (req.query('lang') === 'en' ? 'en' : 'ru');
const given = ({ req }: Context, name: string): string => req.query(name) ?? refuse('web.bad_request');
const textIn = (value: unknown): string => (typeof value === 'string' ? value : refuse('web.bad_request'));
const firmIn = ({ req }: Context): FirmOf => ({ site: req.query('site'), named: req.query('named') });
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
  const [statuses, neighbours] = [new Statuses(folder), new FolderNeighbours(folder)];
  const records = new Records(folder, documents, statuses);
  const pool = new Piscina({
    filename: assetPath('dist', 'jobs.js'),
    minThreads: 0,
    maxThreads: Math.min(4, availableParallelism()),
    idleTimeout: 60_000,
    atomics: 'disabled',
  });
  const jobFor = (context: Context, site: string): Job => ({
    file: folder.fileOf(site),
    reach: folder.reachOf(site),
    language: languageOf(context),
  });
  /** A request that the page gives up stops its job. */
  const run = <T>(context: Context, name: string, more: object = {}, site = given(context, 'site')): Promise<T> =>
    pool.run({ ...jobFor(context, site), ...more }, { name, signal: context.req.raw.signal });
  /** A file that is missing is watched too, but never one out of reach. */
  const watched = <T>(context: Context, read: (inputs: ConfinedInputs, reference: string) => T): T => {
    const [site, reference] = [given(context, 'site'), given(context, 'ref')];
    const inputs = new ConfinedInputs(folder.fileOf(site), folder.reachOf(site), '');
    documents.watch(site, inputs.checked(reference));
    return read(inputs, reference);
  };

  api.use((context, next) => {
    const { path } = context.req;
    if (path.endsWith('/import')) return limitedTo(LIMITS.importBytes)(context, next);
    if (!path.endsWith('/store')) return limitedTo(DRAFT_BYTES)(context, next);
    const mostBytes = mostBytesOf(given(context, 'folder'), given(context, 'name'));
    return limitedTo(typeof mostBytes === 'number' ? mostBytes : refuse('web.bad_request'))(context, next);
  });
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
    const { sites, root } = folder;
    const drafted = documents.drafted(sites);
    const listing: FolderListing = {
      name: basename(root),
      sites: [...new Set([...sites, ...drafted])],
      drafted,
      summaries: statuses.current(sites),
    };
    return context.json(listing);
  });
  api.get('/start', (context) => context.json({ site: folder.start }));
  api.get('/summary', async (context) => {
    const judged = await run<Judged>(context, 'summarise');
    statuses.keep(given(context, 'site'), judged);
    return context.json(judged.summary);
  });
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
  api.delete('/draft', (context) => {
    documents.dropDraft(given(context, 'site'), given(context, 'tab'));
    return context.json({});
  });
  api.post('/copy', async (context) => {
    const [site, { text }] = [given(context, 'site'), await bodyOf(context)];
    const ids = [...(await statuses.ids()).values()].filter((id) => id !== undefined);
    // What the site names stays within reach of its copy.
    folder.reachOf(site);
    return context.json({ site: documents.saveCopy(site, textIn(text ?? documents.open(site).text), ids) });
  });
  api.get('/firm', (context) => context.json(openFirm(folder, firmIn(context))));
  api.put('/firm', async (context) => {
    const { opened, entry } = await bodyOf(context);
    return context.json(saveFirm(folder, firmIn(context), Object(opened), Object(entry)));
  });
  api.get('/input', (context) =>
    download(
      context,
      watched(context, (inputs, reference) => inputs.read('pattern', reference, LIMITS.imageBytes)),
    ),
  );
  api.get('/list', (context) => context.json(watched(context, (inputs, reference) => inputs.list(reference))));

  api.post('/make', async (context) => {
    const { text, product, detail, request } = await bodyOf(context);
    if (!PRODUCTS.includes(product as Product)) refuse('web.bad_request');
    const job = {
      text: textIn(text),
      product,
      detail: detail === 'full' ? 'full' : 'brief',
      request: requestIn(request),
    };
    const { bytes, problems } = await run<Made>(context, 'make', job);
    const file = folder.fileOf(given(context, 'site'));
    const remarks = problems.map((problem) => remarkOf(problem, languageOf(context), file));
    return context.json(
      { base64: bytes && Buffer.from(bytes).toString('base64'), problems: remarks },
      bytes ? 200 : 422,
    );
  });
  api.post('/neighbours', async (context) => {
    const text = textIn((await bodyOf(context)).text);
    const forSite = <T>(name: string, site: string, more?: object): Promise<T> => run(context, name, more, site);
    return context.json(await neighbours.leftOutBy(given(context, 'site'), text, forSite, languageOf(context)));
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
    const bytes = Buffer.from(await context.req.arrayBuffer());
    return context.json({ reference: folder.store(given(context, 'site'), subfolder, name, bytes) });
  });

  api.get('/batch', (context) => context.json(records.batch));
  api.post('/batch', async (context) => {
    const { sites } = await bodyOf(context);
    void records.runBatch(
      Array.isArray(sites) ? sites.map(textIn) : undefined,
      FORMATS.filter((format) => format === 'pdf' || context.req.query('docx')),
      languageOf(context),
      // The batch outlives its request, so these jobs take no signal from it.
      (files) =>
        neighbours.unnamedBy(files, (name, site, more) => pool.run({ ...jobFor(context, site), ...more }, { name })),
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
  return {
    api,
    close() {
      statuses.write();
      return pool.destroy();
    },
  };
}
