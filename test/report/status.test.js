import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { assess, loadSite, renderReport } from '../../src/index.js';
import { fixture, folder, pdfPages, prto, put, siteFile } from '../helpers.js';
import { known } from '../verdict/judging.js';

describe('the same status and reasons', () => {
  const textOf = async (file, options) => pdfPages(await renderReport(assess(loadSite(file, options))));

  it('lead the summary and the conclusion, and each condition has its measure', async () => {
    const text = (await textOf(siteFile(known('blind-wall')))).join(' ');
    expect(text.match(/лухая стена № 4 здания «Дом» не имеет окон/g)).toHaveLength(2);
    expect(text).toMatch(/Защитные мероприятия 1\. До ввода в эксплуатацию подтвердить измерением/);
    expect(text).not.toContain('ОЦЕНКА НЕПОЛНАЯ');
  });

  it('stand on every page of an incomplete report, which says what to add', async () => {
    const pages = await textOf(siteFile(known('no-buildings')));
    expect(pages.filter((page) => !page.includes('ОЦЕНКА НЕПОЛНАЯ'))).toEqual([]);
    expect(pages.join()).toContain('site.surveyed_radius_m');
  });

  it('let nobody onto a roof while there are gaps', async () =>
    expect((await textOf(siteFile(known('lift-room-wall')))).join()).not.toMatch(
      /доступ[^.;]* допускается(?<!не допускается)|работы допускаются/,
    ));

  it.each(['ru', 'en'])('get into the templates of format 1, in place of their plain pass (%s)', async (language) => {
    const file = siteFile(known('blind-wall', (content) => (content.report = { language })));
    const text = (await textOf(file, { templates: fixture('format-1', 'templates') })).join(' ');
    expect(text.match(/только при соблюдении условий|only on conditions/g)).toHaveLength(2);
    expect(text).not.toMatch(/объект соответствует требованиям|calculation the site complies/);
  });

  it('leave the site and the templates of format 1 working, for a failing site too', async () => {
    const templates = fixture('format-1', 'templates');
    expect((await textOf(fixture('format-1', 'site.yaml'), { templates })).join()).toContain('14,7 ');
    expect((await textOf(siteFile(known('remedies')), { templates })).join()).toContain(
      'Достаточно снизить её на 12,9 дБ',
    );
  });

  it('lead the terminal, the batch, history and diff', () => {
    const cwd = folder({ 'sites/a.yaml': known('blind-wall', ({ buildings }) => (buildings[0].wall_loss_db = 15)) });
    const batch = (...more) => prto(['batch', 'sites', '--archive', 'archive', ...more], { cwd }).stdout;
    batch();
    put(join(cwd, 'sites', 'a.yaml'), known('blind-wall'));
    const reason = /condition: blind wall 4 of Дом/;
    expect(batch()).toMatch(/CHANGED:\n.*pass → conditional.*\n +condition: blind wall 4/);
    expect(prto(['calc', 'sites/a.yaml'], { cwd }).stdout).toMatch(/^blindnb: CONDITIONAL\n +condition: blind wall 4/);
    for (const command of ['history', 'diff'])
      expect(prto([command, 'archive', 'blindnb'], { cwd }).stdout).toMatch(reason);
    put(
      join(cwd, 'sites', 'a.yaml'),
      known('blind-wall', (file) => (file.unconfirmed = ['x'])),
    );
    expect(JSON.parse(batch('--json'))).toMatchObject({ status_changed: ['blindnb'], verdict_changed: [] });
  });
});
