// The engine alone, the city example's report, and how that site's assessment grows.
import { cpSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { parse, stringify } from 'yaml';
import { runBaseline } from './baseline.js';
import { CLI, median, ROOT, runNode, scratch, show } from './measure.js';

const ROUNDS = 5;
const CITY_FOLDER = join(ROOT, 'fixtures', 'city');
const ENGINE = join(ROOT, 'bench', 'engine.yaml');

// The bundle stands in dist/, from where the product finds its own files.
const stageFile = join(ROOT, 'dist', 'stage.js');
const banner = {
  js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
};
buildSync({
  entryPoints: [join(ROOT, 'bench', 'stage.js')],
  outfile: stageFile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  banner,
});
process.on('exit', () => rmSync(stageFile));
const stage = (name, file) => JSON.parse(runNode([stageFile, name, file]).stdout);

const rounds = Array.from({ length: ROUNDS }, () => ({
  base: runBaseline(),
  grid: stage('grid', ENGINE),
  calc: runNode([CLI, 'calc', ENGINE]),
  report: runNode([CLI, 'report', join(CITY_FOLDER, 'city-roof.yaml'), '-o', scratch]),
}));
const of = (pick) => median(rounds.map(pick));
const versus = (name) => of((round) => round[name].seconds / round.base.seconds);
const seconds = (name) => `${of((round) => round[name].seconds).toFixed(2)} s`;
const [{ base, grid }] = rounds;

console.log(`The city example; medians of ${ROUNDS} rounds`);
show('Baseline', seconds('base'), base.stdout.trim());
show(
  'Grid alone, times faster than the baseline',
  (1 / versus('grid')).toFixed(1),
  `${seconds('grid')}; highest node ${grid.max.toFixed(3)}`,
);
show('Whole `calc` of that site, times the baseline', versus('calc').toFixed(2), seconds('calc'));
show('Whole city report, times the baseline', versus('report').toFixed(2), seconds('report'));
show('  peak memory, MB', of((round) => round.report.megabytes).toFixed(0));
show('  PDF, MB', (statSync(join(scratch, 'report.pdf')).size / 2 ** 20).toFixed(2));

cpSync(CITY_FOLDER, scratch, { recursive: true });
const city = () => parse(readFileSync(join(CITY_FOLDER, 'city-roof.yaml'), 'utf8'));
const moved = (outline, to) => outline.map(([x, y]) => to(x, y));
const tenfold = (items, copy) => Array.from({ length: 10 }, (_, i) => items.map((item) => copy(item, i))).flat();

const GROWTH = {
  'roof area': ({ buildings: [host] }) => {
    host.outline = moved(host.outline, (x, y) => [30 + (x - 30) * Math.sqrt(10), 7.5 + (y - 7.5) * Math.sqrt(10)]);
  },
  // The total power stays the same.
  transmitters: (site) => {
    site.antennas = tenfold(site.antennas, (antenna, i) => ({
      ...antenna,
      id: `${antenna.id}-${i}`,
      position: [antenna.position[0] + i / 10, antenna.position[1]],
      transmitters: antenna.transmitters.map((entry) => ({ ...entry, loss_db: (entry.loss_db ?? 0) + 10 })),
    }));
  },
  buildings: (site) => {
    const copies = tenfold(site.buildings, (building, i) => ({
      ...building,
      id: `${building.id}-${i}`,
      outline: moved(building.outline, (x, y) => [x + 400 * Math.cos(0.7 * i), y + 400 * Math.sin(0.7 * i)]),
    }));
    site.buildings.push(...copies.slice(site.buildings.length));
  },
};

function assessed(roof, change) {
  const site = city();
  Object.assign(site.buildings[0], roof);
  change(site);
  writeFileSync(join(scratch, 'grown.yaml'), stringify(site, { aliasDuplicateObjects: false }));
  return stage('assess', join(scratch, 'grown.yaml'));
}

// A larger roof reaches into the beams, and the short stay keeps it passing. A failing site also seeks remedies.
const ROOFS = [{ stay_hours: 1 }, { roof_access: 'public', stay_hours: undefined }];

for (const [name, change] of Object.entries(GROWTH)) {
  for (const roof of ROOFS) {
    const pairs = Array.from({ length: 3 }, () => [assessed(roof, () => {}), assessed(roof, change)]);
    const ratio = median(pairs.map(([before, after]) => after.seconds / before.seconds));
    show(`Ten times the ${name}, times as long`, ratio.toFixed(1), pairs[0].map(({ verdict }) => verdict).join(' → '));
  }
}
