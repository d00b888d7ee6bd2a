import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { antenna, codesIn, host, load, msi, site } from '../helpers.js';
import { imported } from '../import/importing.js';

const CLEAN = `format: 1
site:
  id: 0417
  name: Станция № 1
report: { date: 2026-12-20, number: 1.10 }
antennas:
  - id: 01
    position: [-4, 2.1]
    height_m: 35.5
    azimuth_deg: 0
    transmitters:
      - { frequency_mhz: 900, efficiency: 0.96, power_w: 1200.5, pattern: { file: диаграммы/new.msi } }
`;
const FILES = { 'диаграммы/new.msi': msi() };
const essence = ({ id, name, report, antennas }) => ({ id, name, report, antennas });

describe('a site file as people save it', () => {
  it('keeps ids and numbers that are text as typed', () => {
    expect(load(CLEAN, FILES)).toMatchObject({ id: '0417', report: { number: '1.10' }, antennas: [{ id: '01' }] });
  });

  it.each([
    ['UTF-8 with a BOM', `\ufeff${CLEAN}`],
    ['UTF-16 LE', iconv.encode(CLEAN, 'utf16-le', { addBOM: true })],
    ['UTF-16 BE', iconv.encode(CLEAN, 'utf16-be', { addBOM: true })],
    ['UTF-16 with no BOM', iconv.encode(CLEAN, 'utf16-le')],
    ['Windows-1251 with CRLF', iconv.encode(CLEAN.replaceAll('\n', '\r\n'), 'win1251')],
    ['decimal commas', CLEAN.replace('35.5', '35,5').replace('0.96', '0,96').replace('1200.5', '1 200,5')],
    [
      'non-breaking spaces',
      CLEAN.replace(/^ +|(?<=[:,-]) /gm, (spaces) => '\u00a0'.repeat(spaces.length)).replace('1200', '1\u00a0200'),
    ],
    ['a typographic minus', CLEAN.replace('-4', '−4')],
    ['a Russian date', CLEAN.replace('2026-12-20', '20.12.2026')],
    ['a backslash', CLEAN.replace('/', '\\')],
    ['a backslash in double quotes', CLEAN.replace('диаграммы/new.msi', '".\\диаграммы\\new.msi"')],
    ['a merge key', CLEAN.replace('height_m: 35.5', '<<: { height_m: 35.5, azimuth_deg: 90 }')],
  ])('reads the same with %s', (_, content) =>
    expect(essence(load(content, FILES))).toEqual(essence(load(CLEAN, FILES))),
  );

  it.each([
    ['[-4, 2.1]', '[-4, 2,1]', 'yaml.ambiguous_list'],
    ['[-4, 2.1]', '[-4,2,1]', 'yaml.ambiguous_list'],
    ['[-4, 2.1]', '[-4; 2,1]', 'yaml.not_number'],
    ['1200.5', '1,200', 'yaml.ambiguous_number'],
    ['1200.5', '.inf', 'yaml.not_number'],
    ['1200.5', '1e999', 'yaml.not_number'],
    ['2026-12-20', '12/20/2026', 'yaml.bad_date'],
    ['2026-12-20', '31.02.2026', 'yaml.bad_date'],
    ['number: 1.10', 'number: дом 1, корпус 2', 'yaml.comma_in_text'],
    ['azimuth_deg: 0', 'azimuth_deg: 0\n    azimuth_deg: 9', 'yaml.duplicate_key'],
  ])('with %s as %s is refused', (from, to, code) => expect(codesIn(CLEAN.replace(from, to), FILES)).toEqual([code]));
});

it('a UTF-8 file with a stray byte is refused, not read as Windows-1251', () => {
  expect(codesIn(Buffer.concat([Buffer.from(CLEAN), Buffer.from([0x23, 0xe9])]), FILES)).toEqual(['file.encoding']);
});

describe('past a limit, input is refused', () => {
  const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));
  const circle = (count) =>
    many(count, (i) => [Math.cos, Math.sin].map((part) => 50 * part((2 * Math.PI * i) / count)));
  const laughs = `format: 1\nantennas:\n  - &m0 { id: a }\n${many(18, (i) => `  - &m${i + 1} { <<: [${many(9, () => `*m${i}`)}] }`).join('\n')}\n`;

  it.each([
    ['size', `# ${'x'.repeat(2 ** 22)}`, 'file.too_large'],
    ['nesting', `format: ${'['.repeat(5000)}`, 'yaml.too_deep'],
    ['aliases', laughs, 'yaml.too_many'],
    ['an alias of itself', 'format: 1\nsite: &s { <<: *s }\n', 'yaml.too_deep'],
    ['values', `format: [${'1,'.repeat(200_000)}]`, 'yaml.too_many'],
    ['antennas', site({ antennas: many(201, (i) => antenna({ id: `A${i}` })) }), 'yaml.many'],
    ['vertices', site({ buildings: [host({ outline: circle(1001) })] }), 'yaml.many'],
    [
      'grid points',
      site({ calculation: { grid_step_m: 0.005 }, buildings: [host({ outline: circle(8) })] }),
      'site.grid_too_fine',
    ],
    ['distance', site({ points: [{ id: 'T', position: [0, 1e6], height_m: 2 }] }), 'site.too_far'],
    ['power', site({ antennas: [antenna({}, { power_w: 1e6, gain_dbi: 40 })] }), 'site.eirp'],
  ])('%s', (_, content, code) => expect(codesIn(content)).toEqual([code]));

  it('unzipped size, whatever the headers say', async () => {
    const bomb = Buffer.from(zipSync({ 'xl/sharedStrings.xml': new Uint8Array(2 ** 25) }));
    bomb.writeUInt32LE(100, 22);
    await expect(imported(bomb)).rejects.toMatchObject({
      problems: [{ code: 'import.unzipped' }],
    });
  });
});
