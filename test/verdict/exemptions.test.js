import { describe, expect, it } from 'vitest';
import { antenna, host, rectangle, site } from '../helpers.js';
import { codes, known, resultOf } from './judging.js';

describe('an exemption', () => {
  it.each([
    ['technical-building', 'technical_building Котельная'],
    ['point-over-closed-roof', 'staff_point Т1'],
    ['courtyard-left-out', 'roof_loss Дом'],
  ])('in %s is a condition', (name, condition) => {
    const { status, verdict, conditions } = resultOf(known(name));
    expect([status, verdict, codes(conditions)]).toEqual(['conditional', 'pass', expect.arrayContaining([condition])]);
  });

  it('that hides nothing is none', () => {
    const closed = host({
      use: 'technical',
      roof_access: 'restricted',
      closed_areas: [rectangle(0, 0, 3, 3)],
      blind_walls: [1],
    });
    expect(resultOf(site({ buildings: [closed], antennas: [antenna({}, { power_w: 1 })] }))).toMatchObject({
      status: 'pass',
      conditions: [],
    });
  });

  it("gives way to a point's own limits", () =>
    expect(
      codes(resultOf(known('point-over-closed-roof', ({ points }) => (points[0].limits = 'public'))).failures),
    ).toEqual(['public_limit Т1']));

  it.each([
    ['Техническое', 'conditional'],
    ['технический колледж', 'fail'],
    ['нежилое', 'fail'],
  ])('follows the use «%s»', (use, status) =>
    expect(resultOf(known('technical-building', ({ buildings }) => (buildings[0].use = use))).status).toBe(status),
  );
});
