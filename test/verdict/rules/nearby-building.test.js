import { expect, it } from 'vitest';
import { freeSpace, host, rectangle } from '../../helpers.js';
import { mastOf, stationAt } from '../../site/stations.js';
import { codes, fixed, found, resultOf } from '../judging.js';

/** Only the neighbour lists the thin tower halfway, at which each mast gives so many µW/cm². */
function withTower(ownUwCm2, theirsUwCm2) {
  const buildings = [host({ id: 'tower', outline: rectangle(-50.1, -5, 0.2, 10), height_m: 70 })];
  return [
    stationAt('W', 0, { nearby: ['e.yaml'], antennas: mastOf(ownUwCm2 / freeSpace(1, 50)) }),
    { 'e.yaml': stationAt('E', 100, { buildings, antennas: mastOf(theirsUwCm2 / freeSpace(1, 50)) }) },
  ];
}

it('is a gap where the house would be over the limit, and this site gives 5 % of the limit there', () =>
  expect(
    [withTower(6, 3), withTower(6, 5), withTower(0.4, 12), withTower(0.6, 12)].map((own) =>
      found('nearby_building', ...own),
    ),
  ).toMatchObject([[], [{ values: { station: 'E', building: 'tower' } }], [], [{}]]));

it('its fix lists the house, which then fails', () => {
  const [content, others] = withTower(6, 5);
  const { gaps, failures } = resultOf(fixed('nearby_building', content, { others }), others);
  expect([gaps, codes(failures)]).toEqual([[], ['public_limit E-tower']]);
});
