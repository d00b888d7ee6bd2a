import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { read, utils } from '@e965/xlsx';
import { beforeAll, describe, expect, it } from 'vitest';
import { command } from '../commands.js';
import { antenna, fixture, folder, host, pdfPages, rectangle, site, siteFile } from '../helpers.js';
import { reportText } from './text.js';

describe("a district's report", () => {
  let run, pages, result, rows;
  beforeAll(async () => {
    const out = folder();
    run = await command(['report', fixture('district', 'district.yaml'), '-o', out]);
    pages = await pdfPages(readFileSync(join(out, 'report.pdf')));
    result = JSON.parse(readFileSync(join(out, 'result.json'), 'utf8'));
    rows = utils.sheet_to_json(read(readFileSync(join(out, 'buildings.xlsx'))).Sheets['Здания']);
  });

  it('concludes within 15 pages, and ends within 45', () => {
    expect(pages.findLastIndex((page) => page.includes('8 Защитные мероприятия'))).toBeLessThan(15);
    expect(pages.length).toBeLessThanOrEqual(45);
  });

  it('lists every building once in the annex and in the spreadsheet, never under its maximum', () => {
    const annex = pages.slice(pages.findLastIndex((page) => page.includes('Результаты по всем зданиям'))).join(' ');
    expect(rows.map((row) => row['Здание'])).toEqual(result.buildings.map(({ building }) => building));
    result.buildings.forEach(({ building, facade }, i) => {
      expect(annex.split(` ${building} `), building).toHaveLength(2);
      const excess = rows[i]['ППЭ на фасаде, мкВт/см²'] / facade.body_max.pfd_uw_cm2 - 1;
      expect(excess >= 0 && excess < 0.01, building).toBe(true);
    });
  });

  it('keeps a building with a high level in the body, and a quiet one out of it', () => {
    const body = pages.slice(0, 13).join(' ');
    expect(body).toContain('Кровля здания Д64');
    expect(body).not.toContain('Кровля здания Д7 ');
  });

  it("orders nothing on another's building", () => {
    const orders = pages
      .slice(2)
      .join(' ')
      .match(/Обязанности владельца.*?Измерения при вводе/)[0];
    expect(orders.match(/Д\d+/g)).toEqual(['Д1']);
  });

  it('groups the panels of a sector', () => expect(pages.join(' ')).toContain('по азимуту 60°: О1-1а, О1-1б'));

  it('has no level of over three digits, no nested brackets and no note to the consultant', () => {
    const text = pages.join(' ');
    const digits = [...text.matchAll(/([\d,]+) мкВт/g)].map(([, level]) =>
      level.replace(',', '').replace(/^0+|0+$/g, ''),
    );
    expect(digits.filter((own) => own.length > 3)).toEqual([]);
    expect(text.slice(text.lastIndexOf('6 Результаты расчёта'))).not.toMatch(
      /\([^()]*\p{L}{3}[^()]*\([^()]*\)[^()]*\)/u,
    );
    expect(text).not.toContain('подлежит уточнению');
    expect(run.stderr).toContain('Whether it is still in force is not confirmed');
  });

  it('fills one screen, worst first', () => {
    const lines = run.stderr.slice(run.stderr.indexOf('DISTRICT-1: ')).trim().split('\n');
    expect(lines.length).toBeLessThanOrEqual(24);
    expect(lines[lines.indexOf('By place:') + 1]).toContain('roof Д1 (staff only)');
  });
});

describe('a site with twelve quiet neighbours', () => {
  const neighbours = Array.from({ length: 12 }, (_, i) => ({
    id: `N${i + 1}`,
    outline: rectangle(40 + 15 * i, 0, 10, 10),
    height_m: 10,
  }));
  const file = siteFile(
    site({
      buildings: [host({ id: 'Дом', name: 'Школа (корпус 2)' }), ...neighbours],
      antennas: [antenna({}, { power_w: 1 })],
    }),
  );

  it('shows them all only in full detail', async () => {
    const [brief, full] = [await reportText(file), await reportText(file, { detail: 'full' })];
    expect([brief, full].map((text) => text.includes('Фасад здания N12'))).toEqual([false, true]);
    expect(brief).toContain('Кровля здания «Дом» (Школа, корпус 2)');
    const lines = async (flags) => (await command(['calc', file, ...flags])).stdout.includes('façade N12');
    expect([await lines([]), await lines(['--detail', 'full'])]).toEqual([false, true]);
  });

  it('keeps them all in the templates of release 0.2, with every reference resolved', async () => {
    const text = await reportText(file, { templates: fixture('release-0.2', 'templates') });
    expect(text).toContain('N12 фасад');
    expect(text).not.toMatch(/(таблиц|рисун|приложени|раздел)\S* —/);
  });
});
