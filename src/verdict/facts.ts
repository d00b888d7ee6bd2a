/** The fact that would settle a finding at a place: for its message, and as a fix. */

import { isAt, type Levels } from '../exposure/levels.js';
import { roomsAt } from '../exposure/rooms.js';
import { wallsOverLimit } from '../exposure/walls-over-limit.js';
import { mayBeNearlyFlat } from '../site/pitched-roof.js';
import type { Building, Site } from '../site/site.js';
import { STRUCTURES } from '../site/structures.js';
import type { Path } from '../yaml/edit.js';
import type { Fix, Found } from './rule.js';

export type FactValues = {
  /** The key of the site file that would settle it, and the building that takes that key. */
  settledBy?:
    'roof_structure' | 'wall_structure' | 'floor_loss_db' | 'blind_areas' | 'stay_hours' | 'eaves_m' | 'roof_access';
  settledAt?: string;
  /** For `blind_areas`: the entries that would do, as they are typed. */
  areas?: string;
};

export interface Fact {
  values: FactValues;
  fixes: Fix[];
}

const NO_FACT: Fact = { values: {}, fixes: [] };

export const pathTo = ({ buildings }: Site, building: Building): Path => ['buildings', buildings.indexOf(building)];

export function structureFact(site: Site, building: Building, part: 'roof' | 'wall'): Fact {
  const [path, key] = [pathTo(site, building), `${part}_structure` as const];
  return {
    values: { settledBy: key, settledAt: building.id },
    fixes: [{ label: `fix_${key}`, name: building.id, path, key, choices: [...STRUCTURES], also: [] }],
  };
}

export const floorFact = (site: Site, building: Building): Fact => ({
  values: { settledBy: 'floor_loss_db', settledAt: building.id },
  fixes: [{ label: 'fix_loss', path: pathTo(site, building), key: 'floor_loss_db', also: [] }],
});

/** Only for the house that carries the antennas: the wall behind a panel is seldom glazed. The areas settle both values. */
export function blindAreasFact(levels: Levels): Fact {
  if (!isAt(levels, 'facade') || !levels.place.carries || levels.place.building.station) return NO_FACT;
  const [{ building }, areas] = [levels.place, wallsOverLimit(levels)];
  if (areas.length === 0) return NO_FACT;
  const typed = areas.map((area) => JSON.stringify(area).replaceAll('"', '').replaceAll(/[:,]/g, '$& ')).join(', ');
  const edits = areas.map((append) => ({ path: pathTo(levels.model.site, building), key: 'blind_areas', append }));
  return {
    values: { settledBy: 'blind_areas', settledAt: building.id, areas: typed },
    fixes: [{ label: 'fix_blind_areas', name: building.id, edits }],
  };
}

function numberFact({ model, place }: Levels, key: 'stay_hours' | 'eaves_m'): Fact {
  const building = place.building!;
  return {
    values: { settledBy: key, settledAt: building.id },
    fixes: [{ label: `fix_${key}`, name: building.id, path: pathTo(model.site, building), key, also: [] }],
  };
}

const lockFact = (site: Site, building: Building): Fact => ({
  values: { settledBy: 'roof_access', settledAt: building.id },
  fixes: [
    {
      label: 'fix_locked',
      name: building.id,
      edits: [{ path: pathTo(site, building), key: 'roof_access', value: 'restricted' }],
    },
  ],
});

export const stayFact = (levels: Levels): Fact => (levels.place.building ? numberFact(levels, 'stay_hours') : NO_FACT);

/** For a place where only the envelope is over the limit. With no such fact, only readings settle it. */
export function envelopeFact(levels: Levels): Fact {
  const { model, place, envelope } = levels;
  if (isAt(levels, 'indoors')) {
    const [barrier] = roomsAt(levels, 'envelope').unstatedBarriers();
    if (barrier?.isFloor) return floorFact(model.site, barrier.building);
    return barrier ? structureFact(model.site, barrier.building, barrier.wall ? 'wall' : 'roof') : NO_FACT;
  }
  if (place.judgedFor === 'staff') return envelope.permittedHours > 0 ? stayFact(levels) : NO_FACT;
  if (isAt(levels, 'roof') && levels.place.carries) return lockFact(model.site, levels.place.building);
  // A pitched roof whose eaves are not known is taken to reflect.
  const isSlopeUnknown =
    place.kind === 'roof' && mayBeNearlyFlat(place.building) && place.building.ridgeZM === place.building.zM;
  return isSlopeUnknown ? numberFact(levels, 'eaves_m') : blindAreasFact(levels);
}

export const withFact = <Values>(found: Found<Values>, { values, fixes }: Fact): Found<Values & FactValues> => ({
  ...found,
  values: { ...found.values, ...values },
  fixes: [...fixes, ...(found.fixes ?? [])],
});
