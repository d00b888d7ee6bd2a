/**
 * The stages in order. The command line, the archive, the library and the page all come through here.
 *
 *   files ─ load → Site ─ search → Exposure ─ judge → Assessment ─ compose → Document ─ render → PDF, DOCX
 *
 * Up to the assessment it runs in a browser too. The later stages need Node, and load on first use.
 */

import type { Problem } from './base/problem.js';
import { type Progress, SILENT } from './base/progress.js';
import { exposureOf } from './exposure/exposure.js';
import type { KnownPoint } from './import/readings/rows.js';
import { findRemedies, hasRemedies } from './remedies/remedies.js';
import type { Companion, Format } from './render/render.js';
import type { Detail } from './report/detail.js';
import type { Site } from './site/site.js';
import { type Assessment, assessmentOf } from './verdict/assessment.js';
import type { Result } from './verdict/contract.js';
import { judge } from './verdict/judge.js';
import type { Optimisation } from './verdict/optimisation.js';
import { pointName, programmeOf } from './verdict/programme.js';
import { resultOf } from './verdict/result.js';

export { probe } from './exposure/probe.js';
export { optimise as optimiseSite } from './remedies/optimise/optimise.js';
export { resolveSite as loadSite } from './site/load.js';

/** Computes the field and judges the site. It seeks no remedies, which can take several times as long. */
export function judgeSite(site: Site, progress: Progress = SILENT): Assessment {
  const exposure = exposureOf(site, progress);
  return assessmentOf(exposure, judge(exposure));
}

/** Adds them if the site fails by the forecast. */
export const withRemedies = (assessment: Assessment, progress: Progress = SILENT): Assessment =>
  hasRemedies(assessment.exposure)
    ? { ...assessment, remedies: findRemedies(assessment.exposure, progress) }
    : assessment;

/** The whole assessment. `result` is the contents of result.json. */
export function assessSite(site: Site, progress?: Progress): { assessment: Assessment; result: Result } {
  const assessment = withRemedies(judgeSite(site, progress), progress);
  return { assessment, result: resultOf(assessment) };
}

export interface Report {
  /** By file name. */
  documents: Record<string, Buffer>;
  warnings: Problem[];
}

export interface ReportRequest {
  date: string;
  formats: Format[];
  /** All of them by default. */
  companions?: Companion[];
  detail?: Detail;
  progress?: Progress;
}

/**
 * Composes one Document and draws it in each format, with the files that go beside it. That code loads only
 * now, so other commands start without it.
 */
export async function reportOn(assessment: Assessment, request: ReportRequest): Promise<Report> {
  const { date, formats, companions = ['buildings', 'draft', 'signs'], detail, progress } = request;
  progress?.('report');
  const { composeReport } = await import('./report/compose.js');
  const { COMPANION_FILES, documentName, render, renderWorkbook } = await import('./render/render.js');
  const { document, buildings, draft, signs, warnings } = await composeReport(assessment, date, detail);
  const documents: Report['documents'] = {};
  for (const format of formats) {
    progress?.('report');
    documents[documentName(format)] = await render(document, format);
  }
  if (companions.includes('buildings') && buildings)
    documents[COMPANION_FILES.buildings] = await renderWorkbook(buildings);
  if (companions.includes('draft')) documents[COMPANION_FILES.draft] = await render(draft(), 'docx');
  const sheet = companions.includes('signs') && signs();
  if (sheet) documents[COMPANION_FILES.signs] = await render(sheet, 'pdf');
  return { documents, warnings };
}

/** The programme of measurements, as a workbook to fill in and a PDF to print. */
export async function programmeFor(assessment: Assessment, date: string): Promise<Record<'xlsx' | 'pdf', Buffer>> {
  const { document, workbook } = (await import('./report/programme.js')).composeProgramme(assessment, date);
  const { render, renderWorkbook } = await import('./render/render.js');
  return { xlsx: await renderWorkbook(workbook), pdf: await render(document, 'pdf') };
}

export async function heightsSheetFor(assessment: Assessment, date: string, format: Format): Promise<Buffer> {
  const sheet = await (await import('./report/compose.js')).composeHeights(assessment, date);
  return (await import('./render/render.js')).render(sheet, format);
}

export async function letterFor(site: Site, plan: Optimisation, date: string, format: Format): Promise<Buffer> {
  const letter = (await import('./report/letter.js')).composeLetter(site, plan, date);
  return (await import('./render/render.js')).render(letter, format);
}

/** What a laboratory's table may call its points: the programme's names in either language, and control points' own. */
export function programmePoints(site: Site): KnownPoint[] {
  return programmeOf(judgeSite(site)).flatMap((point) => {
    const { place, position, heightM, roof } = point;
    const floorM = roof ? roof.zM - roof.groundM : heightM <= 2 && place.kind !== 'indoors' ? 0 : undefined;
    const names = [pointName(point, 'ru'), pointName(point, 'en'), ...(place.point ? [place.point.id] : [])];
    return names.map((name) => ({ name, position, floorM, heightM: (floorM ?? 0) + heightM }));
  });
}
