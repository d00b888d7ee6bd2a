import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { read, utils, write } from '@e965/xlsx';
import { beforeAll, describe, expect, it } from 'vitest';
import { command } from '../commands.js';
import { folder, pdfPages } from '../helpers.js';
import { doubtedRoof } from '../verdict/judging.js';
import { reportText } from '../report/text.js';

function commandsIn(cwd) {
  const run = (...args) => command(args, { cwd });
  return { run, result: async () => JSON.parse((await run('calc', 'site.yaml', '--json')).stdout) };
}

let programmed;
beforeAll(async () => {
  programmed = folder({ 'site.yaml': doubtedRoof() });
  const { run, result } = commandsIn(programmed);
  expect((await result()).status).toBe('conditional');
  expect((await run('batch', 'site.yaml', '--archive', 'archive')).status).toBe(0);
  expect((await run('measure', 'site.yaml', '-o', 'lab.xlsx')).status).toBe(0);
});

/** Fills a copy of the programme in as a laboratory would in a spreadsheet, and imports it. */
async function measured(readingAt, change = () => {}) {
  const cwd = folder();
  cpSync(programmed, cwd, { recursive: true });
  const { run, result } = commandsIn(cwd);
  const book = read(readFileSync(join(cwd, 'lab.xlsx')));
  const points = utils.sheet_to_json(book.Sheets['Точки']);
  points.forEach((point, i) => utils.sheet_add_aoa(book.Sheets['Точки'], [readingAt(point)], { origin: `K${i + 2}` }));
  const details = ['12/26', new Date(Date.UTC(2026, 10, 2, 12)), 'ИЛ', '', 'П3-41 № 1', '01.03.2027', '±3', 0.26, 100];
  utils.sheet_add_aoa(
    book.Sheets['Протокол'],
    details.map((value) => [value]),
    { origin: 'B4' },
  );
  change(book.Sheets);
  writeFileSync(join(cwd, 'lab.xlsx'), write(book, { type: 'buffer' }));
  const imported = await run('import', 'lab.xlsx', '-o', 'site.yaml');
  expect(imported).toMatchObject({ status: 0 });
  const text = async (file) => (await pdfPages(readFileSync(join(cwd, file)))).join(' ');
  const report = () => reportText(join(cwd, 'site.yaml'));
  return { cwd, run, result, points, report, text, imported };
}

const register = (cwd) =>
  utils.sheet_to_json(Object.values(read(readFileSync(join(cwd, 'archive', 'register.xlsx'))).Sheets)[0])[0];

describe('through the real files, a conditional site', () => {
  it('passes once its points are cleared', async () => {
    const { cwd, run, result, points, report, text } = await measured(() => ['1,2', 2.4, 'НЧП']);
    expect(points[0]).toMatchObject({
      Точка: 'И1',
      'Отсчёт высоты': 'от кровли',
      Привязка: expect.stringContaining('м от У'),
    });
    expect(await text('lab.pdf')).toContain('И1 Кровля здания');
    expect(await result()).toMatchObject({ status: 'pass', needs_measurement: false, measurement_points: [] });
    expect((await result()).readings[0]).toMatchObject({
      id: 'И1',
      protocol: '12/26',
      result: 'within',
      pfd_uw_cm2: 2.4,
    });
    const words = await report();
    for (const part of [
      'Сведения из протокола № 12/26',
      'П3-41 № 1',
      '02.11.2026',
      'сам он протоколом не является',
      'что подтверждено измерениями',
    ])
      expect(words).toContain(part);
    expect(register(cwd)['Awaits measurement']).toBe('yes');
    await run('batch', 'site.yaml', '--archive', 'archive');
    expect(register(cwd)['Awaits measurement']).toBeUndefined();
    expect((await run('diff', 'archive', 'test')).stdout).toMatch(/protocol 12\/26[^]*reading И1/);
    expect((await run('verify', 'archive', '--recompute')).status).toBe(0);
    expect((await run('import', 'lab.xlsx', '-o', 'site.yaml')).stderr).toContain('in place of the earlier copy');
    expect((await run('measure', 'site.yaml', '-o', 'lab.xlsx')).stderr).toContain('may have been filled in');
  });

  it('fails by a reading over the limit, and calls out one above the envelope', async () => {
    const { result, report } = await measured(({ Точка: name }) => [name === 'И1' ? 900 : '<0,26']);
    expect(await result()).toMatchObject({
      status: 'fail',
      failures: [{ code: 'measured', id: 'host' }],
      remedies: null,
    });
    expect((await result()).readings.filter((reading) => reading.above_envelope).map(({ id }) => id)).toEqual(['И1']);
    // 200 (µW/cm²)·h at 900 µW/cm².
    expect((await result()).roofs[0].permitted_hours).toBeCloseTo(200 / 900, 6);
    const words = await report();
    expect(words).toContain('Измеренный уровень выше верхней оценки: И1');
    expect(words).not.toMatch(/бъект соответствует|доступ допускается/);
  });

  it('fails once its power is raised, by the powers that the import recorded', async () => {
    const { cwd, result, report } = await measured(() => [4.9]);
    const file = join(cwd, 'site.yaml');
    expect(readFileSync(file, 'utf8')).toContain('powers_w: [25]');
    writeFileSync(file, readFileSync(file, 'utf8').replace('power_w: 25', 'power_w: 75'));
    expect((await result()).readings[0]).toMatchObject({ rescaled: true, pfd_uw_cm2: expect.closeTo(14.7, 6) });
    const words = await report();
    expect(words).toContain('Показания пересчитаны на заявленную мощность');
    // No meter showed 14.7, so no sentence may say just that it was measured.
    expect(words).toMatch(/измерено 14,7\sмкВт\/см² \(в пересчёте/);
    expect(words).not.toMatch(/измерено 14,7\sмкВт\/см²(?! \(в пересчёте)|Измерениями выявлено/);
  });

  it('says by how much a reading missed its point', async () => {
    const { run } = await measured(
      () => [1],
      (sheets) => (sheets['Точки'].E2.v -= 1.5),
    );
    expect((await run('calc', 'site.yaml')).stdout).toContain('the nearest reading, И1, is 1.5 m off in plan');
  });

  it('is incomplete if the laboratory calls a point over the roof a flat', async () => {
    const { result } = await measured(
      () => [1],
      (sheets) => (sheets['Точки'].C2 = { t: 's', v: 'Квартира 58, у окна' }),
    );
    expect((await result()).gaps).toMatchObject([
      { code: 'unconfirmed', message: expect.stringContaining('Квартира 58') },
    ]);
  });

  it('says that a bare 1 was taken for full power', async () => {
    const { imported } = await measured(
      () => [1],
      (sheets) => (sheets['Протокол'].B12 = { t: 'n', v: 1 }),
    );
    expect(imported.stdout + imported.stderr).toContain('1 is 100 %');
  });

  it('is conditional again after a change of tilt', async () => {
    const { cwd, run, result, report } = await measured(() => [1]);
    expect((await result()).status).toBe('pass');
    const file = join(cwd, 'site.yaml');
    writeFileSync(
      file,
      readFileSync(file, 'utf8').replace('azimuth_deg: 0', 'azimuth_deg: 0\n    mechanical_downtilt_deg: 0.5'),
    );
    expect(await result()).toMatchObject({
      status: 'conditional',
      conditions: [{ code: 'measurement' }, { code: 'remeasure' }],
    });
    expect((await run('calc', 'site.yaml')).stderr).toContain('its readings have lapsed');
    expect(await report()).toContain('После этих измерений параметры антенн изменились');
  });
});
