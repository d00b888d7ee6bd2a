/** What the rules for a roof's loss and a blind wall's loss share. */

import { groupBy } from '../base/lists.js';
import { roundUp } from '../base/numbers.js';
import type { Exposure } from '../exposure/exposure.js';
import { isAt, type LevelsOf } from '../exposure/levels.js';
import { valueAt } from '../exposure/place-search.js';
import { roomsAt } from '../exposure/rooms.js';
import { isWholeWall } from '../site/blind-walls.js';
import { MOST_STRUCTURE_LOSS_DB } from '../site/structures.js';
import { type FactValues, floorFact, pathTo, structureFact, withFact } from './facts.js';
import { decidingBasis, onlyEnvelopeExceeds } from './forecast.js';
import { levelValues, type LevelValues } from './level-values.js';
import { lossAwaitsProof } from './measured-place.js';
import { type Fix, type Found, subjectOf } from './rule.js';

export type BarrierLoss = LevelValues &
  FactValues & {
    byEnvelope: boolean;
    needed_db: number;
    /** The greater loss at which the envelope is within the limit too, if any loss does that. */
    envelope_needed_db?: number;
    /** Whose roof or walls they are, and whether that is the building with the rooms. */
    building: string;
    own: boolean;
    /** The walls' numbers. */
    walls?: string;
    several: boolean;
    /** It is a floor between storeys, and no roof. */
    floor?: true;
    /** Only parts of them are blind. */
    partly?: true;
    /** The most that any structure loses, where more than that is needed. */
    structureGivesDb?: number;
  };

/** Stating this loss leaves nothing to measure in the rooms. Undefined if the envelope is over the limit whatever the loss. */
export function envelopeLossDb(rooms: LevelsOf<'indoors'>): number | undefined {
  const byEnvelope = roomsAt(rooms, 'envelope');
  return byEnvelope.unavoidable().value > 1 ? undefined : roundUp(byEnvelope.neededDb(), 1);
}

/** For all rooms that rely on an unknown loss: a case for each building whose roof, or whose blind walls, they rely on. */
export function* lossesNeeded({ site, model, places }: Exposure, part: 'roof' | 'wall'): Generator<Found<BarrierLoss>> {
  for (const levels of places) {
    if (!isAt(levels, 'indoors') || !lossAwaitsProof(levels)) continue;
    const { neededDb, rooms } = roomsAt(levels, decidingBasis(levels)).shielding();
    const envelopeDb = envelopeLossDb(levels) ?? 0;
    const byEnvelope = onlyEnvelopeExceeds(levels);
    const crossed = rooms
      .flatMap(({ barriers, at }) => barriers.map((barrier) => ({ ...barrier, at })))
      .filter(({ wall }) => (wall ? 'wall' : 'roof') === part);
    for (const [building, barriers] of groupBy(crossed, (barrier) => barrier.building)) {
      const [{ at }] = barriers;
      const walls = [...new Set(barriers.map(({ wall }) => wall?.number ?? 0))].sort((a, b) => a - b);
      const values = {
        ...levelValues(model, valueAt(model, levels.place, at, byEnvelope ? 'envelope' : 'method')),
        byEnvelope,
        needed_db: roundUp(neededDb, 1),
        envelope_needed_db: envelopeDb > roundUp(neededDb, 1) ? envelopeDb : undefined,
        structureGivesDb: neededDb > MOST_STRUCTURE_LOSS_DB ? MOST_STRUCTURE_LOSS_DB : undefined,
        building: building.id,
        own: building === levels.place.building,
        walls: part === 'wall' ? walls.join(', ') : undefined,
        several: walls.length > 1,
        floor: barriers.some(({ isFloor }) => isFloor) || undefined,
        partly: barriers.some(({ wall }) => wall && !isWholeWall(wall)) || undefined,
      };
      const stated = {
        label: 'fix_loss',
        path: pathTo(site, building),
        key: `${values.floor ? 'floor' : part}_loss_db`,
        also: [],
      };
      const fixes: Fix[] = [stated, { label: 'fix_programme' }];
      yield withFact(
        { subject: subjectOf(levels.place), values, levels, at, fixes },
        values.floor ? { ...floorFact(site, building), fixes: [] } : structureFact(site, building, part),
      );
    }
  }
}
