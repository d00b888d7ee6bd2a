// Runs `prto batch` on generated fleets, and prints ratios. Usage: node bench/fleet.js [small size] [large size]
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { CLI, machine, ROOT, runNode, scratch, show } from './measure.js';

const [small = 100, large = 1000] = process.argv.slice(2).map(Number);
cpSync(join(ROOT, 'fixtures', 'city'), join(scratch, 'patterns'), { recursive: true });

/** Three sectors of two bands on a roof, with a neighbour. No two sites are alike. */
function siteOf(number) {
  const within = (low, high, prime) => Math.round(10 * (low + (high - low) * ((number * Math.sqrt(prime)) % 1))) / 10;
  const box = (x, y, width, depth) => [
    [x, y],
    [x + width, y],
    [x + width, y + depth],
    [x, y + depth],
  ];
  const [width, roofM] = [within(18, 36, 2), within(18, 40, 3)];
  return {
    format: 1,
    site: { id: `site-${number}`, surveyed_radius_m: 200 },
    buildings: [
      { id: 'host', outline: box(0, 0, width, 12), height_m: roofM, roof_access: 'restricted', stay_hours: 2 },
      { id: 'N1', outline: box(within(50, 90, 5), within(-40, 40, 7), 30, 12), height_m: 9 },
    ],
    antennas: [0, 1, 2].map((sector) => ({
      id: `A${sector + 1}`,
      position: [width / 2, 6],
      height_above_roof_m: within(4, 8, 11),
      azimuth_deg: within(0, 119, 13) + 120 * sector,
      transmitters: [900, 1800].map((mhz) => ({
        frequency_mhz: mhz,
        power_w: within(10, 40, 17),
        pattern: { file: `../patterns/panel-${mhz}.msi` },
      })),
    })),
  };
}

function fleetOf(size) {
  const folder = join(scratch, `fleet-${size}`);
  mkdirSync(folder);
  for (let number = 1; number <= size; number++)
    writeFileSync(join(folder, `${number}.yaml`), stringify(siteOf(number)));
  return folder;
}

function batch(fleet, archive, cores, expectedBuilt) {
  const result = runNode(
    [CLI, 'batch', fleet, '--archive', join(scratch, archive), '--jobs', String(cores), '--json'],
    { cores },
  );
  const { built } = JSON.parse(result.stdout);
  if (built.length !== expectedBuilt) throw new Error(`${built.length} sites were built, not ${expectedBuilt}`);
  show(
    `${built.length} built, on ${cores} ${cores > 1 ? 'cores' : 'core'}`,
    `${result.seconds.toFixed(1)} s`,
    `${result.megabytes.toFixed(0)} MB`,
  );
  return result;
}

console.log(machine);
const [few, many] = [small, large].map(fleetOf);
const oneCore = batch(few, 'one', 1, small);
const twoCores = batch(few, 'two', 2, small);
const fewAgain = batch(few, 'two', 2, 0);
const full = batch(many, 'large', 2, large);
const again = batch(many, 'large', 2, 0);
show('Two cores, times faster than one', (oneCore.seconds / twoCores.seconds).toFixed(2));
show(`Time a site, ${large} sites over ${small}`, (full.seconds / large / (twoCores.seconds / small)).toFixed(2));
show(`Peak memory, ${large} sites over ${small}`, (full.megabytes / twoCores.megabytes).toFixed(2));
show(`Nothing changed, % of the full run of ${small}`, ((100 * fewAgain.seconds) / twoCores.seconds).toFixed(2));
show(`Nothing changed, % of the full run of ${large}`, ((100 * again.seconds) / full.seconds).toFixed(2));
