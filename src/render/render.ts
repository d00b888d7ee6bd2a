/** From a Document to a file's bytes. Each format's code loads on first use. */

import type { Document } from '../document/document.js';
import type { Workbook } from '../document/workbook.js';

export const FORMATS = ['pdf', 'docx'] as const;
export type Format = (typeof FORMATS)[number];

export const documentName = (format: Format): string => `report.${format}`;

export async function render(document: Document, format: Format): Promise<Buffer> {
  return format === 'pdf'
    ? (await import('./pdf/pdf.js')).renderPdf(document)
    : (await import('./docx/docx.js')).renderDocx(document);
}

/** What is written beside the report. */
export const COMPANION_FILES = { buildings: 'buildings.xlsx', draft: 'annex-draft.docx', signs: 'signs.pdf' };
export type Companion = keyof typeof COMPANION_FILES;

export const renderWorkbook = async (workbook: Workbook): Promise<Buffer> =>
  (await import('./xlsx.js')).renderXlsx(workbook);
