import type { Assessment } from '../../verdict/assessment.js';
import type { Drawing } from '../../document/drawing.js';
import type { FigureContext } from '../../figures/context.js';
import type * as Charts from '../../figures/profile.js';
import type { Detail } from '../detail.js';
import type { Format } from '../format.js';
import type { Phrases } from '../phrases.js';
import type { Selection } from './selection.js';

/** What every part of the view is made from. */
export interface ViewContext extends FigureContext {
  assessment: Assessment;
  wording: Phrases;
  format: Format;
  date: string;
  detail: Detail;
  /** Print the annexes of `--detail full`: it is asked for, or a user's template refers to one of them. */
  workings: boolean;
  selection: Selection;
  /** The list of points that a user's template from an earlier release numbers. The plan must then number them too. */
  numberedPoints?: 'shown' | 'all';
  /** Such a template refers to roofs' maps by their names, so the maps that it means must be placed. */
  refersToRoofMaps: boolean;
  /** The chart library takes long to load, so it is here only for a report that may draw with it. */
  charts?: typeof Charts;
  mapJpeg?: Buffer;
  logo?: Drawing;
  /** Registers a figure and returns its name. It is drawn only if a template places it. */
  figure(kind: string, draw: () => Drawing): string;
}

/** Template variables: text that is ready to print, flags, and lists and groups of those. docs/templates.md lists them. */
export type View = { [name: string]: string | boolean | undefined | null | object };

/** A decision as flags to branch on: one for each possible answer, of which exactly one is true. */
export const flagsOf = <Answer extends string>(answers: readonly Answer[], decided: Answer): View =>
  Object.fromEntries(answers.map((answer) => [answer, answer === decided]));

/** The first few of a list in a brief report, and all of it in a full one. */
export const capped = <Item>(items: Item[], most: number, { detail }: ViewContext): Item[] =>
  detail === 'full' ? items : items.slice(0, most);
