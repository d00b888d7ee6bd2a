import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { extractText, getDocumentProxy } from 'unpdf';
import { inject } from 'vitest';
import { stringify } from 'yaml';
import { Model } from '../src/exposure/model.js';
import { DiskInputs } from '../src/disk/inputs.js';
import { loadSite } from '../src/pipeline.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const CLI = join(ROOT, 'dist', 'cli.js');
export const fixture = (...parts) => join(ROOT, 'fixtures', ...parts);
export const CITY = fixture('city', 'city-roof.yaml');

/** A new folder holding these files. Objects are written as YAML. */
export function folder(files = {}) {
  const path = mkdtempSync(join(inject('scratch'), 'case-'));
  for (const [name, content] of Object.entries(files)) put(join(path, name), content);
  return path;
}

export function put(file, content) {
  mkdirSync(dirname(file), { recursive: true });
  const isBytes = typeof content === 'string' || content instanceof Uint8Array;
  writeFileSync(file, isBytes ? content : stringify(content, { aliasDuplicateObjects: false }));
}

export const siteFile = (site, others = {}) => join(folder({ 'site.yaml': site, ...others }), 'site.yaml');
export const loadFile = (file) => loadSite(new DiskInputs(file));
export const load = (site, others) => loadFile(siteFile(site, others));

/** The problems that loading gives, whether or not it fails. */
export function problemsIn(site, others) {
  try {
    return load(site, others).warnings;
  } catch (thrown) {
    if (!thrown.problems) throw thrown;
    return thrown.problems;
  }
}

export const codesIn = (site, others) => problemsIn(site, others).map((problem) => problem.code);

export function pfdOf(site, others) {
  const model = new Model(load(site, others));
  return (x, y, z) => model.read([x, y, z]).pfdUwCm2;
}

export function prto(args, options = {}) {
  const env = { ...process.env, LC_ALL: 'en_US.UTF-8', ...options.env };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    ...options,
    env,
  });
  return { status, stdout, stderr };
}

export const csvRows = (text) =>
  text
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));
export const readCsv = (file) => csvRows(readFileSync(file, 'utf8'));

/** Each page's text, with all white space as single spaces. */
export async function pdfPages(bytes) {
  const { text } = await extractText(await getDocumentProxy(new Uint8Array(bytes)));
  return text.map((page) => page.replace(/\s+/g, ' '));
}

export const rectangle = (x, y, width, depth) => [
  [x, y],
  [x + width, y],
  [x + width, y + depth],
  [x, y + depth],
];

/** Radiates equally in all directions, so that closed forms need no pattern. */
export const ISOTROPIC = { vertical: { kind: 'array', elements: 1, spacing_m: 1 }, horizontal: { kind: 'omni' } };
export const SECTOR = {
  vertical: { kind: 'line', beamwidth_deg: 8 },
  horizontal: { kind: 'sector', beamwidth_deg: 65 },
};

export const transmitter = (more) => ({ frequency_mhz: 900, power_w: 10, gain_dbi: 0, pattern: ISOTROPIC, ...more });

export const antenna = (more, ...transmitters) => ({
  id: 'A1',
  position: [0, 0],
  height_m: 25,
  azimuth_deg: 0,
  ...more,
  transmitters: (transmitters.length ? transmitters : [{}]).map(transmitter),
});

export const host = (more) => ({ id: 'host', outline: rectangle(-10, -10, 20, 20), height_m: 20, ...more });

/** K = 1 unless the test sets it. */
export const site = ({ calculation, ...more } = {}) => ({
  format: 1,
  site: { id: 'test', surveyed_radius_m: 20_000 },
  calculation: { field_factor: 1, ...calculation },
  antennas: [antenna()],
  ...more,
});

/** µW/cm² at a distance from a point source: 30·P·G/(3.77·R²). */
export const freeSpace = (eirpW, distanceM) => (30 * eirpW) / 3.77 / distanceM ** 2;

export const dB = (ratio) => 10 * Math.log10(ratio);

/** A small seeded generator (mulberry32). */
export function seeded(seed) {
  return (low = 0, high = 1) => {
    seed = (seed + 0x6d2b79f5) | 0;
    let t = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return low + ((high - low) * ((t ^ (t >>> 14)) >>> 0)) / 2 ** 32;
  };
}

/** An L-shaped roof with a lift room, neighbours, and sectors of every analytic kind. */
export function randomSite(seed, calculation = {}) {
  const random = seeded(seed);
  const [w, d, roofM] = [random(18, 40), random(14, 26), random(9, 30)];
  const verticals = [
    { kind: 'line', beamwidth_deg: random(4, 14) },
    { kind: 'array', elements: 8, spacing_m: random(0.1, 0.27) },
    { kind: 'line', beamwidth_deg: random(6, 20), element: 'dipole' },
  ];
  const antennas = verticals.slice(0, 1 + (seed % 3)).map((vertical, i) =>
    antenna(
      {
        id: `A${i + 1}`,
        position: [random(1, w / 2), random(1, d - 1)],
        height_m: roofM + random(2.7, 9),
        azimuth_deg: random(0, 360),
        mechanical_downtilt_deg: random(0, 8),
      },
      {
        frequency_mhz: random(800, 2200),
        power_w: random(10, 80),
        gain_dbi: random(14, 18),
        electrical_downtilt_deg: random(0, 8),
        pattern: { vertical, horizontal: { kind: 'sector', beamwidth_deg: random(50, 110) } },
      },
    ),
  );
  const [{ position, azimuth_deg: azimuthDeg }] = antennas;
  const ahead = [Math.sin, Math.cos].map(
    (part, i) => position[i] + random(60, 75) * part((azimuthDeg * Math.PI) / 180),
  );
  const buildings = [
    {
      id: 'host',
      outline: [
        [0, 0],
        [w, 0],
        [w, d / 2],
        [w / 2, d / 2],
        [w / 2, d],
        [0, d],
      ],
      height_m: roofM,
    },
    {
      id: 'lift',
      outline: rectangle(random(1, w / 2 - 5), random(1, d - 5), 4, 3),
      height_m: roofM + 2.5,
      roof_access: 'none',
      use: 'technical',
    },
    { id: 'N1', outline: rectangle(ahead[0] - 8, ahead[1] - 6, 16, 12), height_m: roofM + random(-6, 10) },
  ];
  return site({ calculation: { grid_step_m: 0.5, ...calculation }, buildings, antennas });
}

/** 40 antennas on five masts, among 200 buildings with long names. */
export function crowdedSite() {
  const random = seeded(40);
  const long = (what) =>
    `${what} с необычайно длинным и подробным наименованием, корпус ${Math.floor(random(1, 99))}, строение 2`;
  const neighbours = Array.from({ length: 225 }, (_, i) => [(i % 15) * 44 - 308, Math.floor(i / 15) * 40 - 280])
    .filter(([x, y]) => Math.abs(x) > 100 || Math.abs(y) > 90)
    .slice(0, 199)
    .map(([x, y], i) => ({
      id: i % 20 ? `N${i}` : `Здание-с-длинным-обозначением-${i}`,
      name: long('Жилой дом'),
      outline: rectangle(x, y, random(14, 34), random(10, 22)),
      height_m: Math.round(random(6, 28)),
      use: 'residential',
    }));
  const antennas = Array.from({ length: 40 }, (_, i) =>
    antenna(
      {
        id: `Антенна-оператора-${i + 1}`,
        model: long('Панель'),
        operator: long('Оператор'),
        position: [4 + (i % 5) * 10, 4 + (i % 2) * 8],
        height_m: 45 + (i % 4),
        azimuth_deg: (i * 47) % 360,
      },
      { standard: 'LTE', frequency_mhz: 1800, power_w: 10, gain_dbi: 17, electrical_downtilt_deg: 2, pattern: SECTOR },
    ),
  );
  const tower = host({
    name: long('Башня'),
    outline: rectangle(0, 0, 48, 16),
    height_m: 40,
    roof_access: 'restricted',
    stay_hours: 1,
  });
  return site({
    site: { id: 'crowded', name: long('Станция').repeat(3) },
    buildings: [tower, ...neighbours],
    antennas,
  });
}

const wrapped = (deg) => ((deg + 540) % 360) - 180;

/** An MSI file of a made-up panel: parabolic lobes 65° by 8°, unless the cuts' losses are given. */
export function msi({ name = 'panel', mhz = 900, gain = 17, tilt = 0, across, down } = {}) {
  across ??= (deg) => Math.min(25, 12 * (wrapped(deg) / 65) ** 2).toFixed(2);
  down ??= (deg) => Math.min(30, 12 * (wrapped(deg - tilt) / 8) ** 2).toFixed(2);
  const cut = (lossAt) => Array.from({ length: 360 }, (_, deg) => `${deg} ${lossAt(deg)}\n`).join('');
  return `NAME ${name}\nFREQUENCY ${mhz}\nGAIN ${gain} dBi\nHORIZONTAL 360\n${cut(across)}VERTICAL 360\n${cut(down)}`;
}
