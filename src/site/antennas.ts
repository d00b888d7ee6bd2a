import { horizontalBeam } from '../antenna/beam.js';
import { round } from '../base/numbers.js';
import { containsOrTouches, containsStrictly } from '../geometry/polygon.js';
import { Spot } from '../yaml/spot.js';
import { resolveEach } from './agree.js';
import type { AntennaEntry } from './schema.js';
import type { Antenna, Building, Transmitter, Site } from './site.js';
import { resolveTransmitter, type TransmitterContext } from './transmitters.js';
import type { Library, LibraryModel } from './library.js';

export interface AntennaContext extends Omit<TransmitterContext, 'fromLibrary'> {
  library?: Library;
  buildings: Building[];
  /** False when some building failed to read, so that an antenna's roof may be missing from the list. */
  buildingsComplete: boolean;
}

const HEIGHTS_AGREE_M = 0.051;

/** The highest roof under an antenna. */
export function roofUnder(antenna: Pick<Antenna, 'position' | 'heightM'>, buildings: Building[]): Building | undefined {
  return buildings
    .filter((building) => building.heightM <= antenna.heightM && containsOrTouches(building.outline, antenna.position))
    .sort((a, b) => b.heightM - a.heightM)[0];
}

function heightOf(entry: AntennaEntry, spot: Spot, context: AntennaContext): number | undefined {
  if (!spot.sound('position', 'height_m', 'height_above_roof_m')) return undefined;
  const { position, height_m: aboveGroundM, height_above_roof_m: aboveRoofM } = entry;
  if (aboveRoofM === undefined) return aboveGroundM ?? spot.lacks('site.no_height');
  const roof = roofUnder({ position, heightM: Infinity }, context.buildings);
  const at = spot.at('height_above_roof_m');
  if (!context.buildingsComplete) return aboveGroundM;
  if (aboveGroundM === undefined) return roof ? roof.heightM + aboveRoofM : at.error('site.no_roof');
  const impliedRoofM = round(aboveGroundM - aboveRoofM, 2);
  if (!roof) at.warn('site.roof_not_described', { antenna: entry.id, roof: impliedRoofM });
  // On a lift room, the height is often counted from the main roof.
  const fits = (building: Building): boolean =>
    Math.abs(building.heightM - impliedRoofM) <= HEIGHTS_AGREE_M && containsOrTouches(building.outline, position);
  if (roof && !context.buildings.some(fits)) {
    const sum = round(roof.heightM + aboveRoofM, 2);
    at.error('site.heights_disagree', {
      building: roof.id,
      roof: roof.heightM,
      above: aboveRoofM,
      sum,
      height: aboveGroundM,
    });
  }
  return aboveGroundM;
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
  const transmitters = resolveEach(entry.transmitters, spot.at('transmitters'), (transmitter, at) =>
    resolveTransmitter(transmitter, at, { ...context, fromLibrary }),
  );
  const { id, model, operator, mounting, position, mechanical_downtilt_deg: tiltDeg = 0 } = entry;
  if (spot.sound('mechanical_downtilt_deg') && tiltDeg < 0)
    spot.at('mechanical_downtilt_deg').warn('site.uptilt', { value: tiltDeg });
  if (entry.azimuth_deg === undefined && spot.sound('azimuth_deg') && !transmitters.every(isOmni))
    spot.lacks('site.no_azimuth');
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
  return { id, model, operator, mounting, ...placement, transmitters };
}

/** Whether an antenna's two heights tell of a roof that no building describes. */
export const lacksRoof = ({ warnings }: Pick<Site, 'warnings'>): boolean =>
  warnings.some(({ code }) => code === 'site.roof_not_described');
