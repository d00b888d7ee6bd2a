import { expect, it } from 'vitest';
import { mastOf, stationAt } from '../../site/stations.js';
import { found } from '../judging.js';

const beside = (more) =>
  found('nearby_in_doubt', stationAt('W', 0, { nearby: ['e.yaml'], antennas: mastOf(1) }), {
    'e.yaml': stationAt('E', 100, { antennas: mastOf(1), ...more }),
  });

it("is a gap for a doubt about the neighbour's antennas, and not for its own survey", () =>
  expect(
    [{ unconfirmed: ['the power may be in dBm'] }, { site: { surveyed_radius_m: undefined } }].map(beside),
  ).toMatchObject([[{ values: { station: 'E', file: 'e.yaml' } }], []]));
