/** Up to what height a building stays under the public limit, by the method. */

import { cached } from '../base/cached.js';
import { maxOf } from '../base/numbers.js';
import { prismFrom } from '../field/scene.js';
import { distanceToAntennasM } from '../site/antennas.js';
import { boundsOf, boxesMeet } from '../geometry/polygon.js';
import { bisect } from '../search/climb.js';
import { farthestReachM } from '../search/bounds.js';
import { roofSurface } from '../search/surfaces.js';
import { findVolumeMaximum } from '../search/volume.js';
import type { Building } from '../site/site.js';
import { PlaceSearch } from './place-search.js';
import { HEAD_HEIGHT_M, Model, scaled } from './model.js';
import { placesOfBuilding } from './places.js';

/** A roof's image ray can double the power over it. */
const WITH_IMAGE = 2;
/** No guess is wrong by so much that a building stands higher than this, and well over the antennas too. */
const TALLEST_M = 100;
const STEP_M = 1;
const MOST_STEPS = 30;

/** Whether the field, times a factor, is over the limit anywhere from the ground to a person's head on so high a roof. */
function exceedsUpTo(model: Model, building: Building, heightM: number, factor: number): boolean {
  const zM = building.groundM + heightM + HEAD_HEIGHT_M;
  const prism = prismFrom({ ...building, heightM: zM, castsShadow: false, reflects: false });
  const volume = { top: roofSurface(prism, zM), lowestM: building.baseM };
  const fields = model.fields(scaled(model.weights.public, factor));
  const options = { stepRad: model.stepRad, mattersFrom: 1, shellOnly: true };
  return (findVolumeMaximum(model.scene, volume, fields, options)?.value ?? 0) > 1;
}

/** The same with the building really raised, among only the buildings that its rays can meet. */
function exceedsAt({ site }: Model, building: Building, heightM: number): boolean {
  const raised = {
    ...building,
    heightM,
    zM: building.groundM + heightM,
    ridgeZM: building.ridgeZM && building.groundM + heightM,
    ridge: undefined,
  };
  const box = boundsOf([...building.outline, ...site.antennas.map(({ position }) => position)]);
  const others = site.buildings.filter((other) => other !== building && boxesMeet(box, boundsOf(other.outline)));
  // A guess must not hide a roof that its own reflection takes over the limit, so here every roof mirrors.
  const calculation = { ...site.calculation, reflection: 'roof' } as const;
  const model = new Model({ ...site, calculation, buildings: [raised, ...others] });
  return placesOfBuilding(model, raised, model.scene.prisms[0]).some(
    (place) =>
      (new PlaceSearch(model, place, { overLimitOnly: true, withGrid: false }).load(model.weights.public, 'method')
        ?.value ?? 0) > 1,
  );
}

const reachM = cached(({ scene, weights }: Model) => farthestReachM(scene, weights.public, 1 / WITH_IMAGE));

function findSafeHeightM(model: Model, building: Building): number | undefined {
  if (distanceToAntennasM(model.site, building) >= reachM(model)) return undefined;
  const tallestM = Math.max(
    TALLEST_M,
    maxOf(model.site.antennas, ({ zM }) => zM + 20 - building.groundM),
  );
  const mayExceed = (heightM: number): boolean => exceedsUpTo(model, building, heightM, WITH_IMAGE);
  if (!mayExceed(tallestM)) return undefined;
  let heightM = mayExceed(0) ? 0 : Math.max(0, bisect(mayExceed, tallestM, 0, STEP_M / 2) - STEP_M / 2);
  for (let step = 0; step < MOST_STEPS; step++, heightM += STEP_M)
    if (exceedsAt(model, building, heightM + STEP_M)) return heightM;
  return exceedsUpTo(model, building, tallestM, 1) ? heightM : undefined;
}

const safeHeightsM = cached((model: Model) => cached((building: Building) => findSafeHeightM(model, building)));

/** Undefined if it is safe at any height. */
export const safeHeightM = (model: Model, building: Building): number | undefined => safeHeightsM(model)(building);
