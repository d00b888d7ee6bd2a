import { expect, it } from 'vitest';
import { codes, fixed, found, resultOf, verdictCase } from '../judging.js';

const mansard = (more) => verdictCase('mansard', ({ buildings }) => Object.assign(buildings[0], more));
const ACROSS = [
  [-5, 50],
  [5, 50],
];
const TOWARDS = [
  [0, 45],
  [0, 55],
];

it('keeps an attic that is over the limit empty, unless it is said to be inhabited', () => {
  for (const attic of [undefined, 'unused'])
    expect(found('attic', mansard({ attic }))).toMatchObject([{ id: 'Cottage' }]);
  const inhabited = resultOf(fixed('attic', mansard()));
  expect(inhabited.failures).toMatchObject([{ code: 'public_limit', values: { place: 'facade' } }]);
  expect(inhabited.buildings[0].attic).toBeNull();
});

it('is no condition under the limit', () =>
  expect(resultOf(verdictCase('mansard', ({ antennas }) => (antennas[0].transmitters[0].power_w = 5))).status).toBe(
    'pass',
  ));

it('fails an inhabited attic on a gable that faces the antenna, and asks for the loss of a slope that does', () => {
  const inhabited = (more) => resultOf(mansard({ attic: 'inhabited', ...more }));
  expect(inhabited({ ridge: TOWARDS }).failures).toMatchObject([{ values: { place: 'facade' } }]);
  // Beside the side gables, the beam runs past the house.
  const behindSlope = { ridge: ACROSS, blind_walls: [2, 4], wall_loss_db: 15 };
  expect(codes(inhabited(behindSlope).conditions)).toContain('roof_loss Cottage');
  expect([1, 15].map((lossDb) => inhabited({ ...behindSlope, roof_loss_db: lossDb }).status)).toEqual([
    'fail',
    'conditional',
  ]);
});
