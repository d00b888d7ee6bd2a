import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { assessSite } from '../../src/pipeline.js';
import { composeReport } from '../../src/report/compose.js';
import { fill, inert } from '../../src/report/templates.js';
import { fixture, folder, loadFile } from '../helpers.js';
import { reportText } from './text.js';

it.each([undefined, 'format-1', 'release-0.3'])(
  'a locked roof that is under every limit gets a report, with the templates of %s',
  async (release) => {
    const templates = release && fixture(release, 'templates');
    const text = await reportText(fixture('cases', 'verdict', 'quiet-locked-roof.yaml'), { templates });
    expect(text).toContain('Объект соответствует гигиеническим нормативам.');
  },
);

it.each(['format-1', 'release-0.3'])('any one template of %s works among the built-in ones', async (release) => {
  const from = fixture(release, 'templates', 'ru');
  const { assessment } = assessSite(loadFile(fixture('release-0.3', 'sites', 'confirmed.yaml')));
  for (const file of readdirSync(from)) {
    const templates = new Map([[file, { file, bytes: readFileSync(`${from}/${file}`) }]]);
    const { document, warnings } = await composeReport(
      { ...assessment, site: { ...assessment.site, templates } },
      '2026-12-20',
    );
    const chapters = document.blocks.flatMap(({ kind, level, text }) =>
      kind === 'heading' && level === 1 ? text.replace(/^(\d+|Приложение .\.) /, '') : [],
    );
    expect(
      warnings.filter(({ code }) => code === 'template.no_target'),
      file,
    ).toEqual([]);
    expect(chapters, file).toEqual([...new Set(chapters)]);
    expect(chapters, file).toEqual(expect.arrayContaining(['Результаты расчёта', 'Ситуационный план']));
  }
});

it('the templates of release 0.3 still word a roof that fails for staff', async () => {
  const templates = fixture('release-0.3', 'templates');
  const text = await reportText(fixture('release-0.3', 'sites', 'confirmed.yaml'), { templates });
  for (const words of ['Закрыть выходы на кровлю', 'Время по методике, 2,9 ч, допускается только после подтверждения'])
    expect(text).toContain(words);
});

it('every variable that only earlier templates use is still there', async () => {
  const lists = ['surroundings.buildings', 'verdict.failures', 'neighbours.rows', 'points.all', 'envelope.places'];
  const flags = [
    'host',
    'overByForecast',
    'wholeClosed',
    'aboveCeiling',
    'envelopeLimitsStaff',
    'stayConfirmed',
    'anyTime',
  ];
  const source = [
    ...lists.map((name) => `${name}:{{#each ${name}}} x{{/each}};`),
    `{{#each roofs.all}}${[...flags, 'failsByEnvelopeOnly'].map((flag) => `{{#if ${flag}}}${flag} {{/if}}`).join('')}{{/each}};`,
    '{{verdict.failedPlaces}}; {{envelope.doubtedPlaces}}; {{#if verdict.reliesOnRestriction}}locked{{/if}};',
    '{{#if verdict.needsMeasurement}}{{/if}}{{#if remedies.tilt}}{{/if}}{{#if roofs.quiet.sheets}}{{/if}}',
    '{{#each remedies.access}}{{time}}{{/each}}; {{#if remedies.height.extra}}raise{{/if}}',
  ].join(' ');
  const templates = folder({ 'signatures.hbs': source });
  const text = await reportText(fixture('release-0.3', 'sites', 'confirmed.yaml'), { templates });
  for (const name of lists) expect(text).toContain(`${name}: x`);
  expect(text).toMatch(/host overByForecast .*envelopeLimitsStaff ; кровля здания «Дом»;.* locked; 2,9 ч; raise/);
});

it('a variable that is given as a function is computed once, and only if a template asks for it', () => {
  const calls = [];
  const view = inert({ used: () => calls.push('used') && 'a', unused: () => calls.push('unused') });
  expect([fill({ source: '{{used}}{{used}}' }, view).text, calls]).toEqual(['aa', ['used']]);
});
