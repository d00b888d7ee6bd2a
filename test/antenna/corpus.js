// Checks the outcome of each real pattern file in a folder that has a SOURCES.tsv of their true figures. The files
// belong to their vendors and are not part of this project, so this is apart from `npm test`.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.argv[2] ?? '../shared/patterns';
if (!existsSync(join(folder, 'SOURCES.tsv'))) {
  console.log(`corpus: skipped, since ${folder} has no SOURCES.tsv`);
  process.exit(0);
}

const FOREIGN = {
  'Radio Mobile': /Radio Mobile/,
  'SPLAT az': /SPLAT/,
  'SPLAT el': /SPLAT/,
  EDX: /EDX/,
  'RFS ADT': /RFS ADT/,
  PAFX: /PAFX/,
};

const REFUSED = {
  'tongyu_TQJ8010_791.msi': /null on the horizon/,
  'alphawireless_AW3629_gain_placeholder.txt': /peak is behind/,
  'eftx_slot_linear_values.prn': /ratios, not dB/,
  'cellmax_CMA6521_joined_line.MSI': /lost a line break/,
};

/** Every other file must be read with no warning at all. */
const WARNED = {
  'kathrein_729931_bidirectional.msi': /7\.8 dB below the peak/,
  'kathrein_738445_negative_values.msi': /peaks -92° clockwise/,
  'kathrein_741571_ceiling.msi': /below the peak/,
  'huawei_AMB4520R8v06_y1_t4.msi': /peaks 32° clockwise/,
  'huawei_AMB4520R8v06_y2_t4.msi': /peaks -3[23]° clockwise/,
  'huawei_AMB4520R8v06_merged.msi': /clockwise of the boresight/,
  'galtronics_LTE-L_1960.txt': /below the peak/,
  'generic_gain_no_unit.msi': /no unit/,
  'terragraph_60ghz_glued_unit.txt': /header gives/,
  'terragraph_three_in_one.txt': /holds 3 patterns/,
  'andrew_PXL10_dish_envelope.txt': /declares 22 rows but has 23/,
  'anonymous_blank_lines.msi': /above the 6 dBi that its beamwidths allow/,
  'tongyu_TQJ8010_791_converted.adf': /declared relative/,
  'atoll_JZ003_617_utf8.txt': /holds 5 patterns/,
  'atoll_AIR6488_excerpt.txt': /declares a tilt of -17/,
  'atoll_vendorA_excerpt.csv': /holds 3 patterns/,
  'emfcalc_1800_t4_two_column.csv': /no gain/,
};

/** The true figures are given to a tenth of a degree. */
const FIGURES = [
  ['gain_dbi', 'gain_dbi', 0.006],
  ['downtilt_deg', 'tilt_deg_down', 0.11],
  ['horizontal_beamwidth_deg', 'h_hpbw_deg', 0.11],
  ['vertical_beamwidth_deg', 'v_hpbw_deg', 0.11],
];

const [header, ...rows] = readFileSync(join(folder, 'SOURCES.tsv'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split('\t'));
const sources = rows.map((cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]])));
const args = ['dist/cli.js', 'pattern', '--lang', 'en', '--json', ...sources.map(({ file }) => join(folder, file))];
const outcomes = JSON.parse(spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout);

function faultsOf(source, outcome) {
  const refusal = FOREIGN[source.format] ?? REFUSED[source.file];
  if (refusal) return refusal.test(outcome.error ?? '') ? [] : [`not refused with ${refusal}: ${outcome.error}`];
  if (outcome.error) return [outcome.error];
  const warnings = outcome.warnings.join(' ');
  const wrong = FIGURES.filter(([ours, theirs, slack]) =>
    source[theirs] ? !(Math.abs(outcome[ours] - source[theirs]) <= slack) : outcome[ours] !== null,
  );
  return [
    ...((WARNED[source.file] ?? /^$/).test(warnings) ? [] : [`warnings: ${warnings || 'none'}`]),
    ...wrong.map(([ours, theirs]) => `${ours} is ${outcome[ours]}, not ${source[theirs]}`),
  ];
}

const failures = sources
  .map((source, i) => [source.file, faultsOf(source, outcomes[i])])
  .filter(([, faults]) => faults.length > 0);
for (const [file, faults] of failures) console.log(`${file}: ${faults.join('; ')}`);
console.log(`corpus: ${sources.length - failures.length} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
