import { describe, expect, it } from 'vitest';
import { assess, loadSite, probe } from '../../src/index.js';
import { limitsAt } from '../../src/norms/norms.js';
import { allWarnings } from '../../src/site/paperwork.js';
import { antenna, codesIn, folder, freeSpace, host, load, prto, site, siteFile } from '../helpers.js';

const resultOf = (...args) => assess(loadSite(siteFile(...args))).result;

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

  it('that the file leaves out makes the assessment incomplete, wherever the verdict is shown', () => {
    const file = siteFile(site({ antennas: [antenna({ height_above_roof_m: 3 })] }));
    expect([assess(loadSite(file)).result.incomplete, roofAt(1).incomplete]).toEqual([true, false]);
    for (const args of [
      ['calc', file],
      ['batch', file, '--archive', folder()],
    ])
      expect(prto(args).stdout).toMatch(/test.*: incomplete.*\n.*gap: the building that carries antenna A1/i);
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

describe('norms', () => {
  const { norms } = load(site());
  const fieldLimit = (frequency) => Math.sqrt(limitsAt(norms, frequency).publicUwCm2 * 3.77);

  it("include each band's upper edge and exclude its lower one", () => {
    expect([30, 30.01, 300].map(fieldLimit)).toEqual([10, 3, 3].map((value) => expect.closeTo(value, 9)));
    expect(limitsAt(norms, 300.01)).toEqual({
      quantity: 'pfd',
      publicUwCm2: 10,
      ceilingUwCm2: 1000,
      exposureUwCm2H: 200,
    });
  });

  it('take the stricter of 3 V/m and the broadcasting limit', () => {
    expect(fieldLimit(100)).toBeCloseTo(3, 9);
    expect(fieldLimit(220)).toBeCloseTo(21 * 220 ** -0.37, 9);
  });

  it('sum an FM transmitter in V/m with a cellular one in µW/cm²', () => {
    const mixed = site({
      buildings: [host()],
      antennas: [antenna({}, { frequency_mhz: 100, power_w: 2 }, { power_w: 4 })],
    });
    const fieldSquared = 2 * PER_WATT * 3.77;
    const {
      verdict,
      roofs: [roof],
    } = resultOf(mixed);
    expect(roof.max.pfd_uw_cm2).toBeLessThan(10);
    expect(roof.max.ratio).toBeCloseTo(fieldSquared / 3 ** 2 + (4 * PER_WATT) / 10, 5);
    expect(roof.permitted_hours).toBeCloseTo(1 / (fieldSquared / 800 + (4 * PER_WATT) / 200), 3);
    expect(verdict).toBe('fail');
  });

  it("come from the user's file", () => {
    const band = { from_mhz: 300, to_mhz: 3000, unit: 'uw_cm2' };
    const own = {
      format: 1,
      id: 'own',
      documents: [{ code: 'X', role: 'limits' }],
      public: [{ ...band, limit: 2 }],
      workers: [{ ...band, ceiling: 100, exposure: 50 }],
    };
    const using = (frequency) =>
      site({ calculation: { norms: 'own.yaml' }, antennas: [antenna({}, { frequency_mhz: frequency })] });
    const [value] = probe(loadSite(siteFile(using(900), { 'own.yaml': own })), [[0, 10, 25]]);
    expect(value.ratio).toBeCloseTo(freeSpace(10, 10) / 2, 9);
    expect(codesIn(using(3500), { 'own.yaml': own })).toEqual(['site.no_limit']);
  });

  it('warn of a document that does not hold on the date', () => {
    const on = (date, name) =>
      allWarnings(load(site({ calculation: { norms: name } })), date)
        .filter(({ code }) => code.startsWith('site.norm'))
        .map(({ params }) => params.code);
    expect(on('2027-02-28', 'ru-2021')).toEqual([]);
    expect(on('2027-03-01', 'ru-2021')).toEqual(['СанПиН 1.2.3685-21', 'СанПиН 2.1.3684-21']);
    expect(on('2019-01-01', 'ru-2021')).toHaveLength(2);
    expect(on('2026-12-20', 'ru-2003')).toContain('МУК 4.3.1167-02');
  });
});
