// The built program has its schemas and templates compiled ahead, and reports from a cached script. It must act as the source.
import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { assess, describeProblem, loadSite, renderReport } from '../src/index.js';
import { antenna, CITY, folder, host, prto, ROOT, site, siteFile } from './helpers.js';

const reportIn = (output, format = 'pdf') => readFileSync(join(output, `report.${format}`));

describe('the built program', () => {
  it.each([
    ['the script', ['report']],
    ['the modules', ['--lang', 'en', 'report']],
  ])('makes the same documents as the source, from %s', async (_, command) => {
    const english = siteFile(site({ buildings: [host()], report: { language: 'en', date: '2026-12-20' } }));
    for (const file of [CITY, english]) {
      const output = folder();
      expect(prto([...command, file, '-o', output, '--format', 'pdf,docx']).status).toBe(0);
      const assessment = assess(loadSite(file));
      for (const format of ['pdf', 'docx'])
        expect(reportIn(output, format).equals(await renderReport(assessment, { format }))).toBe(true);
    }
  });

  it.each([
    [
      'site',
      site({ antennas: [antenna({ position: [1], azimuth_deg: 900 }, { count: 0 })], calculation: { shadow: 'x' } }),
    ],
    ['firm', site({ report: { firm: 'f.yaml' } }), { 'f.yaml': { organization: 'x'.repeat(2000) } }],
    ['norms', site({ calculation: { norms: 'n.yaml' } }), { 'n.yaml': { format: 1, id: 'own', documents: [] } }],
    [
      'library',
      site({ library: 'lib', antennas: [antenna({ model: 'M' }, { pattern: undefined, gain_dbi: undefined })] }),
      { 'lib/M.yaml': { format: 1, length_m: -1 } },
    ],
  ])('words the schema faults of a %s file as the source does', (_, content, others) => {
    const file = siteFile(content, others);
    let problems = [];
    try {
      loadSite(file);
    } catch (thrown) {
      problems = thrown.problems;
    }
    expect(problems.some(({ code }) => code.startsWith('yaml.'))).toBe(true);
    const { status, stderr } = prto(['report', file, '-o', folder()]);
    expect(status).toBe(2);
    for (const problem of problems) expect(stderr).toContain(describeProblem(problem, 'en').split(': ').at(-1));
  });
});

describe('the cached bytecode', () => {
  it('is accepted by the engine', () => {
    const spy = `import vm from 'node:vm';
      const run = vm.Script.prototype.runInThisContext;
      vm.Script.prototype.runInThisContext = function () { console.log(this.cachedDataRejected); return run.call(this); };`;
    const env = { NODE_OPTIONS: `--import=${pathToFileURL(join(folder({ 'spy.mjs': spy }), 'spy.mjs'))}` };
    expect(prto(['report', siteFile(site()), '-o', folder()], { env }).stdout.trim()).toBe('false');
  });

  it.each([
    ['missing', (file) => rmSync(file)],
    ['cut short', (file) => writeFileSync(file, readFileSync(file).subarray(0, 100_000))],
  ])('may be %s', (_, damage) => {
    const copy = folder();
    for (const name of ['dist', 'package.json']) cpSync(join(ROOT, name), join(copy, name), { recursive: true });
    for (const name of ['node_modules', 'templates', 'src'])
      symlinkSync(join(ROOT, name), join(copy, name), 'junction');
    damage(
      join(
        copy,
        'dist',
        readdirSync(join(copy, 'dist')).find((name) => name.endsWith('.bin')),
      ),
    );
    const [file, output] = [siteFile(site()), folder()];
    spawnSync(process.execPath, [join(copy, 'dist', 'cli.js'), 'report', file, '-o', copy]);
    prto(['report', file, '-o', output]);
    expect(reportIn(copy).equals(reportIn(output))).toBe(true);
  });
});
