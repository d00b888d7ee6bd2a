import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { assess, loadSite, probe, renderReport } from '../../src/index.js';
import {
  antenna,
  codesIn,
  dB,
  fixture,
  folder,
  freeSpace,
  host,
  msi,
  pdfPages,
  prto,
  put,
  rectangle,
} from '../helpers.js';
import { SECTOR, site, siteFile } from '../helpers.js';

/** One of the known cases, perhaps changed. */
function known(name, change = () => {}) {
  const text = readFileSync(fixture('cases', 'sites', `${name}.yaml`), 'utf8');
  const content = parse(text.replaceAll('../../city', fixture('city').replaceAll('\\', '/')));
  change(content);
  return content;
}
const loaded = (content, others) => loadSite(siteFile(content, others));
const resultOf = (content, others) => assess(loaded(content, others)).result;
const codes = (reasons) => reasons.map(({ code, id }) => `${code} ${id ?? ''}`.trim());
const surveyed = (more) => site({ site: { id: 'test', surveyed_radius_m: 500 }, ...more });

describe("a person's height", () => {
  it.each([
    ['low-dish-ground', (result) => result.ground, 291],
    ['low-dish-roof', (result) => result.roofs[0], 555],
  ])('catches the beam of %s, and keeps the figure at 2 m', (name, placeIn, atLeast) => {
    const result = resultOf(known(name));
    expect([result.status, result.verdict, placeIn(result).verdict]).toEqual(['fail', 'fail', 'fail']);
    expect(placeIn(result).body_max.pfd_uw_cm2).toBeGreaterThan(atLeast);
    expect(placeIn(result).max.pfd_uw_cm2).toBeLessThan(10);
    expect(result.zones.szz_required).toBe(false);
  });

  it('gives staff no time beside an antenna at chest height, and a fence outside which a time holds', () => {
    const [{ permitted_hours: hours, fence }] = resultOf(known('staff-time')).roofs;
    expect(hours).toBe(0);
    const fenced = known('staff-time', ({ buildings }) => (buildings[0].closed_areas = fence.closed_areas));
    const result = resultOf(fenced);
    expect([result.status, codes(result.conditions)]).toEqual([
      'conditional',
      expect.arrayContaining(['closed_area Дом']),
    ]);
    expect(result.roofs[0].permitted_hours).toBeCloseTo(fence.permitted_hours, 1);
    const [[[x0, y0], , [x1, y1]]] = fence.closed_areas;
    const outside = Array.from({ length: 160 * 56 * 4 }, (_, i) => [
      (i % 160) / 4 + 0.1,
      (Math.floor(i / 160) % 56) / 4 + 0.1,
      27.5 + Math.floor(i / 8960) / 2,
    ]).filter(([x, y]) => (x - x0) * (x - x1) > 0 || (y - y0) * (y - y1) > 0);
    const most = probe(loaded(fenced), outside).reduce((best, value) => Math.max(best, value.pfd_uw_cm2), 0);
    expect(fence.permitted_hours).toBeLessThanOrEqual(200 / most);
    expect(fence.permitted_hours).toBeGreaterThanOrEqual(8);
  });

  it('finds two dish beams that are over the limit only where they cross, inside a house', () => {
    const dish = { frequency_mhz: 18000, power_w: 0.36, gain_dbi: 38.5, pattern: { dish: { diameter_m: 0.6 } } };
    const crossed = surveyed({
      buildings: [host({ outline: rectangle(-4, -4, 8, 8), height_m: 30 })],
      antennas: [
        antenna({ position: [0, -52], height_m: 13.3 }, dish),
        antenna({ id: 'A2', position: [-52, 0], height_m: 13.3, azimuth_deg: 90 }, dish),
      ],
    });
    const [{ facade, indoors }] = resultOf(crossed).buildings;
    expect(probe(loaded(crossed), [[0, 0, 13.3]])[0].ratio).toBeGreaterThan(1);
    expect([facade.verdict, indoors.verdict]).toEqual(['pass', 'fail']);
  });
});

describe('rooms', () => {
  /** An isotropic source 5 m over a closed roof is 5.5 m from the rooms under it. */
  const under = (level, more) =>
    resultOf(
      surveyed({
        buildings: [host({ roof_access: 'none', ...more })],
        antennas: [antenna({}, { power_w: level / freeSpace(1, 5.5) })],
      }),
    );

  it('under a roof of unknown loss are a condition, with the decibels needed and a point to measure', () => {
    const result = under(40);
    expect([result.status, codes(result.conditions).sort()]).toEqual([
      'conditional',
      ['closed_roof host', 'roof_loss host'],
    ]);
    expect(result.buildings[0].indoors.loss_needed_db).toBe(6.1);
    expect(result.measurement_points).toMatchObject([{ place: 'indoors', id: 'host', z_m: 19.5 }]);
  });

  it('under a roof of stated loss fail or pass by it', () => {
    expect(codes(under(40, { roof_loss_db: 6 }).failures)).toEqual(['public_limit host']);
    const enough = under(40, { roof_loss_db: 9 });
    expect(codes(enough.conditions)).toEqual(['closed_roof host']);
    expect(enough.buildings[0].indoors.max.pfd_uw_cm2).toBeCloseTo(40 * 10 ** -0.9, 2);
  });

  it('of the top-floor case need the loss that the field inside calls for', () => {
    const {
      status,
      buildings: [{ indoors }],
    } = resultOf(known('top-floor'));
    expect([status, indoors.max.pfd_uw_cm2 > 34]).toEqual(['conditional', true]);
    expect(indoors.loss_needed_db - dB(indoors.max.ratio)).toBeCloseTo(0.05, 1);
  });

  it('behind a blind wall name it, and take its stated loss', () => {
    const withLoss = (lossDb) => resultOf(known('blind-wall', ({ buildings }) => (buildings[0].wall_loss_db = lossDb)));
    expect(withLoss(undefined)).toMatchObject({
      status: 'conditional',
      conditions: [{ code: 'wall_loss', id: 'Дом', message: expect.stringContaining('wall 4') }],
    });
    expect([3, 15].map((lossDb) => withLoss(lossDb).status)).toEqual(['fail', 'pass']);
  });

  it("take no roof's loss for a ray that comes in by a window", () => {
    const content = surveyed({
      buildings: [host({ outline: rectangle(5, -10, 20, 20), height_m: 40, roof_loss_db: 30 })],
    });
    expect(probe(loaded(content), [[8, 0, 25]])[0].pfd_uw_cm2).toBeCloseTo(freeSpace(10, 8), 9);
  });

  it("of a wing lie behind the roof next door, not behind their party wall's windows", () => {
    const wings = [
      host({ outline: rectangle(-2, -30, 4, 60), roof_access: 'none' }),
      host({ id: 'wing', outline: rectangle(2, -30, 30, 60), roof_access: 'none' }),
    ];
    const result = resultOf(surveyed({ buildings: wings, antennas: [antenna({ height_m: 22.5 }, { power_w: 60 })] }));
    expect([result.status, codes(result.conditions)]).toEqual([
      'conditional',
      expect.arrayContaining(['roof_loss wing']),
    ]);
  });

  it('of a low building are not taken for the ground', () => {
    const shop = host({ height_m: 3, roof_access: 'none', roof_loss_db: 15 });
    const result = resultOf(surveyed({ buildings: [shop], antennas: [antenna({ height_m: 6 }, { power_w: 40 })] }));
    expect([result.status, result.zones.szz_required]).toEqual(['conditional', false]);
  });
});

describe('an exemption', () => {
  it.each([
    ['technical-building', 'technical_building Котельная'],
    ['point-over-closed-roof', 'staff_point Т1'],
    ['courtyard-left-out', 'roof_loss Дом'],
  ])('in %s is a condition', (name, condition) => {
    const { status, verdict, conditions } = resultOf(known(name));
    expect([status, verdict, codes(conditions)]).toEqual(['conditional', 'pass', expect.arrayContaining([condition])]);
  });

  it('that hides nothing is none', () => {
    const closed = host({
      use: 'technical',
      roof_access: 'restricted',
      closed_areas: [rectangle(0, 0, 3, 3)],
      blind_walls: [1],
    });
    expect(resultOf(surveyed({ buildings: [closed], antennas: [antenna({}, { power_w: 1 })] }))).toMatchObject({
      status: 'pass',
      conditions: [],
    });
  });

  it("gives way to a point's own limits", () =>
    expect(
      codes(resultOf(known('point-over-closed-roof', ({ points }) => (points[0].limits = 'public'))).failures),
    ).toEqual(['public_limit Т1']));

  it.each([
    ['Техническое', 'conditional'],
    ['технический колледж', 'fail'],
    ['нежилое', 'fail'],
  ])('follows the use «%s»', (use, status) =>
    expect(resultOf(known('technical-building', ({ buildings }) => (buildings[0].use = use))).status).toBe(status),
  );
});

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
      return probe(loaded(site({ antennas: [antenna({}, own)] }), { 'a.msi': msi({ tilt: inFile }) }), [[0, 100, 5]])[0]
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
    const [{ pfd_uw_cm2: level }] = probe(loaded(content, files), [[0, 100, 25 - 100 * Math.tan((6 * Math.PI) / 180)]]);
    expect(level / freeSpace(10 * 10 ** 1.7, 100 / Math.cos((6 * Math.PI) / 180))).toBeCloseTo(1, 3);
  });

  it("a sector's line of no width is as long as an omni's of the same beam", () => {
    const levelAt = (gainDbi, horizontal) =>
      probe(
        loaded(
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
        resultOf(surveyed({ antennas: [antenna(placement, { pattern: { ...cuts, horizontal: { kind: 'omni' } } })] }))
          .gaps,
      ),
    ).toEqual([gap]),
  );

  it("a shed's light roof casts no shadow", () => {
    const content = surveyed({ buildings: [host({ use: 'technical', roof_loss_db: 0 })] });
    expect(probe(loaded(content), [[12, 0, 9]])[0].pfd_uw_cm2).toBeCloseTo(freeSpace(10, 20), 9);
  });

  it('each unconfirmed guess is a gap, also on a site that fails', () => {
    expect(resultOf(surveyed({ unconfirmed: ['Знак наклона.'] }))).toMatchObject({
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
      const content = surveyed({
        antennas: [antenna({ confirmed }, own)],
        points: [{ id: 'T', position: [0, 20], height_m: 25 }],
      });
      return codes(resultOf(content, { 'a.msi': msi() }).gaps);
    };
    expect([gaps(20), gaps(1), gaps(20, ['gain'])]).toEqual([['doubtful_gain A1'], [], []]);
  });
});

it("the zone's greatest reach lies between two azimuths", () => {
  const { zones } = resultOf(known('zone-between-azimuths'));
  // Two sectors 20° off their axes, 4° down: R = K·√(30·P·G·2·cos²ⁿ20°/37.7).
  const share = Math.cos(Math.PI / 9) ** (Math.log(0.5) / Math.log(Math.cos((32.5 * Math.PI) / 180)));
  const reachM =
    Math.sqrt((1.15 ** 2 * freeSpace(160 * 10 ** 1.75, 1) * 2 * share) / 10) * Math.cos((4 * Math.PI) / 180);
  expect(zones.greatest_length_m).toBeCloseTo(reachM, 0);
  expect(zones.greatest_length_m).toBeGreaterThanOrEqual(120.8);
  expect(zones.lowest_height_m).toBeLessThan(Math.min(...zones.restriction.map((zone) => zone.lowest_height_m)) - 0.5);
});

describe('each remedy', () => {
  /** Types the steps into a site file. */
  function typed(content, steps) {
    for (const step of steps) {
      const building = content.buildings.find(({ id }) => id === step.building);
      if (step.kind === 'fence') building.closed_areas = step.closed_areas;
      if (step.kind === 'access') Object.assign(building, { roof_access: 'restricted', stay_hours: step.stay_hours });
      for (const entry of content.antennas.filter(({ id }) => step.antennas?.includes(id))) {
        const key = {
          tilt: 'mechanical_downtilt_deg',
          azimuth: 'azimuth_deg',
          height: 'height_m' in entry ? 'height_m' : 'height_above_roof_m',
        }[step.kind];
        if (key) entry[key] = (entry[key] ?? 0) + step.change;
        else
          Object.assign(entry.transmitters[0], {
            power_dbm: undefined,
            power_w: step.power.find((own) => own.antenna === entry.id).power_w,
          });
      }
    }
    return resultOf(content);
  }

  it.each(['remedies', 'tilt-not-in-file', 'staff-time'])('for %s reaches the status that it states', (name) => {
    const { options } = resultOf(known(name)).remedies;
    expect(options.some((option) => option.needs_measurement && option.without_measurement)).toBe(true);
    for (const { steps, status, needs_measurement: measure, without_measurement: further } of options) {
      const result = typed(known(name), steps);
      expect([
        result.status,
        result.measurement_points.length > 0 || !measure,
        result.needs_measurement && !measure,
      ]).toEqual([status, true, false]);
      if (further)
        expect(typed(known(name), further.steps)).toMatchObject({ status: further.status, needs_measurement: false });
    }
  });

  it('may turn one antenna away from a house, and never advises a new mast', () => {
    const sector = (powerW) => ({ power_w: powerW, gain_dbi: 17, pattern: SECTOR });
    const content = surveyed({
      buildings: [host({ outline: rectangle(-3, 40, 6, 6), height_m: 60 })],
      antennas: [antenna({}, sector(32)), antenna({ id: 'A2', position: [1, 0] }, sector(12))],
    });
    const { options, extra_height_m: extraM } = resultOf(content).remedies;
    expect(extraM).toBeNull();
    expect(options[0].steps).toMatchObject([{ kind: 'power', antennas: ['A1'] }]);
    const turn = options.find(({ steps: [step] }) => step.kind === 'azimuth' && step.antennas.length === 1);
    expect(typed(content, turn.steps).status).toBe(turn.status);
  });
});

describe('the same status and reasons', () => {
  const textOf = async (file, options) => pdfPages(await renderReport(assess(loadSite(file, options))));

  it('lead the summary and the conclusion, and each condition has its measure', async () => {
    const text = (await textOf(siteFile(known('blind-wall')))).join(' ');
    expect(text.match(/лухая стена № 4 здания «Дом» не имеет окон/g)).toHaveLength(2);
    expect(text).toMatch(/Защитные мероприятия 1\. До ввода в эксплуатацию подтвердить измерением/);
    expect(text).not.toContain('ОЦЕНКА НЕПОЛНАЯ');
  });

  it('stand on every page of an incomplete report, which says what to add', async () => {
    const pages = await textOf(siteFile(known('no-buildings')));
    expect(pages.filter((page) => !page.includes('ОЦЕНКА НЕПОЛНАЯ'))).toEqual([]);
    expect(pages.join()).toContain('site.surveyed_radius_m');
  });

  it('let nobody onto a roof while there are gaps', async () =>
    expect((await textOf(siteFile(known('lift-room-wall')))).join()).not.toMatch(
      /доступ[^.;]* допускается(?<!не допускается)|работы допускаются/,
    ));

  it.each(['ru', 'en'])('get into the templates of format 1, in place of their plain pass (%s)', async (language) => {
    const file = siteFile(known('blind-wall', (content) => (content.report = { language })));
    const text = (await textOf(file, { templates: fixture('format-1', 'templates') })).join(' ');
    expect(text.match(/только при соблюдении условий|only on conditions/g)).toHaveLength(2);
    expect(text).not.toMatch(/объект соответствует требованиям|calculation the site complies/);
  });

  it('leave the site and the templates of format 1 working, for a failing site too', async () => {
    const templates = fixture('format-1', 'templates');
    expect((await textOf(fixture('format-1', 'site.yaml'), { templates })).join()).toContain('14,7 ');
    expect((await textOf(siteFile(known('remedies')), { templates })).join()).toContain(
      'Достаточно снизить её на 12,9 дБ',
    );
  });

  it('lead the terminal, the batch, history and diff', () => {
    const cwd = folder({ 'sites/a.yaml': known('blind-wall', ({ buildings }) => (buildings[0].wall_loss_db = 15)) });
    const batch = (...more) => prto(['batch', 'sites', '--archive', 'archive', ...more], { cwd }).stdout;
    batch();
    put(join(cwd, 'sites', 'a.yaml'), known('blind-wall'));
    const reason = /condition: blind wall 4 of Дом/;
    expect(batch()).toMatch(/CHANGED:\n.*pass → conditional.*\n +condition: blind wall 4/);
    expect(prto(['calc', 'sites/a.yaml'], { cwd }).stdout).toMatch(/^blindnb: CONDITIONAL\n +condition: blind wall 4/);
    for (const command of ['history', 'diff'])
      expect(prto([command, 'archive', 'blindnb'], { cwd }).stdout).toMatch(reason);
    put(
      join(cwd, 'sites', 'a.yaml'),
      known('blind-wall', (file) => (file.unconfirmed = ['x'])),
    );
    expect(JSON.parse(batch('--json'))).toMatchObject({ status_changed: ['blindnb'], verdict_changed: [] });
  });
});

it('verify tells a result that a later release corrected from damage', () => {
  const { status, stdout } = prto(['verify', fixture('format-1', 'corrected'), '--recompute']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/no damage: by the corrected rules the status goes from "pass" to "fail"/);
  expect(stdout).toMatch(/a later release corrected: a pattern is now turned/);
  expect(stdout).toContain('The archive is whole.');
  expect(prto(['history', fixture('format-1', 'corrected')]).stdout).toContain('pass (by the earlier rules');
});
