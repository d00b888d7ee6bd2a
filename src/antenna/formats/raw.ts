import { LIMITS } from '../../base/limits.js';
import { DBD_TO_DBI, parseNumber } from '../../base/numbers.js';
import { type Location, type Problem, refuse, warning } from '../../base/problem.js';
import type { Sample } from '../samples.js';

/** One pattern as its file gives it. Vertical angles are depressions: 0 is the front horizon and 90 straight down. */
export interface RawPattern {
  name?: string;
  gainDbi?: number;
  /** Where the file gives the gain across its band. `gainDbi` is then the gain at the cuts' frequency. */
  gainAtDbi?: (frequencyMhz: number) => number;
  /** What stands in the gain's place when it is no number. */
  gainText?: string;
  frequencyMhz?: number;
  declaredTiltDeg?: number;
  declaredAzimuthDeg?: number;
  declaredHorizontalWidthDeg?: number;
  declaredVerticalWidthDeg?: number;
  horizontal: Sample[];
  vertical: Sample[];
  /** Concerns the gain's unit, and so matters only where the file's gain is used. */
  gainWarning?: Problem;
  warnings: Problem[];
  /** Why the table seems to be no pair of cuts, though it can be read as one. */
  doubt?: Problem;
  /** A beamforming antenna has these, and no cuts of its own. */
  beams?: RawPattern[];
  /** A beam's row. */
  line?: number;
}

/** A pattern in a file's list. Tables hold hundreds, so each is read only when it is chosen. */
export interface Listed {
  name?: string;
  model?: string;
  /** Its own name, where `name` is that of its sheet in a workbook. */
  alias?: string;
  frequencyMhz?: number;
  read(): RawPattern;
}

/** The lines of a file, one at a time. No real line is long; the rest of one is dropped. */
export function* linesOf(text: string): Generator<[line: string, number: number]> {
  for (let from = 0, number = 1; from < text.length; number++) {
    const end = text.indexOf('\n', from) + 1 || text.length;
    if (end > from + 1 || text[from] !== '\n') yield [text.slice(from, Math.min(end, from + 300)).trim(), number];
    from = end;
  }
}

export const emptyPattern = (): RawPattern => ({ horizontal: [], vertical: [], warnings: [] });

/** The number that a header value starts with: `539.00 MHz`, `2 deg electrical`. */
export function leadingNumber(text: string | undefined): number | undefined {
  return parseNumber(/^\s*[^\s\w.,]?\s*\d+([.,]\d+)?/.exec(text ?? '')?.[0] ?? '');
}

/** Reads `17.5 dBi` or `15,35dBd`. A gain with no unit is dBd, which is both the MSI default and the safe side. */
export function setGain(pattern: RawPattern, text: string, place: Location): void {
  const [, digits, unit] = /^(.*?)(dbi|dbd|дби|дбд|db|дб)?$/i.exec(text.replace(/[()[\]]/g, '').trim())!;
  const gain = parseNumber(digits);
  if (gain === undefined) pattern.gainText = text;
  else pattern.gainDbi = /[iи]$/i.test(unit ?? '') ? gain : gain + DBD_TO_DBI;
  if (gain !== undefined && unit?.length !== 3) {
    pattern.gainWarning = warning('pattern.gain_unit', { gain, dbi: gain + DBD_TO_DBI }, place);
  }
}

export function addSample(cut: Sample[], sample: Sample, place: Location): void {
  if (cut.length >= LIMITS.patternSamples) refuse('pattern.too_many_samples', { limit: LIMITS.patternSamples }, place);
  if (Math.abs(sample[0]) > 360) refuse('pattern.bad_angle', { angle: sample[0] }, place);
  cut.push(sample);
}
