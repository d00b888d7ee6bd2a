import { expect, it } from 'vitest';
import { fill, inert } from '../../src/report/templates.js';
import { fixture, folder } from '../helpers.js';
import { reportText } from './text.js';

it.each([undefined, 'format-1', 'release-0.3'])(
  'a locked roof that is under every limit gets a report, with the templates of %s',
  async (release) => {
    const templates = release && fixture(release, 'templates');
    const text = await reportText(fixture('cases', 'verdict', 'quiet-locked-roof.yaml'), { templates });
    expect(text).toContain('Объект соответствует гигиеническим нормативам.');
  },
);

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
