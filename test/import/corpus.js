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
  return { status, stderr, path: join(cwd, 's.yaml'), site: parse(read('s.yaml')), terrain: read('s-terrain.csv') };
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
/** These flags put the site on row 40, column 50, whose value SOURCES.tsv gives. */
const RASTERS = {
  'sochi-aster-dem.tif': ['--at', '43.89875,40.12625'],
  'N43E007.hgt.zip': ['--at', '43.96666667,7.04166667'],
  'dem.asc': ['--origin', '796428.565,8933848.525'],
};

function rasterFault({ file, notes }) {
  const { terrain, stderr } = imported(join(maps, file), RASTERS[file]);
  const points = terrain.split('\n').map((line) => line.split(',').map(Number));
  const found = points.find(([x, y]) => Math.hypot(x, y) < 0.2)?.[2];
  return Math.abs(found - Number(/row 40 col 50 = (\S+)/.exec(notes)[1])) < 0.01 ? undefined : `${found} m; ${stderr}`;
}

/** The figures are those of the format's notes. */
function projectFault(name) {
  const { site, stderr, path } = imported(join(projects, name), []);
  if (!site) return stderr;
  const { zones, ground } = JSON.parse(spawnSync(process.execPath, ['dist/cli.js', 'calc', path, '--json']).stdout);
  const [{ length_m: lengthM, lowest_height_m: lowestM }] = zones.restriction;
  const figures = [lengthM, lowestM, 10 * ground.max.pfd_uw_cm2];
  return [50.8, 19.5, 5].every((value, i) => Math.abs(figures[i] - value) < 0.11) ? undefined : figures.join(', ');
}

/** Two of the drawings are no survey plans, and must be refused with their layers named. */
// The cadastre's stated millimetres would make sheds of under 1 m².
function planFault({ file, buildings }) {
  const layers = ['LAKOEPULET', 'GAZDASAGI_EPULET'].flatMap((name) => ['--layer', name]);
  const { site, stderr } = imported(
    join(maps, file),
    buildings ? [...layers, '--units', 'cm', '--radius', '1000'] : [],
  );
  if (!buildings) return /Choose with --layer/.test(stderr) && !/\ufffd|Р[°ё]/.test(stderr) ? undefined : stderr;
  return site?.buildings.length === Number(buildings) ? undefined : `${site?.buildings.length} buildings; ${stderr}`;
}

const readerOf = ({ file }) => (RASTERS[file] ? rasterFault : file.endsWith('.dxf') ? planFault : mapFault);
const faultOf = (row) => (!row ? 'not in SOURCES.tsv' : readerOf(row)(row));
const filesIn = (folder) => readdirSync(folder).filter((name) => !/^(README|SOURCES)/.test(name));
const faults = [
  ...filesIn(maps).map((name) => [name, faultOf(rows.get(name))]),
  ...filesIn(projects).map((name) => [name, projectFault(name)]),
];
for (const [name, fault] of faults) if (fault) console.error(`${name}: ${fault}`);
console.log(`corpus: ${faults.filter(([, fault]) => !fault).length} of ${faults.length} maps and projects as expected`);
process.exit(faults.some(([, fault]) => fault) ? 1 : 0);
