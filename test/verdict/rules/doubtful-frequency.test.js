import { expect, it } from 'vitest';
import { antenna, site } from '../../helpers.js';
import { fixed, found } from '../judging.js';

it('doubts metre waves with the gain of a dish, until that frequency is confirmed', () => {
  const at = (frequency_mhz) => site({ antennas: [antenna({}, { frequency_mhz, gain_dbi: 30, power_w: 0.001 })] });
  expect([38, 38_000].map((mhz) => found('doubtful_frequency', at(mhz)).length)).toEqual([1, 0]);
  expect(found('doubtful_frequency', fixed('doubtful_frequency', at(38)))).toEqual([]);
});
