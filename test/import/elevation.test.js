import { gzipSync, zipSync } from 'fflate';
import { writeArrayBuffer } from 'geotiff';
import { expect, it } from 'vitest';
import { InputError } from '../../src/base/problem.js';
import { decoders } from '../../src/import/elevation/decoders.js';
import { readElevation } from '../../src/import/elevation/elevation.js';
import { isElevationModel } from '../../src/import/elevation/signature.js';
import { Ledger } from '../../src/import/ledger.js';

const read = async (bytes, options, file = 'a') =>
  (await readElevation(Buffer.from(bytes), file, { radiusM: 40, ...options }, new Ledger())).spotHeights;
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

const placed = (epsg, x, y, more = {}, cells = Float32Array.from(CELLS)) =>
  writeArrayBuffer(cells, {
    width: 21,
    height: 21,
    ModelPixelScale: [10, 10, 0],
    ModelTiepoint: [0, 0, 0, x - 105, y + 105, 0],
    GTModelTypeGeoKey: 1,
    ProjectedCSTypeGeoKey: epsg,
    ...more,
  });
const nearest = (points) => points.toSorted((a, b) => Math.hypot(a[0], a[1]) - Math.hypot(b[0], b[1]))[0];
const EQUATOR = { location: { lat: 0, lon: 39 } };

it('shrinks Web Mercator to true metres', async () => {
  const points = await read(placed(3857, 0, 8399737.89), { location: { lat: 60, lon: 0 } });
  for (const [x, y, z] of points) expect(Math.abs(z - plane(2 * x, 2 * y))).toBeLessThan(0.2);
});

it('shifts Pulkovo to WGS 84', async () => {
  // Near Moscow the datums differ by about 115 m in longitude.
  const bytes = placed(28407, 7.5e6, 6208700);
  const [x] = (await read(bytes, { location: { lat: 56, lon: 38.9982 } })).find(([, , z]) => z === 200);
  expect(Math.abs(x)).toBeLessThan(60);
});

it('converts feet, and leaves out voids', async () => {
  expect(nearest(await read(placed(32637, 5e5, 0, { VerticalUnitsGeoKey: 9002 }), EQUATOR))[2]).toBeCloseTo(60.96);
  const points = await read(placed(32637, 5e5, 0, { GDAL_NODATA: '200\0' }), EQUATOR);
  expect(points.map(([, , z]) => z)).not.toContain(200);
});

it('refuses a picture, an unknown projection and a bomb', async () => {
  await expect(read(placed(32637, 5e5, 0, {}, new Uint8Array(441)), EQUATOR)).rejects.toThrow('a picture');
  await expect(read(placed(2154, 0, 0), EQUATOR)).rejects.toThrow('EPSG:2154');
  const { gzipSync: quickGzip } = await import('node:zlib');
  await expect(read(quickGzip(Buffer.alloc(65 * 2 ** 20)), EQUATOR)).rejects.toThrow('64 MB');
});

function lzw(bytes) {
  let [table, width, bits, run] = [new Map(), 9, '100000000', bytes[0]];
  const put = (code) => (bits += code.toString(2).padStart(width, '0'));
  for (const byte of bytes.subarray(1)) {
    const key = run * 256 + byte;
    if (table.has(key)) {
      run = table.get(key);
      continue;
    }
    put(run);
    table.set(key, 258 + table.size);
    run = byte;
    if (258 + table.size === 4094) {
      put(256);
      [table, width] = [new Map(), 9];
    } else if (258 + table.size === 2 ** width) width++;
  }
  put(run);
  put(257);
  return Uint8Array.from(bits.match(/.{1,8}/g), (byte) => parseInt(byte.padEnd(8, '0'), 2)).buffer;
}

it('expands LZW as the library does', async () => {
  const bytes = Uint8Array.from({ length: 40_000 }, (_, i) => (i < 99 ? 7 : Math.floor(20 * Math.sin(i * i))));
  const block = { tileWidth: 200, tileHeight: 100, bitsPerSample: [16], predictor: 1, planarConfiguration: 1 };
  const { default: Own } = await import('../../node_modules/geotiff/dist-module/compression/lzw.js');
  for (const decoder of [new Own(block), decoders(true).bindParameters(5, block)])
    expect(Buffer.from(await decoder.decode(lzw(bytes))).equals(bytes)).toBe(true);
});
