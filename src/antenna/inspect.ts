/** Makes a usable pattern of a raw one, and catches files that parse but would understate the field. */

import { maxOf, minOf, round } from '../base/numbers.js';
import { groupBy } from '../base/lists.js';
import type { MessageParams } from '../base/messages.js';
import { InputError, type Problem, problemsOf, refuse, warning } from '../base/problem.js';
import { type Beam, beamGainDbi, horizontalBeam, IMPLAUSIBLY_LOW_DB, verticalBeam, wrapDeg } from './beam.js';
import { type BeamCuts, overBeams } from './beamforming.js';
import { type TableCut, tableLossDb } from './cuts.js';
import type { RawPattern } from './formats/raw.js';
import { aroundCircle, asLosses, horizontalCutOf, looksLikeRatios, type Sample } from './samples.js';
import { steered, turned, verticalCutOf, widestGapDeg } from './samples.js';

export interface FilePattern {
  name?: string;
  gainDbi?: number;
  /** Where the file gives the gain across its band. */
  gainAtDbi?: (frequencyMhz: number) => number;
  /** Why the file's gain is missing or doubtful. It does not matter where the site file gives the gain. */
  gainProblem?: Problem;
  frequencyMhz?: number;
  /** The tilt that the file's header gives, which its samples may not bear out. */
  declaredTiltDeg?: number;
  horizontal: TableCut;
  vertical: TableCut;
  warnings: Problem[];
  /** Why the table seems to be no pair of cuts. Only a site file goes on with it, since one that loaded must still load. */
  doubt?: Problem;
  /** The beams of which this is the worst case. */
  beams?: FilePattern[];
}

/** Over the directivity of its own beam. */
const IMPLAUSIBLY_HIGH_DB = 3;

const leastLossDb = (samples: Sample[]): number => minOf(samples, ([, lossDb]) => lossDb);

function lossesOf(samples: Sample[], plane: 'horizontal' | 'vertical', file: string): Sample[] {
  const params = { vertical: plane === 'vertical' };
  if (samples.length < 3) refuse('pattern.no_cut', params, { file });
  const gap = widestGapDeg(samples, plane === 'vertical' ? 90 : 180);
  if (gap > (plane === 'vertical' ? 70 : 120)) refuse('pattern.gap', { ...params, gap }, { file });
  const losses = asLosses(samples) ?? refuse('pattern.mixed_signs', params, { file });
  // An omni's horizontal ripple may well be 0…1 dB. No vertical cut is that flat, nor has any a ratio's peak at 0°.
  const peaksAhead = maxOf(losses, ([angleDeg, value]) => (Math.abs(angleDeg) < 3 ? value : 0)) >= 0.97;
  if (looksLikeRatios(losses) && (plane === 'vertical' || peaksAhead)) refuse('pattern.ratios', params, { file });
  return losses;
}

function gainProblemOf(raw: RawPattern, expectedDbi: number, file: string): Problem | undefined {
  const fault = (code: string, params: MessageParams): Problem => ({ severity: 'error', code, params, file });
  if (raw.gainText !== undefined) return fault('pattern.gain_text', { text: raw.gainText });
  if (raw.gainDbi === undefined) return fault('pattern.no_gain', {});
  const params = { gain: round(raw.gainDbi, 2), expected: round(expectedDbi, 0) };
  const low = raw.gainDbi < expectedDbi - IMPLAUSIBLY_LOW_DB;
  if (raw.gainDbi > 65 || raw.gainDbi < -20 || (low && raw.gainDbi <= 3.15))
    return fault('pattern.gain_placeholder', params);
  if (low) return warning('pattern.gain_low', params, { file });
  const high = raw.gainDbi > expectedDbi + IMPLAUSIBLY_HIGH_DB;
  return raw.gainWarning ?? (high ? warning('pattern.gain_high', params, { file }) : undefined);
}

function inspectCuts(raw: RawPattern, file: string): FilePattern {
  if (raw.horizontal.length > 2 !== raw.vertical.length > 2)
    refuse('pattern.no_cut', { vertical: raw.horizontal.length > 2, one: true }, { file });
  const warnings = [...raw.warnings];
  const warn = (code: string, params: MessageParams): void => void warnings.push(warning(code, params, { file }));
  const verticalSamples = aroundCircle(lossesOf(raw.vertical, 'vertical', file));
  const horizontalSamples = lossesOf(raw.horizontal, 'horizontal', file);
  const horizontal = horizontalCutOf(horizontalSamples);
  const vertical = verticalCutOf(verticalSamples);
  const [across, down] = [horizontalBeam(horizontal), verticalBeam(vertical)];

  const frontDb = leastLossDb(verticalSamples.filter(([angleDeg]) => Math.abs(angleDeg) <= 90));
  const behindDb = round(frontDb - leastLossDb(verticalSamples), 1);
  const boresightDb = round(tableLossDb(horizontal, 0), 1);
  const [peak, tilt] = [round(across.peakDeg, 0), round(down.peakDeg, 1)];
  if (behindDb > 10 || (Math.abs(peak) > 135 && boresightDb > 10)) refuse('pattern.peak_behind', {}, { file });
  if (Math.abs(tilt) > 60 && tableLossDb(vertical, 0) > 6) {
    refuse('pattern.horizon_null', { tilt, loss: round(tableLossDb(vertical, 0), 0) }, { file });
  }
  if (Math.abs(tilt) > 20 || pointsUp(down)) warn('pattern.odd_tilt', { tilt });
  if (boresightDb > 3 && across.widthDeg < 360) warn('pattern.off_boresight', { peak, loss: boresightDb });
  for (const [isVertical, lossDb] of [[true, frontDb] as const, [false, leastLossDb(horizontalSamples)] as const]) {
    if (lossDb > 0.5) warn('pattern.misses_peak', { vertical: isVertical, loss: round(lossDb, 1) });
  }
  for (const [beam, declared] of [
    [across, raw.declaredHorizontalWidthDeg],
    [down, raw.declaredVerticalWidthDeg],
  ] as const) {
    if (declared && Math.max(declared / beam.widthDeg, beam.widthDeg / declared) > WIDTHS_DIFFER) {
      warn('pattern.width', { vertical: beam === down, declared, found: round(beam.widthDeg, 1) });
    }
  }
  if (raw.declaredTiltDeg !== undefined && Math.abs(raw.declaredTiltDeg - tilt) > tiltToleranceDeg(down)) {
    warn('pattern.declared_tilt', { declared: raw.declaredTiltDeg, tilt });
  }
  if (Math.max(across.widthDeg, down.widthDeg) < 5) warn('pattern.pencil_beam', {});
  const gainProblem = gainProblemOf(raw, beamGainDbi(horizontal, vertical), file);
  const gainDbi = gainProblem?.severity === 'error' ? undefined : raw.gainDbi;
  const { name, frequencyMhz, declaredTiltDeg } = raw;
  const gainAtDbi = gainDbi === undefined ? undefined : raw.gainAtDbi;
  return { name, gainDbi, gainAtDbi, gainProblem, frequencyMhz, declaredTiltDeg, horizontal, vertical, warnings };
}

/** A beam is meant to be narrow and to point aside; a declared tilt has a warning of its own here. */
const USUAL_IN_BEAMS = ['pattern.off_boresight', 'pattern.pencil_beam', 'pattern.declared_tilt'];

/** Where a beam's row declares another direction than its cuts show, it counts in both. */
function inspectBeam(raw: RawPattern, file: string): { beam: FilePattern; aims: Omit<BeamCuts, 'belowDb'>[] } {
  const atRow = (problem: Problem): Problem => ({ ...problem, line: raw.line });
  let beam: FilePattern;
  try {
    beam = inspectCuts(raw, file);
  } catch (thrown) {
    throw new InputError(problemsOf(thrown).map(atRow));
  }
  const [across, down] = [horizontalBeam(beam.horizontal), verticalBeam(beam.vertical)];
  const [asideDeg, lowerDeg] = [
    [wrapDeg((raw.declaredAzimuthDeg ?? across.peakDeg) - across.peakDeg), tiltToleranceDeg(across)],
    [(raw.declaredTiltDeg ?? down.peakDeg) - down.peakDeg, tiltToleranceDeg(down)],
  ].map(([offDeg, toleranceDeg]) => (Math.abs(offDeg) > toleranceDeg ? offDeg : 0));
  const warnings = beam.warnings.filter(({ code }) => !USUAL_IN_BEAMS.includes(code));
  const aims: Omit<BeamCuts, 'belowDb'>[] = [beam];
  if (asideDeg || lowerDeg) {
    aims.push({ horizontal: steered(beam.horizontal, asideDeg), vertical: turned(beam.vertical, lowerDeg) });
    warnings.push(
      warning('pattern.beam_direction', { azimuth: round(across.peakDeg, 0), tilt: round(down.peakDeg, 1) }, { file }),
    );
  }
  return {
    beam: { ...beam, gainProblem: beam.gainProblem && atRow(beam.gainProblem), warnings: warnings.map(atRow) },
    aims,
  };
}

/** One faulty beam refuses them all: without it, the worst case would have a hole. */
function inspectBeams(raw: RawPattern, rawBeams: RawPattern[], file: string): FilePattern {
  const inspected = rawBeams.map((beam) => inspectBeam(beam, file));
  const beams = inspected.map(({ beam }) => beam);
  const problems = beams.flatMap((beam) => beam.gainProblem ?? []);
  const fault = problems.find(({ severity }) => severity === 'error');
  const gainDbi = fault ? undefined : maxOf(beams, (beam) => beam.gainDbi!);
  const cuts = overBeams(
    inspected.flatMap(({ beam, aims }) =>
      aims.map((aim) => ({ ...aim, belowDb: gainDbi === undefined ? 0 : gainDbi - beam.gainDbi! })),
    ),
  );
  // One warning of a kind stands for the dozens of beams that share it.
  const kinds = groupBy(
    beams.flatMap((beam) => beam.warnings),
    ({ code }) => code,
  );
  const warnings = [...kinds.values()].map(([first]) => first);
  return { gainDbi, gainProblem: fault ?? problems[0], frequencyMhz: raw.frequencyMhz, ...cuts, warnings, beams };
}

/** Two widths of one beam that differ by more than this factor do not describe one antenna. */
export const WIDTHS_DIFFER = 1.35;

export const pointsUp = ({ peakDeg, widthDeg }: Beam): boolean => round(peakDeg, 1) < -Math.max(1.5, widthDeg / 4);

export function inspectPattern(raw: RawPattern, file: string): FilePattern {
  if (raw.beams) return inspectBeams(raw, raw.beams, file);
  try {
    return { ...inspectCuts(raw, file), doubt: raw.doubt };
  } catch (thrown) {
    // The doubt is the cause, and the rest only its symptom.
    throw new InputError(raw.doubt ? [raw.doubt] : problemsOf(thrown));
  }
}

/** Files are sampled by the degree, and a wide beam's peak is vague. */
export const tiltToleranceDeg = (beam: Beam): number => Math.max(1.25, beam.widthDeg / 8);
