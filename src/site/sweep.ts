/** Antennas that rotate, and dishes that are repointed. */

import { horizontalBeam } from '../antenna/beam.js';
import type { Pattern } from '../antenna/cuts.js';
import { overTurn } from '../antenna/rotation.js';
import { overScan } from '../antenna/steering.js';
import { cached } from '../base/cached.js';
import { forRotating, type Norms } from '../norms/norms.js';
import type { YamlCursor } from '../yaml/cursor.js';
import type { AntennaEntry } from './schema.js';
import type { Sweep, Transmitter } from './site.js';
import { isCellular, steeredName } from './steering.js';

/** 0 up to 360. */
export const compassDeg = (deg: number): number => (deg < 0 ? deg + 360 : deg) % 360;

/** Clockwise, from the first azimuth to the second. */
export const spanDeg = ([from, to]: [number, number]): number =>
  Math.abs(to - from) === 360 ? 360 : compassDeg((to - from) % 360);

/** Undefined for an antenna that stands still, and after an error. A stated azimuth and tilt must lie in its range. */
export function sweepOf(entry: AntennaEntry, isDish: boolean, cursor: YamlCursor): Sweep | undefined {
  if (!cursor.sound('rotating', 'pointing', 'azimuth_deg', 'mechanical_downtilt_deg')) return undefined;
  const { rotating, pointing = {}, azimuth_deg: azimuthDeg, mechanical_downtilt_deg: tiltDeg } = entry;
  if (!rotating && !pointing.azimuth_deg && !pointing.elevation_deg) return undefined;
  if (entry.pointing && !isDish) return cursor.at('pointing').error('site.pointing_no_dish');
  const azimuths = rotating
    ? ([0, 360] as [number, number])
    : (pointing.azimuth_deg ?? [azimuthDeg ?? 0, azimuthDeg ?? 0]);
  const tilts = (pointing.elevation_deg?.map((deg) => 0 - deg) ?? [tiltDeg ?? 0]).sort((a, b) => a - b);
  const [from, downtiltDeg] = [compassDeg(azimuths[0]), [tilts[0], tilts.at(-1)!] as [number, number]];
  if (azimuthDeg !== undefined && compassDeg(compassDeg(azimuthDeg) - from) > spanDeg(azimuths))
    return cursor.at('azimuth_deg').error('site.outside_pointing', { value: azimuthDeg, isTilt: false });
  if (tiltDeg !== undefined && (tiltDeg < downtiltDeg[0] || tiltDeg > downtiltDeg[1]))
    return cursor.at('mechanical_downtilt_deg').error('site.outside_pointing', { value: tiltDeg, isTilt: true });
  // An elevation is positive upwards, and a downtilt is not: a slip would take the beam off the ground, or put it there.
  if (pointing.elevation_deg && downtiltDeg[0] > 0) cursor.at('pointing', 'elevation_deg').warn('site.points_down');
  if (azimuths[0] > azimuths[1] && spanDeg(azimuths) > 180)
    cursor.at('pointing', 'azimuth_deg').warn('site.wide_pointing', { span: spanDeg(azimuths) });
  return { azimuthDeg: [from, from + spanDeg(azimuths)], downtiltDeg };
}

export const middleDeg = ({ azimuthDeg: [from, to] }: Sweep): number =>
  to - from === 360 ? 0 : compassDeg((from + to) / 2);

/** A variant of a site gets the very same pattern, and so its tables too. */
const sweptPatterns = cached<Pattern, Map<string, Pattern>>(() => new Map());

function overSweep(pattern: Pattern, { azimuthDeg: [from, to], downtiltDeg }: Sweep): Pattern {
  const [known, key] = [sweptPatterns(pattern), String([to - from, downtiltDeg])];
  if (known.has(key)) return known.get(key)!;
  const covering: Pattern =
    pattern.kind === 'dish'
      ? { ...pattern, sweep: { asideDeg: (to - from) / 2, downtiltDeg } }
      : {
          kind: 'cuts',
          horizontal: overScan(pattern.horizontal, [-180, 180]),
          vertical: downtiltDeg[0] === 0 ? pattern.vertical : overTurn(pattern, downtiltDeg[0]),
        };
  return known.set(key, covering).get(key)!;
}

/** The higher limit is for a beam that passes a place for a moment in each turn: never a cellular one, and no wide one. */
const WIDEST_TURNING_DEG = 180;

/** The transmitters with patterns that cover the sweep and, if the antenna rotates, the limit for that. */
export function swept(
  transmitters: Transmitter[],
  sweep: Sweep,
  entry: AntennaEntry,
  norms: Norms,
  cursor: YamlCursor,
): Transmitter[] {
  return transmitters.map((own, t) => {
    const { pattern, frequencyMhz, scan, standard = '' } = own;
    const widthDeg = pattern.kind === 'cuts' ? (scan?.beamwidthDeg ?? horizontalBeam(pattern.horizontal).widthDeg) : 0;
    const isUsual =
      scan !== undefined ||
      isCellular(standard) ||
      steeredName(entry.transmitters[t], entry.model) !== undefined ||
      widthDeg > WIDEST_TURNING_DEG;
    if (entry.rotating && isUsual) cursor.at('rotating').warn('site.usual_limit', { frequency: frequencyMhz });
    const limits = entry.rotating && !isUsual ? forRotating(own.limits, norms, frequencyMhz) : own.limits;
    const turned = pattern.kind === 'cuts' && {
      scan: { rangeDeg: [-180, 180] as [number, number], beamwidthDeg: widthDeg },
    };
    return { ...own, pattern: overSweep(pattern, sweep), limits, ...turned };
  });
}
