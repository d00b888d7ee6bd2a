/** A user's template that knows only pass and fail must not print a plain pass for a site that has conditions or gaps. */

import type { Template } from './templates.js';

/** The template that stands in for the missing words. It is no section of its own. */
export const NOTICE = 'notice';

export const omitsStatus = ({ own, name, source }: Template): boolean =>
  own && ['summary', 'conclusion'].includes(name) && !/verdict\.(reasons|conditions|gaps)|\bunknowns\b/.test(source);

const PASS_BOX = /^.*\{\.pass\}[^\S\n]*$/m;

/** The notice takes the place of the box that says "complies"; where there is none, it ends the section. */
export const withNotice = (text: string, notice: string): string =>
  PASS_BOX.test(text) ? text.replace(PASS_BOX, () => `\n${notice}\n`) : `${text}\n\n${notice}\n`;
