// Times the search for unnamed neighbours in towns of two sizes. Usage: node bench/neighbours.js [small size] [large size]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { CLI, machine, runNode, scratch, show } from './measure.js';

const [small = 1000, large = 10_000] = process.argv.slice(2).map(Number);
const pattern = { vertical: { kind: 'line', beamwidth_deg: 8 }, horizontal: { kind: 'omni' } };

/** Pairs of towers 100 m apart, on a grid of about a kilometre. Each has a control point in the other's beam. */
function siteOf(number) {
  const pair = Math.floor(number / 2);
  const location = { lat: 55 + Math.floor(pair / 70) / 100, lon: 60 + (pair % 70) / 50 + (number % 2) / 640 };
  const transmitters = [{ frequency_mhz: 900, power_w: 20, gain_dbi: 11, pattern }];
  return {
    format: 1,
    site: { id: `site-${number}`, location, surveyed_radius_m: 200 },
    antennas: [{ id: 'A1', support: 'tower', position: [0, 0], height_m: 30, transmitters }],
    points: [{ id: 'P', position: [number % 2 ? -50 : 50, 0], height_m: 30 }],
  };
}

function secondsFor(size) {
  const folder = join(scratch, `town-${size}`);
  mkdirSync(folder);
  for (let number = 0; number < size; number++)
    writeFileSync(join(folder, `${number}.yaml`), stringify(siteOf(number)));
  const args = [CLI, 'batch', folder, '--archive', join(scratch, 'archive'), '--dry-run', '--json'];
  const { stdout, seconds, megabytes } = runNode(args, { cores: 2 });
  const found = JSON.parse(stdout).unnamed_neighbours.length;
  if (found !== size) throw new Error(`${found} neighbours were found, not ${size}`);
  show(`A dry run of ${size} sites`, `${seconds.toFixed(1)} s`, `${megabytes.toFixed(0)} MB`);
  return seconds;
}

console.log(machine);
const [few, many] = [small, large].map(secondsFor);
show(`Time a site, ${large} sites over ${small}`, (many / large / (few / small)).toFixed(2));
