import { expect, it } from 'vitest';
import { found, roofAt } from '../judging.js';

const onAir = (duty_factor, content) => {
  Object.assign(content.antennas[0].transmitters[0], { duty_factor });
  return found('duty_factor', content);
};

it('is a condition where the site would break a limit with its transmitters always on', () =>
  expect([20, 2].map((pfd) => onAir(0.1, roofAt(pfd)))).toMatchObject([
    [{ subject: { kind: 'antenna', id: 'A1' }, values: { percent: '10' } }],
    [],
  ]));

it('is one where a closed roof would then need a condition, and not where it has one anyway', () =>
  expect(
    [20, 200].map(
      (pfd) =>
        onAir(0.1, roofAt(pfd, { roof_access: 'none', roof_loss_db: 60, blind_walls: [1, 2, 3, 4], wall_loss_db: 60 }))
          .length,
    ),
  ).toEqual([1, 0]));
