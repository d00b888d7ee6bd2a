/** Decides which antennas of an existing site a table is about. One operator's table must never replace another's antennas. */

import { foldLookalikes } from '../base/suggest.js';
import { distance } from '../geometry/polygon.js';
import type { AntennaEntry, SiteFile } from '../site/schema.js';
import type { ImportedAntenna } from './antennas.js';
import type { Ledger } from './ledger.js';

/** «ПАО "МТС"» and «МТС» are one operator. */
const operatorKey = (name: string | undefined): string | undefined =>
  name &&
  foldLookalikes(name.replace(/(?<!\p{L})(пао|оао|зао|ао|ооо|llc|ltd)(?!\p{L})/giu, '')).replace(/[^\p{L}\p{N}]/gu, '');

/** An id that was taken when its table came has a number after it: A1/2. */
const hasId = ({ id }: AntennaEntry, { fields }: ImportedAntenna): boolean =>
  [id, id.replace(/\/\d+$/, '')].some((name) => foldLookalikes(name) === foldLookalikes(fields.id));

/** Whether the two hang in about the same place and look the same way. */
function isMountedAlike(entry: AntennaEntry, { fields }: ImportedAntenna): boolean {
  const near = (a: number | undefined, b: number | undefined, within: number): boolean => !(Math.abs(a! - b!) > within);
  const turnDeg = Math.abs(((entry.azimuth_deg! - fields.azimuth_deg! + 540) % 360) - 180);
  return (
    near(entry.height_m, fields.height_m, 1) &&
    near(entry.height_above_roof_m, fields.height_above_roof_m, 1) &&
    near(turnDeg, 0, 20) &&
    (!fields.position || !entry.position || distance(entry.position, fields.position) < 3)
  );
}

export interface Ownership {
  /** The site's entry, by its index, for each imported antenna that is there already. */
  pairs: Map<ImportedAntenna, number>;
  /** Whether an entry that the table lacks could have been in it. */
  isOwn(entry: AntennaEntry): boolean;
}

/** `revises`: the user says that the table is a new version of what the site holds. */
export function ownership(
  site: SiteFile,
  imported: ImportedAntenna[],
  source: string,
  revises: boolean,
  ledger: Ledger,
): Ownership {
  const entries = site.antennas ?? [];
  const sourceOf = ({ id }: AntennaEntry): string | undefined =>
    site.imports?.find(({ antennas }) => antennas?.includes(id))?.file;
  const operators = new Set(imported.map(({ fields }) => operatorKey(fields.operator)));
  const pairs = new Map<ImportedAntenna, number>();
  const unsure = new Map<ImportedAntenna, number>();
  for (const antenna of imported) {
    const operator = operatorKey(antenna.fields.operator);
    const isFree = (index: number): boolean => ![...pairs.values(), ...unsure.values()].includes(index);
    const candidates = [...entries.keys()].filter(
      (i) =>
        hasId(entries[i], antenna) &&
        isFree(i) &&
        (!operator || [undefined, operator].includes(operatorKey(entries[i].operator))),
    );
    const sure =
      candidates.find((i) => operator && operatorKey(entries[i].operator) === operator) ??
      candidates.find((i) => sourceOf(entries[i]) === source);
    const likely = candidates.find((i) => isMountedAlike(entries[i], antenna)) ?? candidates[0];
    if (sure !== undefined) pairs.set(antenna, sure);
    else if (likely !== undefined) unsure.set(antenna, likely);
  }
  // Only the ids are in common. A new version of a table leaves most antennas where they were.
  const all = [...unsure];
  const alike = all.filter(([antenna, i]) => isMountedAlike(entries[i], antenna)).length > all.length / 2;
  const typedByHand = all.every(
    ([antenna, i]) => !sourceOf(entries[i]) && !entries[i].operator && !antenna.fields.operator,
  );
  const ids = all.map(([antenna]) => antenna.fields.id).join(', ');
  const accepted = revises || alike || typedByHand;
  if (accepted) for (const [antenna, i] of all) pairs.set(antenna, i);
  if (all.length > 0 && !revises && !(alike && typedByHand))
    ledger.doubt(accepted ? 'taken_as_revision' : 'taken_as_others', { ids });
  const sources = new Set([source, ...[...pairs.values()].map((i) => sourceOf(entries[i]))]);
  return {
    pairs,
    isOwn: (entry) =>
      entry.operator && !operators.has(undefined)
        ? operators.has(operatorKey(entry.operator))
        : !sourceOf(entry) || sources.has(sourceOf(entry)),
  };
}
