import { expect, it } from 'vitest';
import { antenna, codesIn, host, site } from '../../helpers.js';
import { fixed, resultOf } from '../judging.js';

const onMapped = (height_m, imports = [{ file: 'map.osm', buildings: ['0000-0000-0000-0000 host'] }]) =>
  site({
    buildings: [host({ height_m })],
    antennas: [antenna({ height_m: 32, height_above_roof_m: 4 }, { power_w: 0.1 })],
    imports,
  });

it.each([52, 20])("keeps a map's height of %d m against the antennas' 28 m, and asks", (heightM) => {
  const { status, gaps } = resultOf(onMapped(heightM));
  expect([status, gaps]).toMatchObject([
    'incomplete',
    [{ code: 'host_height_differs', id: 'host', values: { height: heightM, implied: 28 } }],
  ]);
  expect(resultOf(fixed('host_height_differs', onMapped(heightM))).status).toBe('pass');
});

it("leaves a contradiction in the user's own figures an error", () =>
  expect(codesIn(onMapped(20, []))).toEqual(['site.heights_disagree']));
