import { horizontalBeam } from '../antenna/beam.js';
import { containsStrictly } from '../geometry/polygon.js';
import { Spot } from '../yaml/spot.js';
import { resolveEach } from './agree.js';
import { type HeightContext, heightOf } from './heights.js';
import type { AntennaEntry } from './schema.js';
import type { Antenna, Transmitter } from './site.js';
import { resolveTransmitter, type TransmitterContext } from './transmitters.js';
import type { Library, LibraryModel } from './library.js';

export interface AntennaContext extends HeightContext, Pick<TransmitterContext, 'norms' | 'patterns'> {
  library?: Library;
}

export const isOmni = ({ pattern }: Transmitter): boolean =>
  pattern.kind === 'cuts' && horizontalBeam(pattern.horizontal).widthDeg === 360;

export function resolveAntenna(entry: AntennaEntry, spot: Spot, context: AntennaContext): Antenna | undefined {
  let found: LibraryModel | undefined;
  const fromLibrary: TransmitterContext['fromLibrary'] = (wanted, at) => {
    if (!spot.sound('model') || !new Spot(spot.ledger).sound('library')) return undefined;
    if (!context.library || !entry.model) return at.lacks('site.no_pattern');
    found = context.library.model(entry.model, spot.at('model'));
    return found && context.library.radiation(found, wanted, at);
  };
  const antennaLengthM = spot.sound('length_m') ? entry.length_m : undefined;
  const known = spot.ledger.problems.length;
  const transmitters = resolveEach(entry.transmitters, spot.at('transmitters'), (transmitter, at) =>
    resolveTransmitter(transmitter, at, { ...context, fromLibrary, antennaLengthM }),
  );
  context.doubts.addWarned(spot, entry, spot.ledger.problems.slice(known));
  const { id, model, operator, mounting, support, position, mechanical_downtilt_deg: tiltDeg = 0 } = entry;
  if (spot.sound('mechanical_downtilt_deg') && tiltDeg < 0)
    spot.at('mechanical_downtilt_deg').warn('site.uptilt', { value: tiltDeg });
  if (entry.azimuth_deg === undefined && spot.sound('azimuth_deg') && !transmitters.every(isOmni))
    spot.lacks('site.no_azimuth');
  else if (entry.azimuth_deg === undefined && tiltDeg !== 0)
    context.doubts.add(spot.at('mechanical_downtilt_deg'), { code: 'tilt_without_azimuth', id, params: {} });
  const heightM = heightOf(entry, spot, context);
  if (heightM === undefined) return undefined;
  const around = context.buildings.find((b) => heightM < b.heightM && containsStrictly(b.outline, position));
  if (around) {
    spot
      .at('height_m')
      .error('site.antenna_inside', { antenna: id, building: around.id, height: heightM, roof: around.heightM });
  }
  const azimuthDeg = ((entry.azimuth_deg ?? 0) + (entry.azimuth_deg! < 0 ? 360 : 0)) % 360;
  const placement = {
    position,
    heightM,
    azimuthDeg,
    mechanicalDowntiltDeg: tiltDeg,
    lengthM: entry.length_m ?? found?.file.length_m,
  };
  return { id, model, operator, mounting, support, ...placement, transmitters };
}
