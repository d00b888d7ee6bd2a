import { expect, it } from 'vitest';
import { antenna, host, site } from '../../helpers.js';
import { codes, found } from '../judging.js';

it.each([
  [{ height_m: 320 }, ['mast_too_high A1']],
  [{ height_m: 32 }, []],
  [{ height_m: 320, support: 'tower' }, []],
])('an antenna with %j over a roof', (keys, expected) =>
  expect(codes(found('mast_too_high', site({ buildings: [host()], antennas: [antenna(keys)] })))).toEqual(expected),
);
