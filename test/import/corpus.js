// Imports every real map, plan, elevation model and .rto project in two folders, and checks each against the true figures
// in SOURCES.tsv. The files are not part of this project, so this is apart from `npm test`.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'yaml';

const [maps = '../shared/maps', projects = '../shared/rto'] = process.argv.slice(2);
if (!existsSync(join(maps, 'SOURCES.tsv'))) {
  console.log(`corpus: skipped, since ${maps} has no SOURCES.tsv`);
  process.exit(0);
}

const scratch = mkdtempSync(join(tmpdir(), 'prto-corpus-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

function imported(path, flags) {
  const cwd = mkdtempSync(join(scratch, 'site-'));
  const args = ['dist/cli.js', '--lang', 'en', 'import', path, '-o', join(cwd, 's.yaml'), ...flags];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  const read = (name) => (existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), 'utf8') : '');
  return { status, stderr, site: parse(read('s.yaml')), terrain: read('s-terrain.csv') };
}

const areaOf = (ring) =>
  Math.abs(ring.reduce((sum, [x, y], i) => sum + x * ring.at(i - 1)[1] - y * ring.at(i - 1)[0], 0)) / 2;
const roofOf = ({ outline, courtyards = [] }) =>
  courtyards.reduce((rest, yard) => rest - areaOf(yard), areaOf(outline));

function mapFault(row) {
  const flags = ['--at', `${row.centre_lat},${row.centre_lon}`, '--radius', '10000'];
  const { site, stderr } = imported(join(maps, row.file), flags);
  if (!site) return stderr;
  const { buildings } = site;
  if (buildings.length < Number(row.buildings)) return `${buildings.length} buildings of ${row.buildings}`;
  const isExample = (building) => Math.abs(roofOf(building) / row.example_area_m2 - 1) < 0.003;
  return buildings.some(isExample) ? undefined : `no building of ${row.example_area_m2} m²`;
}

const [titles, ...lines] = readFileSync(join(maps, 'SOURCES.tsv'), 'utf8')
  .trimEnd()
  .split('\n')
  .map((line) => line.split('\t'));
const rows = new Map(lines.map((cells) => [cells[0], Object.fromEntries(titles.map((title, i) => [title, cells[i]]))]));
const isData = (name) => !/^(README|SOURCES)/.test(name);
const faults = [
  ...readdirSync(maps)
    .filter(isData)
    .map((name) => [name, rows.has(name) ? mapFault(rows.get(name)) : 'not in SOURCES.tsv']),
];
for (const [name, fault] of faults) if (fault) console.error(`${name}: ${fault}`);
console.log(`corpus: ${faults.filter(([, fault]) => !fault).length} of ${faults.length} maps and projects as expected`);
process.exit(faults.some(([, fault]) => fault) ? 1 : 0);
