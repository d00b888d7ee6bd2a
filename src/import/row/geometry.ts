/** A row's heights, azimuth and tilts. */

import { DASHES, round } from '../../base/numbers.js';
import { ELECTRICAL, MECHANICAL } from '../table/titles.js';
import { plainWords, rule, says } from '../table/words.js';
import { type Cell, endsOf, numbersIn, partsOf, type Range, type RowReader, twoOf } from './cells.js';

export interface Heights {
  height_m?: number;
  height_above_roof_m?: number;
  support?: 'wall';
}

const HEIGHT_M: Range = [-50, 999];
/** Panels hang lower than this only over a roof, and higher than that hardly anywhere. */
const [LOWEST_USUAL_M, HIGHEST_USUAL_M] = [8, 150];

/** Two heights in any punctuation, and with any words between them: «30/3», «17 (4,5)», «30 - 3», «30 от земли, 3 от кровли». */
function twoHeights(text: string): (string | undefined)[] {
  const bare = text
    .replace(DASHES, '-')
    .replace(/(от|над|above)\s[\p{L}.\s]*|отм\.?|[hн]\s?=/giu, ' ')
    .trim();
  const parts = partsOf(bare.replace(/(?<=\d\s?[мm]?)(\s+-\s+|-)(?=\d)/, '/').replace(/\s+,/, ','));
  return parts.length === 1 ? [parts[0], undefined] : parts;
}

/** How far the antenna's centre is above the edge that a column measures to. */
function centreOverEdgeM(row: RowReader, { column }: Cell, lengthM: number | undefined): number {
  const [top, bottom] = ['<верх|<top>|<tip>', '<ниж|<низ|bottom'].map((words) => says(column.meaning, words));
  if (top === bottom) return 0;
  if (lengthM) row.assume('edge_height', { title: column.title });
  else row.doubt('edge_unknown', { title: column.title });
  return ((top ? -1 : 1) * (lengthM ?? 0)) / 2;
}

/** The words in a cell with one height may name another level than its title does. */
function checkLevel(row: RowReader, { column, text }: Cell): void {
  const other = column.field === 'height_m' ? 'кровл|крыш|roof|мор[яе]|<sea>' : '<зем|ground|мор[яе]|<sea>';
  if (numbersIn(text).length === 1 && says(text, other)) row.doubt('other_level', { title: column.title, text });
}

export function heightsOf(row: RowReader, isPanel: boolean, lengthM: number | undefined): Heights {
  for (const cell of row.all('height_m', 'height_above_roof_m')) checkLevel(row, cell);
  const lone = row.cell('height_m');
  const found = twoOf(
    row,
    ['height_m', 'height_above_roof_m', 'heights_ground_roof_m', 'heights_roof_ground_m'],
    twoHeights,
  );
  if (lone && twoHeights(lone.text).length === 2) {
    const [first, second] = twoHeights(lone.text);
    const overSea = says(lone.column.meaning, 'мор[яе]|sea|asl');
    found[0] = first === undefined ? undefined : [lone, first];
    if (second !== undefined && overSea)
      found[0] = [lone, numbersIn(second)[0] < numbersIn(first ?? '')[0] ? second : first!];
    else if (second !== undefined) found[1] ??= [lone, second];
    if (second !== undefined && !overSea && !/кровл|крыш|roof/i.test(lone.text))
      row.doubt('second_height', { title: lone.column.title });
  }
  let [overGround, overRoof] = found.map((entry) => {
    const heightM = entry && row.metres(entry[0], HEIGHT_M, entry[1]);
    return heightM === undefined ? undefined : round(heightM + centreOverEdgeM(row, entry![0], lengthM), 4);
  });
  const [roof, overSea, ground] = (['roof_height_m', 'height_above_sea_m', 'ground_above_sea_m'] as const).map(
    (field) => (overGround === undefined && row.cell(field) ? row.metres(row.cell(field)!, [-100, 9000]) : undefined),
  );
  if (roof !== undefined && overRoof !== undefined) overGround = round(roof + overRoof, 4);
  else if (overSea !== undefined && ground !== undefined) overGround = round(overSea - ground, 4);
  if (!found.some(Boolean) && overGround === undefined)
    row.fail(overSea === undefined ? 'missing' : 'over_sea', row.cell('height_above_sea_m'), { field: 'height_m' });
  if (overGround !== undefined && overRoof !== undefined && overRoof > overGround) {
    [overGround, overRoof] = [overRoof, overGround];
    row.doubt('heights_swapped');
  }
  const isVague =
    lone && !lone.column.chosen && !says(lone.column.meaning, '<зем|грунт|ground|<agl>') && overRoof === undefined;
  // A bare «высота подвеса» far under the building's own height counts from its roof.
  const [buildingM] = numbersIn(row.text('roof_height_m') ?? '');
  if (isVague && overGround! < Math.min(LOWEST_USUAL_M, buildingM / 2)) {
    row.doubt('over_building', { title: lone.column.title });
    return { height_m: round(buildingM + overGround!, 4), height_above_roof_m: overGround };
  }
  if (isPanel && ((isVague && overGround! < LOWEST_USUAL_M) || overGround! > HIGHEST_USUAL_M))
    row.doubt('odd_height', { height: overGround });
  // Below the roof an antenna hangs on the wall; and a mast's "roof" is the ground itself.
  if (overRoof! < 0 && overGround !== undefined) return { height_m: overGround, support: 'wall' };
  return {
    height_m: overGround,
    height_above_roof_m: overRoof === overGround || (overRoof === 0 && overGround) ? undefined : overRoof,
  };
}

export const ALL_ROUND = /^(0°? ?\D{1,3} ?360|omni|круг|всенапр|ненапр|nd$)/i;

export const isAllRound = (row: RowReader): boolean => ALL_ROUND.test(row.text('azimuth_deg') ?? '');

/** `omni` where the cell says so. A dish may have a range, which runs clockwise as it is written. */
export function azimuthOf(row: RowReader, isDish: boolean): number | Range | 'omni' | undefined {
  const cell = row.cell('azimuth_deg');
  if (!cell || isAllRound(row)) return cell && 'omni';
  if (says(cell.column.meaning, 'магнитн|magnetic')) row.doubt('magnetic_azimuth');
  const ends = isDish ? endsOf(cell.text) : [];
  if (ends.length === 2) {
    const [from, to] = ends.map((end) => row.number(cell, [-360, 360], end));
    return from === undefined || to === undefined ? undefined : [from, to];
  }
  // Seconds of arc are dropped, and so is the N of «N 45°».
  return row.number(cell, [-360, 360], cell.text.replace(/(?<=['′]).+|^(n|az|аз|а)\.? ?=? ?(?=\d)/gi, ''));
}

/** Positive downwards, whichever way the column counts. */
function downtilt(row: RowReader, cell: Cell, text: string, isDish: boolean): Range | undefined {
  const { field, sense, title, chosen } = cell.column;
  const inWords = /вниз|down|вверх|\bup\b/i.exec(text)?.[0];
  const range = row.range(cell, isDish ? [-90, 90] : [-45, 45], text.replace(inWords ?? '', ''));
  if (!range) return undefined;
  const isElevation = field!.includes('elevation');
  // A dish's elevation is meant as written: it looks at a satellite, or at a higher mast.
  const overruled = sense === 'down' && !(isDish && isElevation);
  const sizes = range.map(Math.abs).sort((a, b) => a - b) as Range;
  const flipped = ([low, high]: Range): Range => [0 - high, 0 - low];
  if (inWords) return /вниз|down/i.test(inWords) ? sizes : flipped(sizes);
  if (overruled && sizes[1] > 0)
    row[isElevation ? 'doubt' : 'assume'](isElevation ? 'elevation_down' : 'negative_down', { title });
  const tilt = overruled ? sizes : isElevation ? flipped(range) : range;
  if (tilt[0] < 0) row[isDish || chosen ? 'assume' : 'doubt'](isElevation ? 'elevation_up' : 'downtilt_up', { title });
  return tilt;
}

/** Planning tools keep a pattern's own tilt in its name, as in Panel_1800_04T, and list only what is added to it. */
function tiltInName(row: RowReader): number {
  const added = row.cell('electrical_downtilt_deg');
  const digits = /(?<![\d.])(\d\d?)D?T(?![a-z\d])|[_-]T(\d\d?)$/i
    .exec(row.text('model') ?? '')
    ?.slice(1)
    .find(Boolean);
  const isAdded = added !== undefined && says(added.column.meaning, 'addition|дополнит');
  const isUnstated = !row.cell(
    'electrical_downtilt_deg',
    'electrical_elevation_deg',
    'total_downtilt_deg',
    'total_elevation_deg',
    'mechanical_electrical_downtilt_deg',
    'mechanical_electrical_elevation_deg',
    'electrical_mechanical_downtilt_deg',
    'electrical_mechanical_elevation_deg',
  );
  if (isAdded || (digits && isUnstated))
    row.doubt('tilt_in_name', { tilt: digits && Number(digits), known: digits !== undefined });
  return isAdded || isUnstated ? Number(digits ?? 0) : 0;
}

const twoTilts = (text: string): (string | undefined)[] => partsOf(text.replace(/(?<=[\d°])\s*\+\s*/, '/'));

/** The mechanical and the electrical half of a total such as «3+2», in the order that its title names them. */
function halvesOfTotal(row: RowReader, cell: Cell): ([Cell, string] | undefined)[] {
  const { meaning, title } = cell.column;
  const halves = twoTilts(cell.text);
  const [mechanicalAt, electricalAt] = [MECHANICAL, ELECTRICAL].map((words) => plainWords(meaning).search(rule(words)));
  if (mechanicalAt === electricalAt || mechanicalAt < 0 || electricalAt < 0) {
    if (halves[0] !== halves[1]) row.doubt('tilt_order', { title, letter: cell.column.letter });
  } else if (electricalAt < mechanicalAt) halves.reverse();
  return halves.map((half) => (half === undefined ? undefined : [cell, half]));
}

export interface Tilts {
  mechanical?: number;
  electrical?: number | Range;
  /** Of a dish that is repointed; positive upwards. */
  elevations?: Range;
}

/** A dish has no electrical tilt, so whatever is given turns it whole. */
function tiltOfDish(mechanical: Range = [0, 0], electrical: Range = [0, 0]): Tilts {
  const [least, most] = [mechanical[0] + electrical[0], mechanical[1] + electrical[1]];
  return least === most ? { mechanical: least } : { elevations: [0 - most, 0 - least] };
}

export function tiltsOf(row: RowReader, isDish: boolean): Tilts {
  const [asDowntilt, asElevation] = (['downtilt', 'elevation'] as const).map((sense) =>
    twoOf(
      row,
      [
        `mechanical_${sense}_deg`,
        `electrical_${sense}_deg`,
        `mechanical_electrical_${sense}_deg`,
        `electrical_mechanical_${sense}_deg`,
      ],
      // A dish, or a panel with no tilt, may give one figure for the two.
      (text) => (twoTilts(text).length === 1 && (isDish || numbersIn(text)[0] === 0) ? [text, '0'] : twoTilts(text)),
    ),
  );
  const written = [0, 1].map((i) => asDowntilt[i] ?? asElevation[i]);
  let totalCell = row.cell('total_downtilt_deg', 'total_elevation_deg');
  if (totalCell && twoTilts(totalCell.text).length === 2 && !written[0] && !written[1]) {
    [written[0], written[1]] = halvesOfTotal(row, totalCell);
    totalCell = undefined;
  }
  let [mechanical, electrical] = written.map((found) => found && downtilt(row, ...found, isDish));
  const total = totalCell && downtilt(row, totalCell, totalCell.text, isDish);
  const plus = (whole: Range, part: number): Range => [round(whole[0] + part, 3), round(whole[1] + part, 3)];
  // Beside an electrical tilt, a bare «наклон» may be the whole or the mechanical part. The steeper reading is taken.
  const isSum =
    totalCell && (totalCell.column.chosen || says(totalCell.column.meaning, 'сумм|общ|полн|итог|результ|total|[+]'));
  if (total && !mechanical !== !electrical && !isSum)
    row.doubt('tilt_beside', {
      title: totalCell!.column.title,
      letter: totalCell!.column.letter,
      isMechanical: !mechanical,
    });
  if (total && !mechanical && !electrical && !isDish) row.assume('tilt_electrical', { title: totalCell!.column.title });
  if (total && !electrical) electrical = plus(total, isSum ? -(mechanical?.[0] ?? 0) : 0);
  else if (total && !mechanical) mechanical = plus(total, isSum ? -electrical![0] : 0);
  else if (total && Math.abs(total[0] - mechanical![0] - electrical![0]) > 0.5)
    row.doubt('tilts_differ', { title: totalCell!.column.title });
  if (isDish) return mechanical || electrical ? tiltOfDish(mechanical, electrical) : {};
  if (mechanical && mechanical[0] !== mechanical[1]) row.fail('mechanical_range', written[0]?.[0] ?? totalCell);
  const ownDeg = tiltInName(row);
  if (ownDeg) electrical = plus(electrical ?? [0, 0], ownDeg);
  return {
    mechanical: mechanical?.[0],
    electrical: electrical && electrical[0] === electrical[1] ? electrical[0] : electrical,
  };
}
