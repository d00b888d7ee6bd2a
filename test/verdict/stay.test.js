import { describe, expect, it } from 'vitest';
import { antenna, host, rectangle, site, siteFile } from '../helpers.js';
import { reportText } from '../report/text.js';
import { atPoints, codes, found, ON_ROOF_PER_WATT, readingAt, resultOf, roofAt, withProtocols } from './judging.js';

// The workers' limits are 200 µW/cm²·h a shift, and 1000 µW/cm² at any time.
const locked = (pfdUwCm2, building, more) => roofAt(pfdUwCm2, { roof_access: 'restricted', ...building }, more);

describe('with no stay stated, a locked roof', () => {
  it.each([12, 60, 400])("at %i µW/cm² complies, with the envelope's time", (pfd) => {
    const { status, conditions, roofs, measurement_points } = resultOf(locked(pfd));
    expect([status, codes(conditions), measurement_points]).toEqual(['conditional', ['staff_only host'], []]);
    const allowed = Math.min(8, 200 / roofs[0].envelope_max.pfd_uw_cm2);
    expect(roofs[0].stay_hours).toBeLessThanOrEqual(allowed);
    expect(roofs[0].stay_hours).toBeGreaterThan(allowed - (allowed < 1 ? 1 / 60 : 0.1));
    expect(conditions[0].values.stay).toBe(roofs[0].stay_hours);
  });

  it("has the method's time and a point to measure where the envelope is over the ceiling", () => {
    const { status, roofs, measurement_points } = resultOf(locked(790));
    expect([status, roofs[0].stay_hours * 60, roofs[0].staff_verdict]).toEqual(['conditional', 15, 'measure']);
    expect(measurement_points).toMatchObject([{ place: 'roof' }]);
  });

  it("has a point wherever the envelope does not allow the method's time, under the ceiling too", () => {
    const at = (id, x, pfd) => antenna({ id, position: [x, 0] }, { power_w: pfd / ON_ROOF_PER_WATT });
    const content = locked(
      790,
      { outline: rectangle(-10, -10, 120, 20) },
      { antennas: [at('A1', 0, 790), at('A2', 100, 530)] },
    );
    const points = resultOf(content).measurement_points.filter(({ place }) => place === 'roof');
    expect(points.map(({ x_m, pfd_uw_cm2 }) => [Math.round(x_m / 100) + 0, pfd_uw_cm2 > 1000])).toEqual([
      [0, true],
      [1, false],
    ]);
  });

  it('fails by the ceiling alone, and a stated stay still fails it', () => {
    expect(codes(resultOf(locked(1010)).failures)).toEqual(['staff_ceiling host']);
    expect(codes(resultOf(locked(60, { stay_hours: 8 })).failures)).toEqual(['staff_time host']);
  });

  it('loses time by a reading with its uncertainty, and fails by one over the ceiling', () => {
    const read = (pfd) => resultOf(withProtocols(locked(12), readingAt([5, 5, 22], pfd, { uncertainty_db: 3.0103 })));
    expect([read(49).status, read(49).roofs[0].stay_hours]).toEqual(['conditional', 2]);
    expect(codes(read(1001).failures)).toEqual(['measured host']);
  });

  it('keeps the time of a reading that has lapsed, and shortens it as the power has risen', () => {
    const protocol = readingAt([5, 5, 22], 49, { uncertainty_db: 3.0103, powers_w: [12 / ON_ROOF_PER_WATT] });
    const { measurements } = withProtocols(locked(12), protocol);
    const turned = (pfd) => {
      const content = { ...locked(pfd), measurements };
      content.antennas[0].azimuth_deg = 5;
      return resultOf(content);
    };
    expect([12, 24].map((pfd) => turned(pfd).roofs[0].stay_hours)).toEqual([2, 1]);
    expect(turned(12).conditions.find(({ code }) => code === 'remeasure').values.hours).toBeLessThan(2.05);
  });

  it("keeps no more than the method's time once its point is cleared", () => {
    const content = locked(790);
    const cleared = (pfd) => resultOf(withProtocols(content, { readings: atPoints(content, { pfd_uw_cm2: pfd }) }));
    expect([cleared(100).measurement_points, cleared(100).roofs[0].stay_hours * 60]).toEqual([[], 15]);
    expect(cleared(480).roofs[0].stay_hours * 60).toBe(12);
  });

  it('gives a control point on it the same time', () => {
    const { conditions } = resultOf(locked(60, {}, { points: [{ id: 'T', position: [3, 0], height_m: 22 }] }));
    expect(codes(conditions)).toEqual(['staff_only host', 'staff_point T']);
    expect(conditions[1].values.stay).toBe(conditions[0].values.stay);
  });

  it('says that its time relies on a duty factor', () => {
    const halfOn = antenna({}, { power_w: 60 / ON_ROOF_PER_WATT, duty_factor: 0.5 });
    const content = site({ buildings: [host({ roof_access: 'restricted', roof_loss_db: 40 })], antennas: [halfOn] });
    expect(found('duty_factor', content)).toHaveLength(1);
  });

  it('has that one time in the report, and no fence by the envelope', async () => {
    const text = await reportText(siteFile(locked(400)));
    const minutes = Math.round(resultOf(locked(400)).roofs[0].stay_hours * 60);
    expect([
      ...new Set(text.match(/не более (чем на )?[\d,]+ (мин|ч) за смену/g).map((own) => own.match(/[\d,]+ \S+/)[0])),
    ]).toEqual([`${minutes} мин`]);
    expect(await reportText(siteFile(locked(8)))).not.toMatch(/Оградить|временным ограждением/);
  });
});
