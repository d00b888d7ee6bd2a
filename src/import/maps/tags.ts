/** What a building's tags say, and the height that follows. */

import type { Tags } from './features.js';
import type { MapBuilding } from './surroundings.js';

/** The largest figure of «12», «12,5 м», «9;12» or «40 ft». Zero and less are mistakes, and say nothing. */
function figureIn(text: string | undefined, most: number): number | undefined {
  if (!text || text.trim().startsWith('-')) return undefined;
  const figures = (text.match(/\d+([.,]\d+)?/g) ?? []).map((digits) => Number(digits.replace(',', '.')));
  const value = /ft|feet|'/.test(text) ? figures[0] * 0.3048 : Math.max(...figures);
  return value > 0 && value <= most ? value : undefined;
}

export function describedBy(tags: Tags): Omit<MapBuilding, 'id' | 'outline' | 'courtyards'> {
  const first = (...keys: string[]): string | undefined => keys.map((key) => tags[key]).find(Boolean);
  const [shape, roofLevels] = [tags['roof:shape'], figureIn(tags['roof:levels'], 10)];
  const words = [tags.name, tags.description].join(' ');
  const levels =
    first('building:levels', 'building_levels', 'levels', 'floors', 'этажность', 'этажей', 'этажи') ??
    /(\d+)[ -]?(?:х )?эт(?:аж|\.|\s|$)/i.exec(words)?.[1];
  const kind = first('building', 'building:part') ?? 'yes';
  return {
    kind: kind === 'yes' ? (tags.amenity ?? kind) : kind,
    heightM: figureIn(
      first('height', 'building:height', 'height_m', 'высота') ?? /высот[аы]й?:? (\d[\d.,]*)/i.exec(words)?.[1],
      999,
    ),
    // «9,12» lists two wings' levels; only «2,5» is a fraction.
    levels: figureIn(levels?.replace(/,(?!5$)/g, ';'), 170),
    name: first('name', 'название', 'наименование'),
    address: [tags['addr:street'], tags['addr:housenumber']].filter(Boolean).join(', ') || first('address', 'адрес'),
    pitched: shape === undefined ? roofLevels !== undefined : shape !== 'flat',
    roofHeightM: figureIn(tags['roof:height'], 200) ?? (roofLevels && STOREY_M * roofLevels),
  };
}

const KINDS: [kinds: RegExp, use: string | undefined, guessM: number][] = [
  [/^(house|detached|semidetached_house|bungalow|cabin|terrace|farm)$/, 'residential', 12],
  [/^(apartments|residential|dormitory)$/, 'residential', 0],
  [/^(garages?|shed|hut|kiosk|roof|carport|greenhouse|service|toilets|guardhouse|barn)$/, undefined, 7],
  [/^(kindergarten|school|retail|supermarket)$/, 'public', 20],
  [
    /^(hospital|clinic|university|college|office|commercial|hotel|public|civic|church|cathedral|chapel|mosque)$/,
    'public',
    0,
  ],
  [/^(industrial|warehouse|factory|hangar|manufacture)$/, 'industrial', 25],
];

/** No use that a map gives exempts a building from being judged. */
export const useOfKind = (kind: string): string | undefined =>
  KINDS.find(([kinds]) => kinds.test(kind))?.[1] ?? (kind === 'yes' ? undefined : kind);

/** Floor to floor, on the high side: in a house, and elsewhere. */
const [STOREY_M, TALL_STOREY_M] = [3, 3.9];
/** A stated height under this for each level is a mistake. */
const LOWEST_STOREY_M = 2.3;
/** The plinth with the roof's own thickness, and the floor that a house with lifts has on top. */
const [PLINTH_M, TECHNICAL_FLOOR_M] = [2, 2];
const USUAL_ROOF_M = 3;

/** Where its kind does not tell: a shed, a cottage, or a block of up to 17 storeys. */
const guessBySize = (areaM2: number): number => (areaM2 < 40 ? 7 : areaM2 < 250 ? 14 : 54);

/** Undefined where the map gives neither a height nor levels. */
export function knownHeightM({ heightM, levels, kind, pitched, roofHeightM }: MapBuilding): number | undefined {
  if (levels === undefined || heightM! >= LOWEST_STOREY_M * levels) return heightM;
  const storeyM = kind === 'yes' || useOfKind(kind) === 'residential' ? STOREY_M : TALL_STOREY_M;
  return (
    levels * storeyM + PLINTH_M + (levels > 5 ? TECHNICAL_FLOOR_M : 0) + (pitched ? (roofHeightM ?? USUAL_ROOF_M) : 0)
  );
}

export const guessedHeightM = ({ kind }: MapBuilding, areaM2: number): number =>
  KINDS.find(([kinds]) => kinds.test(kind))?.[2] || guessBySize(areaM2);
