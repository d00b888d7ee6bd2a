/** Imported antennas as entries of a site file. */

import { round } from '../base/numbers.js';
import { type LatLon, toSitePlan } from '../geometry/geodesy.js';
import type { PatternEntry, TransmitterEntry } from '../site/schema.js';
import type { ImportedAntenna, ImportedTransmitter } from './antennas.js';
import type { Ledger } from './ledger.js';
import type { SourceAntenna } from './update.js';

export interface Target {
  ledger: Ledger;
  /** Whether the site has an antenna library, from which a model's patterns come. */
  hasLibrary: boolean;
  /** Whether something else fixes the site's origin: a building, or another antenna. */
  hasOrigin: boolean;
  /** A path in the table, as seen from the site file. */
  relocate(path: string): string;
}

/** A file if the table names one; else the library's pattern for the model; else the table's own figures. */
function patternFor(
  transmitter: ImportedTransmitter,
  model: string | undefined,
  target: Target,
): PatternEntry | undefined {
  if (transmitter.patternFile) return { file: target.relocate(transmitter.patternFile) };
  return target.hasLibrary && model && !transmitter.isDish ? undefined : transmitter.datasheetPattern();
}

const transmitterEntry = (transmitter: ImportedTransmitter, model: string | undefined, target: Target): object => ({
  ...transmitter.fields,
  pattern: patternFor(transmitter, model, target),
});

export function antennaEntry({ row, fields, transmitters }: ImportedAntenna, target: Target): object {
  // A lone antenna of a new site is its origin. Anywhere else, it may stand nearer to people than [0, 0] does.
  if (!fields.position) row[target.hasOrigin ? 'doubt' : 'assume']('position');
  const hasElectrical = transmitters.every(
    (t) => t.isDish || t.fields.electrical_downtilt_deg !== undefined || t.patternFile,
  );
  if (
    fields.mechanical_downtilt_deg === undefined &&
    transmitters.every((t) => t.fields.electrical_downtilt_deg === undefined)
  )
    row.doubt('no_tilt');
  else if (!hasElectrical && !target.hasLibrary) row.doubt('no_electrical_tilt');
  return {
    ...fields,
    position: fields.position ?? [0, 0],
    transmitters: transmitters.map((transmitter) => transmitterEntry(transmitter, fields.model, target)),
  };
}

/** A measured pattern is better than the table's beamwidths, so only formulas are replaced by them. */
function patternOver(
  transmitter: ImportedTransmitter,
  own: TransmitterEntry,
  target: Target,
): PatternEntry | undefined {
  const { vertical, dish, file } = own.pattern ?? {};
  if (!transmitter.patternFile && !(transmitter.hasBeam && (dish || vertical?.kind === 'line'))) return undefined;
  const pattern = patternFor(transmitter, undefined, target) ?? {};
  if (pattern.file && pattern.file === file) return undefined;
  return pattern.vertical && vertical?.element
    ? { ...pattern, vertical: { ...pattern.vertical, element: vertical.element } }
    : pattern;
}

/** A table keeps no record of its earlier figures, so each of them replaces the site's. */
export const asSource = (antenna: ImportedAntenna, index: number | undefined, target: Target): SourceAntenna => ({
  id: antenna.fields.id,
  index,
  fields: antenna.fields,
  whole: () => antennaEntry(antenna, target),
  transmitters: antenna.transmitters.map((transmitter) => ({
    band: transmitter.fields,
    fields(entry, own) {
      const model = antenna.fields.model ?? entry?.model;
      if (!own) return transmitterEntry(transmitter, model, target);
      const [file, subject] = [own.pattern?.file, `${entry!.id} / ${transmitter.fields.frequency_mhz}`];
      if (file && !transmitter.patternFile && entry!.model && model !== entry!.model)
        target.ledger.doubt('pattern_kept', { subject, file });
      return { ...transmitter.fields, pattern: patternOver(transmitter, own, target) };
    },
  })),
});

/** Survey coordinates run to kilometres, and a site's own do not. */
const LOCAL_M = 5000;

/** Gives antennas that have a latitude and a longitude their place in the site's plan. */
export function placed(antennas: ImportedAntenna[], origin: LatLon | undefined, isNew: boolean): ImportedAntenna[] {
  const spots = new Set(antennas.map(({ location }) => JSON.stringify(location)));
  return antennas.map((antenna) => {
    const { fields, location, row } = antenna;
    if (fields.position?.some((metres) => Math.abs(metres) > LOCAL_M)) row.doubt('survey_axes');
    // One pair of coordinates for all is the station's, and does not place its antennas.
    const isOwn = location && origin && (spots.size > 1 || (isNew && antennas.length === 1));
    if (!isOwn) return antenna;
    const [east, north] = toSitePlan(origin, location);
    const [x, y] = fields.position ?? [0, 0];
    return { ...antenna, fields: { ...fields, position: [round(east + x, 2), round(north + y, 2)] } };
  });
}
