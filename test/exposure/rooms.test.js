import { describe, expect, it } from 'vitest';
import { probe } from '../../src/pipeline.js';
import { antenna, dB, freeSpace, host, load, rectangle, site } from '../helpers.js';
import { codes, known, resultOf } from '../verdict/judging.js';

describe('rooms', () => {
  /** An isotropic source 5 m over a closed roof is 5.5 m from the rooms under it. */
  const under = (level, more) =>
    resultOf(
      site({
        buildings: [host({ roof_access: 'none', ...more })],
        antennas: [antenna({}, { power_w: level / freeSpace(1, 5.5) })],
      }),
    );

  it('under a roof of unknown loss are a condition, with the decibels needed and a point to measure', () => {
    const result = under(40);
    expect([result.status, codes(result.conditions).sort()]).toEqual([
      'conditional',
      ['closed_roof host', 'roof_loss host'],
    ]);
    expect(result.buildings[0].indoors.loss_needed_db).toBe(6.1);
    expect(result.measurement_points).toMatchObject([{ place: 'indoors', id: 'host', z_m: 19.5 }]);
  });

  it('under a roof of stated loss fail or pass by it', () => {
    expect(codes(under(40, { roof_loss_db: 6 }).failures)).toEqual(['public_limit host']);
    const enough = under(40, { roof_loss_db: 9 });
    expect(codes(enough.conditions)).toEqual(['closed_roof host']);
    expect(enough.buildings[0].indoors.max.pfd_uw_cm2).toBeCloseTo(40 * 10 ** -0.9, 2);
  });

  it('of the top-floor case need the loss that the field inside calls for', () => {
    const {
      status,
      buildings: [{ indoors }],
    } = resultOf(known('top-floor'));
    expect([status, indoors.max.pfd_uw_cm2 > 34]).toEqual(['conditional', true]);
    expect(indoors.loss_needed_db - dB(indoors.max.ratio)).toBeCloseTo(0.05, 1);
  });

  it('behind a blind wall name it, and take its stated loss', () => {
    const withLoss = (lossDb) => resultOf(known('blind-wall', ({ buildings }) => (buildings[0].wall_loss_db = lossDb)));
    expect(withLoss(undefined)).toMatchObject({
      status: 'conditional',
      conditions: [{ code: 'wall_loss', id: 'Дом', message: expect.stringContaining('wall 4') }],
    });
    expect([3, 15].map((lossDb) => withLoss(lossDb).status)).toEqual(['fail', 'pass']);
  });

  it("take no roof's loss for a ray that comes in by a window", () => {
    const content = site({
      buildings: [host({ outline: rectangle(5, -10, 20, 20), height_m: 40, roof_loss_db: 30 })],
    });
    expect(probe(load(content), [[8, 0, 25]])[0].pfd_uw_cm2).toBeCloseTo(freeSpace(10, 8), 9);
  });

  it("of a wing lie behind the roof next door, not behind their party wall's windows", () => {
    const wings = [
      host({ outline: rectangle(-2, -30, 4, 60), roof_access: 'none' }),
      host({ id: 'wing', outline: rectangle(2, -30, 30, 60), roof_access: 'none' }),
    ];
    const result = resultOf(site({ buildings: wings, antennas: [antenna({ height_m: 22.5 }, { power_w: 60 })] }));
    expect([result.status, codes(result.conditions)]).toEqual([
      'conditional',
      expect.arrayContaining(['roof_loss wing']),
    ]);
  });

  it('of a low building are not taken for the ground', () => {
    const shop = host({ height_m: 3, roof_access: 'none', roof_loss_db: 15 });
    const result = resultOf(site({ buildings: [shop], antennas: [antenna({ height_m: 6 }, { power_w: 40 })] }));
    expect([result.status, result.zones.szz_required]).toEqual(['conditional', false]);
  });
});
