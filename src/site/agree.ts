import type { YamlCursor } from '../yaml/cursor.js';

/**
 * One quantity that several keys can give, each already converted to a common unit. Returns the highest, and reports
 * an error if two differ by more than `tolerance`. Undefined if none is given.
 */
export function agreed(
  cursor: YamlCursor,
  readings: Record<string, number | undefined>,
  tolerance: number,
): number | undefined {
  const given = Object.entries(readings).filter((entry): entry is [string, number] => entry[1] !== undefined);
  const clash = given.find(([, value]) => Math.abs(value - given[0][1]) > tolerance + 1e-9);
  if (clash) cursor.at(clash[0]).error('site.disagree', { other: given[0][0] });
  return given.length ? Math.max(...given.map(([, value]) => value)) : undefined;
}

export const mapDefined = <T, R>(value: T | undefined, convert: (value: T) => R): R | undefined =>
  value === undefined ? undefined : convert(value);

/** Resolves each entry of a list that may itself be damaged. An entry that gives undefined has reported why. */
export function resolveEach<E, R>(
  entries: E[] | undefined,
  cursor: YamlCursor,
  resolve: (entry: E, cursor: YamlCursor) => R | undefined,
): R[] {
  if (!Array.isArray(entries)) return [];
  return entries.flatMap((entry, index) => {
    const isMapping = typeof entry === 'object' && entry !== null && !Array.isArray(entry);
    return (isMapping ? resolve(entry, cursor.at(index)) : undefined) ?? [];
  });
}
