// The district's report at two powers, two ways for it to fail, and the same site with ten times the buildings.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { runBaseline } from './baseline.js';
import { CLI, median, ROOT, runNode, scratch, show } from './measure.js';

const ROUNDS = 3;
const DISTRICT = join(ROOT, 'fixtures', 'district', 'district.yaml');

// The district takes its pattern files from the folder beside its own.
cpSync(join(ROOT, 'fixtures', 'city'), join(scratch, 'city'), { recursive: true });
mkdirSync(join(scratch, 'district'));

function variant(name, change) {
  const site = parse(readFileSync(DISTRICT, 'utf8'));
  change(site);
  const file = join(scratch, 'district', `${name}.yaml`);
  writeFileSync(file, stringify(site, { aliasDuplicateObjects: false }));
  return file;
}

/** The district's panels have 20 W a transmitter. */
const atWatts = (powerW) =>
  variant(`${powerW}-watts`, ({ antennas }) => {
    for (const transmitter of antennas.flatMap(({ transmitters }) => transmitters))
      if (transmitter.power_w) transmitter.power_w *= powerW / 20;
  });
const [strong, stronger] = [atWatts(55), atWatts(100)];

const lower = variant('lower', ({ antennas, buildings: [host] }) => {
  Object.assign(host, { roof_access: 'public', stay_hours: undefined });
  for (const antenna of antennas) if (antenna.height_above_roof_m === 5) antenna.height_above_roof_m = 3;
});

/** A little more than the district's width. */
const TILE_M = 870;
const TILES = [...[-1, 0, 1].flatMap((i) => [-1, 0, 1].map((j) => [i, j])).filter(([i, j]) => i || j), [2, 0]];

// The copies have no name and no use, which keeps the file within the limit on its values.
const tenfold = variant('tenfold', (site) => {
  const copies = TILES.flatMap(([i, j], tile) =>
    site.buildings.map(({ id, outline, height_m }) => ({
      id: `${id}-${tile}`,
      outline: outline.map(([x, y]) => [x + i * TILE_M, y + j * TILE_M]),
      height_m,
    })),
  );
  site.buildings.push(...copies);
});

const report = (file) => runNode([CLI, 'report', file, '-o', scratch]);

function failing(file) {
  const result = report(file);
  return { ...result, remedies: JSON.parse(readFileSync(join(scratch, 'result.json'))).remedies.options.length };
}

const optimise = (file) => runNode([CLI, 'optimise', file, '-o', join(scratch, 'plan.yaml'), '--force']);

const rounds = Array.from({ length: ROUNDS }, () => ({
  base: runBaseline(),
  report: report(DISTRICT),
  strong: report(strong),
  stronger: failing(stronger),
  lower: failing(lower),
  tenfold: report(tenfold),
  plan: optimise(stronger),
  lowerPlan: optimise(lower),
}));
const of = (pick) => median(rounds.map(pick));
const versus = (name, other = 'base') => of((round) => round[name].seconds / round[other].seconds).toFixed(1);
const seconds = (name) => `${of((round) => round[name].seconds).toFixed(2)} s`;
const megabytes = (name) => of((round) => round[name].megabytes).toFixed(0);
const withRemedies = (name) => `${seconds(name)}; ${rounds[0][name].remedies} remedies`;

console.log(`The district; medians of ${ROUNDS} rounds`);
show('Baseline', seconds('base'));
show('Whole district report, times the baseline', versus('report'), seconds('report'));
show('  peak memory, MB', megabytes('report'));
show('The same at 55 W', versus('strong'), seconds('strong'));
show('  peak memory, MB', megabytes('strong'));
show('Failing at 100 W, times the baseline', versus('stronger'), withRemedies('stronger'));
show('Failing on its own roof, times the baseline', versus('lower'), withRemedies('lower'));
show('The best plan at 100 W, times the baseline', versus('plan'), seconds('plan'));
show('The best plan for its own roof, times the baseline', versus('lowerPlan'), seconds('lowerPlan'));
show('Ten times the buildings, times as long', versus('tenfold', 'report'), seconds('tenfold'));
show('  peak memory, MB', megabytes('tenfold'));
