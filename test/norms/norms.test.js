import { describe, expect, it } from 'vitest';
import { loadSite, probe } from '../../src/index.js';
import { limitsAt } from '../../src/norms/norms.js';
import { allWarnings } from '../../src/site/paperwork.js';
import { antenna, codesIn, freeSpace, host, load, site, siteFile } from '../helpers.js';
import { ON_ROOF_PER_WATT, resultOf } from '../verdict/judging.js';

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
    const fieldSquared = 2 * ON_ROOF_PER_WATT * 3.77;
    const {
      verdict,
      roofs: [roof],
    } = resultOf(mixed);
    expect(roof.max.pfd_uw_cm2).toBeLessThan(10);
    expect(roof.max.ratio).toBeCloseTo(fieldSquared / 3 ** 2 + (4 * ON_ROOF_PER_WATT) / 10, 5);
    expect(roof.permitted_hours).toBeCloseTo(1 / (fieldSquared / 800 + (4 * ON_ROOF_PER_WATT) / 200), 3);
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
