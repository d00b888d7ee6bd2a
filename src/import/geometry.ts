/** A row's heights, tilts and beam. */

import { wavelengthM } from '../antenna/cuts.js';
import { clamp, fromDb, round } from '../base/numbers.js';
import type { PatternEntry } from '../site/schema.js';
import type { Cell, RowReader } from './cells.js';
import type { Field } from './fields.js';

type Range = [number, number];

/** Two quantities that a table gives in a column each, or in one column as "a/b" in either order. */
function twoOf(row: RowReader, [first, second, both, reversed]: Field[]): ([Cell, string] | undefined)[] {
  const joint = row.cell(both, reversed);
  const halves = (joint && row.halves(joint)) ?? [];
  if (joint?.column.field === reversed) halves.reverse();
  return [first, second].map((field, i) => {
    const own = row.cell(field);
    return own ? [own, own.text] : halves[i] === undefined ? undefined : [joint!, halves[i]];
  });
}

export function heightsOf(row: RowReader): { height_m?: number; height_above_roof_m?: number } {
  const [overGround, overRoof] = twoOf(row, [
    'height_m',
    'height_above_roof_m',
    'heights_ground_roof_m',
    'heights_roof_ground_m',
  ]).map((found) => found && row.number(found[0], [0, 999], found[1]));
  return { height_m: overGround, height_above_roof_m: overRoof };
}

/** Positive downwards, whichever way the column counts. */
function downtilt(row: RowReader, cell: Cell, text: string): Range | undefined {
  const range = row.range(cell, [-45, 45], text);
  if (!range) return undefined;
  const isElevation = cell.column.field!.includes('elevation');
  const [low, high] = isElevation ? [0 - range[1], 0 - range[0]] : range;
  if (low < 0) row.assume(isElevation ? 'elevation_up' : 'downtilt_up', { title: cell.column.title });
  return [low, high];
}

export function tiltsOf(row: RowReader, isDish: boolean): { mechanical?: number; electrical?: number | Range } {
  const [asDowntilt, asElevation] = (['downtilt', 'elevation'] as const).map((sense) =>
    twoOf(row, [
      `mechanical_${sense}_deg`,
      `electrical_${sense}_deg`,
      `mechanical_electrical_${sense}_deg`,
      `electrical_mechanical_${sense}_deg`,
    ]),
  );
  const written = [0, 1].map((i) => asDowntilt[i] ?? asElevation[i]);
  let totalCell = row.cell('total_downtilt_deg', 'total_elevation_deg');
  if (totalCell?.text.includes('/') && !written[0] && !written[1]) {
    row.halves(totalCell)?.forEach((half, i) => (written[i] = half === undefined ? undefined : [totalCell!, half]));
    row.assume('tilt_order', { title: totalCell.column.title });
    totalCell = undefined;
  }
  let [mechanical, electrical] = written.map((found) => found && downtilt(row, ...found));
  const total = totalCell && downtilt(row, totalCell, totalCell.text);
  const less = (whole: Range, [part]: Range): Range => [round(whole[0] - part, 3), round(whole[1] - part, 3)];
  if (total && !mechanical && !electrical && !isDish) row.assume('tilt_electrical', { title: totalCell!.column.title });
  if (total && !electrical) electrical = less(total, mechanical ?? [0, 0]);
  else if (total && !mechanical) mechanical = less(total, electrical!);
  if (mechanical && mechanical[0] !== mechanical[1]) row.fail('mechanical_range', written[0]?.[0] ?? totalCell);
  if (isDish) return { mechanical: (mechanical ?? electrical) && (mechanical?.[0] ?? 0) + (electrical?.[0] ?? 0) };
  return {
    mechanical: mechanical?.[0],
    electrical: electrical && electrical[0] === electrical[1] ? electrical[0] : electrical,
  };
}

export interface Beam {
  horizontalDeg?: number;
  verticalDeg?: number;
  diameterM?: number;
  isDish: boolean;
}

export function beamOf(row: RowReader, frequencyMhz: number, gainDbi: number | undefined): Beam {
  const fields: Field[] = [
    'horizontal_beamwidth_deg',
    'vertical_beamwidth_deg',
    'horizontal_vertical_beamwidth_deg',
    'vertical_horizontal_beamwidth_deg',
  ];
  const [horizontalDeg, verticalDeg] = twoOf(row, fields).map((found, i) => {
    if (found && /^(omni|круг|всенаправ|ненаправ)/i.test(found[1])) return 360;
    return found && row.number(found[0], [0.1, i === 0 ? 360 : 180], found[1]);
  });
  const diameterM = row.optional('diameter_m', [0.05, 50]);
  const isDish =
    diameterM !== undefined ||
    (frequencyMhz > 3000 && (gainDbi ?? 0) > 27 && Math.max(horizontalDeg ?? 0, verticalDeg ?? 0) < 8);
  return { horizontalDeg, verticalDeg, diameterM, isDish };
}

/** Aperture efficiency of a usual relay dish. */
const DISH_EFFICIENCY = 0.55;
/** Gain times both beamwidths in degrees, for a usual panel. */
const GAIN_BEAMWIDTH_PRODUCT = 31_000;
const USUAL_SECTOR_DEG = 65;

/** The pattern that the row's own figures give. What they leave open is taken on the wide side. */
export function patternOf(row: RowReader, beam: Beam, frequencyMhz: number, gainDbi: number): PatternEntry {
  const { horizontalDeg, isDish } = beam;
  if (isDish) {
    const diameterM =
      beam.diameterM ?? round((wavelengthM(frequencyMhz) / Math.PI) * Math.sqrt(fromDb(gainDbi) / DISH_EFFICIENCY), 2);
    if (!beam.diameterM) row.assume('diameter', { diameter: diameterM });
    return { dish: { diameter_m: diameterM } };
  }
  const estimateDeg = GAIN_BEAMWIDTH_PRODUCT / fromDb(gainDbi) / (horizontalDeg ?? USUAL_SECTOR_DEG);
  const verticalDeg = beam.verticalDeg ?? round(clamp(estimateDeg, 1, 180), 1);
  if (!beam.verticalDeg) row.assume('vertical_width', { width: verticalDeg });
  if (!horizontalDeg || (horizontalDeg > 179 && horizontalDeg < 360)) row.assume('omni');
  const sector = {
    kind: 'sector',
    beamwidth_deg: horizontalDeg,
    front_to_back_db: row.optional('front_to_back_db', [0, 80]),
  } as const;
  return {
    vertical: { kind: 'line', beamwidth_deg: verticalDeg },
    horizontal: horizontalDeg && horizontalDeg <= 179 ? sector : { kind: 'omni' },
  };
}
