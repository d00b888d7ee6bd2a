import { expect, it } from 'vitest';
import { judgeSite } from '../../src/pipeline.js';
import { assess, loadSite, renderReport } from '../../src/index.js';
import { configurationOf } from '../../src/site/configuration.js';
import { antenna, host, load, pdfPages, SECTOR, site, siteFile } from '../helpers.js';
import { reportText } from './text.js';
import { PROTOCOL } from '../verdict/judging.js';

const pagesOf = async (content) =>
  pdfPages(await renderReport(assess(loadSite(siteFile(content))), { date: '2026-12-20' }));

it("holds staff to the envelope's time on a roof that fails by the method, and has it measured", async () => {
  const antennas = [antenna({ height_m: 23 }, { power_w: 100, gain_dbi: 16, pattern: SECTOR })];
  const content = site({ buildings: [host({ roof_access: 'restricted', stay_hours: 8 })], antennas });
  const { status, method, envelope, measureAt } = judgeSite(load(content)).outcomes.find(({ roof }) => roof);
  expect([status, method.permittedHours > 0, envelope.permittedHours < method.permittedHours]).toEqual([
    'fail',
    true,
    true,
  ]);
  expect(measureAt.length).toBeGreaterThan(0);
  const text = await reportText(siteFile(content));
  const hours = (Math.floor(10 * method.permittedHours) / 10).toFixed(1).replace('.', ',');
  expect(envelope.permittedHours).toBe(0);
  expect(text).toContain(`не более ${hours} ч за смену, а до измерений — только при отключённых передатчиках`);
  expect(text).toContain('Точки измерений при пробном включении');
});

it('states in the summary a reading above the forecast, and that it proves nothing', async () => {
  const points = [{ id: 'T', position: [5, 5], height_m: 10 }];
  const content = site({ buildings: [host()], points, antennas: [antenna({}, { power_w: 0.1 })] });
  const readings = [{ id: 'T', position: [5, 5], height_m: 10, pfd_uw_cm2: 9.9 }];
  const configuration = configurationOf(load(content).antennas);
  const measurements = [{ protocol: PROTOCOL, uncertainty_db: 2.4, power_share: 1, configuration, readings }];
  const summary = (await pagesOf({ ...content, measurements }))[2];
  for (const words of ['по измерениям до 9,90 мкВт/см²', 'не доказано']) expect(summary).toContain(words);
  expect(summary).not.toMatch(/Контрольные точки[^|]*ПДУ (там )?не превышен/);
});
