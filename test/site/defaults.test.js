import { describe, expect, it } from 'vitest';
import { probe } from '../../src/pipeline.js';
import { antenna, codesIn, dB, freeSpace, host, load, msi, rectangle, site } from '../helpers.js';
import { codes, known, resultOf } from '../verdict/judging.js';

describe('no default lowers the field in silence', () => {
  it("a height on a lift room's wall waits for its roof's name", () => {
    expect(resultOf(known('lift-room-wall'))).toMatchObject({
      status: 'incomplete',
      incomplete: true,
      gaps: [{ code: 'roof_ambiguous', id: 'A1' }],
    });
    const named = resultOf(known('lift-room-wall', ({ antennas }) => (antennas[0].roof = 'Дом')));
    expect([named.status, named.gaps, Math.round(named.roofs[0].max.pfd_uw_cm2)]).toEqual(['fail', [], 55]);
    expect(resultOf(known('lift-room-wall', ({ antennas }) => (antennas[0].support = 'wall'))).status).toBe('fail');
  });

  it('a roof that is named must be there', () => {
    const naming = (roof) =>
      codesIn(
        site({
          buildings: [host(), host({ id: 'far', outline: rectangle(50, 0, 9, 9) })],
          antennas: [antenna({ roof })],
        }),
      );
    expect(['host', 'hots', 'far'].map(naming)).toEqual([[], ['site.no_such_roof'], ['site.roof_elsewhere']]);
  });

  it.each([
    ['tilt-not-in-file', 13.7, 'site.tilt_differs'],
    ['line-without-width', 11.5, 'site.width_guessed'],
  ])('%s fails at %f, with a warning', (name, level, code) => {
    const { status, buildings, warnings } = resultOf(known(name));
    expect([status, warnings.map((warning) => warning.code)]).toEqual(['fail', [code]]);
    expect(Math.abs(buildings[0].facade.max.pfd_uw_cm2 / level - 1)).toBeLessThan(0.015);
  });

  it("a file's cut is turned by just the tilt that it lacks, even by one degree", () => {
    const levelAt = (stated, inFile) => {
      const own = { gain_dbi: undefined, electrical_downtilt_deg: stated, pattern: { file: 'a.msi' } };
      return probe(load(site({ antennas: [antenna({}, own)] }), { 'a.msi': msi({ tilt: inFile }) }), [[0, 100, 5]])[0]
        .pfd_uw_cm2;
    };
    for (const inFile of [0, 5, 9]) expect(levelAt(6, inFile) / levelAt(6, 6)).toBeCloseTo(1, 6);
  });

  it("a library entry with no tilt keeps its file's", () => {
    const files = {
      'lib/P.yaml': { format: 1, patterns: [{ band_mhz: [800, 1000], pattern: { file: 'a.msi' } }] },
      'lib/a.msi': msi({ tilt: 6 }),
    };
    const content = site({
      library: 'lib',
      antennas: [antenna({ model: 'P' }, { gain_dbi: undefined, pattern: undefined })],
    });
    const [{ pfd_uw_cm2: level }] = probe(load(content, files), [[0, 100, 25 - 100 * Math.tan((6 * Math.PI) / 180)]]);
    expect(level / freeSpace(10 * 10 ** 1.7, 100 / Math.cos((6 * Math.PI) / 180))).toBeCloseTo(1, 3);
  });

  it("a sector's line of no width is as long as an omni's of the same beam", () => {
    const levelAt = (gainDbi, horizontal) =>
      probe(
        load(
          site({ antennas: [antenna({}, { gain_dbi: gainDbi, pattern: { vertical: { kind: 'line' }, horizontal } })] }),
        ),
        [[0, 100, 15]],
      )[0].pfd_uw_cm2;
    expect(levelAt(16, { kind: 'sector', beamwidth_deg: 90 }) / levelAt(16 - dB(4), { kind: 'omni' })).toBeCloseTo(
      4,
      1,
    );
  });

  it('no buildings is a gap until the survey covers the zone, and a roof in words is one even then', () => {
    const gaps = (radius, mounting) =>
      codes(
        resultOf(
          known(
            'no-buildings',
            (file) => Object.assign(file.antennas[0], { mounting }) && (file.site.surveyed_radius_m = radius),
          ),
        ).gaps,
      );
    expect([gaps(undefined), gaps(60), gaps(75)]).toEqual([['no_buildings'], ['zone_beyond_survey'], []]);
    expect(gaps(75, 'трубостойка на кровле')).toEqual(['roof_not_described A1']);
    expect(resultOf(known('no-buildings')).status).toBe('incomplete');
  });

  it.each([
    [
      'a digitised cut that points up',
      {},
      {
        vertical: {
          kind: 'table',
          points: [
            [-80, 30],
            [-20, 20],
            [-10, 0],
            [0, 20],
            [80, 30],
          ],
        },
      },
      'doubtful_pattern A1',
    ],
    [
      'a length that overrules a wider beam',
      {},
      { vertical: { kind: 'line', beamwidth_deg: 14, length_m: 2.8 } },
      'doubtful_pattern A1',
    ],
    [
      'a tilt towards nowhere',
      { azimuth_deg: undefined, mechanical_downtilt_deg: 10 },
      { vertical: { kind: 'dipole' } },
      'tilt_without_azimuth A1',
    ],
  ])('%s is a gap', (_, placement, cuts, gap) =>
    expect(
      codes(
        resultOf(site({ antennas: [antenna(placement, { pattern: { ...cuts, horizontal: { kind: 'omni' } } })] })).gaps,
      ),
    ).toEqual([gap]),
  );

  it("a shed's light roof casts no shadow", () => {
    const content = site({ buildings: [host({ use: 'technical', roof_loss_db: 0 })] });
    expect(probe(load(content), [[12, 0, 9]])[0].pfd_uw_cm2).toBeCloseTo(freeSpace(10, 20), 9);
  });

  it('each unconfirmed guess is a gap, also on a site that fails', () => {
    expect(resultOf(site({ unconfirmed: ['Знак наклона.'] }))).toMatchObject({
      status: 'incomplete',
      gaps: [{ code: 'unconfirmed' }],
    });
    expect(resultOf(known('remedies', (file) => (file.unconfirmed = ['x'])))).toMatchObject({
      status: 'fail',
      incomplete: true,
    });
  });

  it("a gain under the file's is a gap where it could matter, until it is confirmed", () => {
    const gaps = (powerW, confirmed) => {
      const own = { power_w: powerW, gain_dbi: 11, pattern: { file: 'a.msi' } };
      const content = site({
        antennas: [antenna({ confirmed }, own)],
        points: [{ id: 'T', position: [0, 20], height_m: 25 }],
      });
      return codes(resultOf(content, { 'a.msi': msi() }).gaps);
    };
    expect([gaps(20), gaps(1), gaps(20, ['gain'])]).toEqual([['doubtful_gain A1'], [], []]);
  });
});
