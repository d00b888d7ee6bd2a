import type { Assessment } from '../../assess/assess.js';
import type { Drawing } from '../../document/drawing.js';
import type { FigureContext } from '../../figures/maps.js';
import type { Building } from '../../site/site.js';
import type { Format } from '../format.js';

/** What every part of the view is made from. */
export interface ViewContext extends FigureContext {
  assessment: Assessment;
  format: Format;
  date: string;
  mapJpeg?: Buffer;
  logo?: Drawing;
  /** Registers a figure and returns its name. It is drawn only if a template places it. */
  figure(kind: string, draw: () => Drawing): string;
}

/** Template variables: text that is ready to print, flags, and lists and groups of those. docs/templates.md lists them. */
export type View = { [name: string]: string | boolean | undefined | null | object };

export const titleOf = ({ id, name }: Pick<Building, 'id' | 'name'>): string => (name ? `${id} (${name})` : id);
