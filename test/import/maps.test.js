import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { importSurroundings } from '../../src/import/maps/import.js';
import { surroundingsOf } from '../../src/import/maps/buildings.js';
import { proxyInSettings } from '../../src/import/maps/office.js';
import { readMapFile } from '../../src/import/maps/read.js';
import { assess, InputError, loadSite } from '../../src/index.js';
import { distanceToOutline } from '../../src/geometry/polygon.js';
import { command } from '../commands.js';
import { antenna, CLI, folder, freeSpace, put, rectangle, seeded, site, siteFile } from '../helpers.js';
import { reportText } from '../report/text.js';
import { resultOf } from '../verdict/judging.js';

// At 60° of latitude, a degree of WGS 84 is 111,412.3 m northwards and 55,800.0 m eastwards.
const LOCATION = { lat: 60, lon: 30 };
const degrees = ([x, y]) => ({ lat: 60 + y / 111_412.3, lon: 30 + x / 55_800 });
const closed = (ring) => [...ring, ring[0]].map(degrees);

const reachOf = ({ surveyed }) => Math.floor(distanceToOutline(surveyed, [0, 0]) + 0.05);

const HOUSES = [
  {
    id: 101,
    tags: { building: 'apartments', height: '27,5 m', 'addr:street': 'Лесная', 'addr:housenumber': '5' },
    ring: rectangle(20, 0, 40, 40),
    yard: rectangle(30, 10, 20, 20),
  },
  {
    id: 102,
    tags: { building: 'house', 'building:levels': '2', 'roof:shape': 'gabled' },
    ring: rectangle(-50, 0, 10, 8),
  },
  { id: 103, tags: { building: 'yes', 'building:levels': '-1' }, ring: rectangle(0, 70, 30, 15) },
  { id: 104, tags: { building: 'yes', height: '9' }, ring: rectangle(0, 400, 30, 15) },
];

function osm(houses = HOUSES, lost = -1) {
  const [nodes, rest] = [[], []];
  const way = (id, points, tags = '') => {
    const refs = points.map((point) => {
      const text = `lat="${point.lat}" lon="${point.lon}"`;
      return nodes.includes(text) ? nodes.indexOf(text) : nodes.push(text) - 1;
    });
    rest.push(`<way id="${id}">${refs.map((ref) => `<nd ref="${ref}"/>`).join('')}${tags}</way>`);
  };
  for (const { id, tags, ring, yard } of houses) {
    const tagged = Object.entries(tags)
      .map(([k, v]) => `<tag k="${k}" v="${v}"/>`)
      .join('');
    if (!yard) way(id, closed(ring), tagged);
    if (!yard) continue;
    // The outer ring is two ways that run against each other.
    [closed(ring).slice(0, 3), closed(ring).slice(2).toReversed(), closed(yard)].forEach((points, i) =>
      way(i + 1, points),
    );
    const members = ['outer', 'outer', 'inner'].map((role, i) => `<member type="way" ref="${i + 1}" role="${role}"/>`);
    rest.push(`<relation id="${id}">${members.join('')}${tagged}</relation>`);
  }
  const [low, high] = [degrees([-90.5, -500]), degrees([500, 500])];
  const listed = nodes.map((text, id) => (id === lost ? '' : `<node id="${id}" ${text}/>`)).join('\n');
  return `<?xml version="1.0"?>\n<osm><bounds minlat="${low.lat}" minlon="${low.lon}" maxlat="${high.lat}" maxlon="${high.lon}"/>${listed}${rest.join('\n')}</osm>`;
}

const OVERPASS = JSON.stringify({
  elements: HOUSES.map(({ id, tags, ring, yard }) =>
    yard
      ? {
          type: 'relation',
          id,
          tags,
          members: [ring, yard].map((own, i) => ({
            type: 'way',
            ref: i,
            role: i ? 'inner' : 'outer',
            geometry: closed(own),
          })),
        }
      : { type: 'way', id, tags, geometry: closed(ring) },
  ),
});
const ringsOf = ({ ring, yard }) =>
  [ring, ...(yard ? [yard] : [])].map((own) => closed(own).map(({ lat, lon }) => [lon, lat]));
const GEOJSON = JSON.stringify({
  type: 'FeatureCollection',
  features: HOUSES.map((house) => ({
    type: 'Feature',
    properties: house.tags,
    geometry: { type: 'Polygon', coordinates: ringsOf(house) },
  })),
});
const KML = `<kml><Document>${HOUSES.map((house) => {
  const data = Object.entries(house.tags).map(([name, value]) => `<Data name="${name}"><value>${value}</value></Data>`);
  const rings = ringsOf(house).map((ring, i) => {
    const side = `${i ? 'inner' : 'outer'}BoundaryIs`;
    return `<${side}><LinearRing><coordinates>${ring.join(' ')}</coordinates></LinearRing></${side}>`;
  });
  return `<Placemark><ExtendedData>${data.join('')}</ExtendedData><Polygon>${rings.join('')}</Polygon></Placemark>`;
}).join('')}</Document></kml>`;

const SITE = `# Mine.\n${stringify(site({ site: { id: 'S', location: LOCATION }, antennas: [antenna({ height_m: 70 })] }))}`;

async function imported(map, output = siteFile(SITE), more = {}, source = 'map') {
  const read = (area, ledger) =>
    surroundingsOf(readMapFile(Buffer.from(map), { file: 'map', ledger }), area.location, area.radiusM, ledger);
  const { text, assumptions } = await importSurroundings(source, read, { output, radius: 150, ...more }, 'en');
  put(output, text);
  return { output, text, assumptions, ...parse(text) };
}

const near = (ring) => expect.arrayContaining(ring.map((corner) => corner.map((metres) => expect.closeTo(metres, 1))));

it.each([
  ['OSM XML', osm()],
  ['gzip', gzipSync(osm())],
  ['Overpass JSON in UTF-16', iconv.encode(OVERPASS, 'utf16-le', { addBOM: true })],
  ['GeoJSON', GEOJSON],
  ['KML', KML],
  ['KMZ', zipSync({ 'doc.kml': strToU8(KML) })],
])('%s gives the buildings within the radius', async (_, map) => {
  const cwd = folder({ map, 'site.yaml': SITE });
  const { status, stderr } = await command(['import', 'map', '-o', 'site.yaml', '--radius', '150'], { cwd });
  expect(status, stderr).toBe(0);
  expect(parse(readFileSync(join(cwd, 'site.yaml'), 'utf8')).buildings).toMatchObject([
    {
      address: 'Лесная, 5',
      use: 'residential',
      height_m: 27.5,
      outline: near(HOUSES[0].ring),
      courtyards: [near(HOUSES[0].yard)],
    },
    { height_m: 11, roof_kind: 'pitched', outline: near(HOUSES[1].ring) },
    { height_assumed: true, outline: near(HOUSES[2].ring) },
  ]);
});

it('surveys no farther than the file covers, and credits OpenStreetMap under the plan', async () => {
  const { site: general, output, unconfirmed } = await imported(osm());
  expect([reachOf(general), general.surveyed_radius_m, unconfirmed]).toEqual([90, undefined, undefined]);
  expect(await reportText(output)).toContain('OpenStreetMap');
});

it.each([
  [{ height: '3', 'building:levels': '16' }, 52],
  [{ 'building:levels': '9,12' }, 40],
  [{ 'building:levels': '5', 'roof:levels': '2' }, 23],
  [{ name: 'Дом 25 этажей' }, 79],
])('takes %j as %d m', async (tags, heightM) =>
  expect((await imported(osm([{ ...HOUSES[1], tags: { building: 'yes', ...tags } }]))).buildings[0].height_m).toBe(
    heightM,
  ),
);

it('prunes no corrected building, and widens no corrected survey without cause', async () => {
  const { output, text } = await imported(osm());
  put(output, text.replace('height_m: 11', 'height_m: 13').replace(/surveyed: .*/, 'surveyed_radius_m: 20'));
  const { buildings, site: general } = await imported(osm(), output, { radius: 25, prune: true });
  expect([buildings.map(({ id }) => id), general.surveyed_radius_m]).toEqual([['r101', 'w102'], 20]);
});

describe('with antennas that have both heights', () => {
  const onMap = async (heightM, change = () => {}) => {
    const tower = { id: 105, tags: { building: 'yes', height: heightM }, ring: rectangle(-5, -5, 10, 10) };
    const antennas = [antenna({ height_m: 32, height_above_roof_m: 4 }, { power_w: 1 })];
    const file = siteFile(site({ site: { id: 'x', location: LOCATION, surveyed_radius_m: 50 }, antennas }));
    const content = parse(
      (await imported(osm([heightM ? tower : { ...tower, tags: { building: 'yes' } }]), file)).text,
    );
    change(content.antennas[0]);
    return [content.buildings[0].height_m, resultOf(content).gaps.map(({ code }) => code)];
  };
  const movedTo = (position) => (own) => Object.assign(own, { position, height_above_roof_m: undefined });

  it("keeps a map's height that contradicts them, and asks", async () =>
    expect(await onMap('52')).toEqual([52, ['host_height_differs']]));

  it('takes their height for a guess or a near figure, but only while they stand there', async () => {
    for (const heightM of [undefined, '29']) {
      expect(await onMap(heightM)).toEqual([28, []]);
      expect(await onMap(heightM, movedTo([5.4, 0]))).toEqual([28, ['height_assumed']]);
    }
  });

  it('leaves its survey behind when they are moved off the map', async () =>
    expect(await onMap('28', movedTo([229, 14]))).toEqual([28, ['zone_beyond_survey']]));
});

it('keeps a tower on its podium', async () => {
  const part = (id, height, ring) => ({ id, tags: { 'building:part': 'yes', height }, ring });
  const whole = { id: 200, tags: { building: 'office', height: '50' }, ring: rectangle(20, 0, 40, 20) };
  const { buildings } = await imported(
    osm([whole, part(201, '8', rectangle(20, 0, 30, 20)), part(202, '50', rectangle(50, 0, 10, 20))]),
  );
  expect(buildings.map(({ id, height_m }) => `${id} ${height_m}`)).toEqual(['w200 8', 'w202 50']);
});

it('mends a crossed outline, and names a cut one', async () => {
  const crossed = {
    id: 300,
    tags: { building: 'yes' },
    ring: [
      [10, 10],
      [30, 30],
      [30, 10],
      [10, 30],
    ],
  };
  const { buildings, unconfirmed } = await imported(osm([HOUSES[1], crossed], 1));
  expect(buildings.map(({ id }) => id)).toEqual(['w300', 'w300-2', 'w102']);
  expect(unconfirmed).toEqual([expect.stringMatching(/only a part.*w102/)]);
});

it("updates what came from the map, and keeps the user's corrections and comments", async () => {
  const { output, text } = await imported(osm());
  put(output, text.replace('height_m: 27.5', 'height_m: 29').replace(/.*id: w103.*\n/, '  # Pulled down.\n'));
  const changed = HOUSES.map((house) => ({ ...house, tags: { ...house.tags, height: '14' } }));
  const again = await imported(osm(changed), output);
  expect(again.buildings.map(({ id, height_m }) => `${id} ${height_m}`)).toEqual(['r101 29', 'w102 14']);
  expect(again.text).toMatch(/# Mine[^]*# Pulled down/);
  expect((await imported(osm(changed), output)).text).toBe(again.text);
});

describe('a corrected map under another name', () => {
  const corrected = (heightM) => GEOJSON.replace('27,5 m', String(heightM));
  const importedAfter = async (...heightsM) => {
    let last = await imported(GEOJSON);
    for (const heightM of heightsM) last = await imported(corrected(heightM), last.output, {}, 'corrected');
    return last;
  };
  const doubtsOf = ({ output }) => assess(loadSite(output)).result.gaps.filter(({ code }) => code === 'unconfirmed');

  it.each([[[27.6]], [[28.4]], [[45]], [[27.5, 28.4]]])('is no pass with a house raised to %j m', async (heightsM) => {
    const raised = await importedAfter(...heightsM);
    expect(raised.text).toContain(`${heightsM.at(-1)} m high, and the site file 27.5 m`);
    expect(doubtsOf(raised).length).toBeGreaterThan(doubtsOf(await importedAfter(27.5)).length);
  });

  it('names a house that it lowers, and keeps the greater height', async () => {
    const { assumptions, buildings } = await importedAfter(15);
    expect(assumptions).toContainEqual(
      expect.objectContaining({ code: 'map.twin_lower', params: expect.objectContaining({ height: 15, own: 27.5 }) }),
    );
    expect(buildings.map(({ height_m }) => height_m)).toContain(27.5);
  });
});

it.each([
  ['<!DOCTYPE osm [<!ENTITY a "b">]><osm>&a;</osm>', 'file.xml_entities'],
  [gzipSync(Buffer.alloc(65 * 2 ** 20)), 'import.unzipped'],
  ['{"type":"Polygon","coordinates":[[[2200000,430000]]]}', 'map.not_degrees'],
  [GEOJSON.replaceAll('[30', '[31').replaceAll('[29', '[31'), 'map.elsewhere'],
])('refuses bad map %# by name', (map, code) => expect(imported(map)).rejects.toMatchObject({ problems: [{ code }] }));

it('a mutated map gives a site or a named error', async () => {
  const random = seeded(16);
  const pick = (list) => list[Math.floor(random(0, list.length))];
  let sites = 0;
  for (let i = 0; i < 200; i++) {
    const tokens = pick([osm(), OVERPASS, GEOJSON, KML]).split(i % 2 ? /(-?[\d.]+|"\w+")/ : /(-?[\d.]+)/);
    tokens[1 + 2 * Math.floor(random(0, tokens.length / 2 - 1))] = pick([
      '0',
      '-1',
      '1e99',
      'null',
      '[]',
      '"x"',
      pick(tokens),
      '60.0001',
    ]);
    const outcome = await imported(tokens.join('')).catch((thrown) => thrown);
    if (outcome.output) sites += loadSite(outcome.output).id.length;
    else expect(outcome, outcome.stack).toBeInstanceOf(InputError);
  }
  expect(sites).toBeGreaterThan(20);
});

it('names only the guessed heights that could change the verdict, each with a height that is safe', () => {
  const house = (id, x, height_m) => ({ id, outline: rectangle(x, -5, 10, 10), height_m, height_assumed: true });
  const content = site({
    buildings: [house('near', 10, 12), house('far', 60, 12)],
    antennas: [antenna({ height_m: 40 }, { power_w: 400 })],
  });
  const { status, gaps } = assess(loadSite(siteFile(content))).result;
  expect([status, gaps.map(({ code, id }) => `${code} ${id}`)]).toEqual(['incomplete', ['height_assumed near']]);
  // The sphere of the direct ray comes down to this height over the near wall, and a head is 2 m over the roof.
  const sphereM = 40 - Math.sqrt(freeSpace(400, 1) / 10 - 100) - 2;
  const safeM = gaps[0].values.safe_height_m;
  expect(safeM).toBeLessThanOrEqual(sphereM);
  content.buildings = [{ ...house('near', 10, safeM), height_assumed: false }];
  expect(assess(loadSite(siteFile(content))).verdict).toBe('pass');
  content.buildings[0].height_m += 1.2;
  content.calculation.reflection = 'roof';
  expect(assess(loadSite(siteFile(content))).verdict).toBe('fail');
});

describe('--overpass, against a stand-in', () => {
  async function spawned(args, options) {
    const child = spawn(process.execPath, [CLI, ...args], options);
    const [said, status] = await Promise.all([child.stderr.toArray(), new Promise((done) => child.on('exit', done))]);
    return { status, stderr: said.join('') };
  }

  async function download(status, body, run = command, asProxy = false) {
    const [queries, addresses] = [[], []];
    const server = createServer(async (request, response) => {
      queries.push(new URLSearchParams(Buffer.concat(await request.toArray()).toString()).get('data'));
      addresses.push(request.url);
      response.writeHead(status).end(body);
    });
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    const [cwd, own] = [folder(), `http://127.0.0.1:${server.address().port}`];
    // Nothing listens on port 1, so only the proxy can answer for it.
    const [url, env] = asProxy ? ['http://127.0.0.1:1/api', { HTTP_PROXY: own }] : [`${own}/api`, {}];
    const args = ['--lang', 'en', 'import', '--overpass', url, '--at', '60,30', '--radius', '150', '-o', 's.yaml'];
    const { status: code, stderr: said } = await run(args, { cwd, ...(run !== command && { env }) });
    server.close();
    const file = join(cwd, 's.yaml');
    return {
      code,
      queries,
      addresses,
      said,
      site: existsSync(file) ? parse(readFileSync(file, 'utf8')) : undefined,
    };
  }

  it('says what it sends, and sends it once, and ends', async () => {
    const { code, queries, said, site: written } = await download(200, OVERPASS, spawned);
    expect([code, written.buildings.length, reachOf(written.site)]).toEqual([0, 3, 149]);
    expect(queries).toEqual([expect.stringContaining('(around:150,60.000000,30.000000)')]);
    expect(said).toContain('Sending the point 60, 30');
  });

  it('goes through the proxy that the environment names', async () =>
    expect(await download(200, OVERPASS, spawned, true)).toMatchObject({
      code: 0,
      addresses: ['http://127.0.0.1:1/api'],
    }));

  it.each([
    ['0x1', 'proxy:3128', '', 'http://proxy:3128'],
    ['0x1', 'http=a:1;https=b:2', '<local>', 'http://b:2'],
    ['0x1', 'proxy:3128', '*.example;<local>', ''],
    ['0x0', 'proxy:3128', '', ''],
  ])("follows Windows' settings %s, %s, %s", (enabled, server, except, proxy) => {
    const settings = `    ProxyEnable    REG_DWORD    ${enabled}\r\n    ProxyOverride    REG_SZ    ${except}\r\n    ProxyServer    REG_SZ    ${server}\r\n`;
    expect(proxyInSettings(settings, new URL('https://maps.example/api'))).toBe(proxy);
  });

  it.each([
    [200, OVERPASS.replace(/}$/, ',"remark":"runtime error: Query timed out"}'), 'broke off'],
    [200, '<html>Too busy</html>', 'is busy'],
    [429, '', 'too many queries'],
    [504, '', 'is busy'],
    [400, '', 'HTTP 400'],
    [200, '{"elements":[]}', 'does not show that there is none'],
  ])('writes nothing after answer %#', async (status, body, words) =>
    expect(await download(status, body)).toMatchObject({
      code: 2,
      site: undefined,
      said: expect.stringContaining(words),
    }),
  );
});

describe('what a map says for the report', () => {
  const way = (id, tags, points) => ({ type: 'way', id, tags, geometry: points.map(degrees) });
  const map = JSON.stringify({
    elements: [
      way(
        101,
        { building: 'yes', 'building:levels': '5', name: 'Школа', 'addr:street': 'Лесная', 'addr:housenumber': '5' },
        [...rectangle(20, 0, 40, 12), [20, 0]],
      ),
      way(1, { highway: 'residential', name: 'Лесная' }, [
        [-900, -20],
        [-400, -20],
        [400, -20],
        [900, -20],
      ]),
      way(2, { highway: 'footway' }, [
        [0, 0],
        [9, 9],
      ]),
      way(3, { highway: 'primary', name: 'Дальняя' }, [
        [-400, 500],
        [400, 500],
      ]),
    ],
  });

  it('is kept: the address, the storeys and the streets nearby', async () => {
    const { buildings, streets, output, text } = await imported(map);
    expect(buildings).toMatchObject([{ name: 'Школа', address: 'Лесная, 5', storeys: 5 }]);
    expect(streets).toEqual([
      {
        name: 'Лесная',
        line: [
          [-400, -20],
          [400, -20],
        ].map((at) => at.map((m) => expect.closeTo(m, 0))),
      },
    ]);
    expect((await imported(map, output)).text).toBe(text);
    expect(await reportText(output)).toMatch(/Ситуационный план.* Лесная .*улица/);
  });

  it('reaches a building that was imported before there were such keys', async () => {
    const { output, text } = await imported(map);
    put(
      output,
      text
        .replace(/address: 'Лесная, 5', storeys: 5, |\n +(address: 'Лесная, 5'|storeys: 5)/g, '')
        .replace(/-\w{4} w101/, ' w101'),
    );
    expect(parse(readFileSync(output, 'utf8')).buildings[0].address).toBeUndefined();
    expect((await imported(map, output)).buildings).toMatchObject([{ address: 'Лесная, 5', storeys: 5 }]);
  });
});
