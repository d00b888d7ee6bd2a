// Real buildings, real ground and steered beams.
import { describe, expect, it } from 'vitest';
import { probe } from '../../src/pipeline.js';
import {
  antenna,
  codesIn,
  fixture,
  freeSpace,
  host,
  load,
  loadFile,
  pfdOf,
  randomSite,
  rectangle,
  site,
} from '../helpers.js';
import { known, resultOf } from '../verdict/judging.js';

const codes = (reasons) => reasons.map(({ code }) => code);
const surveyed = (more) => site({ site: { id: 'test', surveyed_radius_m: 2000 }, ...more });
const plane = (elevationAt, halfM = 1000) => ({
  points: rectangle(-halfM, -halfM, 2 * halfM, 2 * halfM).map(([x, y]) => [x, y, elevationAt(x, y)]),
});
const within = (value, share) => expect.closeTo(value, -Math.log10(2 * share * value));

describe('terrain', () => {
  it('changes nothing when a whole site is lifted', () => {
    const content = { ...randomSite(3), points: [{ id: 'T', position: [60, 5], height_m: 7 }] };
    for (const { transmitters } of content.antennas) transmitters[0].power_w = 4;
    const [level, lifted] = [content, { ...content, terrain: plane(() => 137) }].map((each) => resultOf(each));
    const placesOf = ({ buildings, points, ground }) =>
      [...buildings.flatMap(({ roof, facade, indoors }) => [roof, facade, indoors]), ...points, ground].filter(Boolean);
    expect([lifted.status, codes(lifted.conditions)]).toEqual([level.status, codes(level.conditions)]);
    expect(placesOf(lifted).map(({ body_max }) => body_max.ratio)).toEqual(
      placesOf(level).map(({ body_max }) => within(body_max.ratio, 0.005)),
    );
    expect([lifted.points[0].max.z_m, lifted.ground.max.z_m]).toEqual([144, 139]);
    for (const key of ['greatest_length_m', 'lowest_height_m'])
      expect(lifted.zones[key]).toBeCloseTo(level.zones[key], 1);
  });

  // An isotropic source h over a plane of slope s is (h − 2)/√(1 + s²) from the plane 2 m above that.
  it.each([0.2, -0.5])('matches the closed form on a plane slope of %d', (slope) => {
    const antennas = [antenna({ height_m: 25 }, { power_w: 200 })];
    const { ground, zones, status } = resultOf(surveyed({ terrain: plane((x) => 50 + slope * x), antennas }));
    const [secant, radiusM] = [Math.hypot(1, slope), Math.sqrt(freeSpace(200, 1) / 10)];
    expect(status).toBe('pass');
    expect(ground.max.pfd_uw_cm2).toEqual(within(freeSpace(200, 23 / secant), 0.001));
    expect(zones.greatest_length_m).toBeCloseTo(radiusM, 1);
    expect(zones.lowest_height_m).toBeCloseTo(25 - radiusM * secant, 1);
  });

  it('gives the ellipse that a sphere cuts from a slope as the protection zone', () => {
    const antennas = [antenna({ height_m: 10 }, { power_w: 400 })];
    const { zones } = resultOf(surveyed({ terrain: plane((_, y) => 0.3 * y), antennas }));
    const secant = Math.hypot(1, 0.3);
    expect(zones.szz_area_m2).toEqual(within((Math.PI * (freeSpace(400, 1) / 10 - (8 / secant) ** 2)) / secant, 0.01));
  });

  it("finds a dish's beam where it meets a hillside", () => {
    const dish = { frequency_mhz: 18_000, power_w: 2, gain_dbi: 44, pattern: { dish: { diameter_m: 1.2 } } };
    const content = surveyed({ terrain: plane((x) => 0.3 * x), antennas: [antenna({ azimuth_deg: 77 }, dish)] });
    const { ground } = resultOf(content);
    const x = 23.5 / 0.3;
    expect(ground.verdict).toBe('fail');
    expect(ground.body_max.pfd_uw_cm2).toBeGreaterThanOrEqual(
      pfdOf(content)(x, x / Math.tan((77 * Math.PI) / 180), 25),
    );
  });

  it('is a gap where the zone reaches past it', () => {
    const antennas = [antenna({}, { power_w: 200 })];
    expect(
      [10, 14].map((halfM) => codes(resultOf(surveyed({ terrain: plane(() => 5, halfM), antennas })).gaps)),
    ).toEqual([['zone_beyond_terrain'], []]);
  });

  it('is read from a CSV as Russian Excel saves it', () => {
    const content = surveyed({ terrain: { file: 't.csv' }, points: [{ id: 'T', position: [100, 0], height_m: 2 }] });
    const csv = 'x_m;y_m;elevation_m\r\n-200;-200;10,5\r\n-200;200;10,5\r\n200;0;50,5\r\n';
    expect(resultOf(content, { 't.csv': csv }).points[0].max.z_m).toBe(42.5);
  });

  it.each([
    ['[[0,0,1],[1,1,1],[2,2,1]]', 'site.terrain_line'],
    ['[[0,0,1],[0,0,3],[2,0,1],[0,2,1]]', 'site.terrain_twice'],
    ['[[0,0,-9999],[2,0,1],[0,2,1]]', 'site.terrain_range'],
  ])('refuses %s', (points, code) =>
    expect(codesIn(site({ terrain: { points: JSON.parse(points) } }))).toEqual([code]),
  );

  it('lifts one house into the beam with ground_m', () => {
    const house = (more) => host({ outline: rectangle(8, -5, 10, 10), height_m: 7, roof_access: 'none', ...more });
    const facadeOf = (more) =>
      resultOf(site({ buildings: [house(more)], antennas: [antenna({ height_m: 50 })] })).buildings[0].facade.max;
    expect(facadeOf({ ground_m: 45 }).pfd_uw_cm2).toEqual(within(freeSpace(10, 8), 0.001));
    expect(facadeOf({}).pfd_uw_cm2).toEqual(within(freeSpace(10, Math.hypot(8, 43)), 0.001));
  });
});

describe('a building', () => {
  it('with a courtyard matches the same house drawn as wings', () => {
    const content = known('courtyard-left-out');
    content.buildings[0].courtyards = [rectangle(12, 12, 36, 36)];
    const [whole, wings] = [content, known('courtyard-as-wings')];
    const worstFacade = (each) => Math.max(...resultOf(each).buildings.map(({ facade }) => facade.max.pfd_uw_cm2));
    expect(worstFacade(whole)).toEqual(within(worstFacade(wings), 0.005));
    const inYard = [13, 20, 30, 47].flatMap((x) => [2, 10, 17, 21].map((z) => [x, 33, z]));
    const [ours, theirs] = [whole, wings].map((each) => probe(load(each), inYard).map((value) => value.pfd_uw_cm2));
    expect(ours).toEqual(theirs.map((value) => within(value, 1e-6)));
  });

  it('refuses a courtyard that leaves its outline', () =>
    expect(codesIn(site({ buildings: [host({ courtyards: [rectangle(5, 5, 9, 2)] })] }))).toEqual([
      'site.courtyard_outside',
    ]));

  it('with a pitched roof neither mirrors nor shades, and has its attic judged', () => {
    const content = site({ buildings: [host({ roof_kind: 'pitched', eaves_m: 16 })] });
    expect(pfdOf(content)(3, 0, 22)).toBeCloseTo(freeSpace(10, Math.hypot(3, 3)), 9);
    expect(pfdOf(content)(12, 0, 2)).toBeCloseTo(freeSpace(10, Math.hypot(12, 23)), 9);
    content.antennas = [antenna({ position: [13, 0], height_m: 18 })];
    expect(resultOf(content).roofs[0].body_max.pfd_uw_cm2).toEqual(within(freeSpace(10, 3), 0.001));
  });

  it('fails on a balcony where its wall passes', () => {
    const content = known('balcony');
    expect(resultOf(content).buildings[0].facade.verdict).toBe('pass');
    content.buildings[0].balcony_m = 1.3;
    expect(resultOf(content).buildings[0].facade).toMatchObject({
      verdict: 'fail',
      max: { pfd_uw_cm2: within(12.5, 0.01) },
    });
  });

  it('at the foot of a tower shades nothing', () => {
    const content = site({ buildings: [host({ height_m: 3 })], antennas: [antenna({ support: 'tower' })] });
    expect(pfdOf(content)(10.2, 0, 1)).toBeCloseTo(freeSpace(10, Math.hypot(10.2, 24)), 9);
  });
});

describe('on a slope', () => {
  const onSlope = (more) => surveyed({ terrain: plane((_, y) => 100 + 0.2 * y), ...more });
  const house = (more) => host({ outline: rectangle(-10, -20, 20, 40), height_m: 15, ...more });
  const quiet = (more) => [antenna(more, { power_w: 0.001 })];

  it('a lift room stands on the ground of its house', () => {
    const lift = { id: 'lift', outline: rectangle(-2, -19, 4, 3), height_m: 21 };
    expect(resultOf(onSlope({ buildings: [house(), lift], antennas: quiet() })).roofs[1].max.z_m).toBe(127);
  });

  it("a point on a balcony counts from the building's ground", () => {
    const points = [{ id: 'T', position: [0, -20.9], height_m: 12 }];
    expect(
      resultOf(onSlope({ buildings: [house({ balcony_m: 1 })], antennas: quiet(), points })).points[0].max.z_m,
    ).toBe(116);
  });

  it.each([
    [{ antennas: quiet({ position: [0, -20.3], height_m: 7, support: 'wall' }) }, ['ground_ambiguous']],
    [{ antennas: quiet({ position: [0, -20.3], height_m: 7, support: 'wall', roof: 'host' }) }, []],
    [{ buildings: [house({ ground_m: 0 })] }, ['ground_differs']],
    [{ buildings: [house({ ground_m: 150 })], terrain: undefined }, ['no_terrain']],
  ])('%j leaves %j open', (more, gaps) =>
    expect(
      codes(resultOf(onSlope({ buildings: [house({ ground_m: 104 })], antennas: quiet(), ...more })).gaps),
    ).toEqual(gaps),
  );
});

it("an antenna on a blind wall's very line reaches the room through that wall", () => {
  const buildings = [host({ blind_walls: [1], wall_loss_db: 20 })];
  const roomWith = (power_w) =>
    resultOf(surveyed({ buildings, antennas: [antenna({ position: [0, -10], height_m: 7 }, { power_w })] }))
      .buildings[0].indoors;
  for (const [watts, verdict] of [
    [2, 'fail'],
    [0.5, 'pass'],
  ])
    expect(roomWith(watts)).toMatchObject({ verdict, max: { pfd_uw_cm2: within(freeSpace(watts, 0.1) / 100, 0.01) } });
});

describe('a steered beam', () => {
  it('doubts a range that looks like compass bearings', () =>
    expect(
      [
        [0, 120],
        [300, 60],
      ].map((range) => codesIn(steered(range))),
    ).toEqual([['site.scan_bearings'], ['site.scan_bearings']]));

  const steered = (range, azimuth_deg = 0) => {
    const content = known('steered-beam');
    Object.assign(content.antennas[0], { azimuth_deg }).transmitters[0].scan_azimuth_deg = range;
    content.antennas[0].transmitters[0].electrical_downtilt_deg = [3, 3];
    return content;
  };

  it('is doubted with no range, and fails with one', () => {
    expect(resultOf(steered())).toMatchObject({ status: 'incomplete', warnings: [{ code: 'site.maybe_steered' }] });
    expect(codesIn(steered([0, 0]))).toEqual([]);
    expect(resultOf(steered([-60, 60])).status).toBe('fail');
  });

  it('is never below any beam within its range, and equals the best of them', () => {
    const swept = pfdOf(steered([-20, 45.33]));
    const beams = [-20, -7.77, 0, 31.04, 45.33].map((azimuth) => pfdOf(steered([0, 0], azimuth)));
    const at = (deg) => [200 * Math.sin((deg * Math.PI) / 180), 200 * Math.cos((deg * Math.PI) / 180), 20];
    for (let deg = -180; deg < 180; deg += 0.73)
      expect(swept(...at(deg)) * (1 + 1e-9)).toBeGreaterThanOrEqual(Math.max(...beams.map((beam) => beam(...at(deg)))));
    expect(swept(...at(31.04))).toEqual(within(beams[3](...at(31.04)), 1e-6));
    expect(swept(...at(-45))).toBeLessThan(swept(...at(45)) / 100);
  });
});

it.each([
  [100, 'pass', []],
  [450, 'conditional', ['duty_factor']],
])('a duty factor of a half at %d W gives %s', (power_w, status, conditions) => {
  const result = resultOf(surveyed({ antennas: [antenna({}, { power_w, duty_factor: 0.5 })] }));
  expect([result.status, codes(result.conditions)]).toEqual([status, conditions]);
  expect(result.ground.max.pfd_uw_cm2).toEqual(within(freeSpace(power_w / 2, 23), 0.001));
});

it('gives a broadcast band in V/m where it decides', () => {
  const { ground, failures } = resultOf(surveyed({ antennas: [antenna({}, { frequency_mhz: 100, power_w: 1000 })] }));
  expect(ground.max.e_v_m).toEqual(within(Math.sqrt(30 * 1000) / 23, 0.001));
  expect(failures[0].message).toContain('7.54 V/m');
});

it('the house uphill of the village tower is over the limit', () => {
  const [{ ratio }] = probe(loadFile(fixture('village', 'village-tower.yaml')), [[1, 130, 166]]);
  expect(ratio).toBeGreaterThan(1);
});
