import { beforeAll, describe, expect, it } from 'vitest';
import { judgeSite } from '../../src/pipeline.js';
import { canvasLibrary } from '../../src/document/canvas.js';
import { layOut } from '../../src/render/layout/pages.js';
import { composeReport } from '../../src/report/compose.js';
import { CITY, codesIn, crowdedSite, fixture, load, loadFile, site } from '../helpers.js';
import { hidesDots, leaves, overlapsIn, pageOf, textBoxes } from './ink.js';

const compose = async (loaded) => (await composeReport(judgeSite(loaded), '2026-12-20')).document;
const figures = (document, words) =>
  document.blocks.filter((block) => block.kind === 'figure' && block.description.includes(words));

describe.each([
  ['the city site', () => loadFile(CITY), 25],
  ['the failing site', () => loadFile(fixture('failing.yaml')), 25],
  ['the mast', () => loadFile(fixture('mast.yaml')), 25],
  ['40 antennas among 200 buildings', () => load(crowdedSite()), 45],
])('the report of %s', (_, make, mostPages) => {
  let loaded, document, pages;
  beforeAll(async () => {
    document = await compose((loaded = make()));
    pages = layOut(document);
  }, 300_000);

  it('has no text over other text or outside the margins', () => {
    pages.forEach((page, index) => {
      const boxes = textBoxes(page.shapes);
      const topPt = (box) => (box.text === document.banner ? 20 : 40);
      const outside = boxes.filter(
        (box) =>
          box.left < 70 ||
          box.right > page.paper.widthPt - 41 ||
          box.top < topPt(box) ||
          box.bottom > page.paper.heightPt - 27,
      );
      const overlaps = overlapsIn(boxes);
      expect({ page: index + 1, outside, overlaps }).toEqual({ page: index + 1, outside: [], overlaps: [] });
    });
  });

  it('hides no antenna and no maximum under a label', () => {
    expect(pages.flatMap((page, index) => (hidesDots(page) ? index + 1 : []))).toEqual([]);
  });

  it('keeps its summary to one page, and itself to its limit', () => {
    expect(pageOf(pages, /Общие сведения/) - pageOf(pages, /Основные результаты/)).toBe(1);
    expect(pages.length).toBeLessThanOrEqual(mostPages);
  });

  it('marks every building and the azimuth of every antenna on the plan', () => {
    const labels = figures(document, 'Ситуационный план').flatMap(({ drawing }) =>
      textBoxes(drawing.shapes).map(({ text }) => text),
    );
    for (const { id } of loaded.buildings)
      expect(
        labels.some((text) => text.startsWith(id.slice(0, 8))),
        id,
      ).toBe(true);
    for (const { azimuthDeg } of loaded.antennas)
      expect(labels.some((text) => text.split(': ').at(-1) === `${azimuthDeg}°`)).toBe(true);
  });
});

it('moves a short table to the next page whole, and splits a long one', async () => {
  const document = await compose(loadFile(fixture('mast.yaml')));
  const cells = (text) => [[{ text }]];
  const table = (count) => ({
    kind: 'table',
    ruled: true,
    alignments: ['left'],
    rows: Array.from({ length: count }, (_, i) => cells(`row ${i}`)),
  });
  const rowsByPage = (count) =>
    layOut({
      ...document,
      blocks: [{ kind: 'space', heightPt: 630 }, { ...table(1), rows: [cells('above')] }, table(count)],
    })
      .map(({ shapes }) => textBoxes(shapes).filter(({ text }) => text.startsWith('row')).length)
      .filter(Boolean);
  expect(rowsByPage(6)).toEqual([6]);
  expect(rowsByPage(7)).toHaveLength(2);
});

describe('the situation plan', () => {
  const picture = canvasLibrary().createCanvas(400, 200).toBuffer('image/png');
  // The picture's top points east: 200 pixels to the right are 100 m to the south.
  const anchors = [
    { pixel: [100, 100], position: [0, 50] },
    { pixel: [300, 100], position: [0, -50] },
  ];

  it('is drawn at the scale that it states, over the calibrated map', async () => {
    const document = await compose(load(site({ map: { file: 'map.png', anchors } }), { 'map.png': picture }));
    const [{ drawing }] = figures(document, 'Ситуационный план');
    const scale = Number(
      textBoxes(drawing.shapes)
        .map(({ text }) => /Масштаб 1:(\d+)/.exec(text)?.[1])
        .find(Boolean),
    );
    const ptPerM = 1000 / scale / (25.4 / 72);
    const { matrix } = [...leaves(drawing.shapes)].find(({ shape }) => shape.kind === 'image').shape;
    expect(matrix.slice(0, 4).map((value) => value / ptPerM)).toEqual(
      [0, 200, -100, 0].map((value) => expect.closeTo(value, 6)),
    );
  });

  it('refuses a map that is no picture, or anchors that are not on it', () => {
    expect(codesIn(site({ map: { file: 'map.png', anchors } }), { 'map.png': 'text' })).toEqual(['file.not_a_picture']);
    const off = [anchors[0], { pixel: [100, 300], position: [0, -50] }];
    expect(codesIn(site({ map: { file: 'map.png', anchors: off } }), { 'map.png': picture })).toEqual([
      'site.pixel_outside',
    ]);
  });
});
