import { expect, it } from 'vitest';
import { labelOf, toldBy } from '../../src/import/dxf/labels.js';
import { describedBy } from '../../src/import/maps/attributes.js';
import { knownHeightM } from '../../src/import/maps/heights.js';

// Two storeys of 3 m or 3.9 m, and 2 m for the plinth and the roof.
it.each([
  [{ floors: '2', purpose: 'Жилое' }, 8],
  [{ floors: '2', purpose: 'Нежилое' }, 9.8],
  [{ floors: '2', nazn: 'Нежилое' }, 9.8],
  [{ floors: '2', purpose: 'non-residential' }, 9.8],
  [{ mark: '2КЖ' }, 8],
  [{ mark: '2КН' }, 9.8],
  [{ floors: '2' }, 8],
  [{ agl: '27.5', amsl: '178' }, 27.5],
])('takes %o as %d m', (tags, heightM) => expect(knownHeightM(describedBy(tags))).toBeCloseTo(heightM));

it.each([
  ['2КЖ', 8],
  ['2КН', 9.8],
  ['3КН школа', 13.7],
])('takes the label «%s» as %d m', (text, heightM) => {
  expect(knownHeightM(toldBy([labelOf(text)]))).toBeCloseTo(heightM);
});

it("does not take a roof's elevation for the building's height", () => {
  const elevations = { h_zem: '151.2', h_krov: '180.1' };
  expect(describedBy({ ...elevations, h_otn: '28.9' })).toMatchObject({ heightM: 28.9, isUnsure: false });
  expect(describedBy({ ...elevations, h_otn: '20' })).toMatchObject({ heightM: 28.9, isUnsure: true });
  expect(describedBy(elevations)).toMatchObject({ heightM: 28.9, isUnsure: true });
  expect(describedBy({ h_krov: '28' }).heightM).toBe(28);
});
