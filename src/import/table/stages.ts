/** A reconstruction's table gives the station before the works and after them. One of the two counts. */

import { foldLookalikes } from '../../base/suggest.js';
import { doubted, type Fate, ignored, used } from '../ledger.js';
import { isBlank } from '../row/cells.js';
import { bandsIn } from './bands.js';
import { type Field, isFrequency } from './fields.js';
import { type Column, type Row, type Stage, type Table, withCells } from './table.js';

const WORKS = String.raw`(?:\s+(?:проведения\s+)?(?:модерниз|реконструк|замен|работ|измен|перевооруж|дооснащ|upgrade|swap|works|moderni[sz]|reconstr)\p{L}*|(?=\s*(?:$|[,:)/])))`;
const STAGE_WORDS: Record<Stage, RegExp> = {
  before: new RegExp(
    String.raw`(?<!\p{L})(?:(?:до|before)${WORKS}|было|существующ\p{L}*|существ\.|сущ\.|as.is|existing|current|old)(?!\p{L})`,
    'iu',
  ),
  after: new RegExp(
    String.raw`(?<!\p{L})(?:(?:после|after)${WORKS}|стало|(?:проектир|планир)уем\p{L}*|проект\.|to.be|planned|proposed|new)(?!\p{L})`,
    'iu',
  ),
};

/** The stages that a text names, in its own order. */
export const stagesIn = (text: string): Stage[] =>
  (['before', 'after'] as const)
    .filter((stage) => STAGE_WORDS[stage].test(text))
    .sort((a, b) => text.search(STAGE_WORDS[a]) - text.search(STAGE_WORDS[b]));

export const withoutStage = (text: string): string =>
  stagesIn(text).length === 0
    ? text
    : text
        .replace(STAGE_WORDS.before, '')
        .replace(STAGE_WORDS.after, '')
        .replace(/\(\s*\/?\s*\)|\s\/(?=\s|,|$)/g, '')
        .trim();

/** «Существующие» beside «проектируемые» may well stay at work. «До» beside «после» do not. */
export const mayRemain = (text: string): boolean => /сущ|existing|current/i.test(text);

export const hasBothStages = (stages: (Stage | undefined)[]): boolean =>
  stages.includes('before') && stages.includes('after');

const UNCHANGED = /^(без изм|не (из)?меня|то ?же|same|no change|unchanged)/i;

/** The other stage's columns are left out. They still fill what this stage's columns leave blank or call unchanged. */
export function columnsAtStage(table: Table, stage: Stage): Table {
  if (!hasBothStages(table.columns.map((column) => column.stage))) return table;
  const twinOf = (column: Column): Column | undefined =>
    column.stage &&
    table.columns.find(
      (other) =>
        other.stage && other.stage !== column.stage && foldLookalikes(other.meaning) === foldLookalikes(column.meaning),
    );
  const isLeft = (column: Column): boolean =>
    !column.chosen &&
    column.stage !== undefined &&
    column.stage !== stage &&
    table.columns.some((other) => other.stage === stage && (other === twinOf(column) || other.field === column.field));
  const columns = table.columns.map((column): Column =>
    isLeft(column) ? { ...column, field: 'ignore', why: 'other_stage' } : column,
  );
  const twins = table.columns.map((column) =>
    column.stage === 'after' && stage === 'after' ? twinOf(column) : undefined,
  );
  return withCells(table, columns, ({ cells }) =>
    columns.map(({ index }) => {
      const cell = cells[index] ?? '';
      return twins[index] && (isBlank(cell) || UNCHANGED.test(cell)) ? (cells[twins[index].index] ?? '') : cell;
    }),
  );
}

const cellOf = ({ columns }: Table, { cells }: Row, isWanted: (field?: Field) => boolean): string =>
  cells[columns.find(({ field }) => isWanted(field))?.index ?? -1] ?? '';

/** By its own status, or else by the banner, the title or the sheet's name over it. Rows that may remain at work have no stage. */
export function stageOfRow(table: Table, row: Row): Stage | undefined {
  const texts = [
    cellOf(table, row, (field) => field === 'status'),
    row.banner ?? '',
    table.titles.at(-1) ?? '',
    table.sheet ?? '',
  ];
  const text = texts.find((own) => stagesIn(own).length === 1);
  return text && !mayRemain(text) ? stagesIn(text)[0] : undefined;
}

/** A list «после» may hold only what changes. So unless the user chose, a row «до» goes with no doubt only if its antenna and band come again. */
export function stageFate(tables: Table[], chosen: Stage | undefined): (table: Table, row: Row) => Fate<Row> {
  const staged = tables.flatMap((table) => table.rows.map((row) => ({ table, row, stage: stageOfRow(table, row) })));
  if (!hasBothStages(staged.map(({ stage }) => stage))) return (_, row) => used(row);
  const keyOf = (table: Table, row: Row): string => {
    const [band] =
      bandsIn(cellOf(table, row, isFrequency) || cellOf(table, row, (field) => field === 'standard')) ?? [];
    return `${foldLookalikes(cellOf(table, row, (field) => field === 'id' || field === 'sector'))} ${Math.round(5 * Math.log(band?.range[0]))}`;
  };
  const renewed = new Set(staged.flatMap(({ table, row, stage }) => (stage === 'after' ? keyOf(table, row) : [])));
  return (table, row) => {
    if ([undefined, chosen ?? 'after'].includes(stageOfRow(table, row))) return used(row);
    return chosen || renewed.has(keyOf(table, row)) ? ignored('other_stage') : doubted('row_before');
  };
}
