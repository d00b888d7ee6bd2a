/** From an assessment to files. The code that draws loads on first use, so that other commands start without it. */

import type { Assessment } from '../assess/assess.js';
import type { Problem } from '../base/problem.js';
import type { Document } from '../document/document.js';

export const FORMATS = ['pdf', 'docx'] as const;
export type Format = (typeof FORMATS)[number];

export const documentName = (format: Format): string => `report.${format}`;

export async function render(document: Document, format: Format): Promise<Buffer> {
  return format === 'pdf'
    ? (await import('./pdf/pdf.js')).renderPdf(document)
    : (await import('./docx/docx.js')).renderDocx(document);
}

/** Every format draws the same Document. The documents come by file name. */
export async function renderDocuments(
  assessment: Assessment,
  date: string,
  formats: Format[],
): Promise<{ documents: Record<string, Buffer>; warnings: Problem[] }> {
  const { composeReport } = await import('../report/compose.js');
  const { document, warnings } = await composeReport(assessment, date);
  const documents: Record<string, Buffer> = {};
  for (const format of formats) documents[documentName(format)] = await render(document, format);
  return { documents, warnings };
}
