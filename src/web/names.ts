/** What the page calls the buildings that have a map's ids. */

import { buildingNumbers } from '../site/marks.js';
import type { SiteFile } from '../site/schema.js';

export type BuildingNames = [id: string, name: string][];

/** Each has its number in the report, and its name or address. A file with errors may hold anything. */
export function buildingNames({ buildings, imports }: Partial<SiteFile> = {}): BuildingNames {
  const listed = <T>(items: T[] | undefined): T[] => (Array.isArray(items) ? items.filter(Boolean) : []);
  const own = listed(buildings).filter(({ id }) => typeof id === 'string');
  const numbers = buildingNumbers({
    buildings: own,
    imports: listed(imports).map((entry) => ({ ...entry, buildings: listed(entry.buildings).map(String) })),
  });
  return own.flatMap(({ id, name, address }): BuildingNames =>
    numbers.has(id) ? [[id, [`№\u00a0${numbers.get(id)}`, name ?? address].filter(Boolean).join(' · ')]] : [],
  );
}
