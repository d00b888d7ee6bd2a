import { getDocumentProxy } from 'unpdf';
import { beforeAll, describe, expect, it } from 'vitest';
import { assess, loadSite, renderReport } from '../../src/index.js';
import { antenna, CITY, fixture, freeSpace, host, pdfPages, site, siteFile } from '../helpers.js';
import { reportText } from './text.js';

const render = (file, date = '2026-12-20') => renderReport(assess(loadSite(file)), { date });
const pagesOf = async (...args) => pdfPages(await render(...args));
const number = (text) => Number(text.replace(',', '.').replace('−', '-'));

describe('the city report', () => {
  let bytes, pages, text;
  beforeAll(async () => {
    bytes = await render(CITY);
    pages = await pdfPages(bytes);
    text = pages.join(' ');
  });

  it('states the maximum and both answers on one summary page, and the permitted time', () => {
    // 14.674 µW/cm² from the C baseline, plus the dish; 200/14.68 h.
    for (const words of ['Основные результаты', '14,7 мкВт/см²', 'не более 2 ч', 'Доступ населения не допускается'])
      expect(pages[2]).toContain(words);
    expect(text).toContain('уровню 14,7 мкВт/см² отвечает допустимое время работы персонала 13,6 ч');
    expect(pages[3]).toContain('1 Общие сведения');
    expect(text).not.toContain('не соответствует');
  });

  it('numbers its pages "N of M"', () => {
    pages.slice(1).forEach((page, i) => expect(page).toContain(`Лист ${i + 2} из ${pages.length}`));
  });

  it('has contents and bookmarks that lead to the right pages', async () => {
    const pdf = await getDocumentProxy(new Uint8Array(bytes));
    const bookmarks = (await pdf.getOutline()).flatMap((chapter) => [chapter, ...chapter.items]);
    expect(bookmarks.length).toBeGreaterThan(15);
    for (const { title, dest } of bookmarks) {
      const index = await pdf.getPageIndex(dest[0]);
      expect(pages[index]).toContain(title);
      expect(pages[1]).toContain(`${title} ${index + 1} `);
    }
  });

  it('lets a reviewer redo every term of the worst point on a calculator', async () => {
    const full = await reportText(CITY, { detail: 'full' });
    const table = full.slice(full.indexOf('Вклад передатчиков: кровля'), full.indexOf('Всего'));
    const rows = [...table.matchAll(/(?:пр|отр)\. ((?:[−\d,—]+ ){9})/g)].map(([, cells]) =>
      cells.split(' ').map((cell) => number(cell) || 0),
    );
    expect(rows).toHaveLength(26);
    // The power and the result have three digits each.
    for (const [powerW, gainDbi, distanceM, , , verticalDb, horizontalDb, pfd] of rows) {
      const expected = freeSpace(1.15 ** 2 * powerW * 10 ** ((gainDbi - verticalDb - horizontalDb) / 10), distanceM);
      expect(Math.abs(pfd - expected)).toBeLessThan(0.01 * expected + 0.0001);
    }
    expect(rows.reduce((sum, row) => sum + row[7], 0)).toBeCloseTo(14.68, 1);
    const folded = rows.filter((row) => row[7] < 0.1468);
    const [, count, sum] = /Прочие лучи \((\d+)\) ([\d,]+)/.exec(text);
    expect([Number(count), number(sum)]).toEqual([
      folded.length,
      expect.closeTo(
        folded.reduce((all, row) => all + row[7], 0),
        2,
      ),
    ]);
  });

  it('has the same bytes every time, whatever was rendered in between', async () => {
    await render(fixture('reference', 'formula', 'dipole.yaml'));
    expect(Buffer.compare(await render(CITY), bytes)).toBe(0);
    expect(Buffer.compare(await render(CITY, '2026-12-21'), bytes)).not.toBe(0);
  });
});

describe('a failing site', () => {
  it('reads as failing in the summary, the conclusion and the measures', async () => {
    const pages = await pagesOf(fixture('reference', 'formula', 'gsm-centre-2m.yaml'));
    const text = pages.join(' ');
    expect(pages[2]).toContain('Объект не соответствует');
    expect(text).toContain('объект не соответствует требованиям СанПиН 1.2.3685-21');
    expect(text).toContain('может работать на кровле только при отключённых передатчиках');
    expect(text).not.toMatch(/бъект соответствует|(?<!не )допуска[ею]тся/);
  });

  it('never prints its maximum as 10,0', async () => {
    const power = 10.0004 / (freeSpace(1, 3) + freeSpace(1, 7));
    const pages = await pagesOf(siteFile(site({ buildings: [host()], antennas: [antenna({}, { power_w: power })] })));
    expect(pages[2]).toContain('10,1 мкВт/см²');
  });
});

describe('a report', () => {
  it('judges an FM transmitter in V/m, and warns of norms that have run out', async () => {
    const file = siteFile(site({ buildings: [host()], antennas: [antenna({}, { frequency_mhz: 100 })] }));
    const text = await reportText(file, { date: '2027-03-02' });
    expect(text).toContain('3 В/м');
    expect(text).toContain(
      `${Math.sqrt(300 / 9)
        .toFixed(2)
        .replace('.', ',')} `,
    );
    expect(text).toContain('истёк 01.03.2027');
  });

  it('leaves blanks for missing data, wraps long names and repeats the headers of long tables', async () => {
    const name = `${'Очень длинное название '.repeat(30)}конец`;
    const transmitters = Array.from({ length: 30 }, () => ({ power_w: 0.01 }));
    const antennas = ['A1', 'A2'].map((id) => antenna({ id }, ...transmitters));
    const pages = await pagesOf(siteFile(site({ site: { id: 'x', name }, antennas })));
    expect(pages[3]).toContain(name);
    expect(pages[3]).toContain('Владелец ________');
    expect(pages.join(' ')).toMatch(/Продолжение таблицы \d+ Антенна x; y/);
  });
});
