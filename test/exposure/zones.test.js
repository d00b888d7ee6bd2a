import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { judgeSite } from '../../src/pipeline.js';
import { resultOf } from '../../src/verdict/result.js';
import { zoneOutlines } from '../../src/exposure/zone-outlines.js';
import { contains, distanceToOutline, signedArea } from '../../src/geometry/polygon.js';
import { areaM2 } from '../../src/geometry/regions.js';
import { command } from '../commands.js';
import {
  antenna,
  folder,
  freeSpace,
  host,
  load,
  randomSite,
  rectangle,
  SECTOR,
  seeded,
  site,
  siteFile,
} from '../helpers.js';

const result = (content) => resultOf(judgeSite(load(content)));
const radiusM = (eirpW) => Math.sqrt(freeSpace(eirpW, 1) / 10);
const REAL_CASE = { power_w: 30, count: 4, gain_dbi: 16.5, pattern: SECTOR };
const REAL_RADIUS_M = radiusM(120 * 10 ** 1.65);

function expectSafeSide(found, lengthM, lowestM, slackM = 0.02) {
  expect(found.length_m - lengthM).toBeGreaterThanOrEqual(-1e-3);
  expect(found.length_m - lengthM).toBeLessThan(slackM);
  expect(lowestM - found.lowest_height_m).toBeGreaterThanOrEqual(-1e-3);
  expect(lowestM - found.lowest_height_m).toBeLessThan(slackM);
}

describe('the restriction zone', () => {
  it('of the 2016 case is 65.3 m long, as the closed form gives', () => {
    const { zones } = result(site({ antennas: [antenna({ height_m: 22, azimuth_deg: 154 }, REAL_CASE)] }));
    // r(α) = R·|sin u/u| with u = c·sin α, so the depth r·sin α peaks at R/c.
    const c = (Math.PI * 0.443) / Math.sin((4 * Math.PI) / 180);
    expect(REAL_RADIUS_M).toBeCloseTo(65.3, 1);
    expect(zones).toMatchObject({ szz_required: false, restriction: [{ antenna: 'A1', azimuth_deg: 154 }] });
    expectSafeSide(zones.restriction[0], REAL_RADIUS_M, 22 - REAL_RADIUS_M / c);
  });

  it('is found however far it reaches', () => {
    const { zones } = result(
      site({ antennas: [antenna({ height_m: 900 }, { power_w: 1e5, gain_dbi: 17, pattern: SECTOR })] }),
    );
    expect(Math.abs(zones.restriction[0].length_m - radiusM(1e5 * 10 ** 1.7))).toBeLessThan(0.2);
  });

  it('counts an island that another antenna makes on the azimuth', () => {
    const antennas = [
      antenna({}, { power_w: 1 }),
      antenna({ id: 'A2', position: [0, 400], height_m: 10 }, { power_w: 20 }),
    ];
    const [first] = result(site({ antennas })).zones.restriction;
    expectSafeSide(first, 400 + radiusM(20), 10 - radiusM(20));
  });

  it.each([1, 2, 3, 4, 5, 6, 7, 8, 9])('agrees with brute force on random site %d', (seed) => {
    const assessment = judgeSite(load(randomSite(seed)));
    const { quick } = assessment.model.fields(assessment.model.weights.public);
    const [found] = resultOf(assessment).zones.restriction;
    const [{ position, azimuthDeg }] = assessment.site.antennas;
    const angle = (azimuthDeg * Math.PI) / 180;
    const us = Float64Array.from({ length: 3400 }, (_, i) => i * 0.05);
    const values = new Float64Array(us.length);
    let [lengthM, lowestM] = [0, Infinity];
    for (let z = 2; z < 70; z += 0.03) {
      quick.row({ x0: position[0], y0: position[1], ux: Math.sin(angle), uy: Math.cos(angle), z, us }, values);
      const last = values.findLastIndex((value) => value > 1);
      if (last >= 0) [lengthM, lowestM] = [Math.max(lengthM, us[last]), Math.min(lowestM, z)];
    }
    expect(found.length_m - lengthM).toBeGreaterThanOrEqual(0);
    expect(found.length_m - lengthM).toBeLessThan(0.2);
    expect(lowestM - found.lowest_height_m).toBeGreaterThanOrEqual(0);
    expect(lowestM - found.lowest_height_m).toBeLessThan(0.1);
  });

  it('of an isotropic source is a sphere, in plan and at each height', async () => {
    const { model, zones } = judgeSite(load(site({ antennas: [antenna({}, { power_w: 400 })] })));
    const { footprint, byHeight } = zoneOutlines(model, zones);
    const radius = radiusM(400);
    for (const [x, y] of footprint.flat()) expect(Math.abs(Math.hypot(x, y) - radius)).toBeLessThan(0.2);
    expect(byHeight().length).toBeGreaterThan(2);
    for (const { heightM, region } of byHeight())
      expect(areaM2(region) / (Math.PI * (radius ** 2 - (heightM - 25) ** 2))).toBeCloseTo(1, 1);
  });

  it.each([1, 2, 5])('has a footprint that holds its random points on random site %d', (seed) => {
    const { model, zones, site: loaded } = judgeSite(load(randomSite(seed)));
    const { footprint } = zoneOutlines(model, zones);
    const { quick } = model.fields(model.weights.public);
    const random = seeded(seed);
    const inside = Array.from({ length: 100_000 }, () => [
      random(-80, 100),
      random(-80, 100),
      loaded.antennas[0].heightM + random(-15, 8),
    ]).filter((p) => quick.at(...p) > 1);
    expect(inside.length).toBeGreaterThan(100);
    for (const point of inside) {
      const held = footprint.filter((ring) => contains(ring, point)).length % 2 === 1;
      if (!held) expect(Math.min(...footprint.map((ring) => distanceToOutline(ring, point)))).toBeLessThan(1);
    }
  });
});

describe('the protection zone', () => {
  it('is the circle where the sphere meets head height, and fails the site', () => {
    const { verdict, zones } = result(site({ antennas: [antenna({ height_m: 8 }, { power_w: 100 })] }));
    const circleM = Math.sqrt(radiusM(100) ** 2 - 36);
    expect([verdict, zones.szz_required, zones.restriction[0].lowest_height_m]).toEqual(['fail', true, 2]);
    expect(zones.restriction[0].szz_length_m).toBeCloseTo(circleM, 1);
    expect(zones.szz_area_m2 / (Math.PI * circleM ** 2)).toBeCloseTo(1, 2);
  });
});

describe('neighbours', () => {
  const withHouse = (more) =>
    result(
      site({
        antennas: [antenna({}, REAL_CASE)],
        buildings: [{ id: 'house', outline: rectangle(-7, 50, 30, 12), height_m: 40, ...more }],
      }),
    );

  it('fail the site when a façade stands in the zone, with its maximum where the beam meets it', () => {
    const {
      verdict,
      buildings: [{ facade, roof }],
    } = withHouse();
    expect([verdict, facade.verdict, roof.verdict]).toEqual(['fail', 'fail', 'pass']);
    expect(facade.max.ratio / (REAL_RADIUS_M / 50) ** 2).toBeCloseTo(1, 3);
    expect(Math.hypot(facade.max.x_m, facade.max.y_m - 50, facade.max.z_m - 25)).toBeLessThan(0.05);
  });

  it('are judged even when their roof is closed, but not when they are technical', () => {
    expect([{ roof_access: 'none' }, { use: 'technical' }].map((more) => withHouse(more).verdict)).toEqual([
      'fail',
      'pass',
    ]);
  });

  it('include the wall behind a wall-mounted antenna, unless it is blind', () => {
    const mounted = (more) =>
      result(
        site({
          buildings: [host(more)],
          antennas: [
            antenna(
              { position: [0, -10.3], height_m: 15, azimuth_deg: 180 },
              { power_w: 20, gain_dbi: 15, pattern: SECTOR },
            ),
          ],
        }),
      );
    expect(mounted().buildings[0].facade.max.pfd_uw_cm2 / freeSpace(20 * 10 ** (1.5 - 2.5), 0.299)).toBeCloseTo(1, 3);
    expect([mounted().verdict, mounted({ blind_walls: [1] }).verdict]).toEqual(['fail', 'pass']);
  });
});

describe('control points', () => {
  it('take the direct ray less their attenuation indoors, and decide the verdict', () => {
    const at = (more) =>
      result(
        site({
          buildings: [host({ roof_access: 'none', use: 'technical' })],
          antennas: [antenna({}, { power_w: 100 })],
          points: [{ id: 'T', position: [0, 0], height_m: 18, ...more }],
        }),
      );
    expect(at({ attenuation_db: 10 }).points[0].max.pfd_uw_cm2).toBeCloseTo(freeSpace(100, 7) / 10, 9);
    expect([at().verdict, at({ attenuation_db: 10 }).verdict]).toEqual(['fail', 'pass']);
  });
});

describe('calc exports', () => {
  const sphere = (more) => siteFile(site({ site: { id: 'x', ...more }, antennas: [antenna({}, { power_w: 400 })] }));

  it('GeoJSON with closed counter-clockwise rings at the right place on Earth', async () => {
    const file = join(folder(), 'zones.geojson');
    expect((await command(['calc', sphere({ location: { lat: 60, lon: 30 } }), '--geojson', file])).status).toBe(0);
    const [[ring]] = JSON.parse(readFileSync(file, 'utf8')).features.find(({ properties }) => properties.kind === 'zoz')
      .geometry.coordinates;
    expect(ring[0]).toEqual(ring.at(-1));
    expect(signedArea(ring)).toBeGreaterThan(0);
    // At 60° a degree is 55,800 m of longitude and 111,412 m of latitude.
    for (const [lon, lat] of ring)
      expect(Math.abs(Math.hypot((lon - 30) * 55_800, (lat - 60) * 111_412) - radiusM(400))).toBeLessThan(0.2);
    expect(await command(['calc', sphere(), '--geojson', file])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('site.location'),
    });
  });

  it('DXF with a layer for each height', async () => {
    const file = join(folder(), 'zones.dxf');
    await command(['calc', sphere(), '--dxf', file]);
    const outline = readFileSync(file, 'utf8')
      .split('LWPOLYLINE')
      .find((entity, i) => i > 0 && entity.includes('\n8\nZOZ_25M\n'));
    const vertices = [...outline.split('\n0\nLINE')[0].matchAll(/^10\n(.+)\n20\n(.+)$/gm)];
    expect(vertices.length).toBeGreaterThan(30);
    for (const [, x, y] of vertices) expect(Math.hypot(x, y)).toBeCloseTo(radiusM(400), 1);
  });
});
