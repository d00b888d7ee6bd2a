import { gzipSync, zipSync } from 'fflate';
import { writeArrayBuffer } from 'geotiff';
import { expect, it } from 'vitest';
import { InputError } from '../../src/base/problem.js';
import { readElevation } from '../../src/import/elevation/elevation.js';
import { isElevationModel } from '../../src/import/elevation/signature.js';
import { Findings } from '../../src/import/findings.js';

const read = async (bytes, options, file = 'a') =>
  (await readElevation(Buffer.from(bytes), file, { radiusM: 40, ...options }, new Findings())).spotHeights;
const plane = (x, y) => 200 + x / 2 + y / 5;
const CELLS = Array.from({ length: 441 }, (_, i) => plane(10 * (i % 21) - 100, 100 - 10 * Math.floor(i / 21)));
const ascii = (kind, at) =>
  Buffer.from(`ncols 21\nnrows 21\nxll${kind} ${at}\nyll${kind} ${at}\ncellsize 10,0\n${CELLS.join(' ')}`);
const tiff = (type, halfM) =>
  Buffer.from(
    writeArrayBuffer(Float32Array.from(CELLS), {
      width: 21,
      height: 21,
      ModelPixelScale: [10, 10, 0],
      ModelTiepoint: [0, 0, 0, 5e5 - halfM, halfM, 0],
      GTModelTypeGeoKey: 1,
      GTRasterTypeGeoKey: type,
      ProjectedCSTypeGeoKey: 32637,
    }),
  );
const CASES = [
  [ascii('corner', -105), { origin: [0, 0] }],
  [gzipSync(ascii('center', -100)), { origin: [0, 0] }],
  [tiff(1, 105), { location: { lat: 0, lon: 39 } }],
  [tiff(2, 100), { location: { lat: 0, lon: 39 } }],
];

it.each([0, 1, 2, 3])('places a plane, case %i', async (i) => {
  expect(isElevationModel(Buffer.from(CASES[i][0]), 'a')).toBe(true);
  for (const [x, y, z] of await read(...CASES[i])) expect(z).toBeCloseTo(plane(x, y), 1);
});

it('places an SRTM tile by its name in a zip', async () => {
  const tile = Buffer.alloc(2 * 1201 ** 2);
  tile.writeInt16BE(77, 2 * (300 * 1201 + 600));
  const zip = zipSync({ 'S10W020.hgt': tile });
  const points = await read(zip, { location: { lat: -9.25, lon: -19.5 } });
  expect(points.find(([x, y]) => Math.hypot(x, y) < 0.01)[2]).toBe(77);
  await expect(read(zip, { location: { lat: 1, lon: 1 } })).rejects.toThrow('outside the raster');
});

it('leaves documents alone', () => {
  expect(isElevationModel(Buffer.from(zipSync({ mimetype: tiff(1, 0), 'a.tif': tiff(1, 0) })), 'a')).toBe(false);
  expect(isElevationModel(Buffer.from(gzipSync(Buffer.from('<osm/>'))), 'a')).toBe(false);
});

it('reads or refuses mutated files', async () => {
  let seed = 1;
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  for (let i = 0; i < 400; i++) {
    const bytes = Buffer.from(CASES[i % 4][0]);
    for (let n = 0; n < 3; n++) bytes[random(400)] = random(256);
    await read(bytes, CASES[i % 4][1]).catch((thrown) => expect(thrown).toBeInstanceOf(InputError));
  }
});
