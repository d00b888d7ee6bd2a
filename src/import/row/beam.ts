/** What kind of antenna a row describes, and its pattern. Its figures are checked against physics. */

import { wavelengthM } from '../../antenna/cuts.js';
import { DBD_TO_DBI, clamp, fromDb, round, toDb } from '../../base/numbers.js';
import type { PatternEntry } from '../../site/schema.js';
import type { Field } from '../table/fields.js';
import { says } from '../table/words.js';
import { metresPerUnit, numbersIn, partsOf, type RowReader, twoOf } from './cells.js';
import { ALL_ROUND } from './geometry.js';
import { type Gain, gainDbiOf, LEAST_DISH_DBI } from './signal.js';

export interface Beam {
  /** 360 for an omni. */
  horizontalDeg?: number;
  verticalDeg?: number;
  isDish: boolean;
  /** A dish's diameter, or a panel's length. */
  sizeM?: number;
}

/** Aperture efficiency of a usual relay dish. */
const DISH_EFFICIENCY = 0.55;
/** Gain times both beamwidths in degrees: for a usual panel, and the most that there can be. */
const [USUAL_GAIN_AREA, SPHERE_SQUARE_DEG] = [31_000, 41_253];

const kindText = (row: RowReader): string =>
  row
    .all('antenna_kind', 'model')
    .map(({ text }) => text)
    .join(' ');

const idealDishDbi = (diameterM: number, frequencyMhz: number): number =>
  toDb(((Math.PI * diameterM) / wavelengthM(frequencyMhz)) ** 2);

/** The longest side of «1300×260×110». With no unit, a figure in the hundreds is millimetres. */
function sizeOf(row: RowReader): number | undefined {
  const cell = row.cell('diameter_m', 'size_m', 'length_m');
  if (!cell) return undefined;
  const longest = Math.max(...numbersIn(cell.text));
  const named = metresPerUnit(cell.text) ?? metresPerUnit(cell.column.meaning) ?? 1;
  const sizeM = round(longest * (longest * named > 100 ? 0.001 : named), 4);
  return sizeM >= 0.01 && sizeM <= 50
    ? sizeM
    : row.fail(longest > 0 ? 'out_of_range' : 'not_a_number', cell, { least: 0.01, most: 50 });
}

export function beamOf(row: RowReader, frequencyMhz: number, gainDbi: number | undefined, allRound: boolean): Beam {
  const fields: Field[] = [
    'horizontal_beamwidth_deg',
    'vertical_beamwidth_deg',
    'horizontal_vertical_beamwidth_deg',
    'vertical_horizontal_beamwidth_deg',
  ];
  // A round beam has one width.
  const split = (text: string): (string | undefined)[] =>
    partsOf(text).length === 1 && gainDbi! > LEAST_DISH_DBI ? [text, text] : partsOf(text);
  let [horizontalDeg, verticalDeg] = twoOf(row, fields, split).map((found) =>
    found && ALL_ROUND.test(found[1]) ? 360 : found && row.range(found[0], [0.1, 360], found[1])?.[1],
  );
  if (horizontalDeg! < 16 && verticalDeg! > 45) {
    [horizontalDeg, verticalDeg] = [verticalDeg, horizontalDeg];
    row.doubt('widths_swapped');
  }
  let sizeM = sizeOf(row);
  const isNamedDish =
    says(kindText(row), 'парабол|зеркал|офсет|<рр[сл]>|dish|parabol|vsat') ||
    (row.cell('diameter_m') !== undefined && sizeM! >= 0.2);
  const isNarrow = Math.max(horizontalDeg ?? 0, verticalDeg ?? 0) < (isNamedDish ? 25 : 8);
  const isDish =
    isNarrow &&
    (gainDbi === undefined
      ? isNamedDish
      : isNamedDish
        ? gainDbi > 20
        : frequencyMhz > 3000 && gainDbi > LEAST_DISH_DBI);
  // «Параболическая 0,6 м», «Ø1.2».
  const inName = numbersIn(
    /(?:[ø⌀]|d ?=) ?[\d.,]+|(?<![\d\p{L}])\d[.,]\d+ ?[мm](?!\p{L})/iu.exec(kindText(row))?.[0] ?? '',
  )[0];
  if (isDish) sizeM ??= inName;
  else if (row.cell('diameter_m', 'size_m', 'length_m')?.column.field === 'diameter_m') sizeM = undefined;
  const isOmni = allRound || says(kindText(row), 'кругов|всенаправ|ненаправ|штыр|коллинеар|omni');
  return { horizontalDeg: allRound ? 360 : (horizontalDeg ?? (isOmni ? 360 : undefined)), verticalDeg, isDish, sizeM };
}

/** Plain decibels are over isotropic. That is sure where the antenna's beam or size leaves no room for 2.15 dB more. */
export function checkGain(
  row: RowReader,
  gain: Gain,
  { horizontalDeg, verticalDeg, isDish, sizeM }: Beam,
  frequencyMhz: number,
): void {
  const gainDbi = gainDbiOf(gain.fields);
  if (gainDbi === undefined) return;
  const mostDbi = isDish
    ? idealDishDbi(sizeM ?? NaN, frequencyMhz)
    : toDb(SPHERE_SQUARE_DEG / (horizontalDeg! * verticalDeg!));
  // Real panels come 1 to 3 dB under the most; dishes are never rated over a dipole.
  if (gain.unitlessIn)
    row[isDish || gainDbi + DBD_TO_DBI > mostDbi - 0.7 ? 'assume' : 'doubt']('gain_unit', { title: gain.unitlessIn });
  if (!isDish && (gainDbi < mostDbi - 5.5 || gainDbi > mostDbi + 1.5))
    row.doubt('gain_against_beam', {
      gain: round(gainDbi, 1),
      expected: round(mostDbi - toDb(SPHERE_SQUARE_DEG / USUAL_GAIN_AREA), 0),
    });
}

/** A macro panel is fed tens of watts, and a relay dish under one. Far from that, the unit or the quantity is another. */
export function checkPower(
  row: RowReader,
  inputW: number,
  gainDbi: number,
  { isDish }: Beam,
  frequencyMhz: number,
): void {
  const isMacro = !isDish && gainDbi >= 13 && frequencyMhz > 400 && frequencyMhz < 5000;
  if (isDish ? inputW < 0.002 || inputW > 9 : isMacro && (inputW < 2 || inputW > 1500))
    row.doubt('odd_power', { power: Number(inputW.toPrecision(3)), isDish });
}

/** Most panels are this wide; small ones are wider. */
const usualSectorDeg = (gainDbi: number): number => (gainDbi >= 12 ? 65 : 90);

/** The pattern that the row's own figures give. What they leave open is estimated from the gain. */
export function patternOf(
  row: RowReader,
  beam: Beam,
  frequencyMhz: number,
  gainDbi: number,
  isAimed: boolean,
): PatternEntry {
  if (beam.isDish) {
    const diameterM =
      beam.sizeM ?? round((wavelengthM(frequencyMhz) / Math.PI) * Math.sqrt(fromDb(gainDbi) / DISH_EFFICIENCY), 2);
    if (!beam.sizeM) row.doubt('diameter', { diameter: diameterM });
    return { dish: { diameter_m: diameterM } };
  }
  const areaDeg = USUAL_GAIN_AREA / fromDb(gainDbi);
  // An antenna with an azimuth is a sector. One with none could point anywhere, but its beam is as its gain tells.
  const shapeDeg = beam.horizontalDeg ?? (isAimed || gainDbi > 13 ? usualSectorDeg(gainDbi) : 360);
  const horizontalDeg = beam.horizontalDeg ?? (isAimed ? shapeDeg : 360);
  const verticalDeg = beam.verticalDeg ?? round(clamp(areaDeg / shapeDeg, 1, 180), 1);
  if (!beam.verticalDeg) row.doubt('vertical_width');
  if (!beam.horizontalDeg && isAimed) row.doubt('horizontal_width', { width: horizontalDeg });
  else if (!beam.horizontalDeg || (horizontalDeg > 179 && horizontalDeg < 360)) row.assume('omni');
  const backCell = row.cell('front_to_back_db');
  const backDb = backCell && row.number(backCell, [-80, 80], backCell.text.replace(/^[>≥]=?\s*/, ''));
  return {
    vertical: { kind: 'line', beamwidth_deg: Math.min(180, verticalDeg) },
    horizontal:
      horizontalDeg > 179
        ? { kind: 'omni' }
        : { kind: 'sector', beamwidth_deg: horizontalDeg, front_to_back_db: backDb && Math.abs(backDb) },
  };
}
