import { describe, expect, it } from 'vitest';
import { assess, loadSite } from '../../src/index.js';
import { command } from '../commands.js';
import { antenna, folder, freeSpace, host, site, siteFile } from '../helpers.js';
import { resultOf } from './judging.js';

/** An isotropic source 5 m over the roof gives its maximum straight below: 3 m from it and 7 m from its image. */
const PER_WATT = freeSpace(1, 3) + freeSpace(1, 7);
const roofAt = (pfd, building) =>
  resultOf(
    site({
      buildings: [host({ use: 'technical', ...building })],
      antennas: [antenna({}, { power_w: pfd / PER_WATT })],
    }),
  );

describe('a roof', () => {
  it('is judged on unrounded values', () => {
    expect([9.9999, 10.0001].map((pfd) => roofAt(pfd).verdict)).toEqual(['pass', 'fail']);
  });

  it('that is restricted passes while the energy exposure holds, and gives both answers', () => {
    const at = (hours) => roofAt(50, { roof_access: 'restricted', stay_hours: hours });
    expect(at(1).roofs[0]).toMatchObject({ verdict: 'pass', public_verdict: 'fail', staff_verdict: 'pass' });
    // So close to the limit, the two rays would exceed it if they arrived in phase.
    expect(at(3.99).roofs[0]).toMatchObject({ verdict: 'pass', staff_verdict: 'measure' });
    expect(at(4.01).verdict).toBe('fail');
    expect(at(1).roofs[0].permitted_hours).toBeCloseTo(4, 5);
    expect(at(1).roofs[0].max.ratio).toBeCloseTo(5, 5);
  });

  it('fails above the ceiling however short the stay', () => {
    const [roof] = roofAt(1001, { roof_access: 'restricted', stay_hours: 0.01 }).roofs;
    expect(roof).toMatchObject({ verdict: 'fail', permitted_hours: 0 });
  });

  it('that the file leaves out makes the assessment incomplete, wherever the verdict is shown', async () => {
    const file = siteFile(site({ antennas: [antenna({ height_above_roof_m: 3 })] }));
    expect([assess(loadSite(file)).result.incomplete, roofAt(1).incomplete]).toEqual([true, false]);
    for (const args of [
      ['calc', file],
      ['batch', file, '--archive', folder()],
    ])
      expect((await command(args)).stdout).toMatch(
        /test.*: incomplete.*\n.*gap: the building that carries antenna A1/i,
      );
  });

  it('with no access is not judged', () => {
    expect(roofAt(50, { roof_access: 'none' })).toMatchObject({ verdict: 'pass', roofs: [] });
  });

  it('has the area of the circle that a lone ray draws on it', () => {
    const { roofs } = resultOf(
      site({ calculation: { reflection: 'none' }, buildings: [host()], antennas: [antenna({}, { power_w: 60 })] }),
    );
    expect(roofs[0].area_above_public_m2 / (Math.PI * (freeSpace(60, 1) / 10 - 9))).toBeCloseTo(1, 2);
  });
});
