/** Laboratories' readings. */

import type { Point } from '../geometry/polygon.js';
import type { YamlCursor } from '../yaml/cursor.js';
import { resolveEach } from './agree.js';
import { configurationOf } from './configuration.js';
import { groundUnder } from './heights.js';
import type { MeasurementEntry } from './schema.js';
import type { Antenna, Measurement, MeterReading, Site } from './site.js';

/** Twice what broadband meters usually state, so that leaving the figure out gains nothing. */
export const UNSTATED_UNCERTAINTY_DB = 6;

/** A reading that is higher than a person stands, and this close to a wall, counts from that building's ground. */
const BY_WALL_M = 1;

/** The z that a reading's `height_m` counts from. */
export const groundOfReading = (site: Pick<Site, 'buildings' | 'terrain'>, position: Point, heightM: number): number =>
  groundUnder(position, { buildings: site.buildings, terrain: site.terrain }, ({ balconyM }) =>
    heightM > 2.5 ? balconyM + BY_WALL_M : 0,
  );

/** A probe for the other quantity may not see the band at all. */
function warnOfQuantity(readings: MeterReading[], antennas: Antenna[], cursor: YamlCursor): void {
  const quantities = antennas.flatMap(({ transmitters }) => transmitters.map(({ limits }) => limits.quantity));
  const others = readings.filter(
    ({ pfdUwCm2, fieldVM }) => !quantities.some((quantity) => (quantity === 'field' ? fieldVM : pfdUwCm2)),
  );
  const ids = [...new Set(others.map(({ id }) => id))].slice(0, 8).join(', ');
  if (ids) cursor.at('readings').warn('measure.other_quantity', { ids, field: quantities[0] === 'field' });
}

export function resolveMeasurements(
  entries: MeasurementEntry[] | undefined,
  root: YamlCursor,
  site: Pick<Site, 'antennas' | 'buildings' | 'terrain'>,
): Measurement[] {
  const current = entries?.length ? configurationOf(site.antennas) : '';
  return resolveEach(entries, root, (entry, cursor) => {
    const { protocol = {}, uncertainty_db: uncertaintyDb, power_share: powerShare } = entry;
    const configuration = entry.configuration?.trim().toUpperCase();
    const { calibrated_until: calibratedUntil, ...details } = protocol;
    const antennas = !configuration ? 'unknown' : configuration === current ? 'same' : 'changed';
    const params = { number: protocol.number, current, assumed: UNSTATED_UNCERTAINTY_DB };
    if (antennas === 'changed') cursor.at('configuration').warn('measure.lapsed', params);
    if (antennas === 'unknown') cursor.warn('measure.no_configuration', params);
    if (antennas === 'same' && uncertaintyDb === undefined) cursor.warn('measure.no_uncertainty', params);
    const readings = resolveEach(entry.readings, cursor.at('readings'), (own, at): MeterReading | undefined => {
      const { id, position, height_m: heightM, pfd_uw_cm2: pfdUwCm2, e_v_m: fieldVM } = own;
      if (pfdUwCm2 === undefined && fieldVM === undefined) return at.lacks('measure.no_value', { id });
      // No meter reads nothing: it is a blank, or a reading under the sensitivity.
      if (pfdUwCm2 === 0 || fieldVM === 0) return at.error('measure.zero', { id });
      const zM = groundOfReading(site, position, heightM) + heightM;
      return { id, position, heightM, zM, pfdUwCm2, fieldVM, belowSensitivity: own.below_sensitivity ?? false };
    });
    if (antennas === 'same') warnOfQuantity(readings, site.antennas, cursor);
    return {
      ...details,
      calibratedUntil,
      uncertaintyDb,
      powerShare,
      configuration,
      powersW: entry.powers_w,
      antennas,
      readings,
    };
  });
}
