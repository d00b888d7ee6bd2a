import { expect, it } from 'vitest';
import { antenna, host, rectangle, site } from '../../helpers.js';
import { codes, resultOf } from '../judging.js';

const ELEVATION_DEG = 27;

const vsat = (details, buildings = []) =>
  resultOf(
    site({
      site: { id: 'vsat', surveyed_radius_m: 200, ...details },
      buildings: [host({ outline: rectangle(50, 50, 10, 10), height_m: 5 }), ...buildings],
      antennas: [
        antenna(
          { support: 'pole', height_m: 15, azimuth_deg: 180, mechanical_downtilt_deg: -ELEVATION_DEG },
          { frequency_mhz: 14250, power_w: 8, gain_dbi: 46.5, pattern: { dish: { diameter_m: 1.8 } } },
        ),
      ],
    }),
  );

/** Where the axis passes head height over a roof of this height. */
const axisM = (roofM) => (roofM + 2 - 15) / Math.tan((ELEVATION_DEG * Math.PI) / 180);

it('ends the zone where the beam climbs past the limit, and is then a condition', () => {
  expect(codes(vsat().gaps)).toEqual(['zone_beyond_survey']);
  const { gaps, conditions, zones } = vsat({ building_height_limit_m: 50 });
  expect([gaps, conditions]).toMatchObject([[], [{ code: 'height_limit', values: { height: 50 } }]]);
  // The beam's lower edge goes a little farther than its axis.
  expect(zones.greatest_length_m).toBeGreaterThan(axisM(50));
  expect(zones.greatest_length_m).toBeLessThan(axisM(50) + 10);
});

it('is none where the survey holds the whole zone anyway', () =>
  expect(vsat({ building_height_limit_m: 50, surveyed_radius_m: 2000 }).conditions).toEqual([]));

it('still wants the survey up to there', () =>
  expect(codes(vsat({ building_height_limit_m: 150 }).gaps)).toEqual(['zone_beyond_survey']));

it('hides no listed building that is higher than the limit', () => {
  const tower = host({ id: 'tower', outline: rectangle(-10, -140, 20, 20), height_m: 100 });
  const { failures, zones } = vsat({ building_height_limit_m: 50 }, [tower]);
  expect(codes(failures)).toContain('public_limit tower');
  expect(zones.greatest_length_m).toBeGreaterThan(axisM(100));
});
