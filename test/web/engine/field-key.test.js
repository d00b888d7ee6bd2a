import { expect, it } from 'vitest';
import { judgeSite } from '../../../src/pipeline.js';
import { fieldKeyOf, PAPERWORK } from '../../../src/web/engine/field-key.js';
import { verdictOf } from '../../../src/web/engine/verdict.js';
import { load } from '../../helpers.js';
import { roofAt } from '../../verdict/judging.js';

const content = () => structuredClone(roofAt(50, {}, { points: [{ id: 'P', position: [0, 3], height_m: 25 }] }));
const keyOf = (own, inputs = []) => fieldKeyOf(load(own).source.file, inputs);

it('paperwork changes neither the key nor the verdict', () => {
  const [plain, own] = [content(), content()];
  const values = {
    owner: { name: 'N' },
    report: { number: '1' },
    streets: [
      {
        line: [
          [0, 0],
          [9, 9],
        ],
      },
    ],
    band_mhz: [100, 9000],
    map: undefined,
  };
  const [antenna] = own.antennas;
  const entries = {
    top: own,
    site: own.site,
    buildings: own.buildings[0],
    antennas: antenna,
    transmitters: antenna.transmitters[0],
    points: own.points[0],
  };
  // These words would change the verdict in a key that is read for them.
  for (const [part, keys] of Object.entries(PAPERWORK))
    for (const key of keys) entries[part][key] = key in values ? values[key] : 'Massive MIMO 64T64R техническое';
  expect(keyOf(own)).toBe(keyOf(plain));
  expect(verdictOf(judgeSite(load(own)), 'en')).toEqual(verdictOf(judgeSite(load(plain)), 'en'));
});

it("a figure changes the key, and so does a pattern's file", () => {
  const louder = content();
  louder.antennas[0].transmitters[0].count = 2;
  const pattern = (byte) => [{ role: 'pattern', reference: 'a.msi', bytes: Uint8Array.of(byte) }];
  expect(
    new Set([keyOf(content()), keyOf(louder), keyOf(content(), pattern(1)), keyOf(content(), pattern(2))]).size,
  ).toBe(4);
});
