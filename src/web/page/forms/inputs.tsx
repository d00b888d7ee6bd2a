/** Fields that change the file when they are left, or on Enter. */

import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../words.js';
import { numberIn, numbersIn, written } from './figures.js';

interface Props<Value> {
  label: string;
  value: Value | undefined;
  /** It is marked while it is blank. */
  required?: boolean;
  list?: string;
  placeholder?: string;
  /** For a text of several lines. */
  rows?: number;
  /** Undefined for a blank. */
  onCommit(value: Value | undefined): void;
  /** Takes a text that is no number, so that the file is in error and no verdict rests on the old value. */
  onUnread?(text: string): void;
}

/** What was last typed and not taken. It outlives the field, which a click elsewhere may close. */
export const refusal = signal('');

/** In a form of paperwork, Enter goes on to the next field that is blank. */
function toNextBlank({ key, currentTarget }: KeyboardEvent): void {
  const own = currentTarget as HTMLInputElement;
  const form = key === 'Enter' && own.closest('.details, .firm');
  if (!form) return;
  const fields = [...form.querySelectorAll<HTMLInputElement>('input:not([type]), select')];
  fields.find((field, i) => i > fields.indexOf(own) && !field.value && field.checkVisibility())?.focus();
}

/** `read` gives null for a text that means nothing. Such a text is never left standing as if it were in the file. */
function Input<Value>({
  label,
  shown,
  read,
  required,
  list,
  placeholder,
  rows,
  onCommit,
  onUnread,
}: Omit<Props<Value>, 'value'> & { shown: string; read(text: string): Value | null }): JSX.Element {
  const input = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  useLayoutEffect(() => void (input.current!.value = shown), [shown]);
  const commit = (): void => {
    const own = input.current!;
    const value = own.value.trim() ? read(own.value.trim()) : undefined;
    if (value !== null) return onCommit(value);
    if (onUnread) return onUnread(own.value.trim());
    refusal.value = t('not_taken', { label, text: own.value });
    own.setCustomValidity(t('not_a_number', { text: own.value }));
    own.reportValidity();
    own.value = shown;
  };
  const shared = {
    ref: input,
    'aria-label': label,
    required,
    placeholder,
    onInput: () => input.current!.setCustomValidity(''),
    onChange: commit,
  };
  return rows ? <textarea {...shared} rows={rows} /> : <input {...shared} list={list} onKeyDown={toNextBlank} />;
}

export const TextInput = ({ value, ...rest }: Props<string>): JSX.Element => (
  <Input {...rest} shown={written(value)} read={(text) => text} />
);

export const NumberInput = ({ value, ...rest }: Props<number>): JSX.Element => (
  <Input {...rest} shown={written(value)} read={numberIn} />
);

export const NumbersInput = ({ value, ...rest }: Props<number[]>): JSX.Element => (
  <Input {...rest} shown={written(value)} read={numbersIn} />
);

const linesIn = (text: string): string[] => text.split('\n').flatMap((line) => line.trim() || []);
const heightFor = (lines: unknown): number => Math.min(8, Math.max(2, Array.isArray(lines) ? lines.length + 1 : 0));
const asLines = (value: unknown): string => [value ?? []].flat().map(written).join('\n');

export const LinesInput = ({ value, ...rest }: Props<string[]>): JSX.Element => (
  <Input {...rest} rows={heightFor(value)} shown={asLines(value)} read={linesIn} />
);

function rowsIn(text: string): number[][] | null {
  const rows = linesIn(text).map(numbersIn);
  return rows.includes(null) ? null : (rows as number[][]);
}

/** A few numbers to a line, as they are pasted from a spreadsheet. */
export const RowsInput = ({ value, ...rest }: Props<number[][]>): JSX.Element => (
  <Input {...rest} rows={heightFor(value)} shown={asLines(value)} read={rowsIn} />
);

interface ChoiceProps {
  /** The key. Its choices are worded `NAME_CHOICE`, and no choice `NAME_unset`. */
  name: string;
  label: string;
  choices: string[];
  value: unknown;
  onCommit(value: string | undefined): unknown;
}

export const Choice = ({ name, label, choices, value, onCommit }: ChoiceProps): JSX.Element => (
  <select
    aria-label={label}
    value={String(value ?? '')}
    onChange={({ currentTarget }) => onCommit(currentTarget.value || undefined)}
  >
    <option value="">{t(`${name}_unset`)}</option>
    {choices.map((choice) => (
      <option key={choice} value={choice}>
        {t(`${name}_${choice}`)}
      </option>
    ))}
    {value !== undefined && !choices.includes(String(value)) && <option value={String(value)}>{String(value)}</option>}
  </select>
);
