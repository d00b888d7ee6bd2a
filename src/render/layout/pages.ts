/** Deals slices onto pages, and fills in what depends on page numbers. */

import { type Document, type Heading, TEXT_WIDTH_PT } from '../../document/document.js';
import { boxAt, moved, type Shape } from '../../document/drawing.js';
import { bottomPt, furniture } from './furniture.js';
import type { Box } from '../../geometry/polygon.js';
import { PAGE } from '../styles.js';
import { blockSlices, contentsSlices } from './blocks.js';
import type { Slice } from './slice.js';

export interface Page {
  shapes: Shape[];
  /** Headings that start here. */
  anchors: { index: number; heading: Heading; yPt: number }[];
  links: { box: Box; to: number }[];
}

type Placed = { slice: Slice; yPt: number }[];

const gapPt = (above: Slice | undefined, below: Slice): number =>
  above?.heightPt ? Math.max(above.afterPt ?? 0, below.beforePt ?? 0) : 0;

function paginate(slices: Slice[], roomPt: (page: number) => number): Placed[] {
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
    const ownPt = gapPt(above, slice) + slice.heightPt;
    let chainPt = ownPt;
    for (let j = i; slices[j].keepWithNext && slices[j + 1] && !slices[j + 1].newPage; j++) {
      chainPt += gapPt(slices[j], slices[j + 1]) + slices[j + 1].heightPt;
    }
    // A chain that no page can hold is broken where it must be.
    const neededPt = above?.keepWithNext || chainPt > roomPt(pages.length) ? ownPt : chainPt;
    if (usedPt > 0 && (slice.newPage || usedPt + neededPt > roomPt(pages.length - 1))) {
      pages.push([]);
      usedPt = 0;
      slice.repeat?.forEach(place);
    }
    place(slice);
  });
  return pages;
}

export function layOut(document: Document): Page[] {
  const headings = document.blocks.filter((block) => block.kind === 'heading');
  const fixed = document.blocks.map((block) => {
    const slices = block.kind === 'contents' ? [] : blockSlices(block);
    if (block.kind === 'heading') slices[0].heading = headings.indexOf(block);
    return slices;
  });
  const deal = (pageNumbers: number[]): Placed[] =>
    paginate(
      document.blocks.flatMap((block, i) =>
        block.kind === 'contents' ? contentsSlices(block.title, headings, pageNumbers) : fixed[i],
      ),
      (index) => PAGE.heightPt - PAGE.topPt - bottomPt(document, index + 1),
    );
  // The contents take the same room with or without their numbers, so a second deal settles them.
  const starts = (page: Placed): Placed => page.filter(({ slice }) => slice.heading !== undefined);
  const pages = deal(deal([]).flatMap((page, index) => starts(page).map(() => index + 1)));
  return pages.map((page, index) => ({
    shapes: [
      ...page.map(({ slice, yPt }) => moved(slice.shapes, PAGE.leftPt, PAGE.topPt + yPt)),
      ...furniture(document, index + 1, pages.length),
    ],
    anchors: starts(page).map(({ slice, yPt }) => ({
      index: slice.heading!,
      heading: headings[slice.heading!],
      yPt: PAGE.topPt + yPt,
    })),
    links: page.flatMap(({ slice: { linkTo, heightPt }, yPt }) =>
      linkTo === undefined ? [] : [{ box: boxAt(PAGE.leftPt, PAGE.topPt + yPt, TEXT_WIDTH_PT, heightPt), to: linkTo }],
    ),
  }));
}
