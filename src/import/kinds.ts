/** A file is known by its content, and each kind's code loads only for it. */

import { LIMITS } from '../base/limits.js';
import type { Language } from '../base/messages.js';
import { refuse } from '../base/problem.js';
import type { Site } from '../site/site.js';
import { isDxf } from './dxf/signature.js';
import { isElevationModel } from './elevation/signature.js';
import type { Sheet } from './files/grid.js';
import { readSheets } from './files/sheet.js';
import { refuseForeign } from './foreign.js';
import type { Imported, ImportOptions } from './import.js';
import { isMap } from './maps/signature.js';
import { holdsReadings, importReadings, type ReadingsOptions } from './readings/readings.js';
import type { KnownPoint } from './readings/rows.js';
import { isRto } from './rto/signature.js';
import { fromElevationModel, fromMap, fromPlan, type SurroundingsOptions } from './surroundings.js';

export type AnyOptions = ImportOptions & SurroundingsOptions & ReadingsOptions;

/** Anything but a table of antennas. That may hold several stations and need the user's word, so its sheets are returned. */
export async function importFile(
  bytes: Buffer,
  file: string,
  options: AnyOptions,
  language: Language,
  pointsOf: (site: Site) => KnownPoint[],
): Promise<Imported | Sheet[]> {
  refuseForeign(bytes, file);
  if (isRto(bytes)) return (await import('./rto/rto.js')).importRto(bytes, file, options, language);
  if (isDxf(bytes)) return fromPlan(language, bytes, file, options);
  if (isElevationModel(bytes, file)) return fromElevationModel(language, bytes, file, options);
  if (isMap(bytes)) return fromMap(language, bytes, file, options);
  if (bytes.length > LIMITS.tableBytes) refuse('file.too_large', { limit: LIMITS.tableBytes / 2 ** 20 }, { file });
  const sheets = await readSheets(bytes, file);
  return holdsReadings(sheets) ? importReadings(sheets, file, options, language, pointsOf) : sheets;
}
