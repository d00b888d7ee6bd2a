import { describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { applyEdits } from '../../../src/edit/text.js';
import { changesBetween } from '../../../src/web/page/changes.js';
import { added, clippingOf } from '../../../src/web/page/editing/copies.js';
import { mastOf, moved } from '../../../src/web/page/editing/moves.js';
import { removing, setting } from '../../../src/web/page/editing/setting.js';
import { COLUMNS, editsOf, rangeIn, removingRows, textOf } from '../../../src/web/page/grid/cells.js';

const after = (file, edits) => parse(applyEdits(stringify(file, { aliasDuplicateObjects: false }), edits));
const box = (id, x, more) => ({
  id,
  outline: [
    [x - 5, -5],
    [x + 5, -5],
    [x + 5, 5],
    [x - 5, 5],
  ],
  ...more,
});
const panel = (id, more) => ({ id, position: [0, 0], transmitters: [{ frequency_mhz: 900, power_w: 20 }], ...more });

describe('a mast that is moved', () => {
  const buildings = [
    box('low', 0, { height_m: 20 }),
    box('high', 20, { height_m: 30 }),
    box('guess', 40, { height_m: 54, height_assumed: true }),
  ];
  const landed = (heights, x) => {
    const file = { buildings, antennas: [panel('A', heights)] };
    return after(file, moved(file, mastOf(file, 0), [x, 0]).edits);
  };

  it.each([
    [{ height_m: 24, height_above_roof_m: 4 }, 20, { height_m: 34, height_above_roof_m: 4 }],
    [{ height_m: 24 }, 20, { height_m: 34 }],
    [{ height_above_roof_m: 4, roof: 'low' }, 20, { height_above_roof_m: 4, roof: 'high' }],
    [{ height_above_roof_m: 4, roof: 'low' }, -20, { height_m: 24, height_above_roof_m: 4 }],
    [{ height_m: 24, height_above_roof_m: 4 }, 3, { height_m: 24, height_above_roof_m: 4 }],
    [{ height_m: 40, support: 'tower' }, 20, { height_m: 40, support: 'tower' }],
  ])('with %j by %d m has %j', (heights, x, expected) =>
    expect(landed(heights, x).antennas).toEqual([panel('A', { position: [x, 0], ...expected })]),
  );

  it('gives its height to a roof that had only a guess', () => {
    const file = landed({ height_m: 24, height_above_roof_m: 4 }, 40);
    expect([file.antennas[0].height_m, file.buildings[2]]).toEqual([
      24,
      box('guess', 40, { height_m: 20, height_from_antennas: true }),
    ]);
  });

  it('is the antennas that stand together', () => {
    const antennas = [0, 1, 2, 8].map((x) => panel(`A${x}`, { position: [x, 0] }));
    expect(mastOf({ antennas }, 0).map(({ index }) => index)).toEqual([0, 1, 2]);
  });
});

describe('a building and its antenna', () => {
  const file = {
    buildings: [box('B', 0, { height_m: 20, roof_exit: [1, 1] })],
    antennas: [panel('A', { height_above_roof_m: 4, roof: 'B' })],
  };
  const both = ['buildings', 'antennas'].map((group) => ({ group, index: 0 }));

  it('move together, with the exit', () =>
    expect(after(file, moved(file, both, [30, 0]).edits)).toMatchObject({
      buildings: [box('B', 30, { roof_exit: [31, 1] })],
      antennas: [{ position: [30, 0], roof: 'B' }],
    }));

  it('are copied under new ids, and the copy stands on the copy', () => {
    const { buildings, antennas } = after(file, added(file, clippingOf(file, both), [30, 0]).edits);
    expect([buildings[1].id, antennas[1]]).toMatchObject(['Д2', { id: 'А2', roof: 'Д2', position: [30, 0] }]);
  });
});

it('a form makes what is missing on the way to a key, and leaves nothing empty', () => {
  const [start, path] = [{ format: 1 }, ['report', 'signatories', 0, 'name']];
  const filled = after(start, setting(start, path, 'N'));
  expect(filled).toEqual({ format: 1, report: { signatories: [{ name: 'N' }] } });
  expect(after(filled, removing(filled, path))).toEqual(start);
});

describe('the grid', () => {
  const transmitters = [
    { frequency_mhz: 900, power_dbm: 40, gain_dbd: 10 },
    { frequency_mhz: 1800, power_w: 5 },
  ];
  const file = { antennas: [panel('A', { height_m: 24, height_above_roof_m: 4, transmitters })] };
  const columnOf = (key) => COLUMNS.findIndex(({ path }) => path[0] === key);
  const pasted = (row, key, text) =>
    after(
      file,
      editsOf(
        file,
        rangeIn(text).flatMap((line, i) =>
          line.map((own, j) => ({ row: row + i, column: columnOf(key) + j, text: own })),
        ),
      ),
    );

  it('shows other units in its own, and replaces them', () => {
    expect(['power_w', 'gain_dbi'].map((key) => textOf(file, [0, 0], COLUMNS[columnOf(key)]))).toEqual(['10', '12,15']);
    expect(pasted(0, 'power_w', '30').antennas[0].transmitters[0]).toEqual({
      frequency_mhz: 900,
      power_w: 30,
      gain_dbd: 10,
    });
  });

  it.each([
    ['26', [26, 6]],
    ['30\t3\n\t', [30, 3]],
  ])('takes the heights %j', (text, heights) => {
    const [own] = pasted(0, 'height_m', text).antennas;
    expect([own.height_m, own.height_above_roof_m]).toEqual(heights);
  });

  it('keeps one height when the other is typed', () => {
    const own = { antennas: [panel('A', { height_m: 25 })] };
    const edits = editsOf(own, [{ row: 0, column: columnOf('height_above_roof_m'), text: '4 м' }]);
    expect(after(own, edits).antennas[0]).toMatchObject({ height_m: 25, height_above_roof_m: 4 });
  });

  it("takes a column's own unit and no other, and makes up no beam", () => {
    const [, , third] = pasted(2, 'id', 'А\t\t\t2600 МГц\t43 дБм').antennas[0].transmitters;
    expect(third).toEqual({
      frequency_mhz: 2600,
      power_w: '43 дБм',
      pattern: { vertical: { kind: 'line' }, horizontal: { kind: 'sector' } },
    });
  });

  it('refuses two azimuths for one antenna', () => expect(() => pasted(0, 'azimuth_deg', '10\n20')).toThrow(/10 и 20/));

  it('keeps a text that is no number, so that the site is in error', () =>
    expect(pasted(1, 'power_w', '4О').antennas[0].transmitters[1].power_w).toBe('4О'));

  it('makes antennas and transmitters of new rows, and asks where they stand', () => {
    const { antennas, unconfirmed } = pasted(2, 'id', 'B\t\tGSM\t900\n\t\t"LTE\n1800"\t1800\n');
    expect(antennas[1]).toMatchObject({
      id: 'B',
      transmitters: [{ standard: 'GSM' }, { standard: 'LTE 1800', frequency_mhz: 1800 }],
    });
    expect(unconfirmed).toHaveLength(1);
  });

  it('removes an antenna with its last row', () =>
    expect(
      [[0], [0, 1]].map((rows) => after(file, removingRows(file, rows)).antennas?.[0].transmitters.length),
    ).toEqual([1, undefined]));
});

it('a before and after leads with what could undo a remedy', () => {
  const [before, fresh] = [5, 20].map((watts) => ({
    antennas: [panel('A', { model: `M${watts}`, transmitters: [{ frequency_mhz: 900, power_w: watts }] })],
  }));
  expect(changesBetween(before, fresh).map((own) => [own.before, own.after, own.mayUndo])).toEqual([
    ['5', '20', true],
    ['M5', 'M20', false],
  ]);
});
