import { describe, expect, it } from 'vitest';
import { canvasLibrary } from '../../src/document/canvas.js';
import { codesIn, load, seeded, site } from '../helpers.js';

function noise(type) {
  const [canvas, random] = [canvasLibrary().createCanvas(64, 64), seeded(1)];
  const context = canvas.getContext('2d');
  const image = context.createImageData(64, 64);
  image.data.set(image.data.map(() => random(0, 255)));
  context.putImageData(image, 0, 0);
  return canvas.toBuffer(type);
}

const faults = (logo) =>
  codesIn(site({ report: { logo: 'logo' } }), { logo }).filter((code) => code.startsWith('file.'));
const half = (bytes) => bytes.subarray(0, bytes.length >> 1);

describe.each(['image/png', 'image/jpeg'])('%s', (type) => {
  const whole = noise(type);

  it('is taken whole, also with something after its end', () => {
    expect([faults(whole), faults(Buffer.concat([whole, Buffer.from('trailer')]))]).toEqual([[], []]);
  });

  it('is left out with a warning when cut short, also if a broken download has filled it with zeros', () => {
    for (const cut of [half(whole), whole.subarray(0, -1), Buffer.concat([half(whole)], whole.length)])
      expect(faults(cut)).toEqual(['file.picture_cut_short']);
    expect(load(site({ report: { logo: 'logo' } }), { logo: half(whole) }).report.logo).toBeUndefined();
  });
});

it("the end of a JPEG's thumbnail is not taken for its own", () => {
  const jpeg = noise('image/jpeg');
  const thumbnail = Buffer.from([0xff, 0xe2, 0, 6, 0xff, 0xd8, 0xff, 0xd9]);
  const whole = Buffer.concat([jpeg.subarray(0, 2), thumbnail, jpeg.subarray(2)]);
  expect([faults(whole), faults(half(whole))]).toEqual([[], ['file.picture_cut_short']]);
});
