import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { read, utils } from '@e965/xlsx';
import { unzipSync } from 'fflate';
import { beforeAll, describe, expect, it } from 'vitest';
import { folderOf } from '../../src/archive/archive.js';
import { command } from '../commands.js';
import { antenna, CLI, fixture, folder, host, msi, prto, put, seeded, site } from '../helpers.js';

const band = (from, file) => ({ band_mhz: [from, from + 200], electrical_downtilt_deg: 0, pattern: { file } });
const ENTRY = { format: 1, length_m: 2, patterns: [band(800, 'm900.msi'), band(1700, 'm1800.msi')] };

const station = (id, powerW, more) =>
  site({
    site: { id, address: '=1+1', surveyed_radius_m: 500 },
    library: '../lib',
    calculation: { grid_step_m: 1 },
    buildings: [host()],
    antennas: [
      antenna(
        { id: 'A2', model: 'M', height_m: 24 },
        { standard: 'LTE', power_w: powerW, gain_dbi: undefined, pattern: undefined, ...more },
      ),
    ],
  });

const fleet = (more) =>
  folder({
    'lib/M.yaml': ENTRY,
    'lib/m900.msi': msi(),
    'lib/m1800.msi': msi({ mhz: 1800 }),
    'sites/a.yaml': station('a', 2),
    'sites/b.yaml': station('b', 2, { frequency_mhz: 1800 }),
    ...more,
  });

async function batch(cwd, ...flags) {
  const { status, stdout, stderr } = await command(['batch', '.', '--archive', 'archive', '--json', ...flags], { cwd });
  return { status, stderr, ...(stdout && JSON.parse(stdout)) };
}

const verify = (cwd, ...flags) => command(['verify', 'archive', ...flags], { cwd });
const revisionsOf = (cwd, id) => readdirSync(join(cwd, 'archive', 'records', folderOf(id)));

let built;
beforeAll(() => {
  built = fleet();
  // Spawned, so that what the other tests read was made by real threads.
  const { status, stdout } = prto(['batch', '.', '--archive', 'archive', '--json'], { cwd: built });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ built: ['a', 'b'], unchanged: [], verdict_changed: [], failed: [] });
});

/** A copy of the built fleet, as on another drive: new paths and new file times. */
function copy() {
  const cwd = folder();
  cpSync(built, cwd, { recursive: true });
  return cwd;
}

describe('a batch', () => {
  it('builds nothing for new paths, times or dates, or for library entries that no site uses', async () => {
    const cwd = copy();
    utimesSync(join(cwd, 'sites', 'a.yaml'), 1e9, 1e9);
    put(join(cwd, 'lib', 'Other.yaml'), ENTRY);
    put(join(cwd, 'lib', 'M.yaml'), { ...ENTRY, patterns: [band(2500, 'none.msi'), ...ENTRY.patterns] });
    expect(await batch(cwd, '--date', '2027-01-01')).toMatchObject({ status: 0, built: [], unchanged: ['a', 'b'] });
  });

  it('rebuilds only the sites whose pattern changed, and a dry run says so without writing', async () => {
    const cwd = copy();
    put(join(cwd, 'lib', 'm1800.msi'), msi({ mhz: 1800, gain: 17.5 }));
    expect((await command(['batch', '.', '--archive', 'archive', '--dry-run'], { cwd })).stdout).toContain(
      'b, revision 2 (../lib/m1800.msi changed)',
    );
    expect(revisionsOf(cwd, 'b')).toEqual(['0001']);
    expect(await batch(cwd)).toMatchObject({ built: ['b'], unchanged: ['a'], verdict_changed: [] });
    expect((await batch(cwd, '--force', '--jobs', '1')).built).toEqual(['a', 'b']);
    expect([revisionsOf(cwd, 'b'), (await verify(cwd)).status]).toEqual([['0001', '0002', '0003'], 0]);
  });

  it('counts custom templates as inputs, and keeps them', async () => {
    const cwd = copy();
    put(join(cwd, 'house', 'signatures.hbs'), 'Our own words.');
    expect((await batch(cwd, '--templates', 'house')).built).toEqual(['a', 'b']);
    expect((await batch(cwd, '--templates', 'house')).built).toEqual([]);
    rmSync(join(cwd, 'house'), { recursive: true });
    const revision = join(cwd, 'archive', 'records', folderOf('a'), '0002');
    expect((await command(['report', revision, '-o', 'again'], { cwd })).status).toBe(0);
    expect(readFileSync(join(cwd, 'again', 'report.pdf')).equals(readFileSync(join(revision, 'report.pdf')))).toBe(
      true,
    );
  });

  it("leads with a flipped verdict, which diff and history explain in the user's terms", async () => {
    const cwd = copy();
    put(join(cwd, 'sites', 'a.yaml'), station('a', 2.5));
    put(join(cwd, 'sites', 'b.yaml'), station('b', 200, { frequency_mhz: 1800 }));
    const { stdout } = await command(['batch', 'sites', '--archive', 'archive'], { cwd });
    expect(stdout).toMatch(
      /^VERDICT CHANGED:\n {2}b, revision 2: pass.* → fail; roofs [\d.]+ → [\d.]+.*zone [\d.]+ → [\d.]+ m/,
    );
    const diff = (await command(['diff', 'archive', 'b'], { cwd })).stdout;
    for (const line of [
      /A2, LTE 1800: power 2 → 200 W/,
      /verdict pass.* → fail/,
      /building host: roof maximum [\d.]+ → [\d.]+ µW/,
    ])
      expect(diff).toMatch(line);
    expect(
      JSON.parse((await command(['history', 'archive', 'b', '--json'], { cwd })).stdout).map(({ verdict }) => verdict),
    ).toEqual(['pass', 'fail']);
    expect((await batch(cwd, '--strict')).status).toBe(1);
  });

  it('goes on past bad sites, and builds neither of two files with one id', async () => {
    const cwd = copy();
    const files = {
      'bad.yaml': 'site: [',
      'empty.yaml': '',
      'one.yaml': station('twin', 1),
      'two.yaml': station('twin', 2),
      'z.yaml': station('z', 1),
    };
    for (const [name, content] of Object.entries(files)) put(join(cwd, 'sites', name), content);
    const { status, built: ids, failed } = await batch(cwd);
    expect([status, ids]).toEqual([2, ['z']]);
    expect(failed.map(({ file, message }) => [file.slice(6), /also used by/.test(message)])).toEqual([
      ['bad.yaml', false],
      ['empty.yaml', false],
      ['one.yaml', true],
      ['two.yaml', true],
    ]);
  });

  it('splits a fleet into shards that cover it once', async () => {
    const ids = ['c', 'd', 'e', 'f', 'g', 'h'];
    const cwd = fleet(Object.fromEntries(ids.map((id) => [`sites/${id}.yaml`, station(id, 1)])));
    const shard = async (which) => (await batch(cwd, '--dry-run', '--shard', which)).built;
    const shards = [await shard('1/2'), await shard('2/2')];
    expect(shards.flat().sort()).toEqual(['a', 'b', ...ids]);
    expect([shards.every((own) => own.length > 0), existsSync(join(cwd, 'archive'))]).toEqual([true, false]);
  });

  it('writes a register in which text is never a formula', () => {
    const bytes = readFileSync(join(built, 'archive', 'register.xlsx'));
    const { Sheets, SheetNames } = read(bytes);
    const [, first] = utils.sheet_to_json(Sheets[SheetNames[0]], { header: 1 });
    expect(first).toEqual([
      'a',
      '=1+1',
      1,
      expect.any(Number),
      expect.stringContaining('pass'),
      expect.any(Number),
      expect.any(Number),
      expect.any(Number),
      '',
    ]);
    expect(Buffer.from(unzipSync(bytes)['xl/worksheets/sheet1.xml']).toString()).not.toContain('<f');
  });
});

it('any id makes a safe and distinct folder name', () => {
  const ids = [
    'a',
    'A',
    'a/b',
    'a\\b',
    'a:b',
    '..',
    '../..',
    'CON',
    'nul.txt',
    'com1',
    'a.',
    'a ',
    '?',
    '*',
    'БС №1',
    'я'.repeat(200),
    `${'я'.repeat(199)}ю`,
  ];
  const names = ids.map(folderOf);
  expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(ids.length);
  for (const name of names) expect(name).toMatch(/^(?!(con|nul|com\d)\.)[\p{L}\d_][\p{L}\d._-]{0,50}[\da-f]$/iu);
});

describe('verify', () => {
  const at = (cwd, ...parts) => join(cwd, 'archive', 'records', folderOf('a'), ...parts);

  it('recomputes every revision from itself alone', async () => {
    const cwd = copy();
    for (const name of ['lib', 'sites']) rmSync(join(cwd, name), { recursive: true });
    expect(await verify(cwd, '--recompute')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Revisions checked: 2'),
    });
  });

  it.each([
    [
      'a changed document',
      (cwd) => appendFileSync(at(cwd, '0001', 'report.pdf'), ' '),
      /report.pdf: error: the file has changed/,
    ],
    ['a missing input', (cwd) => rmSync(at(cwd, '0001', 'inputs', '01-a.yaml')), /01-a.yaml: error: missing/],
    ['an added file', (cwd) => put(at(cwd, '0001', 'inputs', 'note.txt'), ''), /note.txt: error: added/],
    [
      'a changed manifest',
      (cwd) =>
        put(
          at(cwd, '0001', 'manifest.json'),
          readFileSync(at(cwd, '0001', 'manifest.json'), 'utf8').replace('"pass"', '"fail"'),
        ),
      /manifest is missing or changed/,
    ],
    ['a missing site', (cwd) => rmSync(at(cwd), { recursive: true }), /0001: error: missing/],
    [
      'a copied revision',
      (cwd) => cpSync(at(cwd, '0001'), at(cwd, '0002'), { recursive: true }),
      /under another number/,
    ],
  ])('finds %s', async (_, damage, message) => {
    const cwd = copy();
    damage(cwd);
    expect(await verify(cwd)).toMatchObject({ status: 1, stdout: expect.stringMatching(message) });
  });

  it('finds a forged result only by recomputing', async () => {
    const cwd = copy();
    const { sealOf, sha256 } = await import('../../src/archive/manifest.js');
    const [result, manifest] = ['result.json', 'manifest.json'].map((name) =>
      JSON.parse(readFileSync(at(cwd, '0001', name), 'utf8')),
    );
    result.roofs[0].max.pfd_uw_cm2 *= 0.98;
    manifest.files['result.json'] = sha256(JSON.stringify(result));
    for (const [name, text] of [
      ['result.json', JSON.stringify(result)],
      ['manifest.json', JSON.stringify(manifest)],
      ['manifest.sha256', sealOf(JSON.stringify(manifest))],
    ])
      put(at(cwd, '0001', name), text);
    expect((await verify(cwd)).status).toBe(0);
    expect(await verify(cwd, '--recompute')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('roofs.0.max.pfd_uw_cm2'),
    });
  });

  it.each(['archive.json', join('records', folderOf('a'), '0001', 'manifest.json')])(
    'refuses a format from the future in %s, as batch does',
    async (name) => {
      const cwd = copy();
      const file = join(cwd, 'archive', name);
      put(file, readFileSync(file, 'utf8').replace('"format": 1', '"format": 2'));
      for (const outcome of [await verify(cwd), await batch(cwd, '--force')])
        expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining('newer release') });
      expect(revisionsOf(cwd, 'a')).toEqual(['0001']);
    },
  );

  it('opens the archive of format 1, whole', async () => {
    const archive = fixture('archive-1');
    expect(await command(['verify', archive, '--recompute'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Revisions checked: 2'),
    });
    expect((await command(['diff', archive, 'БС/0417'])).stdout).toContain('A1, LTE 1800: power 20 → 40 W');
  });
});

describe('nothing is lost', () => {
  const IDS = ['a', 'b', 'c', 'd', 'e', 'f'];
  // With no roof and next to no field, a report has the fewest figures to draw.
  const bare = (id) => ({ ...station(id, 0.01), buildings: [] });
  const bigger = () => fleet(Object.fromEntries(IDS.map((id) => [`sites/${id}.yaml`, bare(id)])));
  const BATCH = [CLI, 'batch', 'sites', '--archive', 'archive'];
  const start = (cwd, ...flags) => spawn(process.execPath, [...BATCH, ...flags], { cwd, stdio: 'ignore' });

  async function expectFinished(cwd) {
    expect((await batch(cwd)).status).toBe(0);
    expect(IDS.map((id) => revisionsOf(cwd, id))).toEqual(IDS.map(() => ['0001']));
    expect(readdirSync(join(cwd, 'archive', '.work'))).toEqual([]);
    expect(await verify(cwd)).toMatchObject({ status: 0, stdout: expect.stringContaining('Revisions checked: 6') });
  }

  it('when runs are killed, at random moments and in the middle of writing', async () => {
    const [cwd, random] = [bigger(), seeded(6)];
    const work = join(cwd, 'archive', '.work');
    for (let round = 0; round < 6; round++) {
      const before = existsSync(work) ? readdirSync(work) : [];
      const child = start(cwd);
      const exit = once(child, 'exit');
      const isWriting = () => existsSync(work) && readdirSync(work).some((name) => !before.includes(name));
      if (round % 2) await sleep(random(50, 1200));
      else while (child.exitCode === null && !isWriting()) await sleep(0);
      child.kill('SIGKILL');
      await exit;
      expect((await verify(cwd)).status).toBe(0);
    }
    await expectFinished(cwd);
  });

  it.skipIf(process.platform === 'win32')('when a write fails', async () => {
    const cwd = bigger();
    // No file may grow past 20 blocks, which a report does.
    const child = spawn('sh', ['-c', 'ulimit -f 20 && exec "$@"', 'sh', process.execPath, ...BATCH, '--jobs', '1'], {
      cwd,
      stdio: 'ignore',
    });
    expect(await once(child, 'exit')).toEqual([2, null]);
    expect(await verify(cwd)).toMatchObject({ status: 0, stdout: expect.stringContaining('Revisions checked: 0') });
    await expectFinished(cwd);
  });

  it('when two runs share an archive', async () => {
    const cwd = bigger();
    expect(
      await Promise.all([start(cwd, '--jobs', '1'), start(cwd, '--jobs', '1')].map((child) => once(child, 'exit'))),
    ).toEqual([
      [0, null],
      [0, null],
    ]);
    await expectFinished(cwd);
  });
});
