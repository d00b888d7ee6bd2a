/** A radar's pulses and rotation. */

import type { TransmitterEntry } from '../../site/schema.js';
import { numbersIn } from './cells.js';
import { says } from '../table/words.js';
import { POWER_KINDS } from '../table/fields.js';
import type { RowReader } from './cells.js';
import { powerFields } from './power.js';

const MICROSECONDS = { 'мкс|<us>|µs|μs': 1, '<нс>|<ns>': 1e-3, '<мс>|<ms>': 1000 };
const HERTZ = { 'кгц|khz': 1000, '<гц>|<hz>|имп ?/ ?с': 1 };

/** Undefined unless its title or its cell names the unit, and the cell has one figure. */
function inUnit(
  row: RowReader,
  field: 'pulse_width_us' | 'repetition_hz',
  units: Record<string, number>,
): number | undefined {
  const cell = row.cell(field);
  const unit =
    cell &&
    [cell.text, cell.column.meaning].flatMap((text) => Object.keys(units).find((own) => says(text, own)) ?? [])[0];
  const factor = unit ? units[unit] : cell?.column.chosen ? 1 : undefined;
  const [figure, ...more] = numbersIn(cell?.text ?? '');
  return factor && figure > 0 && more.length === 0 ? Number((figure * factor).toPrecision(9)) : undefined;
}

/** Pulses lower the mean power a thousandfold, so they count only where the table says that its power is the pulse's. */
export function pulseOf(row: RowReader): TransmitterEntry['pulse'] {
  if (!row.cell('pulse_width_us', 'repetition_hz')) return undefined;
  const [widthUs, repetitionHz] = [inUnit(row, 'pulse_width_us', MICROSECONDS), inUnit(row, 'repetition_hz', HERTZ)];
  const powers = row.all(...POWER_KINDS.flatMap(powerFields));
  const isOfPulse = powers.length > 0 && powers.every(({ column }) => says(column.meaning, 'импульс|пиков|pulse|peak'));
  if (isOfPulse && widthUs && repetitionHz) return { width_us: widthUs, repetition_hz: repetitionHz };
  row.assume('no_pulse');
  return undefined;
}

/** Any speed but zero, or a yes. */
export function isRotating(row: RowReader): true | undefined {
  const text = row.text('rotation') ?? '';
  return numbersIn(text).some((speed) => speed > 0) || /^(да|есть|круг|yes)/i.test(text) || undefined;
}
