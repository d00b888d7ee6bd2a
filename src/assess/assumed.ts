/** Buildings whose height is a guess: which of them could change the verdict, and up to what height each is safe. */

import { maxOf, minOf, roundDown } from '../base/numbers.js';
import { prismFrom } from '../field/scene.js';
import { distanceToWalls, isOver } from '../geometry/footprint.js';
import { boundsOf, boxesMeet } from '../geometry/polygon.js';
import { bisect } from '../search/climb.js';
import { farthestReachM } from '../search/bounds.js';
import { roofSurface } from '../search/surfaces.js';
import { findVolumeMaximum } from '../search/volume.js';
import type { Building } from '../site/site.js';
import type { Reason } from './contract.js';
import { PlaceSearch } from '../exposure/place-search.js';
import { HEAD_HEIGHT_M, Model, scaled } from '../exposure/model.js';
import { placesOfBuilding } from '../exposure/places.js';
import { reasonOf } from './wording.js';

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
  };
  const box = boundsOf([...building.outline, ...site.antennas.map(({ position }) => position)]);
  const others = site.buildings.filter((other) => other !== building && boxesMeet(box, boundsOf(other.outline)));
  const model = new Model({ ...site, buildings: [raised, ...others] });
  return placesOfBuilding(model, raised, model.scene.prisms[0]).some(
    (place) =>
      (new PlaceSearch(model, place, { overLimitOnly: true, withGrid: false }).load(model.weights.public, 'method')
        ?.value ?? 0) > 1,
  );
}

/** Undefined if it is safe at any height. */
function safeHeightM(model: Model, building: Building): number | undefined {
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

/** The nearest buildings first. */
export function* assumedHeightGaps(model: Model): Generator<Reason> {
  const { antennas, buildings } = model.site;
  const reachM = farthestReachM(model.scene, model.weights.public, 1 / WITH_IMAGE);
  const awayM = (building: Building): number =>
    minOf(antennas, ({ position }) => (isOver(building, position) ? 0 : distanceToWalls(building, position)));
  const near = buildings.filter((building) => building.heightAssumed && awayM(building) < reachM);
  for (const building of near.sort((a, b) => awayM(a) - awayM(b))) {
    const safeM = safeHeightM(model, building);
    if (safeM !== undefined)
      yield reasonOf('gap', 'height_assumed', building.id, {
        height: building.heightM,
        safe_height_m: roundDown(safeM, 1),
      });
  }
}
