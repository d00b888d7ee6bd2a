import { horizontalBeam } from '../antenna/beam.js';
import { minOf } from '../base/numbers.js';
import { distanceToWalls, isOver, isStrictlyOver } from '../geometry/footprint.js';
import { YamlCursor } from '../yaml/cursor.js';
import { resolveEach } from './agree.js';
import { resolveConfirmed } from './confirmed.js';
import { type HeightContext, heightOf } from './heights.js';
import { indoorHeightOf } from './indoor.js';
import { isInside, kindOf, KINDS } from './kinds.js';
import { compassDeg, middleDeg, sweepOf, swept } from './sweep.js';
import type { AntennaEntry } from './schema.js';
import type { Antenna, Building, Site, Transmitter } from './site.js';
import { resolveTransmitter, type TransmitterContext } from './transmitters.js';
import type { Library } from './library.js';

export interface AntennaContext extends HeightContext, Pick<TransmitterContext, 'norms' | 'patterns' | 'beams'> {
  library?: Library;
}

export const isOmni = ({ pattern }: Transmitter): boolean =>
  pattern.kind === 'cuts' ? horizontalBeam(pattern.horizontal).widthDeg === 360 : pattern.sweep?.asideDeg === 180;

/** Without those of neighbouring stations. They come first in the site's list, in the order of its file. */
export const ownAntennas = ({ antennas }: Pick<Site, 'antennas'>): Antenna[] =>
  antennas.filter(({ station }) => !station);

/** In plan, from the nearest of the site's own antennas. */
export const distanceToAntennasM = (site: Pick<Site, 'antennas'>, building: Building): number =>
  minOf(ownAntennas(site), ({ position }) => (isOver(building, position) ? 0 : distanceToWalls(building, position)));

function heightAmong(entry: AntennaEntry, cursor: YamlCursor, context: HeightContext): ReturnType<typeof heightOf> {
  if (cursor.sound('support') && isInside(entry))
    return context.buildingsComplete ? indoorHeightOf(entry, cursor, context.buildings) : undefined;
  for (const key of ['floor_m', 'floor_above_m'] as const)
    if (key in entry) cursor.at(key).error('site.floor_outdoors');
  const height = heightOf(entry, cursor, context);
  const around = height && context.buildings.find((own) => height.zM < own.zM && isStrictlyOver(own, entry.position));
  if (around) {
    const params = { antenna: entry.id, building: around.id, height: height.heightM, roof: around.heightM };
    cursor.at('height_m').error('site.antenna_inside', params);
  }
  return height;
}

export function resolveAntenna(entry: AntennaEntry, cursor: YamlCursor, context: AntennaContext): Antenna | undefined {
  const fromLibrary: TransmitterContext['fromLibrary'] = (wanted, at) => {
    if (!cursor.sound('model') || !new YamlCursor(cursor.ledger).sound('library')) return undefined;
    if (!context.library || !entry.model) return at.lacks('site.no_pattern');
    const found = context.library.model(entry.model, cursor.at('model'));
    return found && context.library.radiation(found, wanted, at);
  };
  const antennaLengthM = cursor.sound('length_m') ? entry.length_m : undefined;
  const still = resolveEach(entry.transmitters, cursor.at('transmitters'), (transmitter, at) =>
    resolveTransmitter(transmitter, at, {
      ...context,
      fromLibrary,
      antennaLengthM,
      model: cursor.sound('model') ? entry.model : undefined,
    }),
  );
  const { id, model, operator, mounting, support, position } = entry;
  const isDish = still.every(({ pattern }) => pattern.kind === 'dish');
  const [kind, sweep] = [kindOf(entry, isDish), sweepOf(entry, isDish, cursor)];
  const isWhole = cursor.sound() && still.length === entry.transmitters.length;
  const transmitters = sweep && isWhole ? swept(still, sweep, entry, context.norms!, cursor) : still;
  const tiltDeg = entry.mechanical_downtilt_deg ?? sweep?.downtiltDeg[1] ?? 0;
  const tiltsDeg = (cursor.sound('adjustable') && entry.adjustable?.mechanical_downtilt_deg) || [0];
  if (cursor.sound('mechanical_downtilt_deg') && tiltDeg < Math.min(0, ...tiltsDeg) && !KINDS[kind].looksUp)
    cursor.at('mechanical_downtilt_deg').warn('site.uptilt', { value: tiltDeg });
  const hasAzimuth = entry.azimuth_deg !== undefined || entry.rotating || entry.pointing?.azimuth_deg;
  if (!hasAzimuth && cursor.sound('azimuth_deg') && !still.every(isOmni)) cursor.lacks('site.no_azimuth');
  const confirmed = resolveConfirmed(entry.confirmed, cursor.at('confirmed'));
  const height = heightAmong(entry, cursor, context);
  if (!height) return undefined;
  const placement = {
    position,
    ...height,
    azimuthDeg: entry.azimuth_deg === undefined && sweep ? middleDeg(sweep) : compassDeg(entry.azimuth_deg ?? 0),
    mechanicalDowntiltDeg: tiltDeg,
    lengthM: entry.length_m ?? transmitters.find(({ modelLengthM }) => modelLengthM)?.modelLengthM,
  };
  return { id, kind, model, operator, mounting, support, ...placement, sweep, confirmed, transmitters };
}
