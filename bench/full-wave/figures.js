// Prints the figures of docs/envelope.md and redraws its plot. Further folders of NEC cases, or of
// roofs, may be given as arguments.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadSite, probe } from '../../dist/index.js';
import { comparisons, described, DESCRIPTIONS, figuresOf } from './compare.js';
import { roofComparisons, roofFiguresOf } from './roofs.js';

const scratch = mkdtempSync(join(tmpdir(), 'prto-'));

function probeSite(content, points) {
  writeFileSync(join(scratch, 'site.yaml'), JSON.stringify(content));
  return probe(loadSite(join(scratch, 'site.yaml')), points);
}

const compare = (folder, description) =>
  comparisons(folder, (file, points) => probeSite(described(file, description), points));

const rounded = (figures) =>
  Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, +value.toFixed(1)]));

const holdsAntennas = (folder) => readdirSync(folder).some((name) => name.endsWith('.msi'));
const given = process.argv.slice(2);
const folders = ['fixtures/reference/full-wave', 'fixtures/nec', ...given.filter(holdsAntennas)];
const reference = compare(folders[0], 'file and length');
for (const folder of folders) {
  const rows = Object.keys(DESCRIPTIONS).map((description) => [
    description,
    figuresOf(compare(folder, description), 'envelope'),
  ]);
  rows.unshift(['(the method value)', figuresOf(compare(folder, 'file and length'), 'method')]);
  console.log(folder);
  console.table(Object.fromEntries(rows.map(([name, figures]) => [name, rounded(figures)])));
}
const ofRoofs = ['fixtures/reference/roofs', ...given.filter((folder) => !holdsAntennas(folder))];
console.table(Object.fromEntries(ofRoofs.map((own) => [own, rounded(roofFiguresOf(roofComparisons(own, probeSite)))])));
rmSync(scratch, { recursive: true });

const SIDE = 300;
const along = (pfd) => (SIDE * Math.min(6, Math.max(0, Math.log10(pfd) + 2))) / 6;

function panel(key, left) {
  const limit = along(10);
  const dots = reference
    .filter(({ fullWave }) => fullWave > 0.01)
    .map((point) => `M${along(point.fullWave).toFixed(0)} ${(SIDE - along(point[key])).toFixed(0)}h0`);
  const ticks = [0.01, 0.1, 1, 10, 100, 1000, 10_000].map(
    (pfd) =>
      `<text x="${along(pfd)}" y="${SIDE + 16}">${pfd}</text><text x="-6" y="${SIDE + 4 - along(pfd)}" text-anchor="end">${pfd}</text>`,
  );
  return `<g transform="translate(${left} 30)">
<rect x="${limit}" y="${SIDE - limit}" width="${SIDE - limit}" height="${limit}" fill="#fbd9d3"/>
<path d="${[...new Set(dots)].join('')}" stroke="#0b3c8c" stroke-width="1.8" stroke-linecap="round" opacity="0.7"/>
<path d="M0 0H${SIDE}V${SIDE}H0ZM0 ${SIDE}L${SIDE} 0" fill="none" stroke="#000" stroke-width="0.7"/>${ticks.join('')}
<text x="${SIDE / 2}" y="-10" font-weight="bold">${key} value, µW/cm²</text><text x="${SIDE / 2}" y="${SIDE + 34}">full wave, µW/cm²</text>
<text x="${SIDE - 6}" y="${SIDE - 8}" text-anchor="end" fill="#a31515">wrongly safe: ${figuresOf(reference, key).missed}</text></g>`;
}

writeFileSync(
  'docs/envelope.svg',
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 750 375" font-family="sans-serif" font-size="12" text-anchor="middle">
<rect width="750" height="375" fill="#fff"/>\n${panel('method', 50)}\n${panel('envelope', 425)}\n</svg>\n`,
);
