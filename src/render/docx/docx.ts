import {
  File,
  type Footer,
  type ILevelsOptions,
  type ISectionOptions,
  LevelFormat,
  Packer,
  Paragraph,
  TableOfContents,
} from 'docx';
import { unzipSync } from 'fflate';
import { cached } from '../../base/cached.js';
import { type Document, papersOf, widthOn } from '../../document/document.js';
import type { Paper } from '../../document/drawing.js';
import { dated } from '../dated.js';
import { layOut } from '../layout/pages.js';
import { FRAME, INDENT_PT, LIST_HANG_PT, MARGINS } from '../styles.js';
import { type Child, childrenOf } from './blocks.js';
import { headerMaker, plainFooter, titleBlockFooter } from './furniture.js';
import { stylesFor, twips } from './styles.js';

/**
 * A live list of contents. Until the reader updates it, it shows the PDF's page numbers, since the two are set alike.
 * It is not marked dirty, for Word would then ask about updating at every opening.
 */
function contentsOf(title: string, document: Document): (Child | TableOfContents)[] {
  const cachedEntries = layOut(document).flatMap(({ anchors }, page) =>
    anchors.map(({ heading }) => ({
      title: heading.text,
      level: heading.level,
      page: page + 1,
      href: `_Toc${document.blocks.indexOf(heading)}`,
    })),
  );
  return [
    new Paragraph({ style: 'TOCHeading', text: title }),
    new TableOfContents(title, {
      hyperlink: true,
      headingStyleRange: '1-2',
      cachedEntries,
      beginDirty: false,
      tabLeader: 'dot',
    }),
  ];
}

/** Pictures are numbered through the file; figures take their blocks' numbers. */
const FIRST_FRAME_ID = 1_000_000;

const listLevel = (format: ILevelsOptions['format'], text: string): ILevelsOptions[] => [
  {
    level: 0,
    format,
    text,
    style: { paragraph: { indent: { left: twips(INDENT_PT), hanging: twips(LIST_HANG_PT) } } },
  },
];

function pageOn(paper: Paper, { titleBlocks }: Document): NonNullable<ISectionOptions['properties']>['page'] {
  // The library takes the sides of an upright sheet, and swaps them itself.
  const [width, height] = [paper.widthPt, paper.heightPt].sort((a, b) => a - b).map(twips);
  return {
    size: { width, height, orientation: paper.widthPt > paper.heightPt ? 'landscape' : 'portrait' },
    margin: {
      left: twips(MARGINS.leftPt),
      right: twips(paper.widthPt - MARGINS.leftPt - widthOn(paper)),
      top: twips(MARGINS.topPt),
      bottom: twips(MARGINS.bottomPt),
      header: twips(FRAME.marginPt),
      footer: twips(titleBlocks ? FRAME.marginPt : 36),
    },
  };
}

/** A section for each run of pages on one paper. The title page is one too, with no footer. */
async function sectionsOf(document: Document, children: (Child | TableOfContents)[][]): Promise<ISectionOptions[]> {
  const { titleBlocks, blocks } = document;
  const papers = papersOf(blocks);
  const end = blocks.findIndex(({ kind }) => kind === 'pageBreak' || kind === 'contents' || kind === 'heading');
  const first = end > 0 && blocks[end].kind === 'pageBreak' ? end + 1 : 0;
  const starts = [...blocks.keys()].filter((i) => i === 0 || i === first || papers[i] !== papers[i - 1]);
  let frames = FIRST_FRAME_ID;
  const headerOn = cached((paper: Paper) => headerMaker(document, paper, () => frames++));
  const sections: ISectionOptions[] = [];
  for (const [rank, start] of starts.entries()) {
    const [paper, header] = [papers[start], await headerOn(papers[start])];
    const opensFrame = start === first && titleBlocks !== undefined;
    const footer = (): Footer =>
      titleBlocks ? titleBlockFooter(titleBlocks.later, document, paper) : plainFooter(document, paper);
    const firstFooter = opensFrame ? { first: titleBlockFooter(titleBlocks.first, document, paper) } : {};
    sections.push({
      properties: { page: pageOn(paper, document), titlePage: opensFrame },
      headers: header && { default: header(), ...(opensFrame && { first: header() }) },
      footers: start < first ? undefined : { default: footer(), ...firstFooter },
      children: children.slice(start, start < first ? end : starts[rank + 1]).flat(),
    });
  }
  return sections;
}

export async function renderDocx(document: Document): Promise<Buffer> {
  // Figures are packed as PNG on other threads, while the next ones are painted.
  const children = await Promise.all(
    document.blocks.map((block, index) =>
      block.kind === 'contents' ? contentsOf(block.title, document) : childrenOf(block, index),
    ),
  );
  const file = new File({
    title: document.title,
    creator: document.author ?? 'prto',
    lastModifiedBy: 'prto',
    styles: stylesFor(document.language),
    numbering: {
      config: [
        { reference: 'numbers', levels: listLevel(LevelFormat.DECIMAL, '%1.') },
        { reference: 'dashes', levels: listLevel(LevelFormat.BULLET, '–') },
      ],
    },
    sections: await sectionsOf(document, children),
  });
  return dated(unzipSync(await Packer.toBuffer(file)), document.date);
}
