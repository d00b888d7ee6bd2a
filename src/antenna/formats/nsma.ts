/** NSMA WG16.99.050 / TIA-804 (.adf): `TAG:,value` records. Rows are gains, and elevation is positive upwards. */

import { DBD_TO_DBI, maxOf, parseNumber } from '../../base/numbers.js';
import { refuse, warning } from '../../base/problem.js';
import { leastLosses, type Sample } from '../samples.js';
import { bandGainOf, gainAmongDbi, type GainPoint } from './nsma-gain.js';
import { addSample, emptyPattern, leadingNumber, linesOf, type Listed, type RawPattern } from './raw.js';
import { LIMITS } from '../../base/limits.js';

export const isNsma = (text: string): boolean => /^[^\S\n]{0,40}PATCUT:/im.test(text);

interface Cut {
  frequencyMhz?: number;
  plane?: 'horizontal' | 'vertical';
  crossPolar: boolean;
  declared?: number;
  line: number;
  rows: Sample[];
}

/** A cut may also be named by the angle φ of its plane: 0 is horizontal and 90 vertical. */
const PLANES: Record<string, Cut['plane']> = {
  H: 'horizontal',
  AZ: 'horizontal',
  0: 'horizontal',
  V: 'vertical',
  EL: 'vertical',
  90: 'vertical',
};

function readRecords(text: string, file: string): { header: Map<string, string>; cuts: Cut[] } {
  const header = new Map<string, string>();
  const cuts: Cut[] = [];
  for (const [withComment, line] of linesOf(text)) {
    const record = withComment.split('!')[0].trim();
    const place = { file, line };
    if (cuts.length > LIMITS.patternsInFile) refuse('pattern.too_many', { limit: LIMITS.patternsInFile }, place);
    const [, tag, rest = ''] = /^([A-Z][A-Z0-9]{5}):[,;]?(.*)$/i.exec(record) ?? [];
    const value = rest.split(/[,;]/)[0].trim();
    const cut = cuts.at(-1);
    if (tag?.toUpperCase() === 'PATCUT') {
      cuts.push({
        frequencyMhz: parseNumber(header.get('PATFRE') ?? ''),
        plane: PLANES[value.toUpperCase()],
        crossPolar: false,
        line: place.line,
        rows: [],
      });
    } else if (tag) {
      const figure = /^(..GAIN|...FRQ|PATFRE)$/i.test(tag) ? rest.replace(/[,;\s]+$/, '').trim() : value;
      // A gain that is given again for a later frequency must not lower an earlier one.
      const lowers = /GAIN$/i.test(tag) && leadingNumber(figure)! < leadingNumber(header.get(tag.toUpperCase()))!;
      if (!lowers) header.set(tag.toUpperCase(), figure);
      if (cut && /POLARI/i.test(tag)) cut.crossPolar = /^(H\/V|V\/H)$/i.test(value);
      if (cut && /NUPOIN/i.test(tag)) cut.declared = parseNumber(value);
    } else if (cut && /[^\s,;]/.test(record)) {
      const [angleDeg, gain] = record.split(record.includes(';') ? ';' : ',').map(parseNumber);
      if (angleDeg === undefined || gain === undefined) refuse('pattern.bad_row', { row: record.slice(0, 40) }, place);
      addSample(cut.rows, [angleDeg, gain], place);
    }
  }
  return { header, cuts };
}

function patternOf(header: Map<string, string>, allCuts: Cut[], cutMhz: number | undefined, file: string): RawPattern {
  const cuts = allCuts.filter((cut) => cut.frequencyMhz === cutMhz);
  const pattern = emptyPattern();
  const units = (header.get('GUNITS') ?? '').toUpperCase();
  const [, gainUnit, rowUnit] =
    /^(DBI|DBD)\s*\/\s*(DBR|DBI|DBD|LIN)$/.exec(units) ?? refuse('pattern.nsma_units', { units }, { file });
  for (const { declared, rows, line } of cuts) {
    if (declared !== undefined && Math.abs(declared - rows.length) > 1) {
      refuse('pattern.row_count', { section: 'PATCUT', declared, found: rows.length }, { file, line });
    }
  }
  const asDb = (value: number): number => (rowUnit === 'LIN' ? 20 * Math.log10(Math.max(value, 1e-5)) : value);
  const peakDb = maxOf(cuts, ({ rows }) => maxOf(rows, ([, value]) => asDb(value)));
  const absolute = rowUnit === 'DBI' || rowUnit === 'DBD';
  // Relative rows above zero are either gains that the exporter forgot to normalise, or losses with the sign left off.
  const stated = parseNumber(header.get('MDGAIN') ?? '');
  const band = bandGainOf(header, stated, cutMhz, file);
  pattern.warnings.push(...band.warnings);
  if (!absolute && peakDb > 0.5) {
    if (rowUnit === 'LIN' || [stated ?? Infinity, band.at(cutMhz)].every((gainDb) => Math.abs(peakDb - gainDb) > 2.5))
      refuse('pattern.nsma_positive', {}, { file });
    pattern.warnings.push(warning('pattern.nsma_absolute', { peak: peakDb }, { file }));
  }
  const peaks = (absolute ? allCuts : []).map(({ frequencyMhz, rows }): GainPoint => [
    frequencyMhz ?? 0,
    maxOf(rows, ([, value]) => value) + (rowUnit === 'DBD' ? DBD_TO_DBI : 0),
  ]);
  const gainAtDbi = (frequencyMhz?: number): number =>
    Math.max(
      band.at(frequencyMhz) + (gainUnit === 'DBD' ? DBD_TO_DBI : 0),
      gainAmongDbi(peaks, frequencyMhz ?? 0),
      // These cuts are used with their own peak, at whatever frequency.
      gainAmongDbi(peaks, cutMhz ?? 0),
    );
  // The gains at the edges do not stand in for a mid-band gain that cannot be read.
  const unread = stated === undefined && !absolute && header.get('MDGAIN');
  if (unread || gainAtDbi(cutMhz) === -Infinity) pattern.gainText = header.get('MDGAIN');
  else Object.assign(pattern, { gainDbi: gainAtDbi(cutMhz), gainAtDbi });
  const zeroDb = absolute ? peakDb : Math.max(0, peakDb);
  for (const [plane, sign] of [
    ['horizontal', 1],
    ['vertical', -1],
  ] as const) {
    const inPlane = cuts.filter((cut) => cut.plane === plane);
    pattern[plane] = leastLosses(
      inPlane.map(({ rows }) => rows.map(([angleDeg, value]): Sample => [sign * angleDeg, zeroDb - asDb(value)])),
    );
  }
  return { ...pattern, frequencyMhz: cutMhz, declaredTiltDeg: parseNumber(header.get('ELTILT') ?? '') };
}

/** One pattern for each frequency, named by it. Cross-polar cuts are left out; of co-polar ones the stronger counts. */
export function readNsma(text: string, file: string): Listed[] {
  const { header, cuts } = readRecords(text, file);
  const coPolar = cuts.filter((cut) => !cut.crossPolar && cut.rows.length > 0);
  const frequencies = [...new Set(coPolar.map((cut) => cut.frequencyMhz))];
  const model = header.get('MODNUM');
  return frequencies.map((frequencyMhz) => ({
    name: frequencies.length > 1 ? String(frequencyMhz) : model,
    model,
    frequencyMhz,
    read: () => patternOf(header, coPolar, frequencyMhz, file),
  }));
}
