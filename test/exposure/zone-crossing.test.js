import { expect, it } from 'vitest';
import { unsearched } from '../../src/exposure/exposure.js';
import { Model } from '../../src/exposure/model.js';
import { fadesWithin } from '../../src/exposure/zone-crossing.js';
import { antenna, freeSpace, load, site } from '../helpers.js';
import { sectoredDistrict } from './districts.js';

it('an isotropic antenna fades where the closed form says', () => {
  const content = site({ buildings: [], antennas: [antenna({ support: 'tower' }, { power_w: 5000 })] });
  const model = new Model(load(content));
  const zoneM = Math.sqrt(freeSpace(5000, 1) / 10);
  expect([0.99, 1.1, 1.3].map((share) => fadesWithin(model, share * zoneM))).toEqual([false, false, true]);
});

it.each([1, 2, 3])('never ends a zone short of its searched length (district %i)', (seed) => {
  const content = sectoredDistrict(seed);
  for (const { transmitters } of content.antennas) transmitters[0].power_w *= 5;
  const { model, zones } = unsearched(load(content));
  const { lengthM } = zones().overall;
  expect([0.7, 0.9, 0.999, 2].map((share) => fadesWithin(model, share * lengthM))).toEqual([false, false, false, true]);
});
