/** Assessment → view → filled templates → Document. */

import type { Assessment } from '../verdict/assessment.js';
import { type Problem, warning } from '../base/problem.js';
import { type Document, type Run, textOf } from '../document/document.js';
import type { Drawing } from '../document/drawing.js';
import { missingCharacters } from '../document/fonts.js';
import type { Workbook } from '../document/workbook.js';
import { contextFor } from './context.js';
import type { Detail } from './detail.js';
import { MarkupReader, printable } from './markup.js';
import { NOTICE, omitsStatus, withNotice } from './notice.js';
import { sectionsOf, templateOf } from './sections.js';
import { fill, inert } from './templates.js';
import { titleBlocks } from './title-block.js';
import { heightsView } from './view/heights.js';
import { buildingsWorkbook } from './view/register.js';
import { buildView } from './view/view.js';

export interface Composed {
  document: Document;
  buildings?: Workbook;
  /** The draft of the conclusion's annex. */
  draft(): Document;
  /** Undefined where the measures call for none. */
  signs(): Document | undefined;
  warnings: Problem[];
}

export async function composeReport(assessment: Assessment, date: string, detail: Detail = 'brief'): Promise<Composed> {
  const { site } = assessment;
  const { language, title, number, organization, frame } = site.report;
  const figures = new Map<string, () => Drawing>();
  const context = await contextFor(assessment, date, detail, figures);
  const [phrases, templates] = [context.wording, sectionsOf(site)];
  const view = inert(buildView(context));
  const outdated = assessment.conditions.length + assessment.gaps.length > 0 ? templates.filter(omitsStatus) : [];
  const notice = outdated.length ? fill(templateOf(site, NOTICE), view).text : '';
  const sections = templates.map((template) => {
    const section = fill(template, view);
    return outdated.includes(template) ? { ...section, text: withNotice(section.text, notice) } : section;
  });
  const newReader = (): MarkupReader => new MarkupReader(phrases, (name) => figures.get(name)?.());
  const reader = newReader();
  const document: Document = {
    language,
    title: printable(`${title ?? phrases.get('title')}. ${site.name ?? site.id}`),
    author: organization && printable(organization),
    date,
    footer: printable(
      [number && phrases.get('report_number', { number }), site.name ?? site.id].filter(Boolean).join('. '),
    ),
    banner: assessment.gaps.length > 0 ? printable(phrases.get('banner_incomplete')) : undefined,
    pageWords: [phrases.get('page_before'), phrases.get('page_between')],
    titleBlocks: frame ? titleBlocks(site, phrases) : undefined,
    blocks: reader.read(sections),
  };
  const amended = outdated.map(({ file }) => warning('template.no_status', {}, { file }));
  const buildings = site.buildings.length > 0 ? buildingsWorkbook(context) : undefined;
  const companion = (name: string): Document => ({
    ...document,
    title: printable(`${phrases.get(`title_${name}`)}. ${site.name ?? site.id}`),
    footer: printable(site.name ?? site.id),
    titleBlocks: undefined,
    blocks: newReader().read([fill(templateOf(site, name), view)]),
  });
  return {
    document,
    buildings,
    draft: () => ({ ...companion('draft'), banner: document.banner ?? phrases.get('banner_draft') }),
    signs() {
      const signs = companion('signs');
      // Each sign opens with a break, which the first does not need.
      return signs.blocks.length > 0
        ? { ...signs, footer: undefined, blocks: signs.blocks.slice(signs.blocks[0].kind === 'pageBreak' ? 1 : 0) }
        : undefined;
    },
    warnings: [...amended, ...reader.warnings, ...glyphWarnings(document)],
  };
}

/** The annex of permitted heights, as a document of its own. */
export async function composeHeights(assessment: Assessment, date: string): Promise<Document> {
  const { site } = assessment;
  const figures = new Map<string, () => Drawing>();
  const context = await contextFor(assessment, date, 'brief', figures);
  const phrases = context.wording;
  const view = inert({ ...buildView(context), heights: heightsView(context, true) });
  return {
    language: site.report.language,
    title: printable(`${phrases.get('title_heights')}. ${site.name ?? site.id}`),
    date,
    footer: printable(site.name ?? site.id),
    banner: assessment.gaps.length > 0 ? printable(phrases.get('banner_incomplete')) : undefined,
    pageWords: [phrases.get('page_before'), phrases.get('page_between')],
    blocks: new MarkupReader(phrases, (name) => figures.get(name)?.()).read([
      fill(templateOf(site, 'annex-heights'), view),
    ]),
  };
}

/** Figures label only what the text also names, so the text is all that need be checked. */
function glyphWarnings({ blocks, footer }: Document): Problem[] {
  const runs = blocks.flatMap((block): Run[][] => {
    if (block.kind === 'table') return [block.caption ?? [], ...(block.header ?? []), ...block.rows.flat()];
    if (block.kind === 'heading') return [[block]];
    return block.kind === 'list'
      ? block.items
      : block.kind === 'paragraph'
        ? [block.runs]
        : block.kind === 'figure'
          ? [block.caption ?? []]
          : [];
  });
  const described = (character: string): string =>
    `${character} (U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')})`;
  const missing = missingCharacters((footer ?? '') + runs.map(textOf).join(''));
  return missing.length
    ? [warning('template.no_glyph', { characters: missing.slice(0, 20).map(described).join(', ') })]
    : [];
}
