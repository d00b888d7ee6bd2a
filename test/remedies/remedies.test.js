import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { antenna, dB, fixture, freeSpace, host, site } from '../helpers.js';
import { resultOf, resultWithRemedies } from '../verdict/judging.js';

describe('remedies for an isotropic source 5 m over a roof', () => {
  const levelAt = (powerW, aboveM) => freeSpace(powerW, aboveM - 2) + freeSpace(powerW, aboveM + 2);
  const roof = (powerW) =>
    site({
      buildings: [host()],
      antennas: [antenna({}, { power_w: powerW }), antenna({ id: 'far', position: [900, 0] }, { power_w: 1 })],
    });
  let remedies;
  beforeAll(() => ({ remedies } = resultWithRemedies(roof(40))));

  it('name only the antenna responsible, and its most power', () => {
    const mostW = 10 / levelAt(1, 5);
    expect(remedies.antennas).toEqual(['A1']);
    expect(remedies.power[0].power_w).toBeLessThanOrEqual(mostW);
    expect(remedies.power[0].power_w).toBeGreaterThan(0.995 * mostW);
  });

  it('give the least extra height', () => {
    expect(levelAt(40, 5 + remedies.extra_height_m)).toBeLessThanOrEqual(10);
    expect(levelAt(40, 5 + remedies.extra_height_m - 0.1)).toBeGreaterThan(10);
  });

  it('say that tilt cannot help', () => expect(remedies.downtilt_change_deg).toBeNull());

  it('give the time limit for restricted access, but none above the ceiling', () => {
    expect(remedies.restricted_access).toMatchObject([
      { building: 'host', stay_hours: Math.floor(2000 / levelAt(40, 5)) / 10 },
    ]);
    expect(resultWithRemedies(roof(1000)).remedies.restricted_access).toBeNull();
  });

  it('give way to the power margin where the site passes', () => {
    expect(resultWithRemedies(roof(2))).toMatchObject({
      remedies: null,
      margin_db: expect.closeTo(dB(10 / levelAt(2, 5)) - 0.005, 2),
    });
  });
});

describe('each remedy for the failing fixture', () => {
  const withChange = (change, judged = resultOf) => {
    const content = parse(readFileSync(fixture('failing.yaml'), 'utf8'));
    change(content.antennas[0]);
    return judged(content);
  };
  let remedies;
  beforeAll(() => ({ remedies } = withChange(() => {}, resultWithRemedies)));

  it('passes when typed into the site file, and fails a little short of that', () => {
    const verdicts = (apply) => [0, 1].map((short) => withChange((entry) => apply(entry, short)).verdict);
    expect(
      verdicts((entry, short) => (entry.transmitters[0].power_w = remedies.power[0].power_w * (1 + 0.02 * short))),
    ).toEqual(['pass', 'fail']);
    expect(verdicts((entry, short) => (entry.height_m += remedies.extra_height_m - 0.1 * short))).toEqual([
      'pass',
      'fail',
    ]);
  });

  it('does not offer restricted access against a house in the zone', () =>
    expect(remedies.restricted_access).toBeNull());
});

it('finds the least change of tilt that lifts a beam off a house', () => {
  const content = (tiltDeg) => {
    const entry = parse(readFileSync(fixture('failing.yaml'), 'utf8'));
    entry.buildings.shift();
    entry.antennas[0].mechanical_downtilt_deg = tiltDeg;
    return entry;
  };
  const changeDeg = resultWithRemedies(content(3)).remedies.downtilt_change_deg;
  expect(
    [changeDeg, changeDeg - 0.1 * Math.sign(changeDeg), -changeDeg].map(
      (change) => resultOf(content(3 + change)).verdict,
    ),
  ).toEqual(['pass', 'fail', 'fail']);
});
