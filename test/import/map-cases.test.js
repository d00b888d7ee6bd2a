// Maps, plans and rasters that once lost a house or a height in silence. With the tall house at x = 30, the site fails at 52.6 µW/cm².
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { boundsOf } from '../../src/geometry/polygon.js';
import { command } from '../commands.js';
import { fixture, folder, put } from '../helpers.js';
import { resultOf } from '../verdict/judging.js';

const file = (name) => readFileSync(fixture('cases', 'imports', name));
const SITE = file('site.yaml').toString();
const WESTERN = SITE.replace('37.62', '37.6');

async function imported(
  name,
  { files = { [name]: file(name) }, start = SITE, flags = [], cwd = folder({ 'site.yaml': start }) } = {},
) {
  for (const [own, content] of Object.entries(files)) put(join(cwd, own), content);
  const { status, stderr } = await command(['import', name, '-o', 'site.yaml', '--radius', '300', ...flags], { cwd });
  const site = parse(readFileSync(join(cwd, 'site.yaml'), 'utf8'));
  const heights = () =>
    readFileSync(join(cwd, 'site-terrain.csv'), 'utf8')
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => Number(line.split(',')[2]));
  return {
    cwd,
    status,
    stderr,
    site,
    heights,
    doubts: site.unconfirmed?.join('\n') ?? '',
    buildings: site.buildings ?? [],
  };
}

const westOf = ({ outline }) => Math.round(boundsOf(outline).minX);

it.each([
  ['label-and-porch.dxf', 52],
  ['dos866.dxf', 52],
  ['drawn-in-osm-layer.geojson', 55],
  ['pulkovo-crs.geojson', 55],
  ['storey-keys.geojson', 79],
  ['no-building-key.geojson', 31],
  ['cadastre-3857.geojson', 55],
  ['shapefile.zip', 55],
  ['mapinfo.mif', 55],
])('%s has its house of %d m at x = 30', async (name, heightM) => {
  const { buildings, stderr } = await imported(name, {
    files: { [name]: file(name), 'mapinfo.mid': file('mapinfo.mid') },
  });
  expect(buildings.length, stderr).toBeGreaterThan(0);
  expect([westOf(buildings[0]), buildings[0].height_m, buildings[0].height_assumed]).toEqual([30, heightM, undefined]);
});

it('fails the site for that house', async () => {
  const { status, buildings } = resultOf((await imported('label-and-porch.dxf')).site);
  expect([status, buildings[0].facade.max.pfd_uw_cm2]).toEqual(['fail', expect.closeTo(52.6, 0)]);
});

it('reads all five names of the storeys, and a feature on each line', async () => {
  expect((await imported('storey-keys.geojson')).buildings.map(({ storeys }) => storeys)).toEqual([25, 25, 25, 25, 25]);
  expect((await imported('lines.geojsonl')).buildings.map(({ height_m }) => height_m)).toEqual([8, 8, 8, 8]);
});

it("gives each of a placemark's polygons its own height", async () =>
  expect((await imported('podium-then-tower.kml')).buildings.slice(0, 2).map(({ height_m }) => height_m)).toEqual([
    60, 9,
  ]));

it.each([
  ['>4', ''],
  ['', '<tag k="name" v="Кафе на 2 этаже"/>'],
])('takes the storeys "%s%s" as a guess', async (levels, more) => {
  const map = file('more-than-4.osm')
    .toString()
    .replace('&gt;4"/>', `${levels.replace('>', '&gt;')}"/>${more}`);
  expect((await imported('m.osm', { files: { 'm.osm': map } })).buildings[0]).toMatchObject({
    height_m: 54,
    height_assumed: true,
  });
});

describe('a building in parts', () => {
  const heightsOf = async (name, files) =>
    (await imported(name, { start: WESTERN, files })).buildings.map(({ id, height_m }) => `${id} ${height_m}`).sort();

  it('gives its height to the part that has none', async () =>
    expect(await heightsOf('tower-part-untagged.json')).toEqual(['w1001 9', 'w1003 75']));
  it('has a podium as low as its own storeys', async () =>
    expect(await heightsOf('podium-levels.json')).toEqual(['w1001 17', 'w1003 79']));

  it('takes the tags of the relation that groups it', async () => {
    const map = JSON.parse(file('podium-levels.json'));
    const members = [{ type: 'way', ref: 1001, role: 'outline' }];
    map.elements = [
      { ...map.elements[0], tags: { building: 'yes' } },
      { type: 'relation', id: 7, tags: { type: 'building', height: '66' }, members },
    ];
    expect(await heightsOf('m.json', { 'm.json': JSON.stringify(map) })).toEqual(['w1001 66']);
  });
});

it('keeps corrected heights with their outlines, where a map has no ids', async () => {
  const { cwd } = await imported('m.json', { start: WESTERN, files: { 'm.json': file('no-ids-1.geojson') } });
  const heightsM = [61, 62];
  const path = join(cwd, 'site.yaml');
  put(
    path,
    readFileSync(path, 'utf8').replace(/height_m: \d+, height_assumed: true/g, () => `height_m: ${heightsM.shift()}`),
  );
  const { buildings } = await imported('m.json', { cwd, files: { 'm.json': file('no-ids-2.geojson') } });
  expect(buildings.map((own) => [westOf(own), own.height_m])).toEqual([
    [20, 61],
    [-80, 62],
    [0, 54],
  ]);
});

it('reads a mesh, and asks', async () => {
  const { buildings, doubts } = await imported('mesh.dxf');
  expect([westOf(buildings[0]), buildings[0].height_m, doubts]).toEqual([35, 60, expect.stringContaining('MESH')]);
});

it('takes no control point of a spline for a corner', async () => {
  const { outline } = (await imported('spline-fit.dxf')).buildings[0];
  expect(outline).toContainEqual([50, 0]);
  expect(outline).not.toContainEqual([80, 0]);
});

it('keeps the spot heights beside a stray line', async () =>
  expect((await imported('stray-relief-line.dxf')).heights()).toHaveLength(49));

it('reads a big-endian raster as GDAL does, and masked cells as voids', async () => {
  const heightsM = (await imported('big-endian.tif')).heights();
  expect(Math.min(...heightsM)).toBeGreaterThanOrEqual(250);
  expect(Math.max(...heightsM)).toBeGreaterThan(260);
  const masked = await imported('mask-band.tif');
  expect([Math.min(...masked.heights()) > 100, masked.doubts]).toEqual([true, expect.stringContaining('no elevation')]);
});

it('refuses a damaged raster', async () =>
  expect(await imported('damaged.tif', { start: WESTERN })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('damaged'),
  }));

describe('a Shapefile', () => {
  const parts = unzipSync(file('shapefile.zip'));
  const without = (name) => Object.fromEntries(Object.entries(parts).filter(([own]) => own !== name));

  it('is read beside its other files, and refused without its table or when cut short', async () => {
    expect((await imported('m09.shp', { files: parts })).buildings[0].height_m).toBe(55);
    expect((await imported('m09.shp', { files: without('m09.dbf') })).stderr).toContain('no .dbf file');
    expect(
      (await imported('m09.shp', { files: { ...parts, 'm09.shp': parts['m09.shp'].slice(0, -30) } })).stderr,
    ).toContain('is damaged');
  });

  it.each(['win1251', 'cp866', 'utf8'])('has Russian names in %s', async (encoding) => {
    const dbf = Buffer.from(parts['m09.dbf']).fill(0, 32, 43);
    iconv.encode('ЭТАЖИ', encoding).copy(dbf, 32);
    expect((await imported('m09.shp', { files: { ...parts, 'm09.dbf': dbf } })).buildings[0].storeys).toBe(55);
  });

  it("is shifted from ESRI's Pulkovo, which states no shift", async () => {
    const prj =
      'GEOGCS["GCS_Pulkovo_1942",DATUM["D_Pulkovo_1942",SPHEROID["Krasovsky_1940",6378245.0,298.3]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]';
    // The same degrees in Pulkovo lie 118 m to the west, as pulkovo-crs.geojson shows.
    const { buildings } = await imported('m.zip', {
      files: { 'm.zip': zipSync({ ...parts, 'm09.prj': strToU8(prj) }) },
    });
    expect(westOf(buildings[0])).toBe(30 - 118);
  });
});

describe('coordinates in metres', () => {
  const square = (x, y) => [
    [x, y],
    [x + 10, y],
    [x + 10, y + 10],
    [x, y + 10],
    [x, y],
  ];
  const mif = (system, [x, y]) => ({
    'm.mif': `Version 300\nCoordSys ${system}\nColumns 1\n h Float\nData\nRegion 1\n5\n${square(x, y)
      .map((corner) => corner.join(' '))
      .join('\n')}\n`,
    'm.mid': '40\n',
  });

  it("follow a MIF's own transverse Mercator", async () => {
    const files = mif(
      'Earth Projection 8, 104, "m", 37.62, 55.75, 1, 1250000, 400000 Bounds (0, 0) (9000000, 9000000)',
      [1_250_030, 400_000],
    );
    expect(westOf((await imported('m.mif', { files })).buildings[0])).toBe(30);
  });

  it('need an origin in a local grid, whose north is then doubted or corrected', async () => {
    const files = mif('NonEarth Units "m"', [5000, 7200]);
    expect((await imported('m.mif', { files })).stderr).toContain('--origin');
    expect((await imported('m.mif', { files, flags: ['--origin', '5000,7000'] })).doubts).toContain('2.5°');
    const turned = await imported('m.mif', { files, flags: ['--origin', '5000,7000', '--north', '2.5'] });
    // 200 m · sin 2.5° = 8.7 m.
    expect([westOf(turned.buildings[0]), turned.doubts.includes('2.5°')]).toEqual([9, false]);
  });
});

it.each([
  ['a.gpkg', 'SQLite format 3\0', 'GeoPackage'],
  ['a.tab', '!table\n!version 300', 'MapInfo TAB'],
  ['a.dwg', 'AC1032\0\0', 'text DXF'],
  ['a.rar', 'Rar!\x1a\x07', 'Unpack'],
  ['a.gml', '<?xml version="1.0"?><a xmlns:gml="http://www.opengis.net/gml"/>', 'GML'],
  ['a.json', '{"type":"Topology"}', 'TopoJSON'],
  ['a.zip', zipSync({ 'a.gdb/a.gdbtable': strToU8('x') }), 'Geodatabase'],
  ['a.mid', '8\n8', '.shp or .mif'],
])('refuses %s by its name', async (name, content, words) =>
  expect(await imported(name, { files: { [name]: content } })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  }),
);

describe("a register's attributes", () => {
  const withProperties = (properties) => {
    const map = JSON.parse(file('storey-keys.geojson'));
    map.features.at(-1).properties = properties;
    return { 'm.json': JSON.stringify(map) };
  };

  it.each([
    [
      { Улица: 'ул. Лесная', Дом: 5, Назначение: 'школа', building_l: 3 },
      { address: 'ул. Лесная, 5', use: 'public', storeys: 3 },
    ],
    [{ zq: '5-12КЖ' }, { storeys: 12 }],
    [{ description: 'FID: 7<br>ETAZH: 26<br>VYSOTA: 81' }, { height_m: 81, storeys: 26 }],
    [{ description: 'ул. Мира, 12, жилой дом, 9 эт.' }, { height_m: 31, storeys: 9 }],
    [
      { H_ZEMLI: 151.2, H_KROVLI: 196.6, H_ETAZHA: 3 },
      { height_m: 45.4, height_assumed: true },
    ],
    [
      { height: 20, h_max: 60 },
      { height_m: 60, height_assumed: true },
    ],
  ])('%j give %j', async (properties, expected) =>
    expect((await imported('m.json', { files: withProperties(properties) })).buildings[0]).toMatchObject(expected),
  );

  it.each([
    ['levels', 79],
    ['ignore', 9],
  ])('are doubted until one is called %s', async (field, heightM) => {
    const { cwd, doubts } = await imported('m.json', { files: withProperties({ height: 9, zq: 25 }) });
    const again = await imported('m.json', { cwd, files: {}, flags: ['--column', `ZQ=${field}`] });
    expect([doubts, again.doubts, again.buildings[0].height_m]).toEqual([expect.stringContaining('«zq»'), '', heightM]);
  });

  it("leave a corrected height and its storeys, and ask if the map's is now greater", async () => {
    const { cwd } = await imported('m.json', { files: withProperties({ levels: 1 }) });
    put(join(cwd, 'site.yaml'), readFileSync(join(cwd, 'site.yaml'), 'utf8').replace('height_m: 5,', 'height_m: 6,'));
    const { buildings, doubts } = await imported('m.json', { cwd, files: withProperties({ levels: 10 }) });
    expect([buildings[0].height_m, buildings[0].storeys, doubts]).toEqual([
      6,
      1,
      expect.stringContaining('34 m high, where you gave 6 m'),
    ]);
  });
});

it("reads the table of attributes in a placemark's description", async () => {
  const rows = '<tr><td>FID</td><td>3</td></tr><tr><td><b>VYSOTA</b></td><td>81,5</td></tr>';
  const corners = '37.6205,55.75 37.621,55.75 37.621,55.7502 37.6205,55.7502 37.6205,55.75';
  const ring = `<outerBoundaryIs><LinearRing><coordinates>${corners}</coordinates></LinearRing></outerBoundaryIs>`;
  const kml = `<kml><Placemark><description><![CDATA[<table>${rows}</table>]]></description><Polygon>${ring}</Polygon></Placemark></kml>`;
  expect((await imported('m.kml', { files: { 'm.kml': kml } })).buildings).toMatchObject([{ height_m: 81.5 }]);
});

it('a map that is read again after a cut in power keeps its radius', async () => {
  const cwd = folder({ 'site.yaml': SITE, 'm.json': file('storey-keys.geojson') });
  const radiusOf = async (...flags) =>
    Number(
      /within (\d+) m/.exec(
        Object.values(await command(['import', 'm.json', '-o', 'site.yaml', ...flags], { cwd })).join(),
      )[1],
    );
  await radiusOf('--radius', '600');
  const reachM = Math.max(
    ...parse(readFileSync(join(cwd, 'site.yaml'), 'utf8')).site.surveyed.map((at) => Math.hypot(...at)),
  );
  put(join(cwd, 'site.yaml'), readFileSync(join(cwd, 'site.yaml'), 'utf8').replace(/power_w: \d+/g, 'power_w: 0.1'));
  expect([reachM > 110, await radiusOf()]).toEqual([true, Math.round(reachM)]);
});
