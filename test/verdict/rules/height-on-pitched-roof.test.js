import { expect, it } from 'vitest';
import { codesIn, load } from '../../helpers.js';
import { fixed, resultOf, verdictCase } from '../judging.js';

const content = verdictCase('pitched-pole');
const gapsAndZ = (own) => [resultOf(own).gaps.map(({ code }) => code), load(own).antennas[0].zM];

it('doubts a height that counts from a ridge, and takes both heights instead', () => {
  expect(gapsAndZ(content)).toEqual([['height_on_pitched_roof'], 23]);
  expect(gapsAndZ(fixed('height_on_pitched_roof', content, { answer: 19.3 }))).toEqual([[], 19.3]);
  expect(codesIn(fixed('height_on_pitched_roof', content, { answer: 18.5 }))).toContain('site.heights_disagree');
});

it('counts from the slope where the ridge is given', () => {
  const ridged = verdictCase(
    'pitched-pole',
    ({ buildings }) =>
      (buildings[0].ridge = [
        [0, 7],
        [40, 7],
      ]),
  );
  expect(gapsAndZ(ridged)).toEqual([[], expect.closeTo(15 + (4 * 0.5) / 7 + 4, 2)]);
});
