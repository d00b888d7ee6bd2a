/** Imported antennas as entries of a site file. */

import type { PatternEntry } from '../site/schema.js';
import type { ImportedAntenna, ImportedTransmitter } from './antennas.js';
import type { Findings } from './cells.js';

export interface Target {
  findings: Findings;
  /** Whether the site has an antenna library, from which a model's patterns come. */
  hasLibrary: boolean;
  /** A path in the table, as seen from the site file. */
  relocate(path: string): string;
}

/** A file if the table names one; else the library's pattern for the model; else the table's own figures. */
export function patternFor(
  transmitter: ImportedTransmitter,
  model: string | undefined,
  target: Target,
): PatternEntry | undefined {
  if (transmitter.patternFile) return { file: target.relocate(transmitter.patternFile) };
  return target.hasLibrary && model && !transmitter.isDish ? undefined : transmitter.datasheetPattern();
}

export const transmitterEntry = (
  transmitter: ImportedTransmitter,
  model: string | undefined,
  target: Target,
): object => ({
  ...transmitter.fields,
  pattern: patternFor(transmitter, model, target),
});

export function antennaEntry({ line, fields, transmitters }: ImportedAntenna, target: Target): object {
  if (!fields.position) target.findings.assume('position', {}, line);
  if (
    fields.mechanical_downtilt_deg === undefined &&
    transmitters.every((t) => t.fields.electrical_downtilt_deg === undefined)
  ) {
    target.findings.assume('no_tilt', {}, line);
  }
  return {
    ...fields,
    position: fields.position ?? [0, 0],
    transmitters: transmitters.map((transmitter) => transmitterEntry(transmitter, fields.model, target)),
  };
}
