// Makes fixtures/nec/ with nec2c: wire antennas unlike those in fixtures/reference/full-wave, as a second check of the
// envelope. Each gets a pattern file from its free-space far field, and near-field values over a conducting roof.
// With the arguments FOLDER COUNT SEED it solves random antennas instead.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { ANTENNAS, randomAntennas } from './antennas.js';

const [OUT = 'fixtures/nec', COUNT, SEED = 1] = process.argv.slice(2);
const [POWER_W, ROOF_M, POINTS] = [40, 20, 300];
const RAD = Math.PI / 180;
const scratch = mkdtempSync(join(tmpdir(), 'nec-'));

/** NEC's x is the boresight, y is to its left, and z is up. */
function solve({ mhz, wires }, place, cards) {
  const metres = (wavelengths) => (wavelengths * 299.792458) / mhz;
  const card = (...fields) => fields.map((field) => (typeof field === 'number' ? +field.toFixed(6) : field)).join(' ');
  const deck = [
    'CE',
    ...wires.map(({ from, to, segments }, i) =>
      card('GW', i + 1, segments, ...[from, to].flatMap((end) => place(end.map(metres))), metres(0.004)),
    ),
    'GE 0',
    card('FR 0 1 0 0', mhz, 0),
    ...cards.filter((line) => line.startsWith('GN')),
    ...wires.flatMap(({ volts, phaseRad = 0, segments }, i) =>
      volts ? card('EX 0', i + 1, (segments + 1) / 2, 0, volts * Math.cos(phaseRad), volts * Math.sin(phaseRad)) : [],
    ),
    ...cards.filter((line) => !line.startsWith('GN')),
    'EN\n',
  ];
  writeFileSync(join(scratch, 'in'), deck.join('\n'));
  execFileSync('nec2c', ['-i', 'in', '-o', 'out'], { cwd: scratch });
  return readFileSync(join(scratch, 'out'), 'utf8');
}

/** Total gain in dBi along a sweep of θ (from the zenith) and φ. */
function gains(antenna, sweep) {
  const rows = solve(antenna, (point) => point, [`RP 0 ${sweep}`])
    .split('RADIATION PATTERNS')[1]
    .split('\n');
  return rows
    .map((row) => row.trim().split(/\s+/))
    .filter((cells) => cells.length >= 11 && /^-?\d/.test(cells[0]))
    .map((cells) => Number(cells[4]));
}

function patternFile(antenna) {
  const vertical = gains(antenna, '360 1 1000 90 0 1 0');
  const peakDbi = Math.max(...vertical);
  const tiltDeg = vertical.findIndex((gain) => gain === peakDbi);
  const horizontal = gains(antenna, `1 360 1000 ${90 + tiltDeg} 0 0 -1`);
  const rows = (cut) => cut.map((gain, deg) => `${deg} ${Math.min(60, Math.max(...cut) - gain).toFixed(2)}`);
  const header = [
    `NAME ${antenna.name}`,
    `FREQUENCY ${antenna.mhz}`,
    `GAIN ${peakDbi.toFixed(2)} dBi`,
    'COMMENT NEC-2 wire model',
  ];
  return `${[...header, 'HORIZONTAL 360', ...rows(horizontal), 'VERTICAL 360', ...rows(vertical)].join('\n')}\n`;
}

/** Points spread evenly in bearing and in the logarithm of distance, 0.5 to 2 m over the roof (an additive recurrence). */
function points() {
  return Array.from({ length: POINTS }, (_, i) => {
    const [distanceM, bearing] = [0.7 * 40 ** ((i * 0.7548776662) % 1), 2 * Math.PI * ((i * 0.569840291) % 1)];
    return [distanceM * Math.cos(bearing), distanceM * Math.sin(bearing), 0.5 + (i % 4) / 2].map((m) => +m.toFixed(3));
  });
}

function nearField(antenna, heightM) {
  const [sin, cos] = [Math.sin(antenna.downtiltDeg * RAD), Math.cos(antenna.downtiltDeg * RAD)];
  const place = ([x, y, z]) => [x * cos + z * sin, y, heightM + z * cos - x * sin];
  const output = solve(antenna, place, ['GN 1', ...points().map((point) => `NE 0 1 1 1 ${point.join(' ')} 0 0 0`)]);
  const scale = POWER_W / Number(/INPUT POWER\s+=\s+(\S+)/.exec(output)[1]);
  const rows = output
    .split('NEAR ELECTRIC FIELDS')
    .slice(1)
    .map((block, i) => {
      const cells = block
        .split('\n')
        .map((row) => row.trim().split(/\s+/).map(Number))
        .find((row) => row.length === 9 && row.every(Number.isFinite));
      // NEC gives peak amplitudes.
      const pfd = (scale * (cells[3] ** 2 + cells[5] ** 2 + cells[7] ** 2)) / 2 / 3.77;
      const [ahead, left, up] = points()[i];
      return [-left, ahead, ROOF_M + up, +pfd.toPrecision(5)].join();
    });
  return `x_m,y_m,z_m,full_wave_uw_cm2\n${rows.join('\n')}\n`;
}

function siteFile({ name, mhz, lengthM, downtiltDeg }, id, heightM) {
  const transmitters = [{ frequency_mhz: mhz, power_w: POWER_W, pattern: { file: `${name}.msi` } }];
  const placement = {
    position: [0, 0],
    height_m: ROOF_M + heightM,
    azimuth_deg: 0,
    mechanical_downtilt_deg: downtiltDeg,
  };
  const outline = [
    [-32, -32],
    [32, -32],
    [32, 32],
    [-32, 32],
  ];
  return stringify({
    format: 1,
    site: { id },
    buildings: [{ id: 'host', outline, height_m: ROOF_M }],
    antennas: [{ id: 'A1', ...placement, length_m: lengthM, transmitters }],
  });
}

mkdirSync(OUT, { recursive: true });
for (const antenna of COUNT ? randomAntennas(Number(COUNT), Number(SEED)) : ANTENNAS) {
  writeFileSync(join(OUT, `${antenna.name}.msi`), patternFile(antenna));
  for (const heightM of [2.5, 4]) {
    const id = `${antenna.name}-h${10 * heightM}`;
    writeFileSync(join(OUT, `${id}.yaml`), siteFile(antenna, id, heightM));
    writeFileSync(join(OUT, `${id}.csv`), nearField(antenna, heightM));
  }
  console.error(antenna.name);
}
rmSync(scratch, { recursive: true });
