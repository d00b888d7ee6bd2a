import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { assess, loadSite, renderReport } from '../../src/index.js';
import { fixture, folder, pdfPages, put, siteFile } from '../helpers.js';
import { command } from '../commands.js';
import { reportText } from './text.js';
import { known } from '../verdict/judging.js';

describe('the same status and reasons', () => {
  it('are sorted into what is taken as given and where to measure', async () => {
    const text = await reportText(siteFile(known('blind-wall')));
    expect(text).toMatch(/Принятые условия .*Глухие стены здания «Дом» ослабляют поле не менее чем на [\d,]+ дБ/);
    expect(text).toMatch(/нет окон и балконов в стене № 4\..* При пробном включении .* в точках из таблицы/);
    expect(text).not.toContain('ОЦЕНКА НЕПОЛНАЯ');
  });

  it('stand on every page of an incomplete report, which says in plain words what is unknown', async () => {
    const pages = await pdfPages(await renderReport(assess(loadSite(siteFile(known('no-buildings'))))));
    expect(pages.filter((page) => !page.includes('ОЦЕНКА НЕПОЛНАЯ'))).toEqual([]);
    expect(pages.join()).toContain('Здания не заданы, и не указано, что поблизости их нет');
  });

  it('let nobody onto a roof while there are gaps', async () =>
    expect(await reportText(siteFile(known('lift-room-wall')))).not.toMatch(
      /доступ[^.;]* допускается(?<!не допускается)|работы допускаются/,
    ));

  it.each(['ru', 'en'])('get into the templates of format 1, in place of their plain pass (%s)', async (language) => {
    const file = siteFile(known('blind-wall', (content) => (content.report = { language })));
    const text = await reportText(file, { templates: fixture('format-1', 'templates') });
    expect(text.match(/мероприятий и соблюдении условий|and these conditions hold/g)).toHaveLength(2);
    expect(text).not.toMatch(/объект соответствует требованиям|calculation the site complies/);
  });

  it('leave the site and the templates of format 1 working, for a failing site too', async () => {
    const templates = fixture('format-1', 'templates');
    expect(await reportText(fixture('format-1', 'site.yaml'), { templates })).toContain('14,7 ');
    expect(await reportText(siteFile(known('remedies')), { templates })).toContain('Достаточно снизить её на 12,9 дБ');
  });

  it('lead the terminal, the batch, history and diff', async () => {
    const cwd = folder({ 'sites/a.yaml': known('blind-wall', ({ buildings }) => (buildings[0].wall_loss_db = 15)) });
    const said = async (...args) => (await command(args, { cwd })).stdout;
    const batch = (...more) => said('batch', 'sites', '--archive', 'archive', ...more);
    await batch();
    put(join(cwd, 'sites', 'a.yaml'), known('blind-wall'));
    const reason = /condition: blind wall 4 of Дом/;
    expect(await batch()).toMatch(/CHANGED:\n.*pass → conditional.*\n +condition: blind wall 4/);
    expect(await said('calc', 'sites/a.yaml')).toMatch(/^blindnb: CONDITIONAL\n +condition: blind wall 4/);
    for (const name of ['history', 'diff']) expect(await said(name, 'archive', 'blindnb')).toMatch(reason);
    put(
      join(cwd, 'sites', 'a.yaml'),
      known('blind-wall', (file) => (file.unconfirmed = ['x'])),
    );
    expect(JSON.parse(await batch('--json'))).toMatchObject({ status_changed: ['blindnb'], verdict_changed: [] });
  });
});
