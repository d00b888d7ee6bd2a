/** The table of antennas, which is edited as a spreadsheet is. */

import { useSignal, useSignalEffect } from '@preact/signals';
import { ArrowDownToLine, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { wholeNumbers } from '../../../base/lists.js';
import { clamp } from '../../../base/numbers.js';
import { Button } from '../button.js';
import type { Session } from '../session.js';
import { t } from '../words.js';
import {
  COLUMNS,
  editsOf,
  isLocked,
  pathOf,
  rangeIn,
  removingRows,
  rowsOf,
  startsWithTitles,
  textOf,
  type Typed,
} from './cells.js';

type Cell = [row: number, column: number];

const STEPS: Record<string, Cell> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Enter: [1, 0],
  Tab: [0, 1],
  Home: [0, -COLUMNS.length],
  End: [0, COLUMNS.length],
};

export function GridView({ session }: { session: Session }): JSX.Element {
  const [active, corner] = [useSignal<Cell>([0, 0]), useSignal<Cell>([0, 0])];
  /** Cells that are on their way into the file, by `row,column`. */
  const typed = useSignal<Record<string, string>>({});
  const [input, isEditing] = [useRef<HTMLInputElement>(null), useRef(false)];
  const [{ file }, rows] = [session, rowsOf(session.file)];
  useSignalEffect(() => void (session.isCurrent(session.reading.value) && (typed.value = {})));
  const textAt = ([row, column]: Cell): string =>
    typed.value[String([row, column])] ?? (rows[row] ? textOf(file, rows[row], COLUMNS[column]) : '');
  const at: Cell = [Math.min(active.value[0], rows.length), active.value[1]];
  const shown = textAt(at);
  useLayoutEffect(() => {
    isEditing.current = false;
    input.current!.value = shown;
    input.current!.focus();
    input.current!.select();
  }, [String(at), shown]);
  const [rowRange, columnRange] = [0, 1].map((axis) =>
    wholeNumbers(Math.min(at[axis], corner.value[axis]), Math.max(at[axis], corner.value[axis])),
  );
  const write = (cells: Typed[]): void => {
    void session.edit((own) => editsOf(own, cells));
    typed.value = { ...typed.value, ...Object.fromEntries(cells.map((cell) => [[cell.row, cell.column], cell.text])) };
  };
  const fill = (textFor: (cell: Cell) => string): void =>
    write(rowRange.flatMap((row) => columnRange.map((column) => ({ row, column, text: textFor([row, column]) }))));
  const fillDown = (): void => fill(([, column]) => textAt([rowRange[0] - Number(rowRange.length === 1), column]));
  /** A field that is being taken away tells of its change too, when `input` is already the next cell's. */
  const commit = (own: HTMLInputElement): void => {
    const text = own.value.trim();
    if (text !== textAt(at)) write([{ row: at[0], column: at[1], text }]);
  };
  const goTo = ([row, column]: Cell, extendsRange: boolean): void => {
    commit(input.current!);
    corner.value = [clamp(row, 0, rows.length), clamp(column, 0, COLUMNS.length - 1)];
    if (!extendsRange) active.value = corner.value;
  };
  const onKey = (event: KeyboardEvent): void => {
    const [{ key, code, shiftKey }, own] = [event, input.current!];
    const isTurn = key === 'Enter' || key === 'Tab';
    const from = shiftKey && !isTurn ? corner.value : at;
    const [down, right] = STEPS[key]?.map((step) => (shiftKey && isTurn ? -step : step)) ?? [];
    // Tab leaves the table at its ends.
    if (key === 'Tab' && !COLUMNS[at[1] + right]) return;
    if (STEPS[key] && (isTurn || !isEditing.current)) goTo([from[0] + down, from[1] + right], shiftKey && !isTurn);
    else if (key === 'F2') startEditing();
    else if (key === 'Escape') [own.value, isEditing.current] = [shown, false];
    else if (key === 'Delete' && !isEditing.current && own.value === shown) fill(() => '');
    else if (code === 'KeyD' && (event.ctrlKey || event.metaKey)) fillDown();
    else return;
    event.preventDefault();
    if (key === 'Escape') own.select();
  };
  const startEditing = (): void => {
    isEditing.current = true;
    input.current!.setSelectionRange(input.current!.value.length, input.current!.value.length);
  };
  const onCopy = (event: ClipboardEvent): void => {
    if (isEditing.current) return;
    event.preventDefault();
    const lines = rowRange.map((row) => columnRange.map((column) => textAt([row, column])).join('\t'));
    event.clipboardData!.setData('text/plain', lines.join('\r\n'));
  };
  const onPaste = (event: ClipboardEvent): void => {
    const range = rangeIn(event.clipboardData!.getData('text/plain'));
    const isOne = range.flat().length === 1;
    if (isOne && isEditing.current) return;
    event.preventDefault();
    const [top, left] = [rowRange[0], columnRange[0]];
    if (isOne) fill(() => range[0][0]);
    else if (startsWithTitles(range)) session.report(t('range_has_titles'));
    else if (range.some((line) => line.slice(COLUMNS.length - left).some(Boolean))) session.report(t('range_too_wide'));
    else
      write(
        range.flatMap((line, i) =>
          line.slice(0, COLUMNS.length - left).map((text, j) => ({ row: top + i, column: left + j, text })),
        ),
      );
  };
  const faults = new Map(
    session.reading.value?.remarks
      .filter(({ severity }) => severity === 'error')
      .map(({ path, text }) => [String(path), text]),
  );
  const cell = (row: number, column: number): JSX.Element => {
    const [own, isActive] = [COLUMNS[column], row === at[0] && column === at[1]];
    const fault = rows[row] && faults.get(String(pathOf(rows[row], own)));
    const locked = rows[row] && isLocked(file, rows[row], own);
    const onMouseDown = (event: MouseEvent): void => {
      if (isActive) return void (corner.value = at);
      event.preventDefault();
      goTo([row, column], event.shiftKey);
      input.current!.focus();
    };
    return (
      <td
        key={column}
        class={[fault && 'fault', locked && 'locked', own.of === 'antenna' && rows[row]?.[1] && 'repeated']
          .filter(Boolean)
          .join(' ')}
        title={fault ? session.plainly(fault) : undefined}
        aria-selected={rowRange.includes(row) && columnRange.includes(column)}
        onMouseDown={onMouseDown}
        onMouseEnter={({ buttons }) => buttons === 1 && !isEditing.current && (corner.value = [row, column])}
        onDblClick={startEditing}
      >
        {textAt([row, column])}
        {isActive && (
          <input
            ref={input}
            aria-label={t(own.label)}
            readOnly={locked}
            onKeyDown={onKey}
            onChange={({ currentTarget }) => commit(currentTarget)}
            onCopy={onCopy}
            onPaste={onPaste}
          />
        )}
      </td>
    );
  };
  return (
    <div class="plan-view">
      <div class="toolbar">
        <Button icon={ArrowDownToLine} label={t('fill_down')} disabled={rowRange.length < 2} onClick={fillDown} />
        <Button
          icon={Trash2}
          label={t('remove_rows')}
          disabled={!rows[rowRange[0]]}
          onClick={() => session.edit((own) => removingRows(own, rowRange))}
        />
      </div>
      <div class="grid">
        <table role="grid" aria-label={t('view_grid')}>
          <thead>
            <tr>
              {COLUMNS.map(({ label }) => (
                <th key={label}>{t(label)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {wholeNumbers(0, rows.length).map((row) => (
              <tr key={row} class={rows[row]?.[1] ? '' : 'first'}>
                {COLUMNS.map((_, column) => cell(row, column))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="readout">{t('hint_grid')}</div>
    </div>
  );
}
