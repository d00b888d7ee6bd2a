import { buffer } from 'node:stream/consumers';
import PdfKit from 'pdfkit';
import type { Document } from '../../document/document.js';
import { layOut } from '../layout/pages.js';
import { Painter } from './paint.js';

export async function renderPdf(document: Document): Promise<Buffer> {
  const pdf = new PdfKit({
    autoFirstPage: false,
    // No default font: the built-in ones have no Cyrillic and are not embedded.
    font: '',
    pdfVersion: '1.7',
    subset: 'PDF/A-2b',
    lang: document.language === 'ru' ? 'ru-RU' : 'en-GB',
    displayTitle: true,
    info: {
      Title: document.title,
      ...(document.author ? { Author: document.author } : {}),
      Creator: 'prto',
      CreationDate: new Date(`${document.date}T12:00:00Z`),
    },
  });
  const painter = new Painter(pdf);
  let chapter = pdf.outline;
  for (const page of layOut(document)) {
    pdf.addPage({ size: [page.paper.widthPt, page.paper.heightPt], margin: 0 });
    painter.paintPage(page.shapes);
    for (const { index, heading, yPt } of page.anchors) {
      pdf.addNamedDestination(`h${index}`, 'XYZ', 0, yPt - 10, 0);
      if (heading.level === 1) chapter = pdf.outline.addItem(heading.text);
      else chapter.addItem(heading.text);
    }
    for (const { box, to } of page.links)
      pdf.goTo(box.minX, box.minY, box.maxX - box.minX, box.maxY - box.minY, `h${to}`);
  }
  pdf.end();
  return buffer(pdf);
}
