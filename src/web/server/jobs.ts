/** The server's slow work. It runs in a worker thread, so what it takes and returns is plain data. */

import { awaitsMeasurement, sha256, summaryOf } from '../../archive/manifest.js';
import { type Known, knownOf, partsAt } from '../../archive/neighbour-jobs.js';
import { provideAssets } from '../../base/assets.js';
import { today } from '../../base/dates.js';
import type { Language } from '../../base/messages.js';
import type { PlanRequest } from '../../base/plan-request.js';
import { SILENT } from '../../base/progress.js';
import { isError, type Problem, problemsOf, refuse, wordProblem } from '../../base/problem.js';
import { readPackaged } from '../../disk/assets.js';
import { placeOnEarth } from '../../exposure/neighbour.js';
import { heightsAs } from '../../export/heights.js';
import { assessSite, heightsSheetFor, judgeSite, letterFor, loadSite, optimiseSite } from '../../pipeline.js';
import { programmeFor, reportOn } from '../../pipeline.js';
import { COMPANION_FILES, documentName } from '../../render/render.js';
import type { Detail } from '../../report/detail.js';
import { allWarnings, normReminders } from '../../site/paperwork.js';
import { resultOf } from '../../verdict/result.js';
import type { ImportPreview, Product } from '../protocol.js';
import type { ImportJob } from './dropped.js';
import { ConfinedInputs, type Reach } from './reach.js';
import type { Judged } from './statuses.js';

provideAssets(readPackaged);

export interface Job {
  file: string;
  reach: Reach;
  language: Language;
}

export interface DocumentJob extends Job {
  text: string;
  product: Product;
  detail: Detail;
  /** For a letter. */
  request: PlanRequest;
}

export interface Made {
  bytes?: Uint8Array;
  problems: Problem[];
}

async function documentOf({ file, reach, text, product, detail, request }: DocumentJob): Promise<Made> {
  const site = loadSite(new ConfinedInputs(file, reach, text));
  const date = site.report.date ?? today();
  if (product === 'letter-pdf' || product === 'letter-docx') {
    const { result } = optimiseSite(site, request, SILENT);
    if (result.outcome === 'no_plan') refuse('web.bad_request');
    return { bytes: await letterFor(site, result, today(), product === 'letter-pdf' ? 'pdf' : 'docx'), problems: [] };
  }
  if (product === 'heights-pdf') return { bytes: await heightsSheetFor(judgeSite(site), date, 'pdf'), problems: [] };
  if (product === 'heights-geojson' || product === 'heights-dxf') {
    const kind = product === 'heights-dxf' ? 'dxf' : 'geojson';
    return { bytes: Buffer.from(await heightsAs(kind, judgeSite(site), file)), problems: [] };
  }
  const { assessment } = assessSite(site);
  if (product === 'programme-pdf' || product === 'programme-xlsx')
    return {
      bytes: (await programmeFor(assessment, today()))[product === 'programme-pdf' ? 'pdf' : 'xlsx'],
      problems: [],
    };
  const isReport = product === 'pdf' || product === 'docx';
  const wanted = isReport ? { formats: [product], companions: [] } : { formats: [], companions: [product] };
  const { documents, warnings } = await reportOn(assessment, { date, ...wanted, detail });
  const bytes = documents[isReport ? documentName(product) : COMPANION_FILES[product]] ?? refuse(`web.no_${product}`);
  // The page lists the blank details itself, each with the way to its field.
  const others = allWarnings(site, date).filter(({ code }) => code !== 'site.blanks');
  return { bytes, problems: [...others, ...normReminders(site), ...warnings] };
}

export const make = (job: DocumentJob): Promise<Made> =>
  documentOf(job).catch((thrown: unknown) => ({ problems: problemsOf(thrown) }));

export function summarise({ file, reach, language }: Job): Judged {
  const inputs = new ConfinedInputs(file, reach);
  try {
    const site = loadSite(inputs);
    const { id, name, address } = site;
    const summary = summaryOf(resultOf(judgeSite(site)), address);
    return {
      summary: {
        id,
        name,
        address,
        status: summary.status,
        place: placeOnEarth(site),
        awaitsMeasurement: awaitsMeasurement(summary),
      },
      sums: Object.fromEntries([...inputs.files].map(([reference, { bytes }]) => [reference, sha256(bytes)])),
    };
  } catch (thrown) {
    return { summary: { error: wordProblem(problemsOf(thrown).find(isError)!, language) } };
  }
}

export const known = ({ file, reach, text }: Job & { text?: string }): Known | undefined =>
  knownOf(new ConfinedInputs(file, reach, text));

export const parts = ({
  file,
  reach,
  text,
  others,
}: Job & { text?: string; others: string[] }): ReturnType<typeof partsAt> =>
  partsAt(
    new ConfinedInputs(file, reach, text),
    others.map((other) => new ConfinedInputs(other, reach)),
  );

export const preview = async (job: ImportJob): Promise<ImportPreview> => (await import('./dropped.js')).previewOf(job);
