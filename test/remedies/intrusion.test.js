import { expect, it } from 'vitest';
import { wordSteps } from '../../src/verdict/wording.js';
import { antenna, host, rectangle, SECTOR, site, siteFile } from '../helpers.js';
import { reportText } from '../report/text.js';
import { resultWithRemedies, roofAt } from '../verdict/judging.js';

const kindsOf = (content) => resultWithRemedies(content).remedies.options.map(({ steps }) => steps.at(-1).kind);

/** A panel on a pole, with its beam on a neighbour's roof. */
const overNeighbour = (mechanical, electrical, powerW = 80) =>
  site({
    buildings: [
      host({ outline: rectangle(-8, 40, 16, 10), roof_loss_db: 40, blind_walls: [1, 2, 3, 4], wall_loss_db: 40 }),
    ],
    antennas: [
      antenna(
        { support: 'pole', mechanical_downtilt_deg: mechanical },
        { power_w: powerW, gain_dbi: 17, electrical_downtilt_deg: electrical, pattern: SECTOR },
      ),
    ],
  });

it("a fence or a lock comes first on the antennas' own flat roof", () =>
  expect(kindsOf(roofAt(30)).slice(0, 2).sort()).toEqual(['access', 'fence']));

it("on another owner's house they come after every change to the antennas", () => {
  const kinds = kindsOf(overNeighbour(0, 3));
  expect(kinds.slice(-2).sort()).toEqual(['access', 'fence']);
  expect(kinds).toContain('power');
});

it('a fence on a pitched roof comes last', () =>
  expect(kindsOf(roofAt(30, { eaves_m: 16, attic: 'unused' })).at(-1)).toBe('fence'));

it.each([
  [0, 3, 80, /the antenna then leans upwards, with its beam not over the horizon/],
  [0, 3, 200, /the beam then points upwards, [\d.]+° over the horizon/],
])('a tilt from %d° and %d° at %d W says where the beam ends up', (mechanical, electrical, powerW, words) => {
  const steps = resultWithRemedies(overNeighbour(mechanical, electrical, powerW)).remedies.options.map(
    (own) => own.steps[0],
  );
  const step = steps.find(({ kind }) => kind === 'tilt');
  expect(step.downtilt_deg[0]).toBeCloseTo(mechanical + step.change, 6);
  expect(step.beam_up_deg).toBeCloseTo(Math.max(0, -(mechanical + electrical + step.change)), 6);
  expect(wordSteps([step], 'en')).toMatch(words);
});

it("the measures of a failing site order nothing on another's roof, and no fence on a slope", async () => {
  expect(await reportText(siteFile(overNeighbour(0, 3)))).not.toMatch(/Закрыть выходы|Оградить и обозначить/);
  expect(await reportText(siteFile(roofAt(30, { eaves_m: 16 })))).not.toMatch(/Оградить и обозначить|Если оградить/);
});

it("a neighbour's roof that does not fail is not closed to spare a measurement", () => {
  const house = (id, southM) =>
    host({ id, outline: rectangle(-8, southM, 16, 10), roof_loss_db: 40, blind_walls: [1, 2, 3, 4], wall_loss_db: 40 });
  const { conditions, remedies } = resultWithRemedies(
    site({
      buildings: [house('near', 8), house('far', -22)],
      antennas: [antenna({ support: 'pole' }, { power_w: 110 })],
    }),
  );
  expect(conditions).toContainEqual(expect.objectContaining({ code: 'measurement', id: 'far' }));
  const plans = remedies.options.flatMap((option) => [option, option.without_measurement ?? []].flat());
  expect(new Set(plans.flatMap(({ steps }) => steps.flatMap(({ building }) => building ?? [])))).toEqual(
    new Set(['near']),
  );
});
