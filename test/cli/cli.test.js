import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { command } from '../commands.js';
import { antenna, csvRows, fixture, folder, freeSpace, host, prto, readCsv, site, siteFile } from '../helpers.js';

const FAILING = fixture('reference', 'formula', 'gsm-edge-2m.yaml');

describe('prto', () => {
  it.each(['ru', 'en'])('init writes a starter that runs as it is (%s), and never overwrites it', async (language) => {
    const cwd = folder();
    expect((await command(['init', '--lang', language], { cwd })).status).toBe(0);
    expect(await command(['report', 'site.yaml', '-o', 'out'], { cwd })).toMatchObject({ status: 0, stdout: '' });
    expect(readdirSync(join(cwd, 'out'))).toEqual(['annex-draft.docx', 'buildings.xlsx', 'report.pdf', 'result.json']);
    expect(readFileSync(join(cwd, 'out', 'result.json'), 'utf8')).toBe(
      (await command(['calc', 'site.yaml', '--json'], { cwd })).stdout,
    );
    expect((await command(['init'], { cwd })).status).toBe(2);
  });

  it('exits with 0 whatever the verdict, and with 1 under --strict', async () => {
    expect(await command(['calc', FAILING])).toMatchObject({ status: 0, stdout: expect.stringContaining('FAIL') });
    expect(prto(['calc', FAILING, '--strict']).status).toBe(1);
  });

  it('answers bad input with 2, a message in the chosen language, no stack trace and no output', async () => {
    const [file, out] = [siteFile('format: 1\nsit: {}\n'), join(folder(), 'out')];
    const english = prto(['report', file, '-o', out]);
    expect(english).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('site.yaml:2:1: error: unknown key "sit"'),
    });
    expect(english.stderr).not.toMatch(/\n\s+at /);
    expect(existsSync(out)).toBe(false);
    expect(prto(['check', file], { env: { LC_ALL: 'ru_RU.UTF-8' } }).stderr).toContain('неизвестный ключ');
    expect((await command(['--lang', 'ru', 'clac'])).stderr).toContain('Возможно, calc?');
    for (const args of [
      ['calc'],
      ['calc', file, '--nope'],
      ['probe', FAILING],
      ['probe', FAILING, '--at', '1,2'],
      ['report', FAILING, '-o', file],
    ]) {
      expect((await command(args)).status, args.join(' ')).toBe(2);
    }
  });

  it('check goes through every file', async () => {
    const { status, stderr } = await command(['check', 'none.yaml', FAILING]);
    expect([status, /no such file/.test(stderr), /gsm-edge-2m.yaml: OK/.test(stderr)]).toEqual([2, true, true]);
  });

  it('probe prints six digits for points from a table and from flags', async () => {
    const file = siteFile(site(), { 'points.csv': 'name;Z_M;x_m;y_m\r\nfirst;25;1,5;2\r\n' });
    const { stdout } = await command(['probe', file, '--points', join(file, '..', 'points.csv'), '--at', '-3,0,21']);
    expect(stdout).toMatch(/^x_m,y_m,z_m,pfd_uw_cm2,ratio/);
    expect(csvRows(stdout).map((row) => row.slice(0, 5))).toEqual([
      [1.5, 2, 25, 12.7321, 1.27321],
      [-3, 0, 21, 3.18302, 0.318302],
    ]);
  });

  it('calc writes the quarter-wavelength grid, but not over an input', async () => {
    const file = siteFile(
      site({
        calculation: { reflection: 'none' },
        buildings: [host()],
        antennas: [antenna({}, { frequency_mhz: 299.792458 })],
      }),
    );
    const grid = join(folder(), 'grid.csv');
    await command(['calc', file, '--grid', grid]);
    const rows = readCsv(grid);
    expect(rows.length).toBeGreaterThanOrEqual(80 * 80);
    expect(rows[1][0] - rows[0][0]).toBeCloseTo(0.25, 9);
    for (const [x, y, z, pfd] of rows) expect(pfd / freeSpace(10, Math.hypot(x, y, 25 - z))).toBeCloseTo(1, 4);
    expect((await command(['calc', file, '--grid', file])).status).toBe(2);
  });
});
