import { expect, it } from 'vitest';
import { staffCriteria } from '../../src/exposure/places.js';
import { ownReachM, profileOf, reachAlongM } from '../../src/exposure/views.js';
import { judgeSite } from '../../src/pipeline.js';
import { buildingNumbers } from '../../src/site/marks.js';
import { antenna, freeSpace, host, load, rectangle, site, siteFile } from '../helpers.js';
import { reportText } from './text.js';

it.each([17, 55, 123])("a remedy's watts follow from its decibels, from %i W", async (powerW) => {
  const text = await reportText(siteFile(site({ buildings: [host()], antennas: [antenna({}, { power_w: powerW })] })));
  const [db, before, after] = /снижается на ([\d,]+) дБ: с (\d+) до ([\d,]+) Вт/
    .exec(text)
    .slice(1)
    .map((own) => Number(own.replace(',', '.')));
  expect(before).toBe(powerW);
  expect(after / (powerW * 10 ** (-db / 10))).toSatisfy((share) => share <= 1 && share > 0.99);
});

it('a weak antenna is not given the reach of a strong one on its azimuth', () => {
  const antennas = [
    antenna({ id: 'weak', position: [0, 0], azimuth_deg: 0 }, { power_w: 2 }),
    antenna({ id: 'strong', position: [0, 30], azimuth_deg: 0 }, { power_w: 500 }),
  ];
  const { model, site: loaded } = judgeSite(load(site({ antennas })));
  const [[weak], [, ceiling]] = [loaded.antennas, staffCriteria(model, 8)];
  expect(reachAlongM(model, weak, weak.zM, ceiling)).toBeGreaterThan(30);
  expect(ownReachM(model, [weak], weak, ceiling)).toSatisfy((m) => m >= Math.sqrt(freeSpace(2, 1) / 1000) && m < 1);
});

it('a graph over a roof ends at its edge', () => {
  const buildings = [host({ outline: rectangle(-10, -10, 20, 20) })];
  const { model, site: loaded } = judgeSite(load(site({ buildings, antennas: [antenna({ azimuth_deg: 0 })] })));
  const { distancesM, overRoof } = profileOf(model, loaded.antennas);
  expect(distancesM[overRoof.length - 1]).toBeCloseTo(10, 0);
});

it("only a map's ids become numbers, and none takes another building's", () => {
  const ids = ['Д1', 'w46680498', '1', 'r123456-2', '9f1c2a7e', 'Школа 5', 'ТП-1205'];
  const buildings = ids.map((id, i) => ({ id, outline: rectangle(50 + 20 * i, 0, 10, 10), height_m: 5 }));
  const imports = [{ file: 'map.geojson', buildings: ['0-0-0-0 9f1c2a7e', '0-0-0-0 Школа 5'] }];
  expect(Object.fromEntries(buildingNumbers({ buildings, imports }))).toEqual({
    w46680498: '2',
    'r123456-2': '3',
    '9f1c2a7e': '4',
  });
});

it('a guessed height is marked wherever it is printed, and a map is not called a survey', async () => {
  const buildings = [
    host(),
    { id: 'w46680498', outline: rectangle(-5, 25, 10, 10), height_m: 17.3, height_assumed: true },
  ];
  const imports = [{ file: 'map.osm', credit: '© OpenStreetMap contributors', buildings: ['0-0-0-0 w46680498'] }];
  const text = await reportText(
    siteFile(site({ buildings, imports, antennas: [antenna({ azimuth_deg: 0 }, { power_w: 1 })] })),
  );
  expect(text.match(/17,3\*/g).length).toBeGreaterThan(2);
  expect(text).toContain('принята по данным OpenStreetMap');
  expect(text).not.toMatch(/обследован|17,3 м(?! ?\) принята)/);
});
