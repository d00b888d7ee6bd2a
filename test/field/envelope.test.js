import { describe, expect, it } from 'vitest';
import { comparisons, described, DESCRIPTIONS, figuresOf } from '../../bench/full-wave/compare.js';
import { assess, loadSite, probe } from '../../src/index.js';
import {
  antenna,
  dB,
  fixture,
  freeSpace,
  host,
  randomSite,
  rectangle,
  SECTOR,
  seeded,
  site,
  siteFile,
} from '../helpers.js';
import { reportText } from '../report/text.js';

const valuesAt = (content, points) => probe(loadSite(siteFile(content)), points);

describe.each([
  ['reference', ['reference', 'full-wave'], 1106, Object.keys(DESCRIPTIONS)],
  // From gain and beamwidths alone these fall short; docs/envelope.md gives the figures.
  ['further', ['nec'], 1540, ['file and length', 'file alone']],
])('against the %s full-wave cases, the envelope', (_, folder, overLimit, descriptions) => {
  it.each(descriptions)('from %s calls no point safe that is not', (description) => {
    const points = comparisons(fixture(...folder), (file, at) => valuesAt(described(file, description), at));
    const figures = figuresOf(points, 'envelope');
    expect(figures).toMatchObject({ overLimit, missed: 0 });
    expect(figures.belowPercent).toBeLessThanOrEqual(2);
    expect(figures.worstDb).toBeGreaterThanOrEqual(-3);
    expect(figures.medianDb).toBeLessThanOrEqual(4);
    expect(points.every(({ envelope, method }) => envelope >= method)).toBe(true);
  });
});

it('the method alone puts 269 of the reference points under the limit', () => {
  const points = comparisons(fixture('reference', 'full-wave'), (file, at) => probe(loadSite(file), at));
  expect(figuresOf(points, 'method').missed).toBe(269);
});

describe('in free space', () => {
  const pattern = { vertical: { kind: 'line', beamwidth_deg: 8.5 }, horizontal: { kind: 'sector', beamwidth_deg: 85 } };
  const panel = (factor) =>
    site({
      calculation: { field_factor: factor },
      antennas: [antenna({ length_m: 2.25, height_m: 500 }, { power_w: 80, gain_dbi: 17, pattern })],
    });

  it('the envelope is not below the boresight values of the IEC 62232 reference panel', () => {
    const wattsPerM2 = [65.8, 39.4, 25.0, 13.4, 10.7, 10.4, 10.1, 9.44];
    valuesAt(
      panel(1),
      wattsPerM2.map((_, i) => [0, (i + 1) / 2, 500]),
    ).forEach((value, i) => expect(value.envelope_uw_cm2).toBeGreaterThanOrEqual(100 * wattsPerM2[i]));
  });

  it.each([1, 1.15, 1.3])('it tends to the method value in the main lobe, with K = %d', (factor) => {
    const excessDb = (distanceM) =>
      Math.max(
        ...valuesAt(
          panel(factor),
          [
            [0, 1, 0],
            [0.5, 1, 0],
            [0, 1, -0.07],
          ].map(([x, y, z]) => [x * distanceM, y * distanceM, 500 + z * distanceM]),
        ).map((v) => dB(v.envelope_uw_cm2 / v.pfd_uw_cm2)),
      );
    expect(excessDb(200)).toBeLessThan(0.15);
    expect(excessDb(3000)).toBeLessThan(0.02);
  });

  it('it gives a lossy dish the near field of its whole power, and its stated gain far away', () => {
    const dish = site({
      antennas: [
        antenna({}, { frequency_mhz: 18_000, power_w: 1, gain_dbi: 37, pattern: { dish: { diameter_m: 0.6 } } }),
      ],
    });
    const [near, far] = valuesAt(dish, [
      [0, 3, 25],
      [0, 5000, 25],
    ]);
    expect(near.envelope_uw_cm2).toBeGreaterThan(400 / (Math.PI * 0.3 ** 2));
    expect(far.envelope_uw_cm2 / freeSpace(10 ** 3.7, 5000)).toBeCloseTo(1, 2);
  });
});

describe('the envelope', () => {
  it('is never below the method, and is not bound by settings that leave rays out', () => {
    const random = seeded(4);
    const points = Array.from({ length: 2000 }, () => [random(-30, 70), random(-30, 50), random(0, 45)]);
    const full = valuesAt(randomSite(2), points);
    valuesAt(randomSite(2, { reflection: 'none', shadow: 'zero' }), points).forEach((value, i) => {
      expect(full[i].envelope_uw_cm2).toBeGreaterThanOrEqual(full[i].pfd_uw_cm2);
      if (full[i].envelope_uw_cm2 > full[i].pfd_uw_cm2) expect(value.envelope_uw_cm2).toBe(full[i].envelope_uw_cm2);
    });
  });

  it("sees over a roof's edge for as long as the antenna's top does", () => {
    const long = (more) =>
      site({ ...more, antennas: [antenna({ height_m: 22, length_m: 2.4 }, { gain_dbi: 16, pattern: SECTOR })] });
    const [[shaded], [free]] = [{ buildings: [host()] }, {}].map((more) => valuesAt(long(more), [[0, 20, 17]]));
    expect(shaded.envelope_uw_cm2).toBeGreaterThanOrEqual(free.envelope_uw_cm2);
  });

  it.each([1, 2, 3, 4, 5, 6])(
    "has its reported maximum above every point of a person's height on random site %d",
    (seed) => {
      const content = randomSite(seed);
      const [{ outline, height_m: roofM }, lift] = content.buildings;
      const loaded = loadSite(siteFile(content));
      const random = seeded(seed);
      const points = Array.from({ length: 20_000 }, () => [
        random(0, outline[1][0]),
        random(0, outline[2][1]),
        roofM + random(0.5, 2),
      ]).filter(
        ([x, y]) =>
          x < lift.outline[0][0] || x > lift.outline[2][0] || y < lift.outline[0][1] || y > lift.outline[2][1],
      );
      const highest = Math.max(...probe(loaded, points).map((value) => value.envelope_uw_cm2));
      expect(highest).toBeLessThanOrEqual(1.005 * assess(loaded).result.roofs[0].envelope_max.pfd_uw_cm2);
    },
  );
});

describe('where only the envelope exceeds the limit', () => {
  // Straight under the source the method gives 8 µW/cm², and the two rays in phase give 1.72 times that.
  const powerW = 8 / (freeSpace(1, 3) + freeSpace(1, 7));
  const fileOf = (calculation, building) =>
    siteFile(site({ calculation, buildings: [host(building)], antennas: [antenna({}, { power_w: powerW })] }));
  const doubtful = (...args) => assess(loadSite(fileOf(...args)));

  it('the site passes, subject to measurement at listed points', async () => {
    const assessment = doubtful();
    const {
      verdict,
      needs_measurement,
      roofs: [roof],
      measurement_points: [point],
    } = assessment.result;
    expect([verdict, needs_measurement, roof.public_verdict]).toEqual(['pass', true, 'measure']);
    expect(roof.max.pfd_uw_cm2).toBeCloseTo(8, 4);
    expect(roof.envelope_max.pfd_uw_cm2 / freeSpace(powerW, 2.1)).toBeCloseTo(1, 1);
    expect([point.id, roof.envelope_area_above_public_m2 > 5]).toEqual(['host', true]);
    const text = await reportText(fileOf());
    for (const words of [
      'при выполнении защитных мероприятий',
      'не допускать посторонних на кровлю здания «host»',
      'доступ населения допускается после измерений при пробном включении',
      'Точки измерений при пробном включении',
      'И1',
    ])
      expect(text).toContain(words);
    expect(text).not.toContain('доступ допускается');
  });

  it('decide_by: envelope fails it, with remedies by the envelope', async () => {
    const assessment = doubtful({ decide_by: 'envelope' });
    const {
      verdict,
      roofs: [roof],
      remedies,
    } = assessment.result;
    expect([verdict, roof.verdict]).toEqual(['fail', 'fail']);
    expect(remedies.power[0].power_w / powerW).toBeCloseTo(1 / roof.envelope_max.ratio, 2);
    expect(await reportText(fileOf({ decide_by: 'envelope' }))).not.toMatch(/бъект соответствует|доступ допускается/);
  });

  it("a restricted roof is held to the workers' limits", () => {
    expect(doubtful({}, { roof_access: 'restricted' }).result).toMatchObject({
      needs_measurement: false,
      roofs: [{ public_verdict: 'measure', staff_verdict: 'pass' }],
    });
  });

  it('a façade or a control point in a null of the pattern asks for measurement too', () => {
    // The first null of an 8° beam is 9.06° down.
    const position = [0, 10];
    const base = { antennas: [antenna({}, { power_w: 40, gain_dbi: 17, pattern: SECTOR })] };
    const { result } = assess(
      loadSite(siteFile(site({ ...base, points: [{ id: 'T', position, height_m: 25 - 10 * Math.tan(0.1581) }] }))),
    );
    expect(result).toMatchObject({ verdict: 'pass', needs_measurement: true, points: [{ needs_measurement: true }] });
    const house = { id: 'house', outline: rectangle(-5, 10, 10, 0.5), height_m: 23.4, roof_access: 'none' };
    expect(assess(loadSite(siteFile(site({ ...base, buildings: [house] })))).result.buildings[0].facade).toMatchObject({
      verdict: 'pass',
      needs_measurement: true,
    });
  });
});
