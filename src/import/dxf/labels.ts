/** What the labels in a building's outline say of it. */

import { maxOf, parseNumber } from '../../base/numbers.js';
import { distance, type Point } from '../../geometry/polygon.js';
import { kindByMarks } from '../maps/heights.js';
import type { MapBuilding } from '../maps/surroundings.js';

/** Storeys, the walls' material, and Ж for housing or Н for other use: «5КЖ», «2 КН», «Ж». */
const SURVEY_MARK =
  /(?<![\p{L}\d.,/№])(\d{1,2}(?:[-/]\d{1,2})*)?[ -]*(?:[КKДМMПБ]|[СC][МM]|К-П|КБ|ЖБ)?[ -]*([ЖНH])\.?(?![\p{L}\d])/giu;
const STOREYS =
  /(?<![\d.,])(\d{1,2}(?:[-/]\d{1,2})*)[ -]?(?:х|ти|ми)?[ -]?эт\p{L}*|этаж\p{L}*\W{0,3}(\d{1,2})(?!\d)/giu;
const HEIGHT = /(?<!\p{L})(?:[hн]\s*=|высот\p{L}*\W{0,3})\s*(\d{1,3}(?:[.,]\d+)?)/giu;
/** «№ 12», «д. 5», «корп. 2», «12а». */
const HOUSE_NUMBER =
  /(?:№|(?<!\p{L})(?:д|дом|корп|к|стр|лит)\.?) ?\d+\p{L}?(?:\/\d+)?|^\d{1,3}(?:[абвге]|\/\d+)$|^\d{3}$/giu;

export interface Label {
  storeys?: number;
  heightM?: number;
  /** A survey mark's letter, Ж or Н. */
  use?: string;
  /** A figure on its own: a house number, or the storeys of a mark that has none. */
  figure?: number;
  /** It has a digit that none of these explains. */
  isUnread: boolean;
  at?: Point;
}

export function labelOf(text: string): Label {
  if (/^\d\d?$/.test(text)) return { figure: Number(text), isUnread: false };
  const label: Label = { isUnread: false };
  const count = (figures = ''): void =>
    void (label.storeys = Math.max(label.storeys ?? 0, ...figures.split(/[-/]/).map(Number)) || undefined);
  const rest = text
    .replace(HEIGHT, (_, figure: string) => ((label.heightM = parseNumber(figure)), ' '))
    .replace(STOREYS, (_, before?: string, after?: string) => (count(before ?? after), ' '))
    .replace(SURVEY_MARK, (_, figures: string | undefined, use: string) => (count(figures), (label.use ??= use), ' '))
    .replace(HOUSE_NUMBER, ' ');
  return { ...label, isUnread: /\d/.test(rest) };
}

export const tellsOfBuilding = ({ storeys, heightM }: Label, text: string): boolean =>
  storeys !== undefined || heightM !== undefined || /^[КKДМM]?Ж\.?$|^[КKДМM][НH]\.?$/u.test(text);

/** A mark's own figure stands this close to it. One farther off may be the house's number. */
const MARK_WIDTH_M = 6;

export function toldBy(labels: Label[]): Pick<MapBuilding, 'levels' | 'heightM' | 'kind' | 'isLeast'> {
  const most = (pick: (label: Label) => number | undefined): number | undefined =>
    Math.max(
      0,
      maxOf(labels, (own) => pick(own) ?? 0),
    ) || undefined;
  const figure = most((own) => own.figure);
  // A mark with no figure means one storey, unless its figure is a text of its own.
  const marked = most(({ storeys, use }) => storeys ?? (use ? (figure ?? 1) : undefined));
  const heightM = most((own) => own.heightM);
  const isBesideMark = (own: Label): boolean =>
    labels.some(({ use, at }) => use && at && own.at && distance(at, own.at) <= MARK_WIDTH_M);
  const mayBeNumber =
    figure !== undefined &&
    marked === figure &&
    !labels.some((own) => own.storeys === figure || (own.figure === figure && isBesideMark(own)));
  return {
    levels: marked ?? (heightM ? undefined : figure),
    heightM,
    kind: kindByMarks(labels.flatMap(({ use }) => use ?? [])),
    isLeast: labels.some(({ isUnread }) => isUnread) || !(marked ?? heightM) || (mayBeNumber && !heightM),
  };
}
