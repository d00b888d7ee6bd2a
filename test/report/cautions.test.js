import { expect, it } from 'vitest';
import { judgeSite } from '../../src/pipeline.js';
import { assess, loadSite, renderReport } from '../../src/index.js';
import { configurationOf } from '../../src/site/configuration.js';
import { antenna, freeSpace, host, load, pdfPages, rectangle, SECTOR, site, siteFile } from '../helpers.js';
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

it('gives a point inside a closed area no time of its own', async () => {
  const buildings = [host({ roof_access: 'restricted', closed_areas: [rectangle(-3, -3, 6, 6)] })];
  const points = [{ id: 'T1', position: [0, 0], height_m: 22 }];
  const text = await reportText(siteFile(site({ buildings, points, antennas: [antenna({}, { power_w: 20 })] })));
  expect(text).toContain('заходить туда только при отключённых передатчиках');
  expect(text).not.toContain('к контрольной точке T1');
});

it('says where a wall antenna hangs, which way its blind wall faces, and the level in the rooms behind it', async () => {
  const buildings = [host({ blind_areas: [{ wall: 1, from_m: 2, to_m: 18 }], wall_loss_db: 10 })];
  const antennas = [antenna({ position: [0, -10.5], height_m: 12, support: 'wall' }, { power_w: 1 })];
  const text = await reportText(siteFile(site({ buildings, antennas })));
  expect(text).toContain('Антенны установлены на стене здания «host»');
  expect(text).toContain('стена № 1 обращена на юг, расстояния по ней отсчитаны в направлении на восток');
  const [, level] = /Существующие здания На фасадах до \S+ мкВт\/см², в помещениях до ([\d,]+)/.exec(text);
  expect(Number(level.replace(',', '.')) / (freeSpace(1, 0.5) / 10)).toBeCloseTo(1, 1);
});

it('does not open a quiet lift room to the public when the way up is over a locked roof', async () => {
  const lift = host({ id: 'lift', outline: rectangle(20, -3, 4, 4), height_m: 23, use: 'technical' });
  const buildings = [host({ outline: rectangle(-10, -10, 40, 20), roof_access: 'restricted' }), lift];
  const antennas = [
    antenna({ height_m: 23 }, { power_w: 5 }),
    antenna({ id: 'A2', position: [22, -1], height_m: 28 }, { power_w: 0.01 }),
  ];
  const text = await reportText(siteFile(site({ buildings, antennas })));
  expect(text).toContain('ПДУ для населения не превышен; выход — через кровлю «host», на её условиях.');
  expect(text).not.toMatch(/доступ (на кровлю )?допускается/);
});

it("gives the worst neighbour's upper estimate in the annex, and says that façades include balconies", async () => {
  const buildings = [host({ id: 'N', outline: rectangle(-5, 40, 10, 10), height_m: 40, balcony_m: 1.2 })];
  const text = await reportText(siteFile(site({ buildings })));
  expect(text.slice(text.indexOf('по методике и по верхней оценке'))).toContain('Фасад здания N');
  expect(text).toContain('Фасады оценены вместе с балконами.');
});

it('lists a kindergarten among the places, however many houses have a higher level', async () => {
  const houses = [1, 2, 3, 4, 5, 6, 7].map((i) => host({ id: `N${i}`, outline: rectangle(12 * i, 40, 8, 8) }));
  const children = host({ id: 'K', name: 'Детский сад', outline: rectangle(0, -300, 8, 8), height_m: 7 });
  const text = await reportText(siteFile(site({ buildings: [...houses, children] })));
  const table = text.slice(text.indexOf('Наибольшие уровни поля'), text.indexOf('Запас по мощности'));
  expect([/Фасад здания «?K/.test(table), table.includes('N7')]).toEqual([true, false]);
});
