// Unknown things are dropped into good files, and each must turn up in the ledger. So must every flipped bit of a packed file.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { utils, write } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/base/problem.js';
import { readElevation } from '../../src/import/elevation/elevation.js';
import { readSheets } from '../../src/import/files/sheet.js';
import { importFile } from '../../src/import/kinds.js';
import { HARMLESS, ITEMS, Ledger, wordLedger } from '../../src/import/ledger.js';
import { readMapFile } from '../../src/import/maps/read.js';
import { command } from '../commands.js';
import { fixture, folder, seeded, siteFile } from '../helpers.js';
import { imported, joined } from './importing.js';

const file = (name) => readFileSync(fixture('cases', 'imports', name));
const seeds = Array.from({ length: Number(process.env.PRTO_SEEDS ?? 40) }, (_, i) => i + 1);

function dice(seed) {
  const random = seeded(seed);
  const whole = (low, high) => Math.floor(random(low, high + 1));
  const pick = (list) => list[whole(0, list.length - 1)];
  return { whole, pick, word: () => Array.from({ length: 6 }, () => pick([...'жщюцъфэ'])).join('') };
}

const doubtedIn = (entries) =>
  entries.filter(({ fate }) => fate === 'doubted').map(({ item, name }) => `${item} ${name}`);

describe('in a table', () => {
  const GRID = [
    [
      'Антенна',
      'Частота, МГц',
      'Мощность, Вт',
      'Кол-во передатчиков',
      'КУ, дБи',
      'Высота от земли, м',
      'Азимут',
      'Эл. наклон',
      'Ширина ДН гор./верт.',
      'X, м',
      'Y, м',
    ],
    ...[0, 120, 240].map((azimuth, i) => [`A${i + 1}`, 1800, 20, 2, 17.5, 30, azimuth, 4, '65/7', i, 0]),
  ];
  const book = (sheets) => write({ SheetNames: Object.keys(sheets), Sheets: sheets }, { type: 'buffer' });
  const DROPS = {
    column({ word, whole, pick }) {
      const [title, at, cell] = [
        word(),
        whole(1, 11),
        pick([whole(2, 3000), `${whole(2, 90)} шт`, `x${whole(2, 8)}`, `${word()} ${whole(2, 90)}`]),
      ];
      return [joined(GRID.map((cells, r) => cells.toSpliced(at, 0, r === 0 ? title : r === 2 ? cell : ''))), title];
    },
    remark({ whole, pick }) {
      const [at, text] = [
        pick([0, 2, 4]),
        pick([`ещё ${whole(5, 80)} Вт`, `высота ${whole(3, 40)} м`, 'мощность удвоена']),
      ];
      return [joined(GRID.toSpliced(at, 0, [text])), `row ${at + 1}`];
    },
    rowAbove: ({ whole, word }) => [joined([[word(), 900, whole(5, 80), 1, 16], ...GRID]), 'row 1'],
    total: ({ whole }) => [joined([...GRID, ['Итого', '', whole(130, 900)]]), 'row 5'],
    sheet({ word, whole }) {
      const name = word();
      return [
        book({ a: utils.aoa_to_sheet(GRID), [name]: utils.aoa_to_sheet([[word(), 900, whole(5, 80), 30]]) }),
        name,
      ];
    },
    comment({ whole }) {
      const [sheet, text] = [utils.aoa_to_sheet(GRID), `будет ${whole(30, 80)} Вт`];
      sheet.C2.c = [{ a: 'a', t: text }];
      return [book({ a: sheet }), text];
    },
  };

  it('that is good, every column and row is used', async () => {
    const { entries, doubts } = await imported(joined(GRID));
    expect([entries.length, new Set(entries.map(({ fate }) => fate)), doubts]).toEqual([11 + 4, new Set(['used']), []]);
  });

  it.each(Object.keys(DROPS))('an unknown %s is doubted', async (kind) => {
    for (const seed of seeds.slice(0, seeds.length / 2)) {
      const [table, name] = DROPS[kind](dice(seed));
      const { entries, site } = await imported(table);
      expect([doubtedIn(entries), site.unconfirmed?.length, site.antennas.length], `seed ${seed}`).toEqual([
        [expect.stringContaining(name)],
        1,
        3,
      ]);
    }
  });
});

describe('in a map or a plan', () => {
  const output = siteFile(file('site.yaml').toString());
  const read = async (content) => {
    const { entries, text } = await importFile(Buffer.from(content), 'map', { output, radius: 300 }, 'en');
    return { doubted: doubtedIn(entries()), isAsked: text.includes('unconfirmed') };
  };
  const geojson = (change) => {
    const map = JSON.parse(file('no-building-key.geojson'));
    change(map.features);
    return JSON.stringify(map);
  };
  const place = (x, y) => [37.62 + x / 62_700, 55.75 + y / 111_340];
  const dxf = (...groups) =>
    file('dos866.dxf')
      .toString('latin1')
      .replace(/0\s+ENDSEC\s+0\s+EOF/, (end) => `${groups.join('\n')}\n${end}`);
  const latin = ({ word }) => word().replace(/./g, (letter) => 'qwzjxvq'['жщюцъфэ'.indexOf(letter)]);
  const BUILT = Buffer.from([0x87, 0xa4, 0xa0, 0xad, 0xa8, 0xef]).toString('latin1');
  const DROPS = {
    attribute: (own, name) => geojson((features) => (own.pick(features).properties[name] = own.whole(10, 120))),
    geometry: (_, id) =>
      geojson((features) => features.push({ id, properties: {}, geometry: { type: 'CurvePolygon', coordinates: [] } })),
    line: ({ whole }, id) =>
      geojson((features) =>
        features.push({
          id,
          geometry: { type: 'LineString', coordinates: [place(-40, whole(0, 50)), place(-70, 9), place(-70, 90)] },
        }),
      ),
    point: ({ whole }, id) =>
      geojson((features) =>
        features.push({
          id,
          properties: { levels: whole(2, 30) },
          geometry: { type: 'Point', coordinates: place(-40, whole(0, 50)) },
        }),
      ),
    placeless: ({ whole }, id) =>
      geojson((features) => features.push({ id, properties: { height: whole(9, 90) }, geometry: null })),
    entity: (_, type) => Buffer.from(dxf(0, type, 8, BUILT), 'latin1'),
    label: ({ whole }, name) =>
      Buffer.from(dxf(0, 'TEXT', 8, 0, 10, whole(31, 59), 20, 0, 1, `${name} ${whole(2, 90)}`), 'latin1'),
    layer: ({ whole }, name) =>
      Buffer.from(dxf(0, 'CIRCLE', 8, name, 10, -whole(30, 90), 20, 0, 40, whole(4, 20)), 'latin1'),
  };

  it('that is good, nothing is doubted', async () => {
    for (const name of ['no-building-key.geojson', 'dos866.dxf'])
      expect(await read(file(name))).toEqual({ doubted: [], isAsked: false });
  });

  it.each(Object.keys(DROPS))('an unknown %s is doubted', async (kind) => {
    for (const seed of seeds.slice(0, seeds.length / 4)) {
      const own = dice(seed);
      const name = latin(own);
      expect(await read(DROPS[kind](own, name)), `seed ${seed}`).toEqual({
        doubted: [expect.stringContaining(name)],
        isAsked: true,
      });
    }
  });
});

it('shows a summary, and the detail on request', async () => {
  const cwd = folder({ 't.csv': readFileSync(fixture('cases', 'tables-2', 'level-marks-tilt-range.csv')) });
  const said = async (...flags) =>
    (await command(['import', 't.csv', '-o', 's.yaml', '--dry-run', ...flags], { cwd })).stderr;
  expect(await said()).toMatch(/Rows: 4 in all, 3 used, 1 not needed\nFor the detail, add --detail full/);
  expect(await said('--detail', 'full')).toContain('Rows, about receiving: 4');
});

it.each(['ru', 'en'])('words every kind of thing and every reason, in %s', (language) => {
  const entries = ITEMS.flatMap((item) => HARMLESS.map((why) => ({ item, name: 'x', fate: 'ignored', why })));
  expect(new Set(wordLedger(entries, language).detail).size).toBe(entries.length);
});

describe('a flipped bit changes nothing, or is refused', () => {
  const map = async (bytes) => readMapFile(bytes, { file: 'a', ledger: new Ledger() });
  const location = { lat: 55.75, lon: 37.62 };
  const raster = (bytes) => readElevation(bytes, 'a', { location, radiusM: 100 }, new Ledger());

  it.each([
    ['a workbook', file('superscript-degrees.xlsx'), (bytes) => readSheets(bytes, 'a')],
    ['a zipped Shapefile', file('shapefile.zip'), map],
    ['a gzipped map', gzipSync(file('more-than-4.osm')), map],
    ['a gzipped raster', gzipSync(file('big-endian.tif')), raster],
  ])('in %s', async (_, bytes, read) => {
    const [sound, { whole }] = [await read(bytes), dice(1)];
    let refused = 0;
    for (let i = 0; i < 4 * seeds.length; i++) {
      const flipped = Buffer.from(bytes);
      flipped[whole(4, bytes.length - 1)] ^= 1 << whole(0, 7);
      const outcome = await read(flipped).catch((thrown) => thrown);
      if (outcome instanceof InputError) refused++;
      else expect(outcome).toEqual(sound);
    }
    expect(refused).toBeGreaterThan(seeds.length);
  });
});
