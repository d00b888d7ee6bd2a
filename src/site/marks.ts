/** What a reader calls each building. A map's own ids, such as w46705193, mean nothing on paper, and become numbers. */

import { idInRecord, type SiteFile } from './schema.js';

const OPEN_STREET_MAP_ID = /^[wrn]\d{4,}(-\d+)*\+*$/;
/** «Д12», «7» or «Школа 5»: a person chose it. */
const READABLE_ID = /^\p{L}{0,3}-?\d{0,3}$|^\p{L}+$|\s/u;

/** A number for each building that has a map's id, by that id. Numbers that are other buildings' ids are skipped. */
export function buildingNumbers({
  buildings = [],
  imports,
}: Pick<SiteFile, 'buildings' | 'imports'>): Map<string, string> {
  const imported = new Set(imports?.flatMap((entry) => entry.buildings ?? []).map(idInRecord));
  const taken = new Set(buildings.map(({ id }) => id));
  const numbers = new Map<string, string>();
  let next = 1;
  for (const { id } of buildings) {
    if (!OPEN_STREET_MAP_ID.test(id) && (!imported.has(id) || READABLE_ID.test(id))) continue;
    while (taken.has(String(next))) next++;
    numbers.set(id, String(next++));
  }
  return numbers;
}
