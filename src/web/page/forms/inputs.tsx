/** Fields that change the file when they are left, or on Enter. */

import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { isAmbiguousNumber, parseNumber, plain } from '../../../base/numbers.js';
import { language, t } from '../words.js';

interface Props<Value> {
  label: string;
  value: Value | undefined;
  /** It is marked while it is blank. */
  required?: boolean;
  list?: string;
  /** Undefined for a blank. */
  onCommit(value: Value | undefined): void;
  /** Takes a text that is no number, so that the file is in error and no verdict rests on the old value. */
  onUnread?(text: string): void;
}

/** What was last typed and not taken. It outlives the field, which a click elsewhere may close. */
export const refusal = signal('');

/** `read` gives null for a text that means nothing. Such a text is never left standing as if it were in the file. */
function Input<Value>({
  label,
  shown,
  read,
  required,
  list,
  onCommit,
  onUnread,
}: Omit<Props<Value>, 'value'> & { shown: string; read(text: string): Value | null }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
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
  return (
    <input
      ref={input}
      aria-label={label}
      required={required}
      list={list}
      onInput={() => input.current!.setCustomValidity('')}
      onChange={commit}
    />
  );
}

/** In English, "1,500" could be either of two numbers. */
const numberIn = (text: string): number | null =>
  language.value === 'en' && isAmbiguousNumber(text) ? null : (parseNumber(text) ?? null);
const written = (value: unknown): string =>
  typeof value === 'number' ? plain(value, language.value) : String(value ?? '');

export const TextInput = ({ value, ...rest }: Props<string>): JSX.Element => (
  <Input {...rest} shown={written(value)} read={(text) => text} />
);

export const NumberInput = ({ value, ...rest }: Props<number>): JSX.Element => (
  <Input {...rest} shown={written(value)} read={numberIn} />
);

/** Several numbers, parted by semicolons. */
export function NumbersInput({ value, ...rest }: Props<number[]>): JSX.Element {
  const read = (text: string): number[] | null => {
    const numbers = text.split(/;|,\s/).map(numberIn);
    return numbers.includes(null) ? null : (numbers as number[]);
  };
  return <Input {...rest} shown={[value ?? []].flat().map(written).join('; ')} read={read} />;
}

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
