import { beforeAll, describe, expect, it } from 'vitest';
import { judgeSite } from '../../src/pipeline.js';
import { canvasLibrary } from '../../src/document/canvas.js';
import { textWidthPt } from '../../src/document/fonts.js';
import { ANTENNA_COLOR } from '../../src/figures/symbols.js';
import { boundsOf, boxesMeet } from '../../src/geometry/polygon.js';
import { layOut } from '../../src/render/layout/pages.js';
import { composeReport } from '../../src/report/compose.js';
import { CITY, codesIn, crowdedSite, fixture, load, loadFile, site } from '../helpers.js';

function* leaves(shapes, dx = 0, dy = 0) {
  for (const shape of shapes) {
    if (shape.kind === 'group')
      yield* leaves(shape.shapes, dx + (shape.offset?.[0] ?? 0), dy + (shape.offset?.[1] ?? 0));
    else yield { shape, dx, dy };
  }
}

/** The ink of each piece of text: from the baseline up to the capitals' height. */
function textBoxes(shapes) {
  return [...leaves(shapes)]
    .filter(({ shape }) => shape.kind === 'text' && shape.text.trim())
    .map(({ shape: { at, text, sizePt, wordSpacingPt = 0, ...face }, dx, dy }) => {
      const width = textWidthPt(text, sizePt, face) + wordSpacingPt * (text.split(' ').length - 1);
      return { text, left: at[0] + dx, right: at[0] + dx + width, top: at[1] + dy - 0.66 * sizePt, bottom: at[1] + dy };
    });
}

const compose = async (loaded) => (await composeReport(judgeSite(loaded), '2026-12-20')).document;
const figures = (document, words) =>
  document.blocks.filter((block) => block.kind === 'figure' && block.description.includes(words));

describe.each([
  ['the city site', () => loadFile(CITY)],
  ['the failing site', () => loadFile(fixture('failing.yaml'))],
  ['the mast', () => loadFile(fixture('mast.yaml'))],
  ['40 antennas among 200 buildings', () => load(crowdedSite())],
])('the report of %s', (_, make) => {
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
      const overlaps = boxes.flatMap((a, i) =>
        boxes
          .slice(0, i)
          .filter(
            (b) =>
              Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.1 &&
              Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.1,
          )
          .map((b) => [a.text, b.text]),
      );
      expect({ page: index + 1, outside, overlaps }).toEqual({ page: index + 1, outside: [], overlaps: [] });
    });
  });

  it('hides no antenna and no maximum under a label', () => {
    const boxOf = ({ shape, dx, dy }) => boundsOf(shape.lines.flat().map(([x, y]) => [x + dx, y + dy]));
    const hidden = pages.flatMap((page, index) => {
      const paths = [...leaves(page.shapes)].filter(({ shape }) => shape.kind === 'path');
      const isDot = ({ shape }) => shape.lines[0]?.length === 20 && [ANTENNA_COLOR, '#ffffff'].includes(shape.fill);
      const dots = paths.filter(isDot).map(boxOf);
      // The north arrow's plate is 16 points wide, and no label.
      const labels = paths
        .filter(({ shape }) => shape.fillOpacity === 0.85)
        .map(boxOf)
        .filter((box) => Math.abs(box.maxY - box.minY - 32) > 0.01);
      return labels.some((label) => dots.some((dot) => boxesMeet(label, dot))) ? index + 1 : [];
    });
    expect(hidden).toEqual([]);
  });

  it('keeps its summary to one page', () => {
    const pageOf = (title) =>
      pages.findIndex(({ anchors }) => anchors.some(({ heading }) => heading.text.includes(title)));
    expect(pageOf('Общие сведения') - pageOf('Основные результаты')).toBe(1);
  });

  it('gives the height of every building and the azimuth of every antenna on the plan', () => {
    const labels = figures(document, 'Ситуационный план').flatMap(({ drawing }) =>
      textBoxes(drawing.shapes).map(({ text }) => text),
    );
    for (const { id, heightM } of loaded.buildings) {
      expect(
        labels.some(
          (text) => text.startsWith(id.slice(0, 8)) && text.endsWith(`, ${String(heightM).replace('.', ',')} м`),
        ),
        id,
      ).toBe(true);
    }
    for (const { azimuthDeg } of loaded.antennas)
      expect(labels.some((text) => text.endsWith(`: ${azimuthDeg}°`))).toBe(true);
  });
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
