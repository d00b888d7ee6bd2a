import { expect, it } from 'vitest';
import { host, rectangle } from '../../helpers.js';
import { mastOf, onRoof, stationAt } from '../../site/stations.js';
import { found } from '../judging.js';

const seenAs = (height_m, eastM = 100) =>
  found(
    'nearby_differs',
    stationAt('W', 0, {
      nearby: ['e.yaml'],
      buildings: [host({ id: 'theirs', outline: rectangle(eastM - 10, -10, 20, 20), height_m })],
      antennas: mastOf(1),
    }),
    { 'e.yaml': stationAt('E', 100, onRoof(1)) },
  );

it("is a gap where the two files give the neighbour's roof different heights or places", () =>
  expect([seenAs(21), seenAs(22), seenAs(20, 101.5), seenAs(20, 103)]).toMatchObject([
    [],
    [{ id: 'theirs', values: { station: 'E', height: 22, theirs: 20 } }],
    [],
    [{ values: { apart: 3 } }],
  ]));
