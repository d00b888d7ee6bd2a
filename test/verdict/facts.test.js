import { expect, it } from 'vitest';
import { antenna, host, rectangle, site } from '../helpers.js';
import { fixed, found, known, ON_ROOF_PER_WATT, roofAt, verdictCase } from './judging.js';

const pitchedNeighbour = site({
  buildings: [host({ outline: rectangle(30, -6, 12, 12), height_m: 80, roof_kind: 'pitched' })],
  antennas: [antenna({ support: 'pole', height_m: 88 }, { power_w: 650 })],
});
const halfOnAir = antenna({}, { power_w: 60 / ON_ROOF_PER_WATT, duty_factor: 0.5 });
const FENCE = [rectangle(-8, -8, 16, 16)];

it.each([
  ['measurement', 'roof_access', () => roofAt(9)],
  ['measurement', 'stay_hours', () => roofAt(24, { roof_access: 'restricted', stay_hours: 8 }), 2],
  ['measurement', 'eaves_m', () => pitchedNeighbour, 75],
  ['closed_roof', 'roof_access', () => roofAt(50, { roof_access: 'none' })],
  ['closed_area', 'closed_areas', () => roofAt(12, { closed_areas: FENCE })],
  ['attic', 'attic', () => verdictCase('mansard')],
  ['technical_building', 'use', () => known('technical-building')],
  ['duty_factor', 'duty_factor', () => roofAt(1, { roof_access: 'restricted' }, { antennas: [halfOnAir] })],
  [
    'staff_point',
    'limits',
    () =>
      roofAt(50, { roof_access: 'none' }, { points: [{ id: 'T', position: [0, 0], height_m: 22, limits: 'staff' }] }),
  ],
])('%s names %s, and its fix does away with it', (code, key, contentOf, answer) => {
  expect(found(code, contentOf())[0].message).toContain(key);
  expect(found(code, fixed(code, contentOf(), { answer }))).toEqual([]);
});
