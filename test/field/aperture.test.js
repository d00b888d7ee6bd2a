// One ray's estimate in free space, against antennas summed here element by element.
import { describe, expect, it } from 'vitest';
import { aperturesOf, powerAt } from '../../src/field/aperture.js';
import { horizontalLogarithm, horizontalPowerAt } from '../../src/field/lobes.js';
import { horizontalCell } from '../../src/field/tables.js';
import { worstCase } from '../../src/antenna/worst-case.js';
import { sectorCut } from '../../src/antenna/cuts.js';
import { dB } from '../helpers.js';

const RAD = Math.PI / 180;
const OMNI = { kind: 'omni' };
const steps = (from, to, step) => Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, i) => from + i * step);
const line = (length, tiltDeg = 0, dipoleElement = false) => ({
  kind: 'line',
  length,
  tiltRad: tiltDeg * RAD,
  dipoleElement,
});

/** The estimate of F² by depression and bearing, at 900 MHz. */
function estimate(vertical, horizontal, gainLinear = 60, distanceM = 1e5) {
  const emitter = { peakAt1m: 1, gainLinear, wavelengthM: 1 / 3, pattern: { kind: 'cuts', vertical, horizontal } };
  const [aperture] = aperturesOf({ emitters: [emitter] });
  return (downDeg, bearingDeg) => {
    const [levelM, down] = [Math.cos, Math.sin].map((part) => distanceM * part(downDeg * RAD));
    const [ahead, right] = [Math.cos, Math.sin].map((part) => levelM * part(bearingDeg * RAD));
    return powerAt(aperture, { ahead, right, down }) * distanceM ** 2;
  };
}

/** The power of a row of sources `spacing` wavelengths apart, at a sine from its beam. */
function rowPower(volts, spacing, sine) {
  const sum = (part) => volts.reduce((total, v, i) => total + v * part(2 * Math.PI * spacing * i * sine), 0);
  return (sum(Math.cos) ** 2 + sum(Math.sin) ** 2) / sum(() => 1) ** 2;
}

const dipolePower = (cosine) => Math.cos((Math.PI / 2) * cosine) ** 2 / (1 - cosine ** 2);
const EIGHT = Array(8).fill(1);

describe('a line', () => {
  it.each([0, 5, 10])('is at most 2 dB under eight slanted dipoles before a reflector, tilted by %d°', (tiltDeg) => {
    const at = estimate(line(6.4, tiltDeg), sectorCut(90, 25));
    for (const downDeg of steps(-89, 89, 1).filter((deg) => Math.abs(deg - tiltDeg) > 8))
      for (const bearingDeg of steps(-80, 80, 10)) {
        const [up, level] = [-Math.sin(downDeg * RAD), Math.cos(downDeg * RAD)];
        const [ahead, right] = [level * Math.cos(bearingDeg * RAD), level * Math.sin(bearingDeg * RAD)];
        const tier = dipolePower((right + up) / Math.SQRT2) * Math.sin((Math.PI / 2) * ahead) ** 2;
        const truth = tier * rowPower(EIGHT, 0.8, -up - Math.sin(tiltDeg * RAD));
        expect(dB(at(downDeg, bearingDeg) / truth)).toBeGreaterThan(-2);
      }
  });

  it("follows a collinear's lobes down to the nadir, unless the gain is a panel's", () => {
    const [collinear, panel] = [12.8, 60].map((gainLinear) => estimate(line(6.4), OMNI, gainLinear));
    for (const downDeg of steps(40, 89, 1))
      expect(collinear(downDeg, 0)).toBeGreaterThan(
        0.999 * rowPower(EIGHT, 0.8, Math.sin(downDeg * RAD)) * dipolePower(Math.sin(downDeg * RAD)),
      );
    expect(dB(panel(88, 0) / collinear(88, 0))).toBeGreaterThan(3);
  });

  it("covers the foot of a tapered stack's main lobe", () => {
    // A cosine taper over 8.59 λ has the beamwidth of a uniform 6.4 λ.
    const volts = steps(0.5, 100, 1).map((i) => Math.sin((Math.PI * i) / 100));
    const at = estimate(line(6.4), OMNI);
    for (const downDeg of steps(4.5, 10, 0.5))
      expect(at(downDeg, 0)).toBeGreaterThan(rowPower(volts, 0.0859, Math.sin(downDeg * RAD)));
  });

  it('with a range of tilts covers the lobes at each of them', () => {
    const pattern = { kind: 'cuts', vertical: line(6.4), horizontal: OMNI };
    const range = estimate(worstCase([{ pattern, gainDbi: 18, shiftDeg: [0, 10] }]).pattern.vertical, OMNI);
    for (const tiltDeg of [0, 4, 10]) {
      const at = estimate(line(6.4, tiltDeg), OMNI);
      for (const downDeg of steps(-89, 89, 1)) expect(dB(range(downDeg, 0) / at(downDeg, 0))).toBeGreaterThan(-0.3);
    }
  });
});

describe('a sector', () => {
  it('keeps the plain formula in its main lobe at 200 m', () => {
    const at = estimate(line(6, 6), sectorCut(85, 25), 50, 200);
    for (const [offDeg, bearingDeg] of [
      [0, 0],
      [0, 40],
      [2, 25],
      [-2, -25],
    ]) {
      const u = 6 * Math.PI * Math.sin(offDeg * RAD);
      const across = 0.5 ** (Math.log(Math.cos(bearingDeg * RAD)) / Math.log(Math.cos(42.5 * RAD)));
      expect(Math.abs(dB(at(6 + offDeg, bearingDeg) / ((u ? Math.sin(u) / u : 1) ** 2 * across)))).toBeLessThan(0.15);
    }
  });

  it("has a slanted dipole's extra power between the cuts, unless its dipoles are upright", () => {
    // At the side and 45° down one dipole is broadside and the other end-on, so one gives twice their mean.
    const array = (dipoleElement) => ({ kind: 'array', elements: 1, spacing: 1, tiltRad: 0, dipoleElement });
    const [slanted, upright] = [false, true].map((own) => estimate(array(own), sectorCut(30, 25))(45, 90));
    expect(slanted / (upright / dipolePower(Math.SQRT1_2))).toBeGreaterThan(1.99);
  });

  it('covers the side lobes of a row of eight columns', () => {
    const at = estimate(line(6.4), sectorCut(12.8, 30));
    for (const bearingDeg of steps(10, 90, 1))
      expect(dB(at(0, bearingDeg) / rowPower(EIGHT, 0.5, Math.sin(bearingDeg * RAD)))).toBeGreaterThan(-0.5);
  });
});

describe('a lopsided horizontal cut', () => {
  const logarithm = horizontalLogarithm({ kind: 'table', anglesDeg: [-180, -60, 20, 180], lossDb: [25, 20, 0, 25] });
  const at = (bearingDeg, cosine) =>
    horizontalPowerAt(logarithm, horizontalCell(Math.cos(bearingDeg * RAD), Math.sin(bearingDeg * RAD)), cosine);

  it('has no step straight behind, and no front or back straight down', () => {
    expect(at(179.99, 0.5) / at(-179.99, 0.5)).toBeCloseTo(1, 2);
    for (const bearingDeg of [0, 90, -150]) expect(at(bearingDeg, 0)).toBe(1);
  });

  it('never grows towards the back or the horizon, which the search relies on', () => {
    for (const bearingDeg of steps(-175, 175, 5))
      for (const cosine of steps(0.1, 0.9, 0.1)) {
        const here = at(bearingDeg, cosine) * (1 + 1e-9);
        expect(at(bearingDeg + 4 * Math.sign(bearingDeg), cosine)).toBeLessThanOrEqual(here);
        expect(at(bearingDeg, cosine + 0.1)).toBeLessThanOrEqual(here);
      }
  });
});
