import { describe, expect, it } from 'vitest';
import { assessSite } from '../../src/pipeline.js';
import { configurationOf } from '../../src/site/configuration.js';
import { antenna, CITY, fixture, host, load, loadFile, rectangle, site } from '../helpers.js';
import { doubtedRoof, PROTOCOL } from './measured.js';

const resultOf = (content) => assessSite(load(content)).result;
const withProtocols = (content, ...protocols) => {
  const configuration = configurationOf(load(content).antennas);
  const measurements = protocols.map((own) => ({
    protocol: PROTOCOL,
    uncertainty_db: 3,
    power_share: 1,
    configuration,
    ...own,
  }));
  return resultOf({ ...content, measurements });
};
const atPoints = (content, value, [dx, dz] = [0, 0]) =>
  resultOf(content).measurement_points.map(({ x_m, y_m, z_m }, i) => ({
    id: `M${i}`,
    position: [x_m + dx, y_m],
    height_m: z_m + dz,
    ...value,
  }));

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
  ])('with %s', (_, protocol, status) => expect(withProtocols(content, protocol()).status).toBe(status));

  it('keeps its condition where its points are clear and another reading is not', () => {
    const elsewhere = { id: 'Q', position: [-8, -8], height_m: 22, pfd_uw_cm2: 9 };
    const { conditions } = withProtocols(content, { readings: [...readings(1), elsewhere] });
    expect(conditions.map(({ code }) => code)).toEqual(['measurement', 'remeasure']);
  });

  it('takes the later of two protocols at a point, unless the earlier is over the limit', () => {
    const later = { readings: readings(1), protocol: { ...PROTOCOL, date: '2026-12-01' } };
    expect([7, 11].map((pfd) => withProtocols(content, later, { readings: readings(pfd) }).status)).toEqual([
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
    expect(withProtocols(quiet(), reading(x, heightM, 11)).failures).toMatchObject([
      { code: 'measured', values: { place } },
    ]),
  );

  it('has a gap where such a reading is at no place', () =>
    expect(withProtocols(quiet(), reading(20, 30, 11)).gaps).toMatchObject([{ code: 'reading_in_air' }]));

  it("holds a restricted roof to the workers' limit, and keeps the public off it", () => {
    const [under, over] = [24, 26].map((pfd) =>
      withProtocols(quiet({ roof_access: 'restricted' }), reading(5, 22, pfd)),
    );
    expect([under.status, under.conditions[0].code, over.status]).toEqual(['conditional', 'staff_only', 'fail']);
    expect(withProtocols(quiet({ roof_access: 'none' }), reading(5, 22, 11)).conditions).toMatchObject([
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
    expect(withProtocols(quiet(), unsure)).toMatchObject({
      status: 'conditional',
      conditions: [{ code: 'remeasure', values: { unsure: true } }],
      measurement_points: [{ x_m: x }],
    });
    const clearOn = (date) => ({ ...reading(x, heightM, 1), protocol: { ...PROTOCOL, date } });
    const statuses = ['2026-10-01', '2026-12-01'].map((date) => withProtocols(quiet(), unsure, clearOn(date)).status);
    expect(statuses).toEqual(['conditional', 'pass']);
  });

  it('keeps the public off a restricted roof where a reading does not prove their limit', () =>
    expect(withProtocols(quiet({ roof_access: 'restricted' }), reading(5, 22, 9.9)).conditions).toMatchObject([
      { code: 'staff_only' },
    ]));

  it('must measure a lapsed excess again', () => {
    const old = { ...reading(5, 22, 11), configuration: 'K0' };
    expect(withProtocols(quiet(), old)).toMatchObject({ status: 'conditional', conditions: [{ code: 'remeasure' }] });
    expect(withProtocols(quiet(), old, reading(5, 22, 1)).status).toBe('pass');
  });

  it('holds V/m to 3 V/m where there is an FM transmitter', () => {
    const mixed = site({
      buildings: [host()],
      antennas: [antenna({}, { power_w: 0.1 }, { power_w: 0.1, frequency_mhz: 100 })],
    });
    const statusWith = (value) =>
      withProtocols(mixed, { readings: [{ id: '1', position: [5, 5], height_m: 22, ...value }] }).status;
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
  expect(withProtocols(content, { readings }).failures).toMatchObject([{ code: 'public_limit' }]);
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

describe("the antennas' code", () => {
  const codeOf = (more, transmitter) =>
    configurationOf(load(site({ antennas: [antenna(more, transmitter ?? {})] })).antennas);

  it('follows every figure, and no name', () => {
    const moved = [{ azimuth_deg: 1 }, { height_m: 25.1 }, { position: [0.1, 0] }, { mechanical_downtilt_deg: 1 }].map(
      (more) => codeOf(more),
    );
    const retuned = [
      { power_w: 11 },
      { count: 2 },
      { gain_dbi: 1 },
      { loss_db: 1 },
      { frequency_mhz: 901 },
      { duty_factor: 0.9 },
    ].map((more) => codeOf({}, more));
    expect(new Set([codeOf(), ...moved, ...retuned]).size).toBe(11);
    expect(codeOf({ id: 'B', model: 'x' })).toBe(codeOf());
  });

  // Stored site files hold this code. Were it to change, their readings would all lapse.
  it('stays what release 0.3 wrote', () => expect(configurationOf(loadFile(CITY).antennas)).toBe('KD49F9CEA1289'));
});
