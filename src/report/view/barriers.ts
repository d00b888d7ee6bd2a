/** What was taken as given about roofs and walls: their losses, and the parts with no windows. */

import { groupBy } from '../../base/lists.js';
import { RAD_PER_DEG } from '../../base/numbers.js';
import { signedArea } from '../../geometry/polygon.js';
import { isWholeWall } from '../../site/blind-walls.js';
import type { BlindWall, Building } from '../../site/site.js';
import type { Loss } from '../../site/structures.js';
import { wordBlindAreas } from '../../verdict/wording.js';
import type { Phrases } from '../phrases.js';
import type { View, ViewContext } from './context.js';

/** A wall's loss counts only where it is blind. */
const wallLossOf = ({ wallLoss, blindWalls }: Building): Loss | undefined =>
  blindWalls.length > 0 ? wallLoss : undefined;

/** A wall's number means nothing on paper until the way that it faces, and its first corner, are said. */
function wallText({ outline }: Building, wall: BlindWall, wording: Phrases): string {
  const [[x1, y1], [x2, y2]] = wall.corners;
  const alongDeg = Math.atan2(x2 - x1, y2 - y1) / RAD_PER_DEG;
  const side = (deg: number): string =>
    wording.get('compass_names').split('|')[Math.round((deg + 720) / 45) % 8].toLowerCase();
  // Around a counter-clockwise outline, each wall faces to the right of its direction.
  const values = {
    number: String(wall.number),
    faces: side(alongDeg + 90 * Math.sign(signedArea(outline))),
    runs: side(alongDeg),
  };
  return wording.get(wall.alongM.some(Number.isFinite) ? 'wall_faces_runs' : 'wall_faces', values);
}

export function barriersView({ site, format, wording }: ViewContext): View & { losses: View[] } {
  const stating = site.buildings.filter((own) => own.roofLoss ?? wallLossOf(own));
  const figure = (loss: Loss | undefined): string | undefined => loss && format.given(loss.lossDb);
  const structure = (loss: Loss | undefined): string | undefined => format.keyword('structure', loss?.structure);
  const alike = groupBy(stating, (own) => JSON.stringify([own.roofLoss, wallLossOf(own)]));
  return {
    losses: [...alike.values()].map(([first, ...others]) => ({
      id: format.few(
        [first, ...others].map(({ id }) => format.name(id)),
        8,
      ),
      several: others.length > 0,
      roof: figure(first.roofLoss),
      walls: figure(wallLossOf(first)),
      roofStructure: structure(first.roofLoss),
      wallStructure: structure(wallLossOf(first)),
    })),
    lossesByStructure: stating.some((own) => own.roofLoss?.structure ?? wallLossOf(own)?.structure),
    blindWalls: site.buildings
      .map((own) => ({
        id: format.name(own.id),
        numbers: own.blindWalls.filter(isWholeWall).map(({ number }) => number),
      }))
      .filter(({ numbers }) => numbers.length > 0)
      .map(({ id, numbers }) => ({ id, walls: numbers.join(', '), several: numbers.length > 1 })),
    blindSides: site.buildings
      .filter(({ blindWalls }) => blindWalls.length > 0)
      .map((own) => ({
        id: format.name(own.id),
        sides: [...new Set(own.blindWalls.map((wall) => wallText(own, wall, wording)))].join('; '),
      })),
    blindAreas: site.buildings
      .filter(({ blindWalls }) => blindWalls.length > 0)
      .map((own) => ({ id: format.name(own.id), parts: wordBlindAreas(site, own, wording.language) }))
      .filter(({ parts }) => parts),
  };
}
