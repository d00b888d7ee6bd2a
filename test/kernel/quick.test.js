// Holds the WebAssembly kernel to the plain formulas.
import { describe, expect, it } from 'vitest';
import { Model } from '../../src/exposure/model.js';
import { LIMITS } from '../../src/base/limits.js';
import { sectoredDistrict } from '../exposure/districts.js';
import { antenna, CITY, host, load, loadFile, randomSite, rectangle, SECTOR, seeded, site } from '../helpers.js';

function withLowestBuildingFirst() {
  const content = randomSite(2);
  content.buildings.unshift({ id: 'shed', outline: rectangle(-30, -30, 5, 5), height_m: 3 });
  return content;
}

/** Packs of four that are full, partly full and absent, with dishes among the panels and a wide single tier. */
function withMixedTransmitters() {
  const panel = (i) => ({
    frequency_mhz: 700 + 250 * i,
    power_w: 5 + 3 * i,
    gain_dbi: 12 + i / 2,
    electrical_downtilt_deg: i,
    pattern: {
      vertical: { kind: 'line', beamwidth_deg: i === 1 ? 50 : 5 + i },
      horizontal: { kind: 'sector', beamwidth_deg: 50 + 6 * i },
    },
  });
  const dish = (diameter_m) => ({ frequency_mhz: 8000, power_w: 2, gain_dbi: 30, pattern: { dish: { diameter_m } } });
  const panels = (count) => Array.from({ length: count }, (_, i) => panel(i % 11));
  const at = (id, x, y) => ({ id, position: [x, y], azimuth_deg: 7 * x, mechanical_downtilt_deg: y });
  return site({
    buildings: [host({ outline: rectangle(0, 0, 40, 20) })],
    antennas: [
      antenna(at('A1', 5, 5), dish(0.6), ...panels(9), dish(0.9)),
      antenna(at('A2', 30, 12), ...panels(2), dish(0.6)),
      antenna(at('A3', 20, 3), dish(1.2)),
      antenna(at('A4', 12, 9), ...panels(LIMITS.transmittersPerAntenna - 1), dish(0.6)),
    ],
  });
}

const withTwinRoofs = (calculation) =>
  site({
    calculation,
    buildings: [
      host({ outline: rectangle(0, 0, 30, 20) }),
      host({ id: 'wing', outline: rectangle(15, 10, 30, 20) }),
      host({ id: 'podium', outline: rectangle(-8, -8, 60, 45), height_m: 6 }),
    ],
    antennas: [antenna({ position: [20, 15] })],
  });

/** National grid coordinates, which f32 holds only to a quarter of a metre. */
const FAR = [2_200_000, 430_000];

function farFromTheOrigin() {
  const content = randomSite(5);
  const move = ([x, y]) => [x + FAR[0], y + FAR[1]];
  for (const building of content.buildings) building.outline = building.outline.map(move);
  for (const entry of content.antennas) entry.position = move(entry.position);
  return content;
}

function withRealShapes() {
  const content = site({
    terrain: { points: rectangle(-300, -300, 600, 600).map(([x, y]) => [x, y, x / 50 + y / 80]) },
    buildings: [
      host({ outline: rectangle(0, 0, 44, 30), courtyards: [rectangle(10, 8, 12, 14), rectangle(28, 6, 8, 8)] }),
      host({ id: 'cottage', outline: rectangle(-25, 0, 14, 18), height_m: 15, roof_kind: 'pitched', eaves_m: 11 }),
    ],
    antennas: [
      antenna({ position: [7, 15], azimuth_deg: 80 }),
      antenna({ id: 'A2', position: [-14, 9], support: 'tower' }),
    ],
  });
  const pattern = { vertical: { kind: 'line', beamwidth_deg: 9 }, horizontal: { kind: 'sector', beamwidth_deg: 14 } };
  Object.assign(content.antennas[0].transmitters[0], { pattern, gain_dbi: 22, scan_azimuth_deg: [-50, 40] });
  return content;
}

function withSweeps() {
  const dish = { frequency_mhz: 6000, power_w: 20, gain_dbi: 36, pattern: { dish: { diameter_m: 1.5 } } };
  const at = (id, x, more) => ({ id, position: [x, 8], azimuth_deg: undefined, ...more });
  return site({
    buildings: [host({ outline: rectangle(0, 0, 40, 20) })],
    antennas: [
      antenna(at('A1', 5, { pointing: { azimuth_deg: [320, 70], elevation_deg: [-5, 30] } }), dish),
      antenna(at('A2', 20, { rotating: true, pointing: { elevation_deg: [1, 12] } }), dish),
      antenna(at('A3', 35, { rotating: true, mechanical_downtilt_deg: 6 }), { gain_dbi: 16, pattern: SECTOR }),
    ],
  });
}

const SITES = [
  ['antennas that rotate or are repointed', () => load(withSweeps())],
  ['courtyards, a pitched roof, a tower and a steered beam on a slope', () => load(withRealShapes())],
  ['the city site', () => loadFile(CITY)],
  ...[1, 2, 3].map((seed) => [`random site ${seed}`, () => load(randomSite(seed))]),
  ['a site that lists its lowest building first', () => load(withLowestBuildingFirst())],
  ['antennas with many and mixed transmitters', () => load(withMixedTransmitters())],
  ['overlapping roofs of one height', () => load(withTwinRoofs())],
  ['a site with no shadow field or reflection', () => load(withTwinRoofs({ shadow: 'zero', reflection: 'none' }))],
  ['a site far from the origin', () => load(farFromTheOrigin()), FAR],
];

describe.each(['method', 'envelope'])('the quick %s matches the plain one', (basis) => {
  it.each(SITES.map(([name, make, origin = [0, 0]]) => [name, make, origin]))(
    'along rows and at single points of %s',
    (_name, make, origin) => {
      const model = new Model(make());
      const random = seeded(8);
      const fields = model.fields(
        model.weights.pfd.map(() => random(0.5, 2)),
        basis,
      );
      const { quick, exact } = fields.unfloored ?? fields;
      for (let i = 0; i < 80; i++) {
        const angle = i % 8 ? random(0, 7) : 0;
        const [ux, uy, stepM, z] = [Math.cos(angle), Math.sin(angle), random(0.01, 0.6), random(0, 45)];
        // A level plane's rows count u from the origin of the coordinates, however far that is.
        const [middleX, middleY] = [origin[0] + random(-10, 50), origin[1] + random(-10, 30)];
        const middleU = middleX * ux + middleY * uy;
        const us = Float64Array.from({ length: 140 + (i % 19) }, (_, at) => middleU + (at - 75) * stepM);
        const row = { x0: middleX - middleU * ux, y0: middleY - middleU * uy, ux, uy, z, us };
        const out = new Float64Array(us.length);
        quick.row(row, out);
        const misses = [...us].flatMap((u, at) => {
          const point = [row.x0 + u * ux, row.y0 + u * uy, z];
          const expected = exact.at(...point);
          const errors = [out[at], quick.at(...point)].map((value) => Math.abs(value - expected));
          return Math.max(...errors) <= 0.005 * expected + 0.001 ? [] : { point, expected, errors };
        });
        expect(misses).toEqual([]);
      }
    },
  );

  it('along a row longer than one call takes', () => {
    const model = new Model(loadFile(CITY));
    const { quick, exact } = model.fields(model.weights.pfd, basis);
    const us = Float64Array.from({ length: 9001 }, (_, i) => i / 100 - 15.003);
    const out = new Float64Array(us.length);
    quick.row({ x0: 0, y0: 7, ux: 1, uy: 0, z: 30, us }, out);
    for (let at = 0; at < us.length; at += 15)
      expect(Math.abs(out[at] / exact.at(us[at], 7, 30) - 1)).toBeLessThanOrEqual(0.005);
  });
});

it('the quick field follows a pattern file through the corner at the edge of a null', () => {
  const model = new Model(loadFile(CITY));
  const { quick, exact } = model.fields(model.weights.pfd);
  // From A1 these points lie 14.9…15.1° down, where its 2600 MHz cut leaves a null at 12 dB a degree and levels off.
  for (let z = 27.67; z < 27.73; z += 0.0002)
    expect(Math.abs(quick.at(-7.88, 21.45, z) / exact.at(-7.88, 21.45, z) - 1)).toBeLessThan(0.001);
});

describe('in a district', () => {
  const model = new Model(load(sectoredDistrict(1)));
  const weights = model.weights.public;
  const byEdges = model.site.buildings.flatMap(({ outline: [[x0, y0], , [x1, y1]], zM }) =>
    [1e-5, 0.3].flatMap((insetM) => [
      [x0 + insetM, (y0 + y1) / 2, zM + 0.5],
      [(x0 + x1) / 2, y1 - insetM, zM + 2],
      [x1 + insetM, (y0 + y1) / 2, zM - 0.1],
    ]),
  );

  it.each(['method', 'envelope'])(
    'the quick %s holds a hair from the edges of far roofs, with antennas left out',
    (basis) => {
      for (const some of [weights, weights.map((weight, i) => weight * (i % 2)), weights.map(() => 0)]) {
        const { quick, exact } = model.fields(some, basis);
        const isOff = (at) => !(Math.abs(quick.at(...at) - exact.at(...at)) <= 0.005 * exact.at(...at));
        expect(byEdges.filter(isOff)).toEqual([]);
      }
    },
  );

  it('a value of the envelope is the same to the last digit, whatever was asked with it or before it', () => {
    const [first, second] = [0, 1].map(() => new Model(model.site).fields(weights, 'envelope').unfloored.quick);
    const us = Float64Array.from({ length: 200 }, (_, i) => 3 * i - 300);
    const [cold, warm] = [new Float64Array(us.length), new Float64Array(us.length)];
    const row = { x0: 0, y0: 100, ux: 1, uy: 0, z: 15, us };
    first.row(row, cold);
    const singly = us.filter((_, i) => i % 3 === 0).map((u) => second.at(u, 100, 15));
    second.row(row, warm);
    expect(warm).toEqual(cold);
    expect(singly).toEqual(cold.filter((_, i) => i % 3 === 0));
  });
});
