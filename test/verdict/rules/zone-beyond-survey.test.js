import { expect, it } from 'vitest';
import { antenna, codesIn, freeSpace, rectangle, SECTOR, site } from '../../helpers.js';
import { found } from '../judging.js';

/** The zone is a sphere of 20 m around the antenna. */
const within = (survey, position = [0, 0]) =>
  found(
    'zone_beyond_survey',
    site({ site: { id: 'test', ...survey }, antennas: [antenna({ position }, { power_w: 10 / freeSpace(1, 20) })] }),
  );
const SQUARE = rectangle(-25, -25, 100, 50);

it('holds the zone to a radius, which follows the antennas', () =>
  expect([19.5, 20.5].map((radius) => within({ surveyed_radius_m: radius }, [500, 0]).length)).toEqual([1, 0]));

it('holds it to an outline, which does not', () => {
  expect([0, 54, 56].map((x) => within({ surveyed: SQUARE }, [x, 0]).length)).toEqual([0, 0, 1]);
  expect(within({ surveyed: SQUARE }, [500, 0])[0].message).toContain('antennas stand outside the surveyed ground');
  expect(within({ surveyed: SQUARE, surveyed_radius_m: 30 }, [500, 0])).toEqual([]);
});

it('lets an outline be narrow where the zone is', () => {
  const antennas = [antenna({}, { gain_dbi: 17, pattern: SECTOR })];
  const gapsIn = (surveyed) => found('zone_beyond_survey', site({ site: { id: 'test', surveyed }, antennas })).length;
  expect([rectangle(-15, -5, 30, 30), rectangle(-15, -25, 30, 30)].map(gapsIn)).toEqual([0, 1]);
});

it('refuses an outline that crosses itself', () =>
  expect(
    codesIn(
      site({
        site: {
          id: 'test',
          surveyed: [
            [0, 0],
            [9, 9],
            [9, 0],
            [0, 9],
          ],
        },
      }),
    ),
  ).toEqual(['site.survey_outline']));
