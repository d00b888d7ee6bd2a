// The built program has its schemas and templates compiled ahead. It must act as the source.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { assess, describeProblem, loadSite, renderReport } from '../src/index.js';
import { antenna, CITY, fixture, folder, host, msi, prto, site, siteFile } from './helpers.js';

const ARCHIVE = fixture('archive-1');
const OSM = `<osm>
  <node id="1" lat="60.0003" lon="30"/><node id="2" lat="60.0003" lon="30.0004"/><node id="3" lat="60.0005" lon="30"/>
  <way id="4"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="1"/><tag k="building" v="yes"/></way>
</osm>`;

const small = (language, buildings) => siteFile(site({ buildings, report: { language, date: '2026-12-20' } }));
const reportIn = (output, format = 'pdf') => readFileSync(join(output, `report.${format}`));

describe('the built program', () => {
  // A Word file's figures are slow to paint, so it is made of the small sites only.
  it.each([
    ['the city site', CITY, ['pdf']],
    ['a Russian site', small('ru', []), ['docx']],
    ['an English site', small('en', [host()]), ['pdf', 'docx']],
  ])('makes the same documents of %s as the source', async (_, file, formats) => {
    const output = folder();
    expect(prto(['report', file, '-o', output, '--format', formats.join()]).status).toBe(0);
    const assessment = assess(loadSite(file));
    for (const format of formats)
      expect(reportIn(output, format).equals(await renderReport(assessment, { format }))).toBe(true);
  });

  // Most tests run commands from the source. A library can still break when it is bundled, or miss its files.
  it.each(
    [
      ['init', 'new'],
      ['templates', 'house'],
      ['pattern', 'p.msi', '--plot', 'plot.pdf'],
      ['pattern', fixture('cases', 'patterns', 'bundle.zip')],
      ['library', 'p.msi', '-o', 'lib'],
      ['import', fixture('operator-table.csv'), '-o', 'new.yaml', '--profile', 'profile.yaml'],
      ['import', fixture('cases', 'tables', 'operator-list.xlsx'), '-o', 'new.yaml'],
      ['import', 'map.osm', '-o', 'site.yaml'],
      ['measure', 'site.yaml', '-o', 'lab.xlsx'],
      ['history', ARCHIVE],
      ['diff', ARCHIVE, 'БС/0417'],
      ['verify', ARCHIVE],
    ].map((args) => [args.map((arg) => basename(arg)).join(' '), args]),
  )('runs %s', (_, args) => {
    const cwd = folder({
      'site.yaml': site({ site: { id: 'x', location: { lat: 60, lon: 30 } } }),
      'p.msi': msi(),
      'profile.yaml': { format: 1 },
      'map.osm': OSM,
    });
    const { status, stderr } = prto(args, { cwd });
    expect(status, stderr).toBe(0);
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
