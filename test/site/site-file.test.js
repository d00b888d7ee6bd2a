import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { describeProblem } from '../../src/index.js';
import { siteJsonSchema } from '../../src/site/json-schema.js';
import { antenna, CITY, codesIn, host, load, problemsIn, ROOT, SECTOR, site } from '../helpers.js';

const withAntenna = (more, transmitter = {}) => site({ buildings: [host()], antennas: [antenna(more, transmitter)] });

describe('check', () => {
  it('gives every error at once, each with its line, column and fix', () => {
    const problems = problemsIn(`format: 1
site: { id: x, adress: y }
buildings:
  - { id: B, outline: [[0, 0], [9, 9], [9, 0], [0, 9]], height_m: 5 }
  - { id: B, outline: [[20, 0], [29, 0], [29, 9]], height_m: 12, roof_access: restrcted }
antennas:
  - id: A1
    position: [28, 2]
    height_m: 6
    transmitters:
      - frequency_mhz: 1.8
        powr_w: 20
        count: two
        pattern: { file: none.msi }
`);
    expect(problems.map(({ line, column, code }) => `${line}:${column} ${code}`)).toEqual([
      '2:16 yaml.misspelt_key',
      '4:23 site.self_crossing',
      '5:11 site.duplicate_id',
      '5:79 yaml.not_allowed',
      '9:15 site.antenna_inside',
      '11:24 site.frequency_range',
      '12:9 yaml.misspelt_key',
      '13:16 yaml.not_integer',
      '14:26 file.missing',
    ]);
    const text = problems.map((problem) => describeProblem(problem)).join('\n');
    for (const fix of [
      'Did you mean address?',
      'Did you mean restricted?',
      'write 1800',
      'Did you mean power_w?',
      'none.msi',
    ])
      expect(text).toContain(fix);
  });

  it.each([
    ['two heights that disagree', withAntenna({ height_above_roof_m: 4 }), 'site.heights_disagree'],
    ['no height', withAntenna({ height_m: undefined }), 'site.no_height'],
    [
      'a height over no roof',
      withAntenna({ position: [50, 0], height_m: undefined, height_above_roof_m: 4 }),
      'site.no_roof',
    ],
    [
      'a roof that is not described',
      withAntenna({ position: [50, 0], height_above_roof_m: 4 }),
      'site.roof_not_described',
    ],
    ['two gains that disagree', withAntenna({}, { gain_dbi: 15, gain_dbd: 15 }), 'site.disagree'],
    ['two powers that disagree', withAntenna({}, { power_w: 20, power_dbm: 40 }), 'site.disagree'],
    ['two losses that disagree', withAntenna({}, { efficiency: 0.9, loss_db: 2 }), 'site.disagree'],
    ['no gain', withAntenna({}, { gain_dbi: undefined }), 'site.no_gain'],
    [
      'a sector with no azimuth',
      withAntenna({ azimuth_deg: undefined }, { pattern: SECTOR, gain_dbi: 17 }),
      'site.no_azimuth',
    ],
    ['a negative downtilt', withAntenna({ mechanical_downtilt_deg: -2 }), 'site.uptilt'],
    ['a negative electrical downtilt', withAntenna({}, { electrical_downtilt_deg: -2 }), 'site.uptilt'],
    ['GHz typed as MHz', withAntenna({}, { frequency_mhz: 28, gain_dbi: 24 }), 'site.maybe_ghz'],
    [
      'a key of another kind of pattern',
      withAntenna({}, { pattern: { ...SECTOR, vertical: { kind: 'dipole', elements: 4 } } }),
      'site.not_for_kind',
    ],
    ['two forms of pattern', withAntenna({}, { pattern: { ...SECTOR, file: 'x.msi' } }), 'site.pattern_form'],
    ['a blank number', withAntenna({ mechanical_downtilt_deg: null }), 'yaml.blank'],
    ['ids that only look different', site({ antennas: [antenna(), antenna({ id: 'А1' })] }), 'site.duplicate_id'],
    [
      'an outline with no area',
      site({
        buildings: [
          host({
            outline: [
              [0, 0],
              [5, 5],
              [9, 9],
            ],
          }),
        ],
      }),
      'site.no_area',
    ],
    ['a format from the future', { ...site(), format: 2, novelty: 1 }, 'yaml.future_format'],
    ['a tab', 'format: 1\nsite:\n\tid: x\n', 'yaml.tab'],
    ['an empty file', '', 'yaml.no_mapping'],
  ])('catches %s', (_, content, code) => expect(codesIn(content)).toEqual([code]));

  it('resolves alternative units', () => {
    const feeder = { length_m: 40, loss_db_per_100m: 5, other_loss_db: 0.5 };
    const entry = withAntenna(
      { height_m: undefined, height_above_roof_m: 4 },
      { power_w: undefined, power_dbm: 43, gain_dbi: undefined, gain_dbd: 15, feeder },
    );
    const [
      {
        heightM,
        transmitters: [{ powerW, gainDbi, lossDb }],
      },
    ] = load(entry).antennas;
    expect([heightM, powerW, gainDbi, lossDb]).toEqual([24, expect.closeTo(19.953, 3), 17.15, 2.5]);
  });

  it('accepts an outline closed by its first corner, and an antenna on a wall', () => {
    const outline = [...host().outline, host().outline[0]];
    const { buildings, warnings } = load(
      site({ buildings: [host({ outline })], antennas: [antenna({ position: [10, 0], height_m: 15 })] }),
    );
    expect([buildings[0].outline.length, warnings]).toEqual([4, []]);
  });
});

describe('the published schema', () => {
  const published = readFileSync(join(ROOT, 'docs', 'site.schema.json'), 'utf8');

  it('is the one that the program uses (prto init writes a fresh copy)', () =>
    expect(published).toBe(siteJsonSchema()));

  it('accepts the example and the starters, and refuses an unknown key', () => {
    const valid = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(published));
    const files = [CITY, ...['ru', 'en'].map((language) => join(ROOT, 'templates', language, 'starter.yaml'))];
    for (const file of files) expect(valid(parse(readFileSync(file, 'utf8'))), JSON.stringify(valid.errors)).toBe(true);
    expect(valid({ ...site(), extra: 1 })).toBe(false);
  });
});
