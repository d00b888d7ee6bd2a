import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { USUAL_REQUEST } from '../../src/base/plan-request.js';
import { SILENT } from '../../src/base/progress.js';
import { optimiseSite } from '../../src/pipeline.js';
import { command } from '../commands.js';
import {
  codesIn,
  fixture,
  folder,
  freeSpace,
  load,
  loadFile,
  pfdOf,
  problemsIn,
  rectangle,
  seeded,
  siteFile,
} from '../helpers.js';
import { reportText } from '../report/text.js';
import { codes, resultOf, resultWithRemedies } from '../verdict/judging.js';
import { mastOf, onRoof, stationAt } from './stations.js';

/** Two masts 100 m apart, and a point halfway at their height, where each gives so many µW/cm². */
function pair(ownUwCm2, theirsUwCm2) {
  const mastFor = (pfd) => mastOf(pfd / freeSpace(1, 50));
  const points = [{ id: 'P', position: [50, 0], height_m: 50 }];
  return [
    stationAt('W', 0, { nearby: ['east.yaml'], points, antennas: mastFor(ownUwCm2) }),
    { 'east.yaml': stationAt('E', 100, { nearby: ['site.yaml'], antennas: mastFor(theirsUwCm2) }) },
  ];
}

describe('the field', () => {
  it('is the sum of both stations, which may name each other', () => {
    const result = resultOf(...pair(6, 7));
    expect(result.points[0].max.pfd_uw_cm2).toBeCloseTo(13, 2);
    expect(result.points[0].nearby_share).toBeCloseTo(7 / 13, 2);
    expect([result.status, result.nearby]).toEqual(['fail', [{ site_id: 'E', file: 'east.yaml' }]]);
    const [own] = pair(6, 7);
    expect(resultOf({ ...own, nearby: undefined }).failures).toEqual([]);
  });

  it("takes a neighbour's antenna with the roof that shades and mirrors it", () => {
    const east = stationAt('E', 100, onRoof(300));
    const own = stationAt('W', 0, { antennas: mastOf(10) });
    const [both, ours, theirs] = [pfdOf({ ...own, nearby: ['e.yaml'] }, { 'e.yaml': east }), pfdOf(own), pfdOf(east)];
    const random = seeded(3);
    for (let i = 0; i < 200; i++) {
      const [x, y, z] = [random(60, 140), random(-40, 40), random(1, 40)];
      expect(both(x, y, z) / (ours(x, y, z) + theirs(x - 100, y, z))).toBeCloseTo(1, 2);
    }
  });

  it("does not follow a neighbour's neighbours", () => {
    const [own, others] = pair(1, 1);
    others['east.yaml'].nearby = ['missing.yaml'];
    expect(load(own, others).antennas.map(({ id }) => id)).toEqual(['A1', 'E/A1']);
  });

  it('puts a neighbour on its ground, whatever datum its file has', () => {
    const slope = (datumM) => ({ points: rectangle(-500, -500, 1000, 1000).map(([x, y]) => [x, y, datumM + x / 10]) });
    const own = stationAt('W', 0, { nearby: ['e.yaml'], terrain: slope(200), antennas: mastOf(1) });
    for (const terrain of [undefined, slope(0)]) {
      const [ours, theirs] = load(own, { 'e.yaml': stationAt('E', 100, { terrain, antennas: mastOf(1) }) }).antennas;
      expect(theirs.zM - ours.zM).toBeCloseTo(10, 2);
    }
  });

  it('fails the house between the two example stations, from either file', async () => {
    for (const name of ['west.yaml', 'east.yaml']) {
      const { stdout } = await command(['calc', fixture('stations', name), '--json']);
      expect(codes(JSON.parse(stdout).failures)).toContain('public_limit Д2');
    }
  });
});

describe('a neighbour that cannot be placed is an error', () => {
  it.each([true, false])('with no location (own: %s)', (isOwn) => {
    const [own, others] = pair(1, 1);
    delete (isOwn ? own : others['east.yaml']).site.location;
    expect(problemsIn(own, others)).toMatchObject([{ code: 'site.nearby_no_location', params: { isOwn } }]);
  });

  it('when it is the site itself, or far away', () => {
    const [own] = pair(1, 1);
    expect(codesIn({ ...own, nearby: ['site.yaml'] })).toEqual(['site.nearby_twice']);
    expect(codesIn(own, { 'east.yaml': stationAt('E', 30_000) })).toEqual(['site.nearby_far']);
  });
});

it('a neighbour a kilometre away gets a warning, since its location may have a slip', () =>
  expect(codesIn(pair(1, 1)[0], { 'east.yaml': stationAt('E', 1100) })).toEqual(['site.nearby_remote']));

describe('remedies and plans leave a neighbour alone', () => {
  // With 7 from the neighbour, 3 of the 6 may stay.
  const mostW = 3 / freeSpace(1, 50);

  it('in the power remedy', () => {
    const { power } = resultWithRemedies(...pair(6, 7)).remedies;
    expect(power.map((own) => own.antenna)).toEqual(['A1']);
    expect(power[0].power_w).toBeLessThanOrEqual(mostW);
    expect(power[0].power_w).toBeGreaterThan(0.9 * mostW);
  });

  it('in the best plan', async () => {
    const [own, others] = pair(6, 7);
    const cwd = folder({ 'site.yaml': own, ...others });
    await command(['optimise', 'site.yaml', '--vary', 'power', '-o', 'plan.yaml'], { cwd });
    const [ours, theirs] = loadFile(join(cwd, 'plan.yaml')).antennas.map(({ transmitters }) => transmitters[0].powerW);
    expect(ours / mostW).toBeLessThanOrEqual(1);
    expect(ours / mostW).toBeGreaterThan(0.95);
    expect(theirs).toBeCloseTo(7 / freeSpace(1, 50), 3);
  });

  it('and say so where it exceeds the limit by itself', () => {
    expect([7, 11].map((theirs) => resultOf(...pair(6, theirs)).failures[0].values.byNearby)).toEqual([
      undefined,
      true,
    ]);
    expect(optimiseSite(load(...pair(6, 11)), USUAL_REQUEST, SILENT).result.outcome).toBe('no_plan');
  });
});

it('the report lists a neighbour as an existing source, with its share', async () => {
  const [own, others] = pair(2, 6);
  const text = await reportText(siteFile({ ...own, report: { language: 'en' } }, others));
  expect(text).toContain('E/A1');
  expect(text).toMatch(/ 8[.\d]* (µW\/cm² )?25 75 /);
});

it("the report orders nothing on a neighbour's own roof", async () => {
  const text = await reportText(fixture('stations', 'west.yaml'));
  expect(text).toContain('Кровля здания БС-2/Д1 закрыта для населения');
  expect(text).not.toMatch(/выход\S* на кровл\S+ здани\S+ [^.]*БС-2/);
});
