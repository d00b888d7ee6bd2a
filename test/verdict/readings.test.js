import { describe, expect, it } from 'vitest';
import { assessSite } from '../../src/pipeline.js';
import { antenna, fixture, freeSpace, host, loadFile, rectangle, site } from '../helpers.js';
import {
  atPoints,
  doubtedRoof,
  PROTOCOL,
  readingAt,
  resultOf,
  roofAt,
  statusOf,
  verdictCase,
  withProtocols,
} from './judging.js';

const resultWith = (...args) => resultOf(withProtocols(...args));

describe('a roof that waits for measurement', () => {
  const content = doubtedRoof();
  const readings = (pfd, offset) => atPoints(content, { pfd_uw_cm2: pfd }, offset);

  it.each([
    ['5.0 with 3 dB is 9.98', () => ({ readings: readings(5) }), 'pass'],
    ['5.02 with 3 dB is over 10', () => ({ readings: readings(5.02) }), 'conditional'],
    ['10 is not over', () => ({ readings: readings(10) }), 'conditional'],
    ['10.01 is', () => ({ readings: readings(10.01) }), 'fail'],
    ['3 at a quarter of the power is 12', () => ({ readings: readings(3), power_share: 0.25 }), 'fail'],
    [
      '4.3 V/m, which is not the quantity of the band',
      () => ({ readings: atPoints(content, { e_v_m: 4.3 }) }),
      'conditional',
    ],
    ['6.2 V/m is 10.2', () => ({ readings: atPoints(content, { e_v_m: 6.2 }) }), 'fail'],
    ['a reading within 1 m and 0.3 m', () => ({ readings: readings(1, [0.99, -0.29]) }), 'pass'],
    ['one 1.05 m away', () => ({ readings: readings(1, [1.05, 0]) }), 'conditional'],
    ['one 0.35 m lower', () => ({ readings: readings(1, [0, -0.35]) }), 'conditional'],
    [
      'a second reading that does not clear the point',
      () => ({ readings: [...readings(1), ...readings(7)] }),
      'conditional',
    ],
    [
      'no stated uncertainty, taken as 6 dB',
      () => ({ readings: readings(3), uncertainty_db: undefined }),
      'conditional',
    ],
    ['no stated power', () => ({ readings: readings(1), power_share: undefined }), 'incomplete'],
    ['no configuration', () => ({ readings: readings(1), configuration: undefined }), 'conditional'],
    ['no configuration, but over the limit', () => ({ readings: readings(11), configuration: undefined }), 'fail'],
    [
      'a lapsed calibration',
      () => ({ readings: readings(1), protocol: { ...PROTOCOL, calibrated_until: '2026-11-01' } }),
      'incomplete',
    ],
  ])('with %s', (_, protocol, status) => expect(statusOf(withProtocols(content, protocol()))).toBe(status));

  it('keeps its condition where its points are clear and another reading is not', () => {
    const elsewhere = { id: 'Q', position: [-8, -8], height_m: 22, pfd_uw_cm2: 9 };
    const { conditions } = resultWith(content, { readings: [...readings(1), elsewhere] });
    expect(conditions.map(({ code }) => code)).toEqual(['measurement', 'remeasure']);
  });

  it('takes the later of two protocols at a point, unless the earlier is over the limit', () => {
    const later = { readings: readings(1), protocol: { ...PROTOCOL, date: '2026-12-01' } };
    expect([7, 11].map((pfd) => resultWith(content, later, { readings: readings(pfd) }).status)).toEqual([
      'pass',
      'fail',
    ]);
  });
});

describe('a site that passes by the forecast', () => {
  const neighbour = { id: 'N', outline: rectangle(30, 0, 10, 10), height_m: 15 };
  const quiet = (roof) => site({ buildings: [host(roof), neighbour], antennas: [antenna({}, { power_w: 0.1 })] });
  const reading = (x, heightM, pfd) => ({
    readings: [{ id: '1', position: [x, 5], height_m: heightM, pfd_uw_cm2: pfd }],
  });

  it.each([
    ['roof', 5, 21.7],
    ['indoors', 35, 10],
    ['facade', 29.5, 10],
    ['ground', 20, 1.7],
  ])('fails by a reading at its %s', (place, x, heightM) =>
    expect(resultWith(quiet(), reading(x, heightM, 11)).failures).toMatchObject([
      { code: 'measured', values: { place } },
    ]),
  );

  it('has a gap where such a reading is at no place', () =>
    expect(resultWith(quiet(), reading(20, 30, 11)).gaps).toMatchObject([{ code: 'reading_in_air' }]));

  it("holds a restricted roof to the workers' limit, and keeps the public off it", () => {
    const [under, over] = [24, 26].map((pfd) =>
      resultWith(quiet({ roof_access: 'restricted', stay_hours: 8 }), reading(5, 22, pfd)),
    );
    expect([under.status, under.conditions[0].code, over.status]).toEqual(['conditional', 'staff_only', 'fail']);
    expect(resultWith(quiet({ roof_access: 'none' }), reading(5, 22, 11)).conditions).toMatchObject([
      { code: 'closed_roof' },
    ]);
  });

  it.each([
    [5, 21.7],
    [35, 10],
    [29.5, 10],
    [20, 1.7],
  ])('must measure again at x = %d, where the uncertainty takes a reading over the limit', (x, heightM) => {
    const unsure = reading(x, heightM, 9.9);
    expect(resultWith(quiet(), unsure)).toMatchObject({
      status: 'conditional',
      conditions: [{ code: 'remeasure', values: { unsure: true } }],
      measurement_points: [{ x_m: x }],
    });
    const clearOn = (date) => ({ ...reading(x, heightM, 1), protocol: { ...PROTOCOL, date } });
    const statuses = ['2026-10-01', '2026-12-01'].map((date) => resultWith(quiet(), unsure, clearOn(date)).status);
    expect(statuses).toEqual(['conditional', 'pass']);
  });

  it('keeps the public off a restricted roof where a reading does not prove their limit', () =>
    expect(resultWith(quiet({ roof_access: 'restricted' }), reading(5, 22, 9.9)).conditions).toMatchObject([
      { code: 'staff_only' },
    ]));

  it('must measure a lapsed excess again', () => {
    const old = { ...reading(5, 22, 11), configuration: 'K0' };
    expect(resultWith(quiet(), old)).toMatchObject({ status: 'conditional', conditions: [{ code: 'remeasure' }] });
    expect(resultWith(quiet(), old, reading(5, 22, 1)).status).toBe('pass');
  });

  it('holds V/m to 3 V/m where there is an FM transmitter', () => {
    const mixed = site({
      buildings: [host()],
      antennas: [antenna({}, { power_w: 0.1 }, { power_w: 0.1, frequency_mhz: 100 })],
    });
    const statusWith = (value) =>
      resultWith(mixed, { readings: [{ id: '1', position: [5, 5], height_m: 22, ...value }] }).status;
    expect([{ e_v_m: 3.1 }, { pfd_uw_cm2: 6 }, { e_v_m: 2.2, pfd_uw_cm2: 6 }].map(statusWith)).toEqual([
      'fail',
      'conditional',
      'fail',
    ]);
  });
});

it('no reading lifts a failure by the method', () => {
  const content = site({ buildings: [host()], antennas: [antenna({}, { power_w: 20 })] });
  const { x_m, y_m, z_m } = resultOf(content).roofs[0].max;
  const readings = [{ id: '1', position: [x_m, y_m], height_m: z_m, pfd_uw_cm2: 1 }];
  expect(resultWith(content, { readings }).failures).toMatchObject([{ code: 'public_limit' }]);
});

it("a reading in the room lifts the condition on a roof slab's loss", () => {
  const loaded = loadFile(fixture('cases', 'sites', 'top-floor.yaml'));
  const codes = (measurements) => assessSite({ ...loaded, measurements }).result.conditions.map(({ code }) => code);
  const readings = assessSite(loaded)
    .result.measurement_points.filter(({ place }) => place === 'indoors')
    .map(({ x_m, y_m, z_m }) => ({ id: '1', position: [x_m, y_m], zM: z_m, pfdUwCm2: 1 }));
  const protocol = { date: '2026-01-01', calibratedUntil: '2027-01-01', powerShare: 1, antennas: 'same', readings };
  expect([[], [protocol]].map((own) => codes(own).includes('roof_loss'))).toEqual([true, false]);
});

describe('a reading clears a point', () => {
  const waiting = (content) =>
    resultOf(content).measurement_points.map(({ place, x_m }) => `${place} ${Math.round(x_m) + 0}`);

  it('only after it is raised by the forecast at the point over the forecast at its own spot', () => {
    const reading = (position) => (content) =>
      Object.assign(content.measurements[0].readings[0], { position, height_m: 20 });
    expect(resultOf(verdictCase('reading-off-beam')).conditions).toMatchObject([{ code: 'wall_loss' }]);
    expect(resultOf(verdictCase('reading-off-beam', reading([0, 15.3]))).status).toBe('pass');
  });

  it('only from the same side of a wall', () => {
    expect(waiting(verdictCase('reading-behind-wall'))).toEqual(['facade 0', 'facade 90']);
    const [{ x_m, y_m }] = resultOf(
      verdictCase('one-reading-two-walls', (own) => delete own.measurements),
    ).measurement_points;
    const atFirstWall = ({ measurements }) => (measurements[0].readings[0].position = [x_m - 0.1, y_m]);
    expect(waiting(verdictCase('one-reading-two-walls', atFirstWall))).toEqual(['facade 90']);
  });

  it("only in the band's own quantity", () => {
    const inVM = ({ measurements }) => Object.assign(measurements[0].readings[0], { pfd_uw_cm2: undefined, e_v_m: 1 });
    const [wrong, right] = [undefined, inVM].map((change) => resultOf(verdictCase('vhf-wrong-probe', change)));
    expect(wrong).toMatchObject({ readings: [{ result: 'unproven' }], warnings: [{ code: 'measure.other_quantity' }] });
    expect([wrong, right].map(({ measurement_points: points }) => points.length)).toEqual([1, 0]);
  });

  describe('on a site with both quantities', () => {
    /** The rooms are 5.5 m from the source. With no loss they have the FM band at 1.5 of its limit, and the other at a tenth. */
    const wattsFor = (pfd) => pfd / freeSpace(1, 5.5);
    const content = site({
      buildings: [host({ roof_access: 'none' })],
      antennas: [antenna({}, { power_w: wattsFor(1) }, { power_w: wattsFor((1.5 * 9) / 3.77), frequency_mhz: 100 })],
    });
    const isLifted = (...values) =>
      !resultWith(content, { readings: values.flatMap((value) => atPoints(content, value)) }).conditions.some(
        ({ code }) => code === 'roof_loss',
      );

    it('with the envelope, not with zero, for a band that was not read', () =>
      expect(
        [{ pfd_uw_cm2: 0.1 }, { e_v_m: 0.5 }, { pfd_uw_cm2: 0.1, e_v_m: 0.5 }].map((value) => isLifted(value)),
      ).toEqual([false, true, true]));

    it('and counts that envelope against a reading that is nearly at the limit', () => {
      // 2.08 V/m with 3 dB is 0.96 of the limit, and the other band adds over a tenth.
      expect(resultWith(content, { readings: atPoints(content, { e_v_m: 2.08 }) }).readings[0].result).toBe('unsure');
    });
  });

  it('that is a control point, but not through a wall', () => {
    const content = roofAt(0.01, {}, { points: [{ id: 'T', position: [10.3, 0], height_m: 10 }] });
    const verdictWith = (x) => resultWith(content, readingAt([x, 0, 10], 11)).points[0].verdict;
    expect([10.5, 9.7].map(verdictWith)).toEqual(['fail', 'pass']);
  });
});

describe('when only powers have changed, a reading', () => {
  const at = (powerW, change = () => {}) =>
    resultOf(
      verdictCase('lapsed-flat', (content) => {
        content.antennas[0].transmitters[0].power_w = powerW;
        change(content);
      }),
    );

  it('is scaled, and can fail its place', () => {
    expect(at(17)).toMatchObject({
      status: 'fail',
      failures: [{ code: 'measured', values: { pfd: 15.3, place: 'facade' } }],
    });
    expect(at(17).readings[0]).toMatchObject({ result: 'lapsed', rescaled: true });
    expect([10, 11.1, 11.2].map((watts) => at(watts).status)).toEqual(['conditional', 'conditional', 'fail']);
  });

  it('is not scaled if anything else has changed too, and must be taken again', () =>
    expect(at(17, ({ antennas }) => (antennas[0].azimuth_deg = 1))).toMatchObject({
      status: 'conditional',
      conditions: [{ code: 'remeasure', values: { pfd: 9 } }],
    }));

  it("is scaled by each transmitter's share at its spot", () => {
    const pair = (powers) =>
      site({
        antennas: [
          antenna({}, { power_w: powers[0] }),
          antenna({ id: 'A2', position: [22.8, 0] }, { power_w: powers[1] }),
        ],
      });
    const { measurements } = withProtocols(pair([1, 1]), readingAt([0, 0, 2.2], 3));
    // The second antenna is √2 times as far, so it gave a third of the 3. At this height the soil does not count.
    expect(resultOf({ ...pair([1, 4]), measurements }).readings[0].pfd_uw_cm2).toBeCloseTo(2 + 4, 1);
  });

  it('keeps the condition that it caused', () => {
    const { measurements } = withProtocols(roofAt(1, { roof_access: 'none' }), readingAt([5, 5, 22], 11));
    const { conditions, measurement_points: points } = resultOf({
      ...roofAt(1.1, { roof_access: 'none' }),
      measurements,
    });
    expect([conditions.map(({ code }) => code), points.length]).toEqual([['closed_roof', 'remeasure'], 1]);
  });

  it('gives way to a new reading at its spot', () => {
    const { measurements } = withProtocols(roofAt(1), readingAt([5, 5, 22], 9));
    const anew = withProtocols(roofAt(2), readingAt([5, 5, 22], 0.5));
    const statusWith = (more) => resultOf({ ...anew, measurements: [...measurements, ...more] }).status;
    expect([[], anew.measurements].map(statusWith)).toEqual(['fail', 'pass']);
  });

  it('clears nothing', () => {
    const content = doubtedRoof();
    const measured = withProtocols(content, { readings: atPoints(content, { pfd_uw_cm2: 1 }) });
    measured.antennas[0].transmitters[0].power_w *= 0.99;
    expect(resultOf(measured).conditions).toMatchObject([{ code: 'measurement' }]);
  });
});
