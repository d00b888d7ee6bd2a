import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { beforeAll, describe, expect, it } from 'vitest';
import { describeProblem } from '../../src/index.js';
import { command } from '../commands.js';
import {
  antenna,
  dB,
  fixture,
  folder,
  freeSpace,
  load,
  msi,
  pfdOf,
  problemsIn,
  put,
  SECTOR,
  site,
} from '../helpers.js';

let root, library;
beforeAll(async () => {
  const files = [
    [947, 2, 16.5],
    [947, 8, 16],
    [1855, 2, 17.5],
  ].map(([mhz, tilt, gain]) => [
    `vendor/${mhz}/${tilt}.msi`,
    msi({ name: `APX-65_${mhz}_0${tilt}T`, mhz, tilt, gain }),
  ]);
  root = folder({
    ...Object.fromEntries(files.map(([name, text]) => [name.replace(/(\d+)\/(\d)/, '$1/$1-$2'), text])),
    'vendor/readme.txt': 'Hello',
  });
  library = join(root, 'lib');
  expect(await command(['library', 'vendor', '-o', 'lib', '--length', '2.1'], { cwd: root })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('readme.txt'),
  });
  put(join(library, 'Sheet 1.yaml'), {
    format: 1,
    patterns: [{ band_mhz: [790, 960], electrical_downtilt_deg: [0, 10], gain_dbi: 15, pattern: SECTOR }],
  });
  put(join(library, 'broken.yaml'), '[');
});

const using = (model, more) =>
  site({ library, antennas: [antenna({ model }, { pattern: undefined, gain_dbi: undefined, ...more })] });
const gainAt = (pfd, depressionDeg) =>
  dB(
    pfd(0, 10 * Math.cos((depressionDeg * Math.PI) / 180), 25 - 10 * Math.sin((depressionDeg * Math.PI) / 180)) /
      freeSpace(10, 10),
  );

describe('the antenna library', () => {
  it('gives pattern, gain and length for a model, a frequency and a tilt', () => {
    const pfd = pfdOf(using('apx 65', { electrical_downtilt_deg: 8 }));
    expect([gainAt(pfd, 8), gainAt(pfd, 4)]).toEqual([expect.closeTo(16, 6), expect.closeTo(13, 6)]);
    expect(gainAt(pfdOf(using('APX-65', { frequency_mhz: 1800 })), 2)).toBeCloseTo(17.5, 6);
    expect(load(using('АРХ-65', { electrical_downtilt_deg: 2 })).antennas[0].lengthM).toBe(2.1);
  });

  it('takes the worst case over a range, at the tilts between the measured ones too', () => {
    const pfd = pfdOf(using('APX-65', { electrical_downtilt_deg: [2, 8] }));
    expect([2, 3.5, 4.9, 6, 8].map((deg) => +gainAt(pfd, deg).toFixed(1))).toEqual([16.5, 16.5, 16.5, 16.3, 16]);
    expect(gainAt(pfd, 12)).toBeCloseTo(13, 3);
    expect(gainAt(pfdOf(using('APX-65', { electrical_downtilt_deg: [2, 4] })), 8)).toBeCloseTo(13.5, 3);
  });

  it('tilts datasheet figures as asked, and is nowhere below any tilt of a range', () => {
    const swept = pfdOf(using('Sheet 1', { electrical_downtilt_deg: [1, 7] }));
    for (const tilt of [1, 2.5, 7]) {
      const fixed = pfdOf(using('Sheet 1', { electrical_downtilt_deg: tilt }));
      expect(gainAt(fixed, tilt)).toBeCloseTo(15, 6);
      for (let deg = -80; deg < 80; deg += 0.7) expect(gainAt(swept, deg)).toBeGreaterThan(gainAt(fixed, deg) - 0.02);
    }
  });

  it.each([
    ['APX-56', { electrical_downtilt_deg: 2 }, /no model "APX-56". The nearest are APX-65/],
    ['APX-65', { frequency_mhz: 2100 }, /nearest bands are 1690…1900, 870…960/],
    ['APX-65', { electrical_downtilt_deg: 6 }, /tilt of 6°.*nearest tilts are 8, 2/],
    ['APX-65', { electrical_downtilt_deg: [2, 10] }, /tilt of 2…10°/],
    ['APX-65', {}, /several tilts at 900 MHz: 2, 8/],
    ['broken', {}, /broken.yaml:1/],
    [undefined, {}, /has no pattern/],
  ])('says what is missing for %s %j', (model, more, message) => {
    expect(problemsIn(using(model, more)).map((problem) => describeProblem(problem))).toEqual([
      expect.stringMatching(message),
    ]);
  });

  it('keeps comments and entries when files are added, and replaces a pattern only when told to', async () => {
    const entry = join(library, 'APX-65.yaml');
    put(entry, `${readFileSync(entry, 'utf8')}# checked against the datasheet\n`);
    put(join(root, 'vendor', 'new.msi'), msi({ name: 'APX-65_2140', mhz: 2140 }));
    put(join(root, 'vendor', '947', '947-2.msi'), msi({ name: 'APX-65_947_02T', mhz: 947, tilt: 2, gain: 17 }));
    const gainAfter = async (...flags) =>
      (await command(['library', 'vendor', '-o', 'lib', ...flags], { cwd: root })) &&
      gainAt(pfdOf(using('APX-65', { electrical_downtilt_deg: 2 })), 2);
    expect([await gainAfter(), await gainAfter('--force')]).toEqual([expect.closeTo(16.5, 6), expect.closeTo(17, 6)]);
    expect(readFileSync(entry, 'utf8').match(/band_mhz|# checked/g)).toHaveLength(5);
  });
});

describe('a library made from', () => {
  async function made(path) {
    const output = join(folder(), 'lib');
    const { status, stderr } = await command(['library', path, '-o', output]);
    expect(status).toBe(0);
    return { stderr, pfd: (model, more) => pfdOf({ ...using(model, more), library: output }) };
  }

  it('a zip has its sound patterns, namesakes included', async () => {
    const files = {
      '900/p.msi': msi({ name: 'Z_900', gain: 16 }),
      '1800/p.msi': msi({ name: 'Z_1800', mhz: 1800, gain: 18 }),
      'bad.msi': 'HORIZONTAL 9',
      'readme.txt': 'Hello',
    };
    const zip = zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));
    const { stderr, pfd } = await made(join(folder({ 'v.zip': zip }), 'v.zip'));
    expect(stderr).toMatch(/readme\.txt[^]*bad\.msi/);
    expect([900, 1800].map((frequency_mhz) => gainAt(pfd('Z', { frequency_mhz }), 0))).toEqual([
      expect.closeTo(16, 6),
      expect.closeTo(18, 6),
    ]);
  });

  it('an NSMA file has the gain at the frequency', async () => {
    const { pfd } = await made(fixture('cases', 'patterns', 'gain-by-frequency.adf'));
    expect(gainAt(pfd('W', { frequency_mhz: 2690 }), 4)).toBeCloseTo(18.7, 2);
  });

  it('a beamforming table has every beam', async () => {
    const { stderr, pfd } = await made(fixture('cases', 'patterns', 'atoll-beamforming.txt'));
    expect(stderr).toContain('3500 MHz is taken from the name');
    const read = pfd('Array-3500', { frequency_mhz: 3500 });
    const turnedBy30 = (_, y, z) => read(y / 2, (y * Math.sqrt(3)) / 2, z);
    expect([gainAt(read, 3), gainAt(turnedBy30, 3)]).toEqual([expect.closeTo(24, 3), expect.closeTo(24, 3)]);
  });
});
