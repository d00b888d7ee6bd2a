// What must hold of the report of any site. PRTO_SEEDS=200 tries more of them.
import { beforeAll, describe, expect, it } from 'vitest';
import { textOf } from '../../src/document/document.js';
import { assessSite, judgeSite } from '../../src/pipeline.js';
import { layOut } from '../../src/render/layout/pages.js';
import { composeReport } from '../../src/report/compose.js';
import { fixture, load, loadFile } from '../helpers.js';
import { hidesDots, overlapsIn, pageOf, textBoxes } from '../render/ink.js';
import { sectorSite, smallSite } from './random-sites.js';
import { textIn, wordsOf } from './text.js';

const COUNT = Number(process.env.PRTO_SEEDS ?? 14);
const seeds = (count) => Array.from({ length: Math.ceil(count) }, (_, i) => i + 1);
const SITES = [
  ...seeds(COUNT).map((seed) => [`small site ${seed}`, () => smallSite(seed), 25]),
  ...seeds(COUNT / 14).map((seed) => [`three sectors ${seed}`, () => sectorSite(seed), 25]),
  ...seeds(COUNT / 14 - 1).map((seed) => [`two operators ${seed}`, () => sectorSite(seed, 2), 35]),
];

const number = (text) => Number(text.replace(',', '.'));

/** The blocks from a chapter's heading to the next chapter's. */
function chapter({ blocks }, title) {
  const from = blocks.findIndex((block) => block.kind === 'heading' && block.level === 1 && title.test(block.text));
  const to = blocks.findIndex((block, i) => i > from && block.kind === 'heading' && block.level === 1);
  return from < 0 ? [] : blocks.slice(from, to < 0 ? undefined : to);
}

const wordsIn = (blocks) => textIn({ blocks });

/** A table's rows as objects, by the words of its header. */
function rowsOf({ blocks }, caption) {
  const { header = [], rows = [] } = blocks.find((block) => block.caption && caption.test(textOf(block.caption))) ?? {};
  const cell = (runs) => textOf(runs).replace(/\s+/g, ' ');
  return rows.map((row) => Object.fromEntries(row.map((runs, c) => [cell(header[c]), cell(runs)])));
}

const statuses = new Set();

describe.each(SITES)('the report of %s', (_, make, mostPages) => {
  let result, document, others, warnings, pages, english;
  beforeAll(async () => {
    const assessed = assessSite(load(make()));
    const { assessment } = assessed;
    const composed = await composeReport(assessment, '2026-12-20');
    ({ document, warnings } = composed);
    [result, others, pages] = [
      assessed.result,
      [composed.draft(), composed.signs() ?? { blocks: [] }],
      layOut(document),
    ];
    const site = { ...assessment.site, report: { ...assessment.site.report, language: 'en' } };
    english = await composeReport({ ...assessment, site }, '2026-12-20');
    statuses.add(result.status);
  }, 120_000);

  it('has no key, flag, map id, tag value or broken reference', () => {
    const all = [document, ...others, english.document, english.draft()].map(textIn).join(' ');
    expect(all.match(/\b[a-z]+_[a-z_]+|\s--[a-z]+|\bw\d{5,}|transportation|undefined|NaN|\{[{.#]|\*\*/g)).toBe(null);
    expect([...warnings, ...english.warnings]).toEqual([]);
    expect(textIn(english.document)).not.toMatch(/\p{sc=Cyrillic}/u);
  });

  it('says "complies" only of a site that does, and leaves the envelope out of the body', () => {
    const complies = ['pass', 'conditional'].includes(result.status);
    for (const title of [/Основные/, /Выводы/])
      expect(/бъект соответствует/.test(wordsIn(chapter(document, title)))).toBe(complies);
    const decision = wordsIn([/Выводы/, /Защитные/].flatMap((title) => chapter(document, title)));
    expect(/Требования \S+ \S+ соблюдаются/.test(textIn(others[0]))).toBe(complies);
    if (!decision.includes('по верхней оценке')) expect(decision).not.toMatch(/ерхн\S+ оценк\S+ \d/);
    expect(decision).not.toMatch(/более 24 ч|не включать/);
  });

  it('gives every level of the summary and the conclusions in a table of the results', () => {
    const inTables = [/Наибольшие уровни поля/, /контрольных точках/, /по протоколу/]
      .flatMap((caption) => rowsOf(document, caption))
      .flatMap((row) => Object.values(row).flatMap((cell) => cell.match(/\d+(,\d+)?/g) ?? []));
    const decision = wordsIn([/Основные/, /Выводы/].flatMap((title) => chapter(document, title)));
    const levels = [...decision.replace(/для населения — \S+/, '').matchAll(/([\d,]+) мкВт/g)].map(([, level]) =>
      number(level),
    );
    expect(levels.filter((level) => !inTables.map(number).includes(level))).toEqual([]);
  });

  it("has each roof's level as result.json has it, in the table of places and in the list of buildings", () => {
    const listed = rowsOf(document, /Здания и сооружения/);
    for (const row of rowsOf(document, /Наибольшие уровни поля/).filter((own) => own['Место'].startsWith('Кровля'))) {
      const mark = /здания (?:№ )?«?([^\s»]+)/.exec(row['Место'])[1];
      const index = listed.findIndex((own) => own['Здание'] === mark);
      const figure = row['Доля ПДУ для населения'] ?? row['ППЭ, мкВт/см²'];
      expect(listed[index]['Кровля'].replace(/[пз]$/, '')).toBe(figure);
      const { body_max: worst } = result.roofs.find((own) => own.building === result.buildings[index].building) ?? {};
      if (!worst) continue;
      const share = number(figure) / (row['Доля ПДУ для населения'] ? worst.ratio : worst.pfd_uw_cm2);
      if (number(figure) > 0.01) expect(share >= 1 - 1e-9 && share < 1.011, `${figure} ${share}`).toBe(true);
    }
  });

  it('has one size of the zone on each azimuth, in the table, the conclusion, the plan, the section and the draft', () => {
    for (const row of rowsOf(document, /Размеры зон/).filter((own) => number(own['Протяжённость ЗОЗ, м']) > 0)) {
      const [length, lowest] = [row['Протяжённость ЗОЗ, м'], row['Нижняя граница ЗОЗ, м']];
      expect(wordsIn(chapter(document, /Выводы/))).toContain(`${length} м с высоты ${lowest} м`);
      expect(wordsIn(chapter(document, /Ситуационный/))).toContain(`ЗОЗ ${length} м, с ${lowest} м`);
      expect(wordsIn(chapter(document, /Сечения/))).toContain(`до ${length} м`);
      expect(textIn(others[0])).toContain(`протяжённость ${length} м, с высоты ${lowest} м`);
    }
  });

  it("gives the antennas' roof one time, which result.json allows, in the summary, the measures and on the sign", () => {
    const [, term] = /ПРТО может работать на кровле ([^.]+)\./.exec(wordsIn(chapter(document, /Выводы/))) ?? [];
    if (!term) return;
    for (const text of [
      wordsIn(chapter(document, /Основные/)),
      wordsIn(chapter(document, /Защитные/)),
      textIn(others[1]),
    ])
      expect(text).toContain(term);
    const hours = [...term.matchAll(/([\d,]+) (ч|мин)/g)].map(
      ([, value, unit]) => number(value) / (unit === 'ч' ? 1 : 60),
    );
    const [roof] = result.roofs;
    expect(Math.max(0, ...hours)).toBeLessThanOrEqual(roof.permitted_hours + 1e-9);
  });

  it('has a measure or a given for each condition', () => {
    const text = wordsIn(chapter(document, /Защитные/));
    const words = {
      staff_only: /запертым|закрыт\S* для населения/,
      staff_point: /доступ населения к контрольн|Оградить закрытые/,
      closed_roof: /подниматься только при отключённых|люди не выходят/,
      closed_area: /Оградить закрытые|люди не заходят/,
      attic: /на чердак/i,
      technical_building: /рабочих мест/,
      roof_loss: /Перекрытие здания .* не менее чем/,
      wall_loss: /Глухие стены здания .* не менее чем/,
      measurement: /в точках из таблицы/,
      remeasure: /Повторить измерения/,
      duty_factor: /% времени/,
    };
    for (const { code } of result.conditions) expect(text, code).toMatch(words[code]);
    if (result.conditions.some(({ values }) => values.keepOff)) expect(text).toContain('не допускать посторонних');
  });

  it('keeps within its pages, with the summary and the conclusions on one each', () => {
    expect(pages.length).toBeLessThanOrEqual(mostPages);
    expect(pageOf(pages, /Общие сведения/) - pageOf(pages, /Основные результаты/)).toBe(1);
    const first = pageOf(pages, /Выводы/);
    expect(first).toBeLessThanOrEqual(15);
    const last = wordsOf(chapter(document, /Выводы/).at(-1))
      .filter(Boolean)
      .at(-1)
      .replace(/\s/g, '');
    const printed = textBoxes(pages[first - 1].shapes)
      .map(({ text }) => text)
      .join('')
      .replace(/\s/g, '');
    expect(printed).toContain(last);
  });

  it('has no label over another or over an antenna, and only standard scales', () => {
    expect(pages.flatMap((page) => overlapsIn(textBoxes(page.shapes)))).toEqual([]);
    expect(pages.flatMap((page, i) => (hidesDots(page) ? i + 1 : []))).toEqual([]);
    const drawn = document.blocks.filter(
      (block) => block.kind === 'figure' && !/^ДН|Измеренные/.test(block.description),
    );
    for (const block of drawn) expect(wordsIn([block]), block.description).toMatch(/ 1:(100|200|500|1000|2000|5000)\b/);
  });
});

it('those sites have every status', () =>
  expect([...statuses].sort()).toEqual(['conditional', 'fail', 'incomplete', 'pass']));

it("gives the village's protection zone one reach, though its antennas stand apart", async () => {
  const village = judgeSite(loadFile(fixture('village/village-tower.yaml')));
  const { document } = await composeReport(village, '2026-12-20');
  const byAzimuth = rowsOf(document, /Размеры зон/).map((row) => number(row['Протяжённость СЗЗ, м']) || 0);
  expect(number(/на удалении до (\S+) м/.exec(textIn(document))[1])).toBe(Math.max(...byAzimuth));
});
