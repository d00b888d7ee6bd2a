/**
 * The stages in order. The command line, the archive and the library all come through here.
 *
 *   files ─ load → Site ─ assess → Assessment ─ compose → Document ─ render → PDF, DOCX
 */

import { assess, type Assessment } from './assess/assess.js';
import type { Result } from './assess/contract.js';
import { pointName, programmeOf } from './assess/programme.js';
import type { Progress } from './base/progress.js';
import { resultOf } from './assess/result.js';
import type { Inputs } from './base/inputs.js';
import type { Problem } from './base/problem.js';
import { DiskInputs } from './disk/inputs.js';
import type { KnownPoint } from './import/readings/rows.js';
import { BUILDINGS_FILE, documentName, type Format, render, renderWorkbook } from './render/render.js';
import type { Detail } from './report/detail.js';
import { resolveSite } from './site/load.js';
import type { Site } from './site/site.js';

export { probe } from './assess/probe.js';

/** Reads and checks a site, given its file or another source of its files. */
export const loadSite = (source: string | Inputs): Site =>
  resolveSite(typeof source === 'string' ? new DiskInputs(source) : source);

/** Computes the field and judges every place. `result` is the contents of result.json. */
export function assessSite(site: Site, progress?: Progress): { assessment: Assessment; result: Result } {
  const assessment = assess(site, progress);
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
  detail?: Detail;
  progress?: Progress;
}

/**
 * Composes one Document and draws it in each format, with the list of buildings as a spreadsheet. That code loads only
 * now, so other commands start without it.
 */
export async function reportOn(assessment: Assessment, request: ReportRequest): Promise<Report> {
  const { date, formats, detail, progress } = request;
  progress?.('report');
  const { composeReport } = await import('./report/compose.js');
  const { document, buildings, warnings } = await composeReport(assessment, date, detail);
  const documents: Report['documents'] = {};
  for (const format of formats) {
    progress?.('report');
    documents[documentName(format)] = await render(document, format);
  }
  if (buildings) documents[BUILDINGS_FILE] = await renderWorkbook(buildings);
  return { documents, warnings };
}

/** The programme of measurements, as a workbook to fill in and a PDF to print. */
export async function programmeFor(assessment: Assessment, date: string): Promise<Record<'xlsx' | 'pdf', Buffer>> {
  const { document, workbook } = (await import('./report/programme.js')).composeProgramme(assessment, date);
  return { xlsx: await renderWorkbook(workbook), pdf: await render(document, 'pdf') };
}

/** What a laboratory's table may call its points: the programme's names in either language, and control points' own. */
export function programmePoints(site: Site): KnownPoint[] {
  return programmeOf(assess(site)).flatMap((point) => {
    const { place, position, heightM, roof } = point;
    const floorM = roof ? roof.zM - roof.groundM : heightM <= 2 && place.kind !== 'indoors' ? 0 : undefined;
    const names = [pointName(point, 'ru'), pointName(point, 'en'), ...(place.point ? [place.point.id] : [])];
    return names.map((name) => ({ name, position, floorM, heightM: (floorM ?? 0) + heightM }));
  });
}
