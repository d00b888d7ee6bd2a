/** A steered beam: its range, and the signs that a beam with no range is steered. */

import { horizontalBeam, wrapDeg } from '../antenna/beam.js';
import { type HorizontalCut, horizontalPower } from '../antenna/cuts.js';
import { wholeNumbers } from '../base/lists.js';
import { RAD_PER_DEG, round } from '../base/numbers.js';
import type { YamlCursor } from '../yaml/cursor.js';
import type { PatternResolver } from './patterns.js';
import type { Radiation } from './radiation.js';
import type { TransmitterEntry } from './schema.js';
import type { Transmitter } from './site.js';
import { tiltRangeOf } from './tilts.js';

/** The narrowest panels with a fixed beam, for six sectors, are this wide. */
const STEERED_UNDER_DEG = 33;
/** Under this frequency a narrow beam is a Yagi's, unless it has an array's gain. */
const [STEERED_FROM_MHZ, STEERED_FROM_DBI] = [1400, 19];
/** With this many transmit ports an antenna forms beams: 8T8R and up. */
const STEERED_FROM_PORTS = 8;

const STEERED_NAME =
  /massive|\bm-?mimo|beam[ -]?(form|steer)|(service|traffic)[ _-]beam|\b(aau|aas|air ?\d{4})|сканир|(управляем|формировани)\S* луч/i;

export const isCellular = (standard: string): boolean => /GSM|DCS|UMTS|CDMA|LTE|\bNR|[2-5]G\b|WiMAX/i.test(standard);

/** The words in its model, standard, equipment or pattern's name that say so. Few ports overrule the name. */
export function steeredName(entry: TransmitterEntry, model: string | undefined): string | undefined {
  const names = [model, entry.standard, entry.equipment, entry.pattern?.name].filter((name) => name !== undefined);
  const portsIn = (name: string): number => Number(/(\d+) ?[TТ](?:RX|x? ?\d+ ?R)/i.exec(name)?.[1] ?? 0);
  if (names.some(portsIn)) return names.find((name) => portsIn(name) >= STEERED_FROM_PORTS && !/GSM|DCS/i.test(name));
  const hasManyPorts = (entry.count ?? 1) >= STEERED_FROM_PORTS;
  return names.find((name) => STEERED_NAME.test(name) || (hasManyPorts && /TDD|\bNR\b|5G/i.test(name)));
}

function hasOneBeam(cut: HorizontalCut): boolean {
  const { peakDeg, widthDeg } = horizontalBeam(cut);
  const asideDeg = wholeNumbers(-180, 179).filter((deg) => Math.abs(wrapDeg(deg - peakDeg)) > widthDeg);
  return asideDeg.every((deg) => horizontalPower(cut, deg * RAD_PER_DEG) < 0.5);
}

/** A beam that may be steered needs a range in both planes. A vendor's file of several beams has its own. */
function warnOfMissingRange(
  entry: TransmitterEntry,
  { gainDbi, origin }: Radiation,
  cut: HorizontalCut,
  model: string | undefined,
  cursor: YamlCursor,
): void {
  const { scan_azimuth_deg: scanDeg, frequency_mhz: frequencyMhz } = entry;
  // Equal ends say that the beam is fixed.
  if (scanDeg && scanDeg[0] === scanDeg[1]) return;
  const width = round(horizontalBeam(cut).widthDeg, 0);
  const isNarrow = width < STEERED_UNDER_DEG && (frequencyMhz >= STEERED_FROM_MHZ || gainDbi >= STEERED_FROM_DBI);
  const name = steeredName(entry, model);
  const coversAzimuth = scanDeg !== undefined || origin.beams !== undefined || !hasOneBeam(cut);
  const coversTilt = Array.isArray(entry.electrical_downtilt_deg) || origin.beams === 'tilts';
  if (!coversAzimuth && (isNarrow || name))
    cursor.warn('site.maybe_steered', {
      width,
      gain: round(gainDbi, 1),
      name: isNarrow ? undefined : name,
      steered: true,
    });
  else if (coversAzimuth && !coversTilt && (scanDeg || name || origin.beams))
    cursor.at('electrical_downtilt_deg').warn('site.steered_tilt', { steered: true });
}

/** The pattern over the beam's whole range of azimuth. */
export function steered(
  entry: TransmitterEntry,
  radiation: Radiation,
  model: string | undefined,
  cursor: YamlCursor,
  patterns: PatternResolver,
): Pick<Transmitter, 'pattern' | 'scan'> {
  const [{ pattern }, written, at] = [radiation, entry.scan_azimuth_deg, cursor.at('scan_azimuth_deg')];
  if (!at.sound()) return { pattern };
  if (pattern.kind === 'dish') return (written && at.error('site.dish_scan')) ?? { pattern };
  if (cursor.sound()) warnOfMissingRange(entry, radiation, pattern.horizontal, model, cursor);
  if (!written) return { pattern };
  const rangeDeg = tiltRangeOf(written);
  const [from, to] = rangeDeg;
  // Operators' tables give compass bearings. No panel steers behind itself, or only to one side of its axis.
  if (from < -180 || to > 180) at.error('site.scan_bearings', { from, to });
  else if (from < -90 || to > 90 || from > 0 || to < 0) at.warn('site.scan_bearings', { from, to });
  const beamwidthDeg = horizontalBeam(pattern.horizontal).widthDeg;
  return { pattern: patterns.overScan(pattern, rangeDeg), scan: { rangeDeg, beamwidthDeg } };
}
