/** Deals slices onto pages, and fills in what depends on page numbers. */

import { type Document, type Heading, papersOf, TEXT_WIDTH_PT } from '../../document/document.js';
import { A4, boxAt, moved, type Paper, type Shape } from '../../document/drawing.js';
import { bottomPt, furniture } from './furniture.js';
import type { Box } from '../../geometry/polygon.js';
import { MARGINS } from '../styles.js';
import { blockSlices, contentsSlices } from './blocks.js';
import type { Slice } from './slice.js';

export interface Page {
  paper: Paper;
  shapes: Shape[];
  /** Headings that start here. */
  anchors: { index: number; heading: Heading; yPt: number }[];
  links: { box: Box; to: number }[];
}

type Placed = { slice: Slice; yPt: number }[];

const gapPt = (above: Slice | undefined, below: Slice): number =>
  above?.heightPt ? Math.max(above.afterPt ?? 0, below.beforePt ?? 0) : 0;

const paperOf = (slice: Slice | undefined): Paper => slice?.paper ?? A4;

function withFootLowered(page: Placed, roomPt: number): Placed {
  const from = page.findIndex(({ slice }) => slice.fillsPage);
  if (from < 0) return page;
  const sparePt = Math.max(0, roomPt - page.at(-1)!.yPt - page.at(-1)!.slice.heightPt);
  return page.map(({ slice, yPt }, i) => ({ slice, yPt: i > from ? yPt + sparePt : yPt }));
}

function paginate(slices: Slice[], roomOn: (page: number, paper: Paper) => number): Placed[] {
  const pages: Placed[] = [[]];
  let usedPt = 0;
  const place = (slice: Slice): void => {
    const page = pages.at(-1)!;
    usedPt += gapPt(page.at(-1)?.slice, slice);
    page.push({ slice, yPt: usedPt });
    usedPt += slice.heightPt;
  };
  slices.forEach((slice, i) => {
    const above = pages.at(-1)!.at(-1)?.slice;
    const roomPt = (page: number): number => roomOn(page, paperOf(slice));
    const ownPt = gapPt(above, slice) + slice.heightPt;
    let chainPt = ownPt;
    for (let j = i; slices[j].keepWithNext && slices[j + 1] && !slices[j + 1].newPage; j++) {
      chainPt += gapPt(slices[j], slices[j + 1]) + slices[j + 1].heightPt;
    }
    // A chain that no page can hold is broken where it must be.
    const neededPt = above?.keepWithNext || chainPt > roomPt(pages.length) ? ownPt : chainPt;
    if (
      usedPt > 0 &&
      (slice.newPage || paperOf(slice) !== paperOf(above) || usedPt + neededPt > roomPt(pages.length - 1))
    ) {
      pages.push([]);
      usedPt = 0;
      slice.repeat?.forEach(place);
    }
    place(slice);
  });
  return pages.map((page, index) => withFootLowered(page, roomOn(index, paperOf(page.at(-1)?.slice))));
}

export function layOut(document: Document): Page[] {
  const headings = document.blocks.filter((block) => block.kind === 'heading');
  const papers = papersOf(document.blocks);
  const fixed = document.blocks.map((block, i) => {
    const slices = block.kind === 'contents' ? [] : blockSlices(block, papers[i]);
    if (block.kind === 'heading') slices[0].heading = headings.indexOf(block);
    // Signatures never stand alone on a page.
    if (document.blocks[i + 1]?.kind === 'space' && slices.length > 0) slices.at(-1)!.keepWithNext = true;
    for (const slice of slices) slice.paper = papers[i];
    return slices;
  });
  const deal = (pageNumbers: number[]): Placed[] =>
    paginate(
      document.blocks.flatMap((block, i) =>
        block.kind === 'contents' ? contentsSlices(block.title, headings, pageNumbers) : fixed[i],
      ),
      (index, paper) => paper.heightPt - MARGINS.topPt - bottomPt(document, index + 1),
    );
  // The contents take the same room with or without their numbers, so a second deal settles them.
  const starts = (page: Placed): Placed => page.filter(({ slice }) => slice.heading !== undefined);
  const pages = deal(deal([]).flatMap((page, index) => starts(page).map(() => index + 1)));
  return pages.map((page, index) => ({
    paper: paperOf(page.at(-1)?.slice),
    shapes: [
      ...page.map(({ slice, yPt }) => moved(slice.shapes, MARGINS.leftPt, MARGINS.topPt + yPt)),
      ...furniture(document, paperOf(page.at(-1)?.slice), index + 1, pages.length),
    ],
    anchors: starts(page).map(({ slice, yPt }) => ({
      index: slice.heading!,
      heading: headings[slice.heading!],
      yPt: MARGINS.topPt + yPt,
    })),
    links: page.flatMap(({ slice: { linkTo, heightPt }, yPt }) =>
      linkTo === undefined
        ? []
        : [{ box: boxAt(MARGINS.leftPt, MARGINS.topPt + yPt, TEXT_WIDTH_PT, heightPt), to: linkTo }],
    ),
  }));
}
