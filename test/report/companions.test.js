import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, describe, expect, it } from 'vitest';
import { command } from '../commands.js';
import { antenna, fixture, folder, host, pdfPages, site, siteFile } from '../helpers.js';

async function reportOf(file) {
  const out = folder();
  await command(['report', file, '-o', out]);
  const xml = strFromU8(unzipSync(readFileSync(join(out, 'annex-draft.docx')))['word/document.xml']);
  return {
    out,
    draft: xml
      .replace(/<\/w:p>/g, '\n')
      .replace(/<[^>]+>/g, '')
      .replace(/[^\S\n]+/g, ' '),
  };
}

describe('beside the example', () => {
  let out, draft;
  beforeAll(async () => ({ out, draft } = await reportOf(fixture('example', 'site.yaml'))));

  it('the draft annex has its thirteen items, is marked as a draft, and has no signature', () => {
    const numbers = [...draft.matchAll(/^(\d+)\. /gm)].map(([, number]) => Number(number));
    expect(numbers).toEqual(Array.from({ length: 13 }, (_, i) => i + 1));
    for (const words of [
      'ПРОЕКТ',
      'Пример Телеком',
      '935-960',
      'ПА-4-65',
      '−2 / −4',
      'в климатическом шкафу',
      'до ближайшего соседнего жилого здания — 34,0 м',
    ])
      expect(draft).toContain(words);
    expect(draft).not.toMatch(/подпись|М\. ?П\.|___/i);
  });

  it('there is one sign for the locked roof and one for the closed roof, each on its own page', async () => {
    const pages = await pdfPages(readFileSync(join(out, 'signs.pdf')));
    expect(pages).toEqual([
      expect.stringMatching(/выход на кровлю запрещён.*не более 2 ч за смену.*выход на кровлю Д1/),
      expect.stringMatching(/На кровлю не подниматься.*МП1/),
    ]);
    expect(pages.join()).not.toContain('Лист');
  });

  it('the report orders a lock and no fence, and does not switch the station off for the lift room', async () => {
    const text = (await pdfPages(readFileSync(join(out, 'report.pdf')))).join(' ');
    expect(text).toContain('Держать выход на кровлю здания Д1 запертым');
    expect(text).toContain('В сооружении МП1 нет постоянных рабочих мест');
    expect(text).not.toMatch(/Оградить|ограждени|работы внутри/);
  });
});

it('a quiet site gets no signs, and the draft of a failing one says that it fails', async () => {
  const at = (powerW) =>
    reportOf(siteFile(site({ buildings: [host()], antennas: [antenna({}, { power_w: powerW })] })));
  const [quiet, failing] = [await at(0.01), await at(20)];
  expect(readdirSync(quiet.out)).not.toContain('signs.pdf');
  expect([quiet, failing].map(({ draft }) => draft.includes('не соответствует'))).toEqual([false, true]);
});
