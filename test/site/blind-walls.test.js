import { describe, expect, it } from 'vitest';
import { probe } from '../../src/exposure/probe.js';
import { judgeSite } from '../../src/pipeline.js';
import { programmeOf } from '../../src/verdict/programme.js';
import { reportText } from '../report/text.js';
import { antenna, codesIn, freeSpace, host, load, rectangle, site, siteFile } from '../helpers.js';
import { resultOf } from '../verdict/judging.js';

/** Wall 1 runs from (0, 0) to (30, 0). The antenna hangs 1 m before it, 8 m along and 12 m up. */
const before = (building) =>
  site({
    buildings: [host({ outline: rectangle(0, 0, 30, 12), roof_access: 'none', ...building })],
    antennas: [antenna({ position: [8, -1], height_m: 12, support: 'wall' })],
  });
const AREA = { wall: 1, from_m: 5, to_m: 12, bottom_m: 10, top_m: 16 };
const onFacade = (building) => resultOf(before(building)).buildings[0].facade.max.pfd_uw_cm2;

describe('a blind area', () => {
  it('leaves the nearest window as the worst point of the façade', () => {
    expect(onFacade({ blind_areas: [AREA] }) / freeSpace(10, Math.hypot(1, 2))).toBeCloseTo(1, 2);
    expect(onFacade({ blind_areas: [{ ...AREA, bottom_m: 3 }] }) / freeSpace(10, Math.hypot(1, 3))).toBeCloseTo(1, 2);
  });

  it('counts from the first corner of its wall, whichever way the outline runs', () => {
    const outline = rectangle(0, 0, 30, 12).toReversed();
    const area = { ...AREA, wall: 3, from_m: 18, to_m: 25, bottom_m: 3 };
    expect(onFacade({ outline, blind_areas: [area] }) / freeSpace(10, Math.hypot(1, 3))).toBeCloseTo(1, 2);
  });

  it('leaves a strip between two areas as a window, however narrow', () => {
    const areas = [
      { wall: 1, to_m: 8.9 },
      { wall: 1, from_m: 8.95 },
    ];
    expect(onFacade({ blind_areas: areas }) / freeSpace(10, Math.hypot(1, 0.9))).toBeCloseTo(1, 2);
  });

  it('has no balcony before it, but those beside it count', () =>
    expect(onFacade({ blind_areas: [AREA], balcony_m: 1.5 }) / freeSpace(10, 2)).toBeCloseTo(1, 2));

  it('with a wall alone is a blind wall', () =>
    expect(onFacade({ blind_areas: [{ wall: 1 }] })).toBe(onFacade({ blind_walls: [1] })));

  it("takes its structure's loss only from the rays that cross it", () => {
    const points = [
      [8, 2, 12],
      [23, 2, 12],
      [8, 2, 3],
    ];
    const values = probe(load(before({ blind_areas: [AREA], wall_structure: 'brick' })), points);
    const gains = values.map(
      (own, i) => own.pfd_uw_cm2 / freeSpace(10, Math.hypot(points[i][0] - 8, 3, points[i][2] - 12)),
    );
    expect(gains).toEqual([10 ** -0.5, 1, 1].map((gain) => expect.closeTo(gain, 6)));
  });

  it('has the room behind it in the report and among the points for commissioning', async () => {
    const content = before({ blind_areas: [AREA], wall_structure: 'concrete' });
    content.antennas[0].transmitters[0].power_w = 2;
    expect(programmeOf(judgeSite(load(content))).map(({ place }) => place.kind)).toContain('indoors');
    expect(await reportText(siteFile(content))).toMatch(/помещения здания «host»/i);
  });

  it.each([
    [{ wall: 5 }, 'site.no_such_wall'],
    [{ wall: 2, to_m: 25 }, 'site.blind_area_along'],
    [{ wall: 1, from_m: 9, to_m: 4 }, 'site.blind_area_along'],
    [{ wall: 1, top_m: 160 }, 'site.blind_area_height'],
    [{ wall: 1, bottom_m: 21 }, 'site.blind_area_height'],
    [{ wall: 1, bottom_m: 9, top_m: 2 }, 'site.blind_area_height'],
  ])('%j is refused', (area, code) => expect(codesIn(before({ blind_areas: [area] }))).toEqual([code]));
});
