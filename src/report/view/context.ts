import type { Assessment } from '../../verdict/assessment.js';
import type { Drawing } from '../../document/drawing.js';
import type { FigureContext } from '../../figures/maps.js';
import type { Detail } from '../detail.js';
import type { Format } from '../format.js';
import type { Selection } from './selection.js';

/** What every part of the view is made from. */
export interface ViewContext extends FigureContext {
  assessment: Assessment;
  format: Format;
  date: string;
  detail: Detail;
  selection: Selection;
  /** The user's own table lists every building's worst point, so the plan must number them all. */
  numbersAllPoints: boolean;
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
