import { cpSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { toSitePlan } from '../../src/geometry/geodesy.js';
import { command } from '../commands.js';
import { antenna, fixture, folder, freeSpace, host, pdfPages, put, SECTOR, site } from '../helpers.js';

describe('prto optimise', () => {
  it('writes a file that keeps its comments and finds its patterns from another folder, and a letter of one page', async () => {
    const cwd = folder();
    cpSync(fixture('city'), join(cwd, 'old'), { recursive: true });
    const file = join(cwd, 'old', 'city-roof.yaml');
    const text = readFileSync(file, 'utf8').replace('roof_access: restricted', 'roof_access: public');
    put(file, `# Ключ у дворника.\n${text}`.replaceAll('\n', '\r\n'));
    mkdirSync(join(cwd, 'new'));
    const { status, stdout } = await command(
      ['optimise', 'old/city-roof.yaml', '-o', 'new/s.yaml', '--json', '--vary', 'power'],
      { cwd },
    );
    expect([status, JSON.parse(stdout)]).toMatchObject([0, { outcome: 'plan', status_before: 'fail' }]);
    expect(readFileSync(join(cwd, 'new', 's.yaml'), 'utf8')).toMatch(/^# Ключ у дворника\.\r\n/);
    const judged = JSON.parse((await command(['calc', 'new/s.yaml', '--json'], { cwd })).stdout);
    expect(judged.status).toBe(JSON.parse(stdout).status);
    const pages = await pdfPages(readFileSync(join(cwd, 'new', 's.pdf')));
    expect(pages).toHaveLength(1);
    expect(pages[0]).toContain(String(JSON.parse(stdout).changes[0].transmitters[0].after_w).replace('.', ','));
  });

  it("keeps the letter to one page for 21 antennas, and users' text as text", async () => {
    const antennas = Array.from({ length: 21 }, (_, i) =>
      antenna(
        { id: `*A${i}*|`, operator: '# [x](y)', position: [i / 10, 0] },
        { power_w: 20 },
        { power_w: 30, frequency_mhz: 1800 },
      ),
    );
    const cwd = folder({ 's.yaml': site({ buildings: [host()], antennas, calculation: { grid_step_m: 1 } }) });
    await command(['optimise', 's.yaml', '-o', 'n.yaml', '--vary', 'power'], { cwd });
    const pages = await pdfPages(readFileSync(join(cwd, 'n.pdf')));
    expect(pages).toHaveLength(1);
    for (const text of ['*A20*|', '# [x](y)']) expect(pages[0]).toContain(text);
  });

  it('writes nothing where there is no plan, and overwrites nothing unasked', async () => {
    const cwd = folder({ 's.yaml': readFileSync(fixture('failing.yaml'), 'utf8'), 'taken.yaml': 'mine' });
    const run = (...args) => command(['optimise', 's.yaml', ...args], { cwd });
    expect(await run('-o', 'n.yaml', '--keep', 'A1')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/no plan.*A1.*roof/),
    });
    expect(existsSync(join(cwd, 'n.yaml'))).toBe(false);
    for (const args of [
      ['-o', 'taken.yaml'],
      ['-o', 's.yaml', '--force'],
      ['--vary', 'gain'],
      ['--keep', 'A9'],
      ['--margin-db', '-1'],
    ])
      expect((await run(...args)).status).toBe(2);
    expect(readFileSync(join(cwd, 'taken.yaml'), 'utf8')).toBe('mine');
  });
});

describe('prto heights', () => {
  const location = { lat: 56.8, lon: 60.6 };
  const sphere = site({ site: { id: 's', location }, antennas: [antenna({ height_m: 40 }, { power_w: 500 })] });
  const radiusM = Math.sqrt(freeSpace(500, 1) / 10);

  it('prints a row for each spot, empty where any height will do', async () => {
    const { stdout } = await command(['heights', 's.yaml', '--at', '0,0', '--at', '-30,2.5'], {
      cwd: folder({ 's.yaml': sphere }),
    });
    expect(stdout).toBe(`x_m,y_m,height_m\n0,0,${Math.floor(10 * (38 - radiusM)) / 10}\n-30,2.5,\n`);
  });

  it('writes the same circles and boundary points in each format', async () => {
    const cwd = folder({ 's.yaml': sphere });
    const written = async (name) => {
      expect((await command(['heights', 's.yaml', '-o', name], { cwd })).status).toBe(0);
      return readFileSync(join(cwd, name));
    };
    const { features } = JSON.parse(await written('h.geojson'));
    const inMetres = ([lon, lat]) => toSitePlan(location, { lat, lon });
    const contours = features.filter(({ properties }) => properties.kind === 'lower_than');
    expect(contours.length).toBeGreaterThan(2);
    for (const { properties, geometry } of contours) {
      const radiusAt = (heightM) => Math.sqrt(radiusM ** 2 - (38 - heightM) ** 2);
      for (const corner of geometry.coordinates[0][0]) {
        expect(Math.hypot(...inMetres(corner))).toBeGreaterThan(radiusAt(properties.height_m));
        expect(Math.hypot(...inMetres(corner))).toBeLessThan(radiusAt(properties.height_m + 0.25) + 0.15);
      }
    }
    const rows = String(await written('h.csv'))
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(',').slice(2).map(Number));
    const [dxf, pages] = [String(await written('h.dxf')), await pdfPages(await written('h.pdf'))];
    for (const [x, y, lat, lon] of rows) {
      expect(Math.hypot(x, y)).toBeGreaterThan(radiusM);
      expect(Math.hypot(inMetres([lon, lat])[0] - x, inMetres([lon, lat])[1] - y)).toBeLessThan(0.1);
    }
    expect(pages.join(' ')).toContain(rows[0][2].toFixed(6).replace('.', ','));
    expect(dxf).toContain(`LOWER_THAN_${contours[0].properties.height_m}M`);
    expect(dxf.match(/^POINT$/gm)).toHaveLength(rows.length);
  });

  it('takes no degrees for metres, and overwrites nothing unasked', async () => {
    const cwd = folder({ 's.yaml': sphere, 'h.dxf': 'mine' });
    const { status, stderr } = await command(['heights', 's.yaml', '--at', '56.8001,60.6001'], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining('--at 6.1,11.1')]);
    expect((await command(['heights', 's.yaml', '-o', 'h.dxf'], { cwd })).status).toBe(2);
  });

  it('says what it needs', async () => {
    const cwd = folder({ 's.yaml': stringify(site({ antennas: [antenna({}, { pattern: SECTOR })] })) });
    for (const [args, said] of [
      [[], /--at/],
      [['-o', 'h.png'], /\.dxf/],
      [['-o', 'h.geojson'], /location/],
    ])
      expect(await command(['heights', 's.yaml', ...args], { cwd })).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(said),
      });
  });
});
