/** Finds the pattern that a name means. A name that fits several is refused, never guessed. */

import { highest } from '../base/numbers.js';
import { type Problem, refuse, unlessBad } from '../base/problem.js';
import { byNearness, foldLookalikes } from '../base/suggest.js';
import { fewNames, type Member, patternMembers } from './bundle.js';
import type { Listed } from './formats/raw.js';
import type { PatternFile } from './read.js';

export const namesOf = (patterns: Listed[]): string[] => patterns.map(({ name }) => name ?? '');

const same = (a: string | undefined, b: string): boolean => foldLookalikes(a ?? '') === foldLookalikes(b);

function named(patterns: Listed[], name: string): Listed[] {
  const byName = patterns.filter((pattern) => same(pattern.name, name));
  return byName.length > 0 ? byName : patterns.filter(({ alias }) => alias && same(alias, name));
}

/** The pattern with this name. With no name, the only one; or in an NSMA file, the one nearest in frequency. */
function chooseInFile({ format, patterns }: PatternFile, file: string, name?: string, frequencyMhz?: number): Listed {
  if (name !== undefined) {
    const matches = named(patterns, name);
    if (matches.length > 1) refuse('pattern.name_twice', { name }, { file });
    return (
      matches[0] ??
      refuse('pattern.no_such_name', { name, names: fewNames(byNearness(name, namesOf(patterns))) }, { file })
    );
  }
  if (format === 'NSMA' && frequencyMhz)
    return highest(patterns, (pattern) => -Math.abs((pattern.frequencyMhz ?? 0) - frequencyMhz));
  return patterns.length === 1
    ? patterns[0]
    : refuse('pattern.several', { count: patterns.length, names: fewNames(namesOf(patterns)) }, { file });
}

export interface Found {
  member: Member;
  /** What is left of the name, to choose by within the member. */
  name?: string;
  warnings: Problem[];
}

const pathsOf = (members: Member[]): string[] => members.map(({ path }) => path!);

/** A file by its whole path; or else by the end of it, with or without the extension. */
function atPath(members: Member[], written: string): Member[] {
  const path = foldLookalikes(written.replaceAll('\\', '/'));
  const whole = members.filter((member) => same(member.path, path));
  if (whole.length > 0) return whole;
  return members.filter((member) => {
    const own = `/${foldLookalikes(member.path!)}`;
    return [own, own.replace(/\.[^./]*$/, '')].some((form) => form.endsWith(`/${path}`));
  });
}

/** In a zip, a name is a file's path, a pattern's own name, or both as `path#name`. */
export function findMember(all: Member[], file: string, name?: string): Found {
  if (all.length === 1 && all[0].path === undefined) return { member: all[0], name, warnings: [] };
  if (name === undefined) {
    const { members, warnings } = patternMembers(all, file);
    if (members.length > 1)
      refuse('pattern.several', { count: members.length, names: fewNames(pathsOf(members)) }, { file });
    return { member: members[0], warnings };
  }
  const only = (matches: Member[], within?: string): Found | undefined => {
    // A datasheet often has the name of the pattern beside it.
    const members = matches.length > 1 ? patternMembers(matches, file).members : matches;
    if (members.length > 1) refuse('pattern.zip_name_twice', { name, names: fewNames(pathsOf(members)) }, { file });
    return members[0] && { member: members[0], name: within, warnings: [] };
  };
  const patternsIn = (member: Member): Listed[] => unlessBad(member.open)?.patterns ?? [];
  const [, path, within] = /^(.*?)#(.*)$/.exec(name) ?? [];
  const found =
    only(atPath(all, name)) ??
    (path ? only(atPath(all, path), within) : undefined) ??
    only(
      all.filter((member) => named(patternsIn(member), name).length > 0),
      name,
    );
  if (found) return found;
  const names = byNearness(name, pathsOf(patternMembers(all, file).members));
  return refuse('pattern.no_such_name', { name, names: fewNames(names) }, { file });
}

export const choosePattern = ({ member, name }: Found, frequencyMhz?: number): Listed =>
  chooseInFile(member.open(), member.file, name, frequencyMhz);
