// Both of the product's values against full-wave results. The tests and `npm run envelope` share this.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parse } from 'yaml';

/** Gain, tilt and half-power widths, read off a pattern file as a datasheet would give them. */
function datasheetOf(file) {
  const text = readFileSync(file, 'utf8');
  const [across, down] = text
    .split(/HORIZONTAL 360|VERTICAL 360/)
    .slice(1)
    .map((rows) =>
      rows
        .trim()
        .split('\n')
        .map((row) => Number(row.split(' ')[1])),
    );
  const widthOf = (cut, peak) =>
    [1, -1].reduce((width, side) => {
      const lossAt = (step) => cut[(peak + side * step + 360) % 360];
      const step = cut.findIndex((_, i) => lossAt(i) > 3);
      return step < 0 ? 360 : width + step - (lossAt(step) - 3) / (lossAt(step) - lossAt(step - 1));
    }, 0);
  const tiltDeg = Math.floor((down.indexOf(0) + down.slice(0, 45).lastIndexOf(0)) / 2) * (down[0] > 0 ? 1 : 0);
  const acrossDeg = widthOf(across, 0);
  return {
    gain_dbi: Number(/GAIN (\S+)/.exec(text)[1]),
    electrical_downtilt_deg: tiltDeg,
    pattern: {
      vertical: { kind: 'line', beamwidth_deg: Math.min(180, widthOf(down, tiltDeg)) },
      horizontal:
        acrossDeg < 180
          ? { kind: 'sector', beamwidth_deg: acrossDeg, front_to_back_db: Math.min(25, across[180]) }
          : { kind: 'omni' },
    },
  };
}

/** What a consultant may know of an antenna, from most to least. */
export const DESCRIPTIONS = {
  'file and length': () => {},
  'file alone': (antenna) => delete antenna.length_m,
  'gain and beamwidths': (antenna) => {
    delete antenna.length_m;
    Object.assign(antenna.transmitters[0], datasheetOf(antenna.transmitters[0].pattern.file));
  },
};

/** The contents of a case's site file, described in one of those ways. */
export function described(file, description) {
  const content = parse(readFileSync(file, 'utf8'));
  const { pattern } = content.antennas[0].transmitters[0];
  pattern.file = resolve(dirname(file), pattern.file);
  DESCRIPTIONS[description](content.antennas[0]);
  return content;
}

/** Every point of every case in a folder. `probeCase(yamlFile, points)` gives the product's values. */
export function comparisons(folder, probeCase) {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.yaml'))
    .flatMap((name) => {
      const lines = readFileSync(join(folder, name.replace(/yaml$/, 'csv')), 'utf8')
        .trim()
        .split('\n');
      const rows = lines.slice(1).map((line) => line.split(',').map(Number));
      const values = probeCase(
        join(folder, name),
        rows.map((row) => row.slice(0, 3)),
      );
      return values.map((value, i) => ({
        fullWave: rows[i][3],
        method: value.pfd_uw_cm2,
        envelope: value.envelope_uw_cm2,
      }));
    });
}

/** Errors are in dB over the points above 5 µW/cm², positive where the product is higher. */
export function figuresOf(points, key) {
  const errors = points
    .filter(({ fullWave }) => fullWave > 5)
    .map((point) => 10 * Math.log10(point[key] / point.fullWave))
    .sort((a, b) => a - b);
  const over = points.filter(({ fullWave }) => fullWave > 10);
  const quiet = points.filter(({ fullWave }) => fullWave < 2.5);
  return {
    overLimit: over.length,
    missed: over.filter((point) => point[key] <= 10).length,
    belowPercent: (100 * errors.filter((error) => error < 0).length) / errors.length,
    worstDb: errors[0],
    medianDb: errors[errors.length >> 1],
    falseAlarmPercent: (100 * quiet.filter((point) => point[key] > 10).length) / quiet.length,
  };
}
