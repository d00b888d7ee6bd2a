import { beforeAll, expect, it } from 'vitest';
import { judgeSite } from '../../src/pipeline.js';
import { reasonLines } from '../../src/verdict/reason-lines.js';
import { resultOf } from '../../src/verdict/result.js';
import { verdictOf } from '../../src/web/engine/verdict.js';
import { command } from '../commands.js';
import { antenna, folder, host, load, rectangle, site, siteFile } from '../helpers.js';
import { reportText } from '../report/text.js';

/** A locked roof among six houses, whose roofs have over the limit by the envelope alone. The last is the nearest. */
const station = (powerW) =>
  site({
    calculation: { grid_step_m: 1 },
    buildings: [
      host({ roof_access: 'restricted', roof_loss_db: 40, blind_walls: [1, 2, 3, 4], wall_loss_db: 40 }),
      ...[0, 1, 2, 3, 4, 5].map((i) => {
        const [x, y] = [Math.sin, Math.cos].map((part) => (50 - i) * part((i * Math.PI) / 3));
        return host({ id: `N${i}`, outline: rectangle(x - 7, y - 7, 14, 14), height_m: 12 });
      }),
    ],
    antennas: [antenna({ height_m: 30 }, { power_w: powerW })],
  });

let assessment, result;
beforeAll(() => {
  assessment = judgeSite(load(station(1100)));
  result = resultOf(assessment);
});

it('all places to measure are one line, after what the owner must do, and result.json keeps each', () => {
  expect(
    result.conditions.filter(({ code, values }) => code === 'measurement' && values.place === 'roof'),
  ).toHaveLength(6);
  expect(reasonLines(result, 'en')).toEqual([
    expect.stringMatching(/^condition: only staff .* stay_hours$/),
    expect.stringMatching(/^to measure: at the trial run, on the roof of N\d.* and at \d+ more places/),
  ]);
  expect(verdictOf(assessment, 'en').findings.map(({ kind }) => kind)).toEqual(['condition', 'programme']);
});

it('the programme is ranked by the envelope', () => {
  const ratios = result.measurement_points.map(({ ratio }) => ratio);
  expect(ratios).toEqual(ratios.toSorted((a, b) => b - a));
});

it("the report has one order to measure, and none to close or fence another's roof", async () => {
  const text = await reportText(siteFile(station(1100)));
  expect(text.match(/измерить уровни поля/g)).toHaveLength(1);
  expect(text).not.toMatch(/(кровлю|кровли) здани\S+ N\S* (запертым|\.)|План кровли здания N/);
});

it('diff has one line for the places that came, and one for those that went', async () => {
  const cwd = folder({ 'a.yaml': station(100), 'b.yaml': station(1100) });
  for (const file of ['a.yaml', 'b.yaml', 'a.yaml']) await command(['batch', file, '--archive', 'archive'], { cwd });
  const lines = async (...numbers) =>
    (await command(['diff', 'archive', 'test', ...numbers], { cwd })).stdout.match(/\(\w+\) to measure/g);
  expect([await lines('1', '2'), await lines('2', '3')].map((own) => own.length)).toEqual([1, 1]);
});
