import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Model } from '../../src/exposure/model.js';
import { raysAt } from '../../src/field/explain.js';
import { assess, loadSite, probe } from '../../src/index.js';
import { antenna, dB, fixture, freeSpace, host, load, pfdOf, readCsv, rectangle, site } from '../helpers.js';

const reference = (name) => fixture('reference', 'formula', name);
const cases = readdirSync(reference('')).filter((name) => name.endsWith('.yaml'));

describe('an independent implementation of the method', () => {
  it('has eight sites', () => expect(cases).toHaveLength(8));

  it.each(cases)('agrees at every point of %s within 0.5 %% + 0.001 µW/cm²', (name) => {
    const rows = readCsv(reference(name.replace('.yaml', '.csv')));
    const values = probe(
      loadSite(reference(name)),
      rows.map((row) => row.slice(0, 3)),
    );
    expect(rows.length).toBeGreaterThan(80);
    rows.forEach(([, , , expected], i) =>
      expect(Math.abs(values[i].pfd_uw_cm2 - expected)).toBeLessThanOrEqual(0.005 * expected + 0.001),
    );
  });
});

describe("the paper's example", () => {
  it.each([
    ['centre', 0.7],
    ['edge', 1.02],
  ])('passes with the antenna 5 m up at the %s, highest in the far corner', (place, atK1) => {
    const {
      verdict,
      roofs: [{ max }],
    } = assess(loadSite(reference(`gsm-${place}-5m.yaml`))).result;
    expect(verdict).toBe('pass');
    expect(Math.hypot(max.x_m + 13.5, max.y_m + 4)).toBeLessThan(0.01);
    expect(max.pfd_uw_cm2 / 1.15 ** 2).toBeCloseTo(atK1, 2);
  });

  it.each(['centre', 'edge'])('fails with the antenna 2 m up at the %s, where the plane passes through it', (place) => {
    const {
      verdict,
      roofs: [roof],
    } = assess(loadSite(reference(`gsm-${place}-2m.yaml`))).result;
    expect([verdict, roof.verdict, roof.permitted_hours]).toEqual(['fail', 'fail', 0]);
    expect(roof.max.pfd_uw_cm2 / freeSpace(50 * 0.96 * 1.6 * 1.15 ** 2, 0.1)).toBeCloseTo(1, 3);
  });
});

describe('mechanical tilt', () => {
  it.each([
    [0, 10, 0, 0],
    [90, 0, 90, 0],
    [180, 0, 180, 10],
    [60, 30, 55.61, 24.66],
    [90, 60, 73.26, 58.53],
    [180, 85, 0, 85],
  ])('of 10° turns bearing %d°, depression %d° into %d°, %d°', (bearing, depression, phi, alpha) => {
    const { scene } = new Model(load(site({ antennas: [antenna({ mechanical_downtilt_deg: 10 })] })));
    const [a, d] = [bearing, depression].map((deg) => (deg * Math.PI) / 180);
    const [ray] = raysAt(scene, 10 * Math.cos(d) * Math.sin(a), 10 * Math.cos(d) * Math.cos(a), 25 - 10 * Math.sin(d));
    expect(Math.abs(ray.bearingDeg)).toBeCloseTo(phi, 2);
    expect(ray.depressionDeg).toBeCloseTo(alpha, 2);
  });
});

describe('patterns', () => {
  const withPattern = (vertical, horizontal = { kind: 'omni' }) =>
    pfdOf(site({ antennas: [antenna({}, { pattern: { vertical, horizontal } })] }));
  const lossDb = (pfd, bearingDeg, depressionDeg) => {
    const [a, d] = [bearingDeg, depressionDeg].map((deg) => (deg * Math.PI) / 180);
    return dB(
      freeSpace(10, 10) / pfd(10 * Math.cos(d) * Math.sin(a), 10 * Math.cos(d) * Math.cos(a), 25 - 10 * Math.sin(d)),
    );
  };

  it('reads digitised tables linearly in dB, each normalised to its own peak', () => {
    const pfd = withPattern(
      {
        kind: 'table',
        points: [
          [-90, 32],
          [0, 5],
          [4, 2],
          [14, 22],
          [90, 32],
        ],
      },
      {
        kind: 'table',
        points: [
          [0, 0],
          [60, 6],
          [180, 24],
          [300, 12],
        ],
      },
    );
    expect(lossDb(pfd, 0, 4)).toBeCloseTo(0, 6);
    expect(lossDb(pfd, 30, 9)).toBeCloseTo(3 + 10, 6);
    expect(lossDb(pfd, -30, 0)).toBeCloseTo(6 + 3, 6);
    expect(lossDb(pfd, 180, 4)).toBeCloseTo(24, 6);
  });

  it('mirrors a horizontal table that covers one side, and reads negative values as gains', () => {
    const pfd = withPattern(
      { kind: 'dipole' },
      {
        kind: 'table',
        points: [
          [0, 0],
          [90, -10],
          [180, -20],
        ],
      },
    );
    expect(lossDb(pfd, -45, 0)).toBeCloseTo(5, 6);
  });

  it('normalises a long dipole to its peak, which is off the broadside', () => {
    const pfd = withPattern({ kind: 'dipole', arm_m: 0.333103 });
    const losses = Array.from({ length: 900 }, (_, i) => lossDb(pfd, 0, i / 10));
    expect(Math.min(...losses)).toBeCloseTo(0, 3);
    expect(losses[0]).toBeGreaterThan(40);
  });
});

describe('roofs of several levels', () => {
  const lift = { id: 'lift', outline: rectangle(2, -2, 3, 4), height_m: 23 };
  const direct = (x, y, z) => freeSpace(10, Math.hypot(x, y, 25 - z));
  const image = (x, y, z, roofM) => freeSpace(10, Math.hypot(x, y, 25 + z - 2 * roofM));
  const pfd = pfdOf(site({ buildings: [host(), lift] }));

  it('adds the image of each roof that holds the specular point', () => {
    expect(pfd(-7, 0, 22)).toBeCloseTo(direct(-7, 0, 22) + image(-7, 0, 22, 20), 9);
    expect(pfd(9, 0, 27)).toBeCloseTo(direct(9, 0, 27) + image(9, 0, 27, 23), 9);
    expect(pfd(14, 0, 27)).toBeCloseTo(direct(14, 0, 27) + image(14, 0, 27, 23) + image(14, 0, 27, 20), 9);
  });

  it('has no image where a higher prism covers the specular point, or off the roof', () => {
    expect(pfd(6, 0, 22)).toBeCloseTo(direct(6, 0, 22), 9);
    expect(pfd(-20, 0, 22)).toBeCloseTo(direct(-20, 0, 22), 9);
  });

  it('gives a point indoors the direct ray alone', () => {
    expect(pfd(3, 0, 22)).toBeCloseTo(direct(3, 0, 22), 9);
    expect(pfd(-3, 0, 15)).toBeCloseTo(direct(-3, 0, 15), 9);
  });

  it('counts overlapping roofs of one height as one mirror', () => {
    const twice = pfdOf(site({ buildings: [host(), host({ id: 'twin' })] }));
    expect(twice(-7, 0, 22)).toBeCloseTo(pfd(-7, 0, 22), 9);
  });

  it('follows the reflection and shadow settings', () => {
    const under = (calculation) => pfdOf(site({ buildings: [host()], calculation }));
    expect(under({ reflection: 'none' })(-7, 0, 22)).toBeCloseTo(direct(-7, 0, 22), 9);
    expect(under({ shadow: 'zero' })(15, 0, 2)).toBe(0);
    expect(under({ shadow: 'ignore' })(15, 0, 2)).toBeCloseTo(direct(15, 0, 2), 9);
  });
});
