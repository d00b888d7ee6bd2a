import { expect, it } from 'vitest';
import { toGeoJson } from '../../src/export/geojson.js';
import { signedArea } from '../../src/geometry/polygon.js';
import { antenna, load, rectangle, site } from '../helpers.js';

// At 60° a degree is 55,800 m of longitude and 111,412 m of latitude.
const [EAST_M, NORTH_M] = [55_800, 111_412];
const areaM2 = (rings) =>
  rings.reduce((sum, ring) => sum + signedArea(ring.map(([x, y]) => [(x - 180) * EAST_M, (y - 60) * NORTH_M])), 0);

it.each([
  // 180° lies 10 m to the east of the origin, on it, or 10 m to its west.
  [180 - 10 / EAST_M, 5400, 3800, 20],
  [180, 4600, 4600, 30],
  [-180, 4600, 4600, 30],
  [-180 + 10 / EAST_M, 3800, 5400, 40],
])('a zone with a hole, at longitude %f, is cut at 180°', (lon, westM2, eastM2, antennaM) => {
  const region = [rectangle(-50, -50, 100, 100), rectangle(-20, -10, 40, 20).toReversed()];
  const loaded = load(site({ antennas: [antenna({ position: [30, 0] })] }));
  const [zone, mast] = JSON.parse(toGeoJson(loaded, { lat: 60, lon }, [{ kind: 'zoz', region }])).features;
  const { coordinates } = zone.geometry;
  const [west, east] = coordinates.map((polygon) => polygon.flat().map(([x]) => x));
  expect([coordinates.length, Math.max(...west), Math.min(...east)]).toEqual([2, 180, -180]);
  expect(Math.min(...west, ...east.map((x) => -x))).toBeGreaterThan(179.99);
  expect(areaM2(coordinates[0])).toBeCloseTo(westM2, 0);
  expect(areaM2(coordinates[1])).toBeCloseTo(eastM2, 0);
  expect(mast.geometry.coordinates[0]).toBeCloseTo(-180 + antennaM / EAST_M, 7);
});
