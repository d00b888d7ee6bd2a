import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { withinReach } from '../../src/archive/neighbours.js';
import { command } from '../commands.js';
import { folder, freeSpace, put, seeded } from '../helpers.js';
import { mastOf, stationAt } from '../site/stations.js';

const POINTS = [{ id: 'P', position: [20, 0], height_m: 50 }];
const west = (more) => stationAt('W', 0, { points: POINTS, antennas: mastOf(1), ...more });
/** It gives this share of the limit at the western site's point, 180 m away. */
const east = (share, more) =>
  stationAt('E', 200, { antennas: mastOf((10 * share) / freeSpace(1, 180), { height_m: 50 }), ...more });

const batch = async (cwd, ...flags) =>
  JSON.parse((await command(['batch', '.', '--archive', 'archive', '--json', ...flags], { cwd })).stdout);

it('a batch warns of a station that gives 5 % of a limit, and not of a weaker one', async () => {
  const found = [];
  for (const share of [0.045, 0.055])
    found.push((await batch(folder({ 'w.yaml': west(), 'e.yaml': east(share) }), '--dry-run')).unnamed_neighbours);
  expect(found).toMatchObject([[], [{ file: 'w.yaml', percent: 5 }]]);
});

it('and names a site that it cannot place', async () => {
  const cwd = folder({ 'w.yaml': west(), 'e.yaml': east(0.5, { site: { location: undefined } }) });
  const { stderr } = await command(['batch', '.', '--archive', 'archive', '--dry-run'], { cwd });
  expect(stderr).toContain('no location: 1, among them e.yaml');
});

it('--add-nearby names it; then a change to it rebuilds both, and the difference names it', async () => {
  const cwd = folder({ 'w.yaml': west(), 'e.yaml': east(0.06) });
  const built = async (...flags) => (await batch(cwd, ...flags)).built;
  expect(await built('--add-nearby')).toEqual(['E', 'W']);
  expect(parse(readFileSync(join(cwd, 'w.yaml'), 'utf8')).nearby).toEqual(['e.yaml']);
  expect((await batch(cwd)).unnamed_neighbours).toEqual([]);

  put(join(cwd, 'e.yaml'), east(0.06, { report: { number: '7' } }));
  expect(await built()).toEqual(['E']);
  put(join(cwd, 'e.yaml'), east(0.08));
  expect(await built()).toEqual(['E', 'W']);
  expect((await command(['diff', 'archive', 'W'], { cwd })).stdout).toMatch(/E\/A1.*power/i);

  // The archive holds the neighbour's file as it was.
  put(join(cwd, 'e.yaml'), 'gone');
  expect((await command(['verify', 'archive', '--recompute'], { cwd })).status).toBe(0);
}, 60_000);

it('the index finds the pairs that a comparison of all with all finds', () => {
  const random = seeded(4);
  const beacons = Array.from({ length: 400 }, (_, id) => ({
    id,
    at: [random(0, 9000), random(0, 9000), random(0, 2000)],
    reachM: random(10, 900),
    extentM: random(10, 400),
  }));
  const near = withinReach(beacons);
  const reaches = (a, b) => Math.hypot(...a.at.map((m, i) => m - b.at[i])) <= a.extentM + b.reachM;
  expect(beacons.map(near)).toEqual(beacons.map((a) => beacons.filter((b) => reaches(a, b)).map(({ id }) => id)));
});
