import { describe, expect, it } from 'vitest';
import { permittedHeightM } from '../../src/exposure/building-heights.js';
import { unsearched } from '../../src/exposure/exposure.js';
import { heightMapOf } from '../../src/exposure/height-map.js';
import { boundariesOf } from '../../src/exposure/zone-boundary.js';
import { zoneOutlines } from '../../src/exposure/zone-outlines.js';
import { isOver } from '../../src/geometry/footprint.js';
import { alongAzimuth, contains, distanceToOutline } from '../../src/geometry/polygon.js';
import { groundAt } from '../../src/geometry/terrain.js';
import { antenna, freeSpace, host, load, randomSite, rectangle, SECTOR, seeded, site } from '../helpers.js';
import { statusOf } from '../verdict/judging.js';

/** Walks up from the ground in steps of 2 cm. */
function byBruteForce(model, [x, y]) {
  const field = model.fields(model.weights.public, model.site.calculation.decideBy).quick;
  const groundM = groundAt(model.site.terrain, [x, y]);
  for (let overM = 0; overM < 120; overM += 0.02)
    if (
      field.at(x, y, groundM + overM) > 0.99 &&
      model.read([x, y, groundM + overM], model.site.calculation.decideBy).ratio > 1
    )
      return Math.max(0, overM - 2);
  return Infinity;
}

const isIn = (region, spot) => region.filter((ring) => contains(ring, spot)).length % 2 === 1;

const HILL = [
  [-400, -400, 90],
  [400, -400, 100],
  [400, 400, 125],
  [-400, 400, 110],
  [0, 0, 100],
  [30, 50, 112],
];
const dish = (tiltDeg, azimuthDeg) =>
  antenna(
    { id: `R${azimuthDeg}`, height_m: 26, azimuth_deg: azimuthDeg, mechanical_downtilt_deg: tiltDeg },
    { frequency_mhz: 18_000, power_w: 1, gain_dbi: 38, pattern: { dish: { diameter_m: 0.6 } } },
  );
const panel = (more) =>
  antenna({ azimuth_deg: 30, mechanical_downtilt_deg: 5, ...more }, { power_w: 80, gain_dbi: 17, pattern: SECTOR });

const SITES = [
  ...Array.from({ length: Number(process.env.PRTO_SEEDS ?? 3) }, (_, i) => [`random site ${i + 1}`, randomSite(i + 1)]),
  ['a hill', site({ terrain: { points: HILL }, antennas: [panel({ support: 'tower', height_m: 18 }), dish(3, 200)] })],
  ['thin beams', site({ buildings: [host()], antennas: [dish(2, 77), dish(-6, 200), dish(25, 300)] })],
  ['a beam that meets the ground', site({ antennas: [panel({ support: 'pole', height_m: 6 })] })],
  ['the envelope deciding', randomSite(2, { decide_by: 'envelope' })],
];

describe.each(SITES)('%s', (name, content) => {
  const exposure = unsearched(load(content));
  const { model, zones } = exposure;
  const random = seeded(name.length);
  /** Half of them within half a metre of an antenna's axis, where a dish's beam is. */
  const spots = () =>
    Array.from({ length: Number(process.env.PRTO_SPOTS ?? 60) }, (_, i) => {
      const { position, azimuthDeg } = model.site.antennas[i % model.site.antennas.length];
      const onAxis = alongAzimuth(position, azimuthDeg, random(1, 1.1 * zones().overall.lengthM));
      const asideM = random() < 0.5 ? 0.5 : zones().overall.lengthM / 2;
      return alongAzimuth(onAxis, azimuthDeg + 90, random(-asideM, asideM));
    }).filter((spot) => !model.site.buildings.some((own) => isOver(own, spot)));

  it('gives the height of a brute-force search, or at most 0.25 m less', () => {
    const pairs = spots().map((spot) => [permittedHeightM(model, spot) ?? Infinity, byBruteForce(model, spot), spot]);
    expect(pairs.filter(([own, exact]) => own > exact || own < exact - 0.25)).toEqual([]);
    expect(pairs.filter(([own]) => own < Infinity).length).toBeGreaterThan(4);
  });

  it('draws a map that promises no more than that, and little less, within its boundary', () => {
    const outlines = zoneOutlines(model, zones(), false);
    const { contours, restricted, leastM } = heightMapOf(model, zones(), outlines);
    const faults = spots().flatMap((spot) => {
      const exactM = byBruteForce(model, spot);
      const isClear = (region) => region.every((ring) => distanceToOutline(ring, spot) > 0.25);
      const isFarInside = (region) => isIn(region, spot) && region.every((ring) => distanceToOutline(ring, spot) > 1.5);
      const misses = [...contours, { heightM: Infinity, region: restricted }].filter(
        ({ heightM, region }) =>
          (exactM < heightM && !isIn(region, spot) && isClear(region)) ||
          (exactM > heightM + 0.25 && isFarInside(region)),
      );
      return misses.length > 0 || exactM < leastM ? [[spot, exactM, misses.map(({ heightM }) => heightM)]] : [];
    });
    expect(faults).toEqual([]);
    const rings = boundariesOf(exposure, outlines).flatMap(({ zone, ring }) => (zone === 'zoz' ? [ring] : []));
    expect(
      outlines.footprint
        .flat()
        .filter(
          (point) =>
            !rings.some((ring) => contains(ring, point)) && !model.site.buildings.some((own) => isOver(own, point)),
        ),
    ).toEqual([]);
  });
});

it("is 2 m under an isotropic antenna's sphere", () => {
  const { model } = unsearched(load(site({ antennas: [antenna({ height_m: 40 }, { power_w: 500 })] })));
  const radiusM = Math.sqrt(freeSpace(500, 1) / 10);
  for (const awayM of [0, 5, 19]) {
    const exactM = 40 - Math.sqrt(radiusM ** 2 - awayM ** 2) - 2;
    expect(permittedHeightM(model, [0, awayM])).toBe(Math.floor(10 * exactM) / 10);
  }
  expect(permittedHeightM(model, [0, radiusM + 0.1])).toBeUndefined();
});

it('is the height at which the judge first fails a slim tower there', () => {
  const content = site({
    buildings: [host({ roof_access: 'none' })],
    antennas: [panel({ height_m: 26, azimuth_deg: 0 })],
  });
  const heightM = permittedHeightM(unsearched(load(content)).model, [0, 45]);
  const withTower = (towerM) =>
    statusOf({
      ...content,
      buildings: [...content.buildings, { id: 'new', outline: rectangle(-0.1, 44.9, 0.2, 0.2), height_m: towerM }],
    });
  expect([withTower(heightM), withTower(heightM + 0.25)]).toEqual(['conditional', 'fail']);
});

it("counts the roof's image inside a house that stands there now", () => {
  // The direct ray alone is over the limit within 20 m. The image adds to it a little way farther.
  const antennas = [antenna({ height_m: 23 }, { power_w: 500 })];
  const buildings = [host(), { id: 'N', outline: rectangle(-9, 15, 18, 30), height_m: 60 }];
  const [open, built] = [1, 2].map(
    (count) => unsearched(load(site({ buildings: buildings.slice(0, count), antennas }))).model,
  );
  expect(byBruteForce(built, [0, 22])).toBe(Infinity);
  expect(permittedHeightM(built, [0, 22])).toBeCloseTo(byBruteForce(open, [0, 22]), 0);
});

it('keeps the boundary out of a tower that the zone only touches', () => {
  const tower = { id: 'N', outline: rectangle(-15, 20, 30, 20), height_m: 80 };
  const exposure = unsearched(
    load(site({ buildings: [tower], antennas: [antenna({ height_m: 40 }, { power_w: 500 })] })),
  );
  const [{ ring }] = boundariesOf(exposure, zoneOutlines(exposure.model, exposure.zones(), false));
  expect(Math.max(...ring.map(([, y]) => y))).toBe(20);
});
