import { spawn } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { parse } from 'yaml';
import { assess, describeProblem, loadSite, renderReport } from '../../src/index.js';
import { command } from '../commands.js';
import { antenna, CLI, fixture, folder, host, msi, pdfPages, put, ROOT, site, siteFile } from '../helpers.js';

const builtIn = (language, ...path) => readFileSync(join(ROOT, 'templates', language, ...path), 'utf8');
const variablesIn = (text) =>
  [
    ...new Set(
      [...text.matchAll(/\{\{([^}]*)\}\}/g)].flatMap(
        ([, tag]) => tag.replace(/[#/]\w+|\b(else|if|unless)\b/g, '').match(/[@\w.]+/g) ?? [],
      ),
    ),
  ].sort();
const CATALOGUES = [
  'phrases.yaml',
  ...readdirSync(join(ROOT, 'templates', 'ru', 'messages')).map((name) => join('messages', name)),
];
const TEMPLATES = readdirSync(join(ROOT, 'templates', 'ru')).filter((name) => name.endsWith('.hbs'));
const SOURCE = readdirSync(join(ROOT, 'src'), { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => readFileSync(join(ROOT, 'src', name), 'utf8'))
  .join('\n');

describe('Russian and English', () => {
  it('have the same files', () => {
    const [ru, en] = ['ru', 'en'].map((language) =>
      readdirSync(join(ROOT, 'templates', language), { recursive: true }).sort(),
    );
    expect(en).toEqual(ru);
  });

  it.each(CATALOGUES)('have the same phrases with the same variables in %s', (name) => {
    const [ru, en] = ['ru', 'en'].map((language) =>
      Object.entries(parse(builtIn(language, name))).map(([key, text]) => [key, variablesIn(text)]),
    );
    expect(en).toEqual(ru);
    expect(builtIn('en', name)).not.toMatch(/\p{sc=Cyrillic}/u);
  });

  it.each(TEMPLATES)('use the same variables and ids in %s', (name) => {
    const [ru, en] = ['ru', 'en']
      .map((language) => builtIn(language, name))
      .map((text) => [variablesIn(text), text.match(/[ ({]#[a-z-]+[})]/g)?.sort()]);
    expect(en).toEqual(ru);
  });

  it('have every message and phrase that the code names', () => {
    const catalogue = (area) =>
      parse(builtIn('en', area === 'phrases' ? 'phrases.yaml' : join('messages', `${area}.yaml`)));
    const named = [
      ...[
        ...SOURCE.matchAll(
          /'(archive|cli|diff|file|import|measure|pattern|site|template|usage|web|yaml)\.([a-zA-Z_]+)'(?!:)/g,
        ),
      ].map(([, area, key]) => [area, key]),
      ...[...SOURCE.matchAll(/(?:row|this)\.(?:fail|assume)\('(\w+)'|findings\.assume\('(\w+)'/g)].map(([, a, b]) => [
        'import',
        a ?? b,
      ]),
      ...[...SOURCE.matchAll(/(?:wording|phrases)\.get\('(\w+)'/g)].map(([, key]) => ['phrases', key]),
      ...[...SOURCE.matchAll(/\bhelp\('(\w+)'/g)].map(([, key]) => ['usage', key]),
    ].filter(([, key]) => key !== 'yaml' && key !== 'json');
    expect(named.length).toBeGreaterThan(300);
    const catalogues = Object.fromEntries(
      [...new Set(named.map(([area]) => area))].map((area) => [area, catalogue(area)]),
    );
    expect(named.filter(([area, key]) => !(key in catalogues[area]))).toEqual([]);
  });

  it('language: en gives the whole report in English, with decimal points', async () => {
    const text = readFileSync(fixture('failing.yaml'), 'utf8')
      .replace('report: {', 'report: { language: en, frame: true,')
      .replace(/\p{sc=Cyrillic}/gu, 'x');
    const report = (await pdfPages(await renderReport(assess(loadSite(siteFile(text))), { date: '2027-04-01' }))).join(
      ' ',
    );
    expect(report).not.toMatch(/\p{sc=Cyrillic}|\d,\d/u);
    for (const words of [
      'does not comply with SanPiN 1.2.3685-21',
      'The highest level is 139 ',
      'expired on 2027-03-01',
    ])
      expect(report).toContain(words);
  });
});

describe("the user's templates", () => {
  const FILE = siteFile(site({ buildings: [host()] }));
  const QUIET = siteFile(
    site({ buildings: [host()], antennas: [antenna({}, { power_w: 0.1 })], calculation: { grid_step_m: 1 } }),
  );
  const render = (files, file = FILE) => renderReport(assess(loadSite(file, { templates: folder(files) })));

  it('are copied out, and then give the same report', async () => {
    const cwd = folder();
    expect([
      (await command(['templates', 'house'], { cwd })).status,
      (await command(['templates', 'house'], { cwd })).status,
    ]).toEqual([0, 2]);
    const made = async (...flags) => {
      expect((await command(['report', FILE, '--date', '2026-12-20', ...flags], { cwd })).status).toBe(0);
      return readFileSync(join(cwd, 'report.pdf'));
    };
    const [plain, copied] = [await made(), await made('--templates', 'house')];
    expect(copied.equals(plain)).toBe(true);
  });

  it('override one section or phrase, and the rest falls back', async () => {
    const files = {
      'ru/conclusion.hbs': '# Заключение\n\nОбъект {{site.id}}: {{#each roofs.all}}{{max.level}}{{/each}}.',
      'phrases.yaml': 'page_before: "Стр. "',
    };
    const text = (await pdfPages(await render(files))).join(' ');
    for (const words of [
      '7 Заключение Объект test: 10,5 мкВт/см².',
      'Выводы приведены в разделе 7',
      'Методика расчёта',
      'Стр. 2 из',
    ])
      expect(text).toContain(words);
    expect(text).not.toContain('Общий вывод');
  });

  it.each([
    ['title.hbs', 'a\n\n{{site.nmae}}', /title.hbs:3: error: there is no variable site.nmae/],
    ['title.hbs', 'a\n{{#if verdict.passed}}x{{/if}}', /title.hbs:2: error: there is no variable verdict.passed/],
    ['title.hbs', '{{#each roofs.all}}\n{{site.id}}{{/each}}', /title.hbs:2: error: there is no variable site.id/],
    ['title.hbs', '{{#nothing}}x{{/nothing}}', /title.hbs:1: error: .*nothing/],
    ['title.hbs', '{{site.constructor}}', /there is no variable/],
    ['title.hbs', '\n{{roofs}}', /title.hbs:2: error: roofs is a list or a group/],
    ['title.hbs', 'a\n{{#if site}}', /title.hbs:2: error: the template is malformed/],
    ['title.hbs', 'a\n\nSee [](#nowhere)', /title.hbs:3: error: the reference to #nowhere/],
    ['title.hbs', '```formula\n\\frac{a}\n```', /title.hbs:2: error: the formula/],
    ['titel.hbs', '', /Did you mean title.hbs/],
    ['phrases.yaml', '\ntable: "{{nmber}}"', /phrases.yaml:2: error: there is no variable nmber/],
  ])('fail with file and line: %s %j', async (name, source, message) => {
    const problems = await render({ [name]: source }, QUIET).then(
      () => [],
      (thrown) => thrown.problems,
    );
    expect(problems.map((problem) => describeProblem(problem))).toEqual([expect.stringMatching(message)]);
  });

  it('have every variable of the built-in ones in docs/templates.md', () => {
    const documented = new Set(
      readFileSync(join(ROOT, 'docs', 'templates.md'), 'utf8')
        .match(/`[^`\n]+`/g)
        .join(' ')
        .match(/\w+/g),
    );
    const used = TEMPLATES.flatMap((name) => variablesIn(builtIn('ru', name))).flatMap(
      (path) => path.match(/\w+/g) ?? [],
    );
    expect([...new Set(used)].filter((name) => !documented.has(name))).toEqual([]);
  });
});

it('a character that the font lacks gets a warning', async () => {
  const { stderr } = await command(['report', siteFile(site({ site: { id: 'x', name: 'Башня 塔' } })), '-o', folder()]);
  expect(stderr).toContain('塔 (U+5854)');
});

it("report --watch follows every input, survives errors, and retries a file that it couldn't replace", async () => {
  const content = site({ antennas: [antenna({}, { gain_dbi: undefined, pattern: { file: 'p.msi' } })] });
  const cwd = folder({ 'site.yaml': content });
  const child = spawn(process.execPath, [CLI, 'report', 'site.yaml', '--watch', '--lang', 'en'], { cwd });
  let said = '';
  child.stderr.on('data', (text) => (said += text));
  const after = async (change, words) => {
    said = '';
    change();
    await vi.waitFor(() => expect(said).toMatch(words), { timeout: 60_000, interval: 50 });
  };
  const lengthM = () => JSON.parse(readFileSync(join(cwd, 'result.json'), 'utf8')).zones.restriction[0].length_m;
  try {
    await after(() => {}, /no such file.*Watching/s);
    await after(() => put(join(cwd, 'p.msi'), msi({ gain: 14 })), /Wrote.*Watching/s);
    const before = lengthM();
    await after(() => put(join(cwd, 'site.yaml'), 'site: ['), /error.*Watching/s);
    rmSync(join(cwd, 'report.pdf'));
    mkdirSync(join(cwd, 'report.pdf'));
    put(join(cwd, 'p.msi'), msi({ gain: 20 }));
    await after(() => put(join(cwd, 'site.yaml'), content), /report.pdf: error.*NOT UPDATED/s);
    expect(lengthM()).toBe(before);
    await after(() => rmSync(join(cwd, 'report.pdf'), { recursive: true }), /Wrote/);
    expect(lengthM() / before).toBeCloseTo(2, 1);
  } finally {
    child.kill();
  }
});
