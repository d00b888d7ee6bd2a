import { expect, it } from 'vitest';
import { rectangle } from '../../helpers.js';
import { mastOf, stationAt } from '../../site/stations.js';
import { found } from '../judging.js';

const withTerrainTo = (reachM) =>
  found(
    'nearby_level',
    stationAt('W', 0, {
      nearby: ['e.yaml'],
      terrain: { points: rectangle(-reachM, -reachM, 2 * reachM, 2 * reachM).map(([x, y]) => [x, y, x / 20]) },
      antennas: mastOf(1),
    }),
    { 'e.yaml': stationAt('E', 100, { antennas: mastOf(1) }) },
  );

it('is a gap where the terrain stops short of the neighbour', () =>
  expect([90, 110].map(withTerrainTo)).toMatchObject([[{ values: { station: 'E' } }], []]));
