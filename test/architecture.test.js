import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { CITY, folder, prto, ROOT, site, siteFile } from './helpers.js';

const RULES = readFileSync(join(ROOT, '.oxlintrc.json'), 'utf8');

/** What the linter says of these files of src/. */
function linted(files) {
  const inSource = Object.entries(files).map(([name, text]) => [`src/${name}`, text]);
  const cwd = folder({ '.oxlintrc.json': RULES, ...Object.fromEntries(inSource) });
  const linter = join(ROOT, 'node_modules', 'oxlint', 'bin', 'oxlint');
  return spawnSync(process.execPath, [linter, '--format', 'unix'], { cwd, encoding: 'utf8' }).stdout;
}

describe('the linter', () => {
  it('has a rule for every folder', () => {
    const folders = readdirSync(join(ROOT, 'src')).filter((name) => !name.endsWith('.ts'));
    expect(folders.filter((name) => !RULES.includes(`"src/${name}/`))).toEqual([]);
  });

  it.each([
    ['field/a.ts', "export type { Site } from '../site/site.js';"],
    ['site/a.ts', "export { readFileSync } from 'node:fs';"],
    ['verdict/a.ts', "export { readBytes } from '../disk/files.js';"],
    ['render/pdf/a.ts', "export const late = await import('../../verdict/judge.js');"],
    ['web/page/a.ts', "export { judge } from '../../verdict/judge.js';"],
    ['exposure/a.ts', "export { judge } from '../verdict/judge.js';"],
    ['verdict/a.ts', "export { findRemedies } from '../remedies/remedies.js';"],
    ['report/a.ts', "export { loadSite } from '../pipeline.js';"],
  ])('refuses in %s: %s', (file, source) => expect(linted({ [file]: source })).toContain('no-restricted-imports'));

  it('refuses a cycle of types', () => {
    const uses = (own, other) => `import type { ${other} } from './${other}.js';\nexport type ${own} = ${other}[];`;
    expect(linted({ 'field/A.ts': uses('A', 'B'), 'field/B.ts': uses('B', 'A') })).toContain('no-cycle');
  });
});

/** Which of the heavy libraries a command loads, from outside the bundles or within them. V8's coverage lists every script. */
function heavyLibraries(args) {
  const coverage = folder();
  expect(prto(args, { env: { NODE_V8_COVERAGE: coverage }, cwd: folder() }).status).toBe(0);
  const { result } = JSON.parse(readFileSync(join(coverage, readdirSync(coverage)[0]), 'utf8'));
  const scripts = result.filter(({ url }) => url.startsWith('file:')).map(({ url }) => fileURLToPath(url));
  const text = scripts
    .map((path) => (path.startsWith(join(ROOT, 'dist')) ? readFileSync(path, 'utf8') : path.replaceAll('\\', '/')))
    .join('\n');
  return ['pdfkit', 'fontkit', 'chart.js', 'canvas', 'handlebars', 'docx', 'hono'].filter((name) =>
    text.includes(`node_modules/${name}/`),
  );
}

describe('PDF, chart and workbench code', () => {
  it.each([[['--help']], [['check', CITY]], [['probe', CITY, '--at', '0,0,30']]])('is not loaded by %j', (args) => {
    expect(heavyLibraries(args)).toEqual([]);
  });

  it('is loaded by report, but for the workbench and the graphs of a full report', () => {
    const file = siteFile(site());
    expect(heavyLibraries(['report', file])).toEqual(['pdfkit', 'fontkit', 'handlebars', 'docx']);
    expect(heavyLibraries(['report', file, '--detail', 'full'])).toContain('chart.js');
  });
});
