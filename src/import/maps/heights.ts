/** A building's height, from what a map says of it. */

import type { MapBuilding } from './surroundings.js';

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

/** The kind of a building of which only this is known. */
const NOT_HOUSING = 'nonresidential';

const KIND_WORDS: [RegExp, string][] = [
  [/частн|индивид|ижс/, 'house'],
  [/(?<!не)жил|мкд|многоквартир|общежит|(?<!non.?)residen|apart/, 'residential'],
  [/школ|лице|гимназ|school/, 'school'],
  [/дет\S* ?сад|д\/с|ясли|kinderg/, 'kindergarten'],
  [/больниц|поликлин|hospital/, 'hospital'],
  [/магазин|shop|retail/, 'retail'],
  [/администр|офис|обществен|торгов|office|public/, 'public'],
  [/гараж|garage/, 'garage'],
  [/склад|производ|промышл|цех|industr/, 'industrial'],
  [/нежил|non.?resid/, NOT_HOUSING],
];

/** A use in a register's own words, as a value of OpenStreetMap's `building`. */
export const kindInWords = (text = ''): string =>
  KIND_WORDS.find(([words]) => words.test(text.toLowerCase()))?.[1] ?? 'yes';

/** By the last letters of a surveyor's marks: Ж for housing, Н for other use. */
export const kindByMarks = (letters: string[]): string =>
  letters.some((letter) => /ж/i.test(letter)) ? 'residential' : letters.length > 0 ? NOT_HOUSING : 'yes';

/** No use that a map gives exempts a building from being judged. */
export const useOfKind = (kind: string): string | undefined =>
  KINDS.find(([kinds]) => kinds.test(kind))?.[1] ?? (kind === 'yes' || kind === NOT_HOUSING ? undefined : kind);

/** Floor to floor, on the high side: in a house, and elsewhere. */
export const [STOREY_M, TALL_STOREY_M] = [3, 3.9];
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

/** Whether its height is too low for its levels, which then count. */
export const disagrees = ({ heightM, levels }: MapBuilding): boolean => heightM! < LOWEST_STOREY_M * levels!;

export const guessedHeightM = ({ kind }: MapBuilding, areaM2: number): number =>
  KINDS.find(([kinds]) => kinds.test(kind))?.[2] || guessBySize(areaM2);
