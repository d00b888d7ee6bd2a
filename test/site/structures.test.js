import { expect, it } from 'vitest';
import { codesIn, host, load, site, siteFile } from '../helpers.js';
import { reportText } from '../report/text.js';

const withSlab = (more) => site({ buildings: [host(more)] });

it.each([
  ['concrete', 15],
  ['Железобетон', 15],
  ['ж/б', 15],
  ['металлическая', 15],
  ['кирпич', 5],
  ['деревянное', 0],
])('%s loses %i dB', (name, lossDb) =>
  expect(load(withSlab({ roof_structure: name })).buildings[0].roofLoss.lossDb).toBe(lossDb),
);

it.each(['газобетон', 'металлочерепица', 'не бетон', 'бетон или дерево'])('%s is refused', (name) =>
  expect(codesIn(withSlab({ roof_structure: name }))).toEqual(['site.no_such_structure']),
);

it('stated decibels come first, and only a structure has its source in the report', async () => {
  const [stated, known] = [{ roof_loss_db: 7 }, {}].map((more) => withSlab({ roof_structure: 'concrete', ...more }));
  expect(await reportText(siteFile(stated))).toMatch(/^(?![^]*Швейцарии)[^]*перекрытие ослабляет поле на 7 дБ/);
  expect(await reportText(siteFile(known))).toMatch(/перекрытие \(железобетон\) ослабляет поле на 15 дБ[^]*Швейцарии/);
});
