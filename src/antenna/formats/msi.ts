/** MSI Planet: `KEY value` lines, then HORIZONTAL n and VERTICAL n, each with n rows of angle and loss. */

import { parseNumber } from '../../base/numbers.js';
import { type Location, refuse, warning } from '../../base/problem.js';
import type { Sample } from '../samples.js';
import { addSample, emptyPattern, leadingNumber, linesOf, type RawPattern, setGain } from './raw.js';
import { LIMITS } from '../../base/limits.js';

export const isMsi = (text: string): boolean =>
  /^[^\S\n]{0,40}(HORIZONTAL|VERTICAL)[ \t\u00a0;,]{0,40}(\d|$)/im.test(text);

interface Section {
  plane: 'horizontal' | 'vertical';
  declared: number | undefined;
  place: Location;
}

/** Columns are parted by blanks or semicolons; a comma parts them only where nothing else does. */
function parseRow(line: string): Sample | undefined {
  let cells = line.split(/,?[\s;]+/).filter(Boolean);
  if (cells.length === 1) cells = line.split(',').filter(Boolean);
  const [angleDeg, lossDb] = cells.map(parseNumber);
  return cells.length === 2 && angleDeg !== undefined && lossDb !== undefined ? [angleDeg, lossDb] : undefined;
}

function readHeader(pattern: RawPattern, key: string, value: string, place: Location): void {
  if (key === 'NAME') pattern.name = value;
  if (key === 'GAIN') setGain(pattern, value, place);
  if (key === 'H_WIDTH') pattern.declaredHorizontalWidthDeg = leadingNumber(value);
  if (key === 'V_WIDTH') pattern.declaredVerticalWidthDeg = leadingNumber(value);
  if (['TILT', 'ELECTRICAL_TILT', 'ELTILT'].includes(key)) pattern.declaredTiltDeg ??= leadingNumber(value);
  if (key === 'FREQUENCY') {
    const frequency = leadingNumber(value);
    pattern.frequencyMhz = frequency ? frequency * (/ghz|ггц/i.test(value) ? 1000 : 1) : undefined;
  }
}

/** A count that is off by one is a known slip of exporters. Any more, and rows have been lost. */
function closeSection(pattern: RawPattern, { plane, declared, place }: Section): void {
  const found = pattern[plane].length;
  if (declared === undefined || found === declared) return;
  const params = { section: plane.toUpperCase(), declared, found };
  if (Math.abs(found - declared) > 1) refuse('pattern.row_count', params, place);
  pattern.warnings.push(warning('pattern.row_count_slip', params, place));
}

export function readMsi(text: string, file: string): RawPattern[] {
  const patterns = [emptyPattern()];
  let section: Section | undefined;
  for (const [line, number] of linesOf(text)) {
    if (!/[^\s;,]/.test(line) || /^(#|\/\/)/.test(line)) continue;
    const place = { file, line: number };
    if (patterns.length > LIMITS.patternsInFile) refuse('pattern.too_many', { limit: LIMITS.patternsInFile }, place);
    let pattern = patterns.at(-1)!;
    const header = /^([a-z_]+)[\s;,:=]*(.*)$/i.exec(line);
    const key = header?.[1].toUpperCase();
    const whole = pattern.horizontal.length > 0 && pattern.vertical.length > 0;
    if (section && key !== 'HORIZONTAL' && key !== 'VERTICAL' && !(whole && key && key !== 'NAN' && key !== 'INF')) {
      addSample(
        pattern[section.plane],
        parseRow(line) ?? refuse('pattern.bad_row', { row: line.slice(0, 40) }, place),
        place,
      );
      continue;
    }
    if (!header) continue;
    if (section) closeSection(pattern, section);
    section = undefined;
    const value = header[2].replace(/[\s;,]+$/, '');
    if (whole && ['NAME', 'HORIZONTAL', 'VERTICAL'].includes(key!)) patterns.push((pattern = emptyPattern()));
    if (key === 'HORIZONTAL' || key === 'VERTICAL') {
      const plane = key === 'HORIZONTAL' ? 'horizontal' : 'vertical';
      if (!/^\d*$/.test(value)) refuse('pattern.joined_line', { row: line.slice(0, 40), section: key }, place);
      if (pattern[plane].length > 0) refuse('pattern.repeated_section', { section: key }, place);
      section = { plane, declared: value ? Number(value) : undefined, place };
    } else {
      readHeader(pattern, key!, value, place);
    }
  }
  if (section) closeSection(patterns.at(-1)!, section);
  return patterns;
}
