/** What a rule is. Each is a file in rules/, and rules.ts lists them. */

import type { Problem } from '../base/problem.js';
import type { Edit } from '../edit/edits.js';
import type { Exposure } from '../exposure/exposure.js';
import type { Levels } from '../exposure/levels.js';
import { idOf, type Place } from '../exposure/places.js';
import type { Point3 } from '../geometry/polygon.js';
import type { Site } from '../site/site.js';
import type { Path } from '../yaml/edit.js';
import type { Reason, Subject } from './contract.js';

export const GRAVEST_FIRST = ['failure', 'gap', 'condition'] as const;
export type RuleKind = (typeof GRAVEST_FIRST)[number];

/** `label` names a message in messages/web.yaml. */
export type Fix =
  | { label: string; name?: string; edits: Edit[] }
  /** Asks the user for a number or one of the choices, sets this key to it, and makes the other edits. */
  | { label: string; name?: string; path: Path; key: string; choices?: string[]; also: Edit[] }
  /** Work that is no edit of a figure. */
  | { label: 'fix_draw' | 'fix_programme' | 'fix_text'; name?: undefined };

/** One case of a rule. */
export interface Found<Values = Reason['values']> {
  subject: Subject;
  /** The figures of its message. They go into result.json. */
  values: Values;
  fixes?: Fix[];
  /** The place and the spot, for a finding about the field. */
  levels?: Levels;
  at?: Point3;
  /** The key of the site file, for a finding about that. */
  path?: Path;
  /** For a gap: by how much the field could be higher for it, if that can be said. */
  upToDb?: number;
}

/**
 * A rule that looks at the field. It finds its cases one by one, so that a caller can stop at the first. Where a case's
 * figures take a search of their own, it gives a function that makes the case: a status needs no figures.
 */
export interface FieldRule<Values = Reason['values']> {
  kind: RuleKind;
  /** Whether a measurement would settle it. */
  awaitsMeasurement?: true;
  find(exposure: Exposure): Iterable<Found<Values> | (() => Found<Values>)>;
}

/** A gap that shows in the site file alone. `prto check` lists these. */
export interface FileRule<Values = Reason['values']> {
  kind: 'gap';
  findInFile(site: Site): Iterable<Found<Values>>;
  /** The warnings that would be its cases, had the user not confirmed their figures. */
  confirmedIn?(site: Site): Problem[];
}

export type Rule = FieldRule | FileRule;

export type NoValues = Record<string, never>;

export const THE_SITE: Subject = { kind: 'site', id: null };

export const subjectOf = (place: Place): Subject => ({
  kind: place.kind === 'ground' || place.kind === 'point' ? place.kind : 'building',
  id: idOf(place),
});
