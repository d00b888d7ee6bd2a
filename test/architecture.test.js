import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { allViolations, violations } from '../.ci/architecture.js';
import { CITY, folder, prto, ROOT, site, siteFile } from './helpers.js';

describe('imports', () => {
  it('run one way', () => {
    expect(allViolations(join(ROOT, 'src'))).toEqual([]);
  });

  it.each([
    ['field/a.ts', "import type { Site } from '../site/site.js';"],
    ['field/a.ts', "import { readFileSync } from 'node:fs';"],
    ['render/pdf/a.ts', "await import('../../assess/assess.js');"],
    ['unplaced/a.ts', ''],
  ])('are refused in %s: %s', (file, source) => {
    expect(violations(file, source)).toHaveLength(1);
  });
});

/** Which of the heavy libraries a command loads, from outside the bundles or within them. V8's coverage lists every script. */
function heavyLibraries(args) {
  const coverage = folder();
  expect(prto(args, { env: { NODE_V8_COVERAGE: coverage }, cwd: folder() }).status).toBe(0);
  const { result } = JSON.parse(readFileSync(join(coverage, readdirSync(coverage)[0]), 'utf8'));
  const scripts = result.filter(({ url }) => url.startsWith('file:')).map(({ url }) => fileURLToPath(url));
  if (scripts.includes(join(ROOT, 'dist', 'script.js'))) return ['the whole program'];
  const text = scripts
    .map((path) => (path.startsWith(join(ROOT, 'dist')) ? readFileSync(path, 'utf8') : path.replaceAll('\\', '/')))
    .join('\n');
  return ['pdfkit', 'fontkit', 'chart.js', 'canvas', 'handlebars', 'docx'].filter((name) =>
    text.includes(`node_modules/${name}/`),
  );
}

describe('PDF and chart code', () => {
  it.each([[['--help']], [['check', CITY]], [['probe', CITY, '--at', '0,0,30']]])('is not loaded by %j', (args) => {
    expect(heavyLibraries(args)).toEqual([]);
  });

  it('is loaded by report', () => {
    expect(heavyLibraries(['report', siteFile(site())])).toEqual(['the whole program']);
    expect(heavyLibraries(['--lang', 'en', 'report', siteFile(site())])).toEqual([
      'pdfkit',
      'fontkit',
      'chart.js',
      'canvas',
      'handlebars',
    ]);
  });
});
