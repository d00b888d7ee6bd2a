import { describe, expect, it } from 'vitest';
import { probe } from '../../../src/pipeline.js';
import { antenna, dB, freeSpace, host, load, rectangle, SECTOR, site } from '../../helpers.js';
import {
  readingAt,
  resultOf,
  resultWithRemedies,
  roofAt,
  doubtedRoof,
  statusOf,
  withProtocols,
} from '../../verdict/judging.js';
import { randomStation } from '../../verdict/random-stations.js';
import { planOf, powersIn, withPowers } from './plans.js';

const POWER = { vary: ['power'] };

function expectWithinTenthOfDb(powersW, expectedW) {
  powersW.forEach((powerW, i) => expect(Math.abs(dB(powerW / expectedW[i]))).toBeLessThan(0.1));
}

/** Isotropic antennas high over the ground, and a control point at the origin of their plane. */
const aroundPoint = (...masts) =>
  site({
    buildings: [host({ outline: rectangle(500, 500, 10, 10) })],
    antennas: masts.map(([x, powerW, more], i) =>
      antenna({ id: `A${i + 1}`, position: [x, 0], height_m: 200, ...more }, { power_w: powerW }),
    ),
    points: [{ id: 'T', position: [0, 0], height_m: 200 }],
  });

const wattsFor = (pfdUwCm2, distanceM) => pfdUwCm2 / freeSpace(1, distanceM);

const panel = (more, powerW = 60, own = {}) =>
  antenna({ height_m: 30, support: 'tower', ...more }, { power_w: powerW, gain_dbi: 17, pattern: SECTOR, ...own });

/** A beam 8° wide that looks at the top of a house 50 m away. */
const facing = (more, own) =>
  site({
    buildings: [{ id: 'N', outline: rectangle(-10, 50, 20, 12), height_m: 24, roof_access: 'none' }],
    antennas: [panel({ mechanical_downtilt_deg: 6, ...more }, 120, own)],
  });

describe('power alone', () => {
  it('shares one limit equally among those that are cut', () => {
    const content = aroundPoint([5, 100], [-10, 100], [40, 100]);
    const left = 10 - freeSpace(100, 40);
    const plan = planOf(content, POWER);
    expectWithinTenthOfDb(powersIn(plan.changed), [wattsFor(left / 2, 5), wattsFor(left / 2, 10), 100]);
    expect(plan.changes.map((own) => own.antenna)).toEqual(['A1', 'A2']);
    expect(plan.loss_db).toBeCloseTo(dB(1e4 / wattsFor(left / 2, 5) / wattsFor(left / 2, 10)), 0);
    expect(plan.places).toMatchObject([{ kind: 'point', id: 'T', antennas: ['A1', 'A2'] }]);
    expect(plan.places[0].ratio_before).toBeCloseTo(
      (freeSpace(100, 5) + freeSpace(100, 10) + freeSpace(100, 40)) / 10,
      1,
    );
  });

  it.each([
    [6, 60],
    [14, 90],
    [22, 200],
  ])('finds the optimum where the worst point moves with the powers: masts %d m apart, %d W', (apartM, powerW) => {
    // The wall of a long tower, 12 m from two isotropic antennas. Its worst point is on their level, anywhere between them.
    const content = site({
      buildings: [{ id: 'N', outline: rectangle(-60, 12, 120, 10), height_m: 150, roof_access: 'none' }],
      antennas: [
        antenna({ position: [0, 0], height_m: 100 }, { power_w: 5 * powerW }),
        antenna({ id: 'A2', position: [apartM, 3], height_m: 100 }, { power_w: 3 * powerW }),
      ],
    });
    const xs = Array.from({ length: 1001 }, (_, i) => (apartM * i) / 1000);
    const perWatt = xs.map((x) => [freeSpace(1, Math.hypot(x, 12)), freeSpace(1, Math.hypot(x - apartM, 9))]);
    let best = [0, 0];
    for (let firstW = 20; firstW < 200; firstW *= 1.002) {
      const secondW = Math.min(...perWatt.map(([a, b]) => (10 - a * firstW) / b));
      if (firstW * secondW > best[0] * best[1]) best = [firstW, secondW];
    }
    expectWithinTenthOfDb(powersIn(planOf(content, POWER).changed), best);
  });

  it('finds the optimum of two sectors against a scan of a whole façade', () => {
    const content = site({
      buildings: [{ id: 'N', outline: rectangle(-30, 40, 60, 12), height_m: 45, roof_access: 'none' }],
      antennas: [panel({ azimuth_deg: 345 }), panel({ id: 'A2', azimuth_deg: 25, height_m: 32.5 }, 80)],
    });
    const points = Array.from({ length: 121 * 41 }, (_, i) => [
      -30 + (i % 121) / 2,
      39.9999,
      29 + Math.floor(i / 121) / 10,
    ]);
    const [a, b] = content.antennas.map((own) =>
      probe(load({ ...content, antennas: [own] }), points).map(({ ratio }) => ratio / own.transmitters[0].power_w),
    );
    let best = [0, 0];
    for (let firstW = 10; firstW < 40; firstW *= 1.003) {
      const secondW = a.reduce((least, own, i) => Math.min(least, (1 - own * firstW) / b[i]), 80);
      if (firstW * secondW > best[0] * best[1]) best = [firstW, secondW];
    }
    expectWithinTenthOfDb(powersIn(planOf(content, POWER).changed), best);
  });

  it('keeps a margin, and leaves an operator alone', () => {
    const content = aroundPoint([5, 100], [-20, 100, { operator: 'Другой' }]);
    const plan = planOf(content, { ...POWER, keep: ['другой'], marginDb: 3 });
    expectWithinTenthOfDb(powersIn(plan.changed), [wattsFor(10 / 10 ** 0.3 - freeSpace(100, 20), 5), 100]);
    expect(plan.kept).toEqual(['A2']);
  });

  it('names the place that the kept antennas alone put over the limit', () => {
    const plan = planOf(aroundPoint([5, 100], [-8, 100]), { keep: ['A2'] });
    expect(plan).toMatchObject({ outcome: 'no_plan', status: 'fail', changes: [] });
    expect(plan.obstacle).toMatchObject({ kind: 'point', id: 'T', cause: 'kept', antennas: ['A2'] });
    expect(plan.obstacle.ratio_after).toBeCloseTo(freeSpace(100, 8) / 10, 1);
  });

  it('refuses to keep what is not there', () => expect(() => planOf(facing(), { keep: ['A7'] })).toThrow(/A7/));

  it('brings a reading under the limit, though the forecast passes', () => {
    const content = withProtocols(roofAt(5), readingAt([0, 0, 22], 40));
    const plan = planOf(content, POWER);
    expectWithinTenthOfDb(powersIn(plan.changed), [powersIn(content)[0] / 4]);
    expect(plan.places).toMatchObject([{ by_reading: true, ratio_before: 4 }]);
    expect(plan.status).not.toBe('fail');
  });

  it('does not let a turn make a reading lapse in place of lowering it', () => {
    const content = withProtocols(doubtedRoof(), readingAt([0, 5, 22], 400));
    expect(planOf(content).power_loss_db).toBeGreaterThan(6);
  });

  it('goes on until no measurement is needed, if asked, and no further', () => {
    const { changed } = planOf(doubtedRoof(), { ...POWER, withoutMeasurement: true });
    expect(resultOf(changed).measurement_points).toEqual([]);
    expect(resultOf(withPowers(changed, [1.025 * powersIn(changed)[0]])).measurement_points).not.toEqual([]);
  });
});

describe('with turns', () => {
  it('finds what a scan of every tilt finds', () => {
    const lossAt = (tiltDeg) => {
      const { margin_db: marginDb } = resultOf(facing({ mechanical_downtilt_deg: tiltDeg }));
      return Math.max(0, -marginDb) + 12 * ((tiltDeg - 6) / 8) ** 2;
    };
    const least = Math.min(...Array.from({ length: 17 }, (_, i) => lossAt(i / 2)));
    expect(least).toBeLessThan(lossAt(6) - 0.5);
    expect(Math.abs(planOf(facing()).loss_db - least)).toBeLessThan(0.1);
  });

  it("keeps within the site file's limits, and turns the electrical tilt only if they allow it", () => {
    const tiltOf = (adjustable) => planOf(facing({ adjustable })).changed.antennas[0].mechanical_downtilt_deg;
    expect([tiltOf({ mechanical_downtilt_deg: [5, 10] }), tiltOf({ mechanical_downtilt_deg: [6, 6] })]).toEqual([5, 6]);
    const adjustable = { mechanical_downtilt_deg: [0, 0], electrical_downtilt_deg: [4, 10] };
    const { changes } = planOf(facing({ mechanical_downtilt_deg: 0, adjustable }, { electrical_downtilt_deg: 6 }));
    expect(changes[0].settings).toEqual([{ key: 'electrical_downtilt_deg', before: [6], after: [4] }]);
    expect(() => tiltOf({ mechanical_downtilt_deg: [0, 4] })).toThrow(/outside/);
  });

  it('writes an uptilt so that it is not doubted, and tells what the status rests on', () => {
    const content = facing({ mechanical_downtilt_deg: 0 }, { electrical_downtilt_deg: 6, duty_factor: 0.9 });
    const { changed, conditions } = planOf(content);
    expect(changed.antennas[0].mechanical_downtilt_deg).toBeLessThan(0);
    expect(load(changed).warnings).toEqual([]);
    expect(conditions.map(({ code }) => code)).toEqual(['closed_roof', 'duty_factor']);
  });

  it('turns an azimuth through north within its limits', () => {
    const plan = planOf(facing({ azimuth_deg: 340, adjustable: { azimuth_deg: [330, 10] } }), {
      vary: ['power', 'azimuth'],
    });
    expect(plan.changed.antennas[0].azimuth_deg).toBe(330);
  });

  it('raises an antenna no more than is needed, and leaves power alone if told to', () => {
    const { changed, loss_db: lossDb } = planOf(facing(), { vary: ['height'] });
    const heightM = changed.antennas[0].height_m;
    expect([lossDb, powersIn(changed), statusOf(changed)]).toEqual([0, [120], expect.not.stringMatching('fail')]);
    expect(statusOf(facing({ height_m: heightM - 0.2 }))).toBe('fail');
  });

  it('names the place that no allowed setting mends', () => {
    const { obstacle } = planOf(facing({ adjustable: { mechanical_downtilt_deg: [5, 7] } }), { vary: ['tilt'] });
    expect(obstacle).toMatchObject({ id: 'N', cause: 'limits' });
    expect(obstacle.ratio_after).toBeGreaterThan(1);
  });

  it('does not turn a beam onto ground that is not surveyed', () => {
    const content = facing({ azimuth_deg: 20 });
    content.site = { id: 'test', surveyed: rectangle(-60, -30, 115, 150) };
    expect(planOf(content, POWER).status).not.toBe('incomplete');
    expect(planOf(content, { vary: ['power', 'azimuth'] }).status).not.toBe('incomplete');
  });
});

describe('headroom', () => {
  it('is what takes the worst point to the limit, for each antenna and for all', () => {
    const { outcome, headroom } = planOf(aroundPoint([10, 40], [-20, 100]));
    const [first, second] = [freeSpace(40, 10), freeSpace(100, 20)];
    const left = 10 - first - second;
    expect(outcome).toBe('unchanged');
    [wattsFor(left, 10), wattsFor(left, 20), (140 * left) / (first + second)].forEach((watts, i) => {
      expect(headroom[i].headroom_w).toBeLessThan(watts);
      expect(headroom[i].headroom_w).toBeGreaterThan(0.98 * watts);
    });
    expect(headroom[0].place).toEqual({ kind: 'point', id: 'T' });
  });

  it('ends where the zone would leave the surveyed ground', () => {
    const content = { ...aroundPoint([100, 40]), site: { id: 'test', surveyed_radius_m: 12 } };
    const [{ gap, headroom_w: watts }] = planOf(content).headroom;
    expect(gap.code).toBe('zone_beyond_survey');
    expect(40 + watts).toBeLessThan(wattsFor(10, 12));
    expect(40 + watts).toBeGreaterThan(0.96 * wattsFor(10, 12));
  });
});

const SEEDS = process.env.PRTO_SEEDS
  ? Array.from({ length: Number(process.env.PRTO_SEEDS) }, (_, i) => i + 1)
  : [1, 2, 4, 14, 35, 110];

/** A remedy's loss by the measure in docs/plans.md. NaN for one that a plan may not make. */
function lossOfRemedy({ antennas }, { steps }) {
  const losses = steps.flatMap((step) => {
    if ('building' in step) return [NaN];
    const own = antennas.filter(({ id }) => step.antennas.includes(id));
    const transmitters = own.flatMap((each) => each.transmitters);
    if (step.kind === 'power') return transmitters.map(({ power_w: powerW }, i) => dB(powerW / step.power[i].power_w));
    if (step.kind === 'height') return [0];
    // A bracket is set to half degrees. The dipoles of these stations are 78° wide.
    const [plane, change] =
      step.kind === 'tilt' ? ['vertical', Math.ceil(2 * Math.abs(step.change)) / 2] : ['horizontal', step.change];
    if (
      step.beam_up_deg > 0 ||
      (step.kind === 'tilt' &&
        transmitters.some((each) => (each.electrical_downtilt_deg ?? 0) < change && step.change < 0))
    )
      return [NaN];
    return transmitters.map(
      ({ pattern }) => 12 * (change / (pattern[plane].beamwidth_deg ?? (plane === 'vertical' ? 78 : Infinity))) ** 2,
    );
  });
  return losses.reduce((sum, loss) => sum + loss);
}

it.each(SEEDS)('a plan complies and beats each remedy, and headroom holds (station %d)', (seed) => {
  const content = randomStation(seed);
  const plan = planOf(content, { vary: ['power', 'tilt', 'azimuth', 'height'] });
  const { status, remedies } = resultWithRemedies(content);
  expect([plan.status_before, plan.outcome]).toEqual([status, status === 'fail' ? 'plan' : 'unchanged']);
  expect(resultOf(plan.changed).status).toBe(plan.status);
  expect(plan.status).not.toBe('fail');
  for (const remedy of remedies?.options ?? [])
    if (remedy.status !== 'incomplete')
      expect(plan.loss_db).not.toBeGreaterThan(1.02 * lossOfRemedy(content, remedy) + 0.06);
  plan.headroom.slice(0, content.antennas.length).forEach(({ transmitters: [{ after_w: mostW }], place }, i) => {
    const statusAt = (powerW) => statusOf(withPowers(content, powersIn(content).with(i, powerW)));
    expect(statusAt(mostW)).not.toMatch(status === 'incomplete' ? /fail/ : /fail|incomplete/);
    if (place) expect(statusAt(mostW * 1.1)).toBe('fail');
  });
});
