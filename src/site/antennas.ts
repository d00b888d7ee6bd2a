import { horizontalBeam } from '../antenna/beam.js';
import { minOf } from '../base/numbers.js';
import { distanceToWalls, isOver, isStrictlyOver } from '../geometry/footprint.js';
import { YamlCursor } from '../yaml/cursor.js';
import { resolveEach } from './agree.js';
import { resolveConfirmed } from './confirmed.js';
import { type HeightContext, heightOf } from './heights.js';
import type { AntennaEntry } from './schema.js';
import type { Antenna, Building, Site, Transmitter } from './site.js';
import { resolveTransmitter, type TransmitterContext } from './transmitters.js';
import type { Library } from './library.js';

const SATELLITE_FROM_DEG = 15;

export interface AntennaContext extends HeightContext, Pick<TransmitterContext, 'norms' | 'patterns' | 'beams'> {
  library?: Library;
}

export const isOmni = ({ pattern }: Transmitter): boolean =>
  pattern.kind === 'cuts' && horizontalBeam(pattern.horizontal).widthDeg === 360;

/** In plan, from the nearest antenna. */
export const distanceToAntennasM = ({ antennas }: Site, building: Building): number =>
  minOf(antennas, ({ position }) => (isOver(building, position) ? 0 : distanceToWalls(building, position)));

export function resolveAntenna(entry: AntennaEntry, cursor: YamlCursor, context: AntennaContext): Antenna | undefined {
  const fromLibrary: TransmitterContext['fromLibrary'] = (wanted, at) => {
    if (!cursor.sound('model') || !new YamlCursor(cursor.ledger).sound('library')) return undefined;
    if (!context.library || !entry.model) return at.lacks('site.no_pattern');
    const found = context.library.model(entry.model, cursor.at('model'));
    return found && context.library.radiation(found, wanted, at);
  };
  const antennaLengthM = cursor.sound('length_m') ? entry.length_m : undefined;
  const transmitters = resolveEach(entry.transmitters, cursor.at('transmitters'), (transmitter, at) =>
    resolveTransmitter(transmitter, at, {
      ...context,
      fromLibrary,
      antennaLengthM,
      model: cursor.sound('model') ? entry.model : undefined,
    }),
  );
  const { id, model, operator, mounting, support, position, mechanical_downtilt_deg: tiltDeg = 0 } = entry;
  // A dish that looks steeply up is aimed at a satellite; no slip of a sign gives so much.
  const atSky = tiltDeg <= -SATELLITE_FROM_DEG && transmitters.every(({ pattern }) => pattern.kind === 'dish');
  const tiltsDeg = (cursor.sound('adjustable') && entry.adjustable?.mechanical_downtilt_deg) || [0];
  if (cursor.sound('mechanical_downtilt_deg') && tiltDeg < Math.min(0, ...tiltsDeg) && !atSky)
    cursor.at('mechanical_downtilt_deg').warn('site.uptilt', { value: tiltDeg });
  if (entry.azimuth_deg === undefined && cursor.sound('azimuth_deg') && !transmitters.every(isOmni))
    cursor.lacks('site.no_azimuth');
  const confirmed = resolveConfirmed(entry.confirmed, cursor.at('confirmed'));
  const height = heightOf(entry, cursor, context);
  if (!height) return undefined;
  const { heightM, zM } = height;
  const around = context.buildings.find((b) => zM < b.zM && isStrictlyOver(b, position));
  if (around) {
    cursor
      .at('height_m')
      .error('site.antenna_inside', { antenna: id, building: around.id, height: heightM, roof: around.heightM });
  }
  const azimuthDeg = ((entry.azimuth_deg ?? 0) + (entry.azimuth_deg! < 0 ? 360 : 0)) % 360;
  const placement = {
    position,
    ...height,
    azimuthDeg,
    mechanicalDowntiltDeg: tiltDeg,
    lengthM: entry.length_m ?? transmitters.find(({ modelLengthM }) => modelLengthM)?.modelLengthM,
  };
  return { id, model, operator, mounting, support, ...placement, confirmed, transmitters };
}
