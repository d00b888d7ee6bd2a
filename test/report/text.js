// A report's words without a PDF, which takes longer to draw and read back than the site takes to assess.
import { DiskInputs } from '../../src/disk/inputs.js';
import { textOf } from '../../src/document/document.js';
import { assessSite, loadSite } from '../../src/pipeline.js';
import { composeReport } from '../../src/report/compose.js';

const labelsIn = (shapes) =>
  shapes.flatMap((shape) => (shape.kind === 'group' ? labelsIn(shape.shapes) : (shape.text ?? [])));

export function wordsOf(block) {
  const { text, runs = [], items = [], caption = [], header = [], rows = [], drawing } = block;
  const own = [runs, ...items, caption, ...header, ...rows.flat()].map(textOf);
  return [text, ...labelsIn(drawing?.shapes ?? []), ...own];
}

/**
 * The banner, the footer and every block in order, with the labels of figures, and all white space as single spaces.
 * Formulas are left out, and so is what comes with pages: their numbers, the contents and the frame.
 */
export async function reportText(file, { templates, date, detail } = {}) {
  const site = loadSite(new DiskInputs(file, templates));
  const { document } = await composeReport(
    assessSite(site).assessment,
    date ?? site.report.date ?? '2026-12-20',
    detail,
  );
  return textIn(document);
}

export const textIn = ({ banner, footer, blocks }) =>
  [banner, footer, ...blocks.flatMap(wordsOf)].join(' ').replace(/\s+/g, ' ').trim();
