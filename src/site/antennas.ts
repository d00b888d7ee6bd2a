import { horizontalBeam } from '../antenna/beam.js';
import { isStrictlyOver } from '../geometry/footprint.js';
import { YamlCursor } from '../yaml/cursor.js';
import { resolveEach } from './agree.js';
import { type HeightContext, heightOf } from './heights.js';
import type { AntennaEntry } from './schema.js';
import type { Antenna, Transmitter } from './site.js';
import { resolveTransmitter, type TransmitterContext } from './transmitters.js';
import type { Library, LibraryModel } from './library.js';

const SATELLITE_FROM_DEG = 15;

export interface AntennaContext extends HeightContext, Pick<TransmitterContext, 'norms' | 'patterns'> {
  library?: Library;
}

export const isOmni = ({ pattern }: Transmitter): boolean =>
  pattern.kind === 'cuts' && horizontalBeam(pattern.horizontal).widthDeg === 360;

export function resolveAntenna(entry: AntennaEntry, cursor: YamlCursor, context: AntennaContext): Antenna | undefined {
  let found: LibraryModel | undefined;
  const fromLibrary: TransmitterContext['fromLibrary'] = (wanted, at) => {
    if (!cursor.sound('model') || !new YamlCursor(cursor.ledger).sound('library')) return undefined;
    if (!context.library || !entry.model) return at.lacks('site.no_pattern');
    found = context.library.model(entry.model, cursor.at('model'));
    return found && context.library.radiation(found, wanted, at);
  };
  const antennaLengthM = cursor.sound('length_m') ? entry.length_m : undefined;
  const known = cursor.ledger.problems.length;
  const transmitters = resolveEach(entry.transmitters, cursor.at('transmitters'), (transmitter, at) =>
    resolveTransmitter(transmitter, at, { ...context, fromLibrary, antennaLengthM }),
  );
  context.doubts.addWarned(cursor, entry, cursor.ledger.problems.slice(known));
  const { id, model, operator, mounting, support, position, mechanical_downtilt_deg: tiltDeg = 0 } = entry;
  // A dish that looks steeply up is aimed at a satellite; no slip of a sign gives so much.
  const atSky = tiltDeg <= -SATELLITE_FROM_DEG && transmitters.every(({ pattern }) => pattern.kind === 'dish');
  if (cursor.sound('mechanical_downtilt_deg') && tiltDeg < 0 && !atSky)
    cursor.at('mechanical_downtilt_deg').warn('site.uptilt', { value: tiltDeg });
  if (entry.azimuth_deg === undefined && cursor.sound('azimuth_deg') && !transmitters.every(isOmni))
    cursor.lacks('site.no_azimuth');
  else if (entry.azimuth_deg === undefined && tiltDeg !== 0)
    context.doubts.add(cursor.at('mechanical_downtilt_deg'), { code: 'tilt_without_azimuth', id, params: {} });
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
    heightM,
    zM,
    azimuthDeg,
    mechanicalDowntiltDeg: tiltDeg,
    lengthM: entry.length_m ?? found?.file.length_m,
  };
  return { id, model, operator, mounting, support, ...placement, transmitters };
}
