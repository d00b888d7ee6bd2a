import { File, type ILevelsOptions, type ISectionOptions, LevelFormat, Packer, Paragraph, TableOfContents } from 'docx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { type Document, TEXT_WIDTH_PT } from '../../document/document.js';
import { layOut } from '../layout/pages.js';
import { FRAME, INDENT_PT, LIST_HANG_PT, PAGE } from '../styles.js';
import { type Child, childrenOf } from './blocks.js';
import { headerMaker, plainFooter, titleBlockFooter } from './furniture.js';
import { stylesFor, twips } from './styles.js';

/** A live list of contents. Until Word updates it, it shows the PDF's page numbers, since the two are set alike. */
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
      beginDirty: true,
      tabLeader: 'dot',
    }),
  ];
}

const listLevel = (format: ILevelsOptions['format'], text: string): ILevelsOptions[] => [
  {
    level: 0,
    format,
    text,
    style: { paragraph: { indent: { left: twips(INDENT_PT), hanging: twips(LIST_HANG_PT) } } },
  },
];

/** The title page is a section of its own, with no footer. */
async function sectionsOf(document: Document, children: (Child | TableOfContents)[][]): Promise<ISectionOptions[]> {
  const { titleBlocks, blocks } = document;
  const page = {
    size: { width: twips(PAGE.widthPt), height: twips(PAGE.heightPt) },
    margin: {
      left: twips(PAGE.leftPt),
      right: twips(PAGE.widthPt - PAGE.leftPt - TEXT_WIDTH_PT),
      top: twips(PAGE.topPt),
      bottom: twips(PAGE.bottomPt),
      header: twips(FRAME.marginPt),
      footer: twips(titleBlocks ? FRAME.marginPt : 36),
    },
  };
  const end = blocks.findIndex(
    (block) => block.kind === 'pageBreak' || block.kind === 'contents' || block.kind === 'heading',
  );
  const hasTitlePage = end > 0 && blocks[end].kind === 'pageBreak';
  const header = await headerMaker(document);
  const body = {
    properties: { page, titlePage: titleBlocks !== undefined },
    headers: header && { default: header(), first: header() },
    footers: titleBlocks
      ? { first: titleBlockFooter(titleBlocks.first, document), default: titleBlockFooter(titleBlocks.later, document) }
      : { default: plainFooter(document) },
    children: children.slice(hasTitlePage ? end + 1 : 0).flat(),
  };
  return hasTitlePage
    ? [
        { properties: { page }, headers: header && { default: header() }, children: children.slice(0, end).flat() },
        body,
      ]
    : [body];
}

/** The library stamps the present time on the file and on its parts; the report's own date keeps the bytes equal. */
function dated(packed: Buffer, date: string): Buffer {
  const parts = unzipSync(packed);
  parts['docProps/core.xml'] = strToU8(
    strFromU8(parts['docProps/core.xml']).replace(/(?<=W3CDTF">)[^<]+/g, `${date}T12:00:00Z`),
  );
  return Buffer.from(zipSync(parts, { mtime: new Date(2000, 0, 1), level: 3 }));
}

export async function renderDocx(document: Document): Promise<Buffer> {
  const children: (Child | TableOfContents)[][] = [];
  for (const [index, block] of document.blocks.entries()) {
    children.push(block.kind === 'contents' ? contentsOf(block.title, document) : await childrenOf(block, index));
  }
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
  return dated(await Packer.toBuffer(file), document.date);
}
