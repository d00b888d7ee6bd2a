/** What commands write, and the care that they take not to destroy anything by it. */

import { statSync } from 'node:fs';
import { DiskInputs } from '../disk/inputs.js';
import { refuse } from '../base/problem.js';
import type { Site } from '../site/site.js';

function identity(file: string): string | undefined {
  try {
    const { dev, ino } = statSync(file, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** Where each of a site's inputs lies on disk. */
export const inputPaths = (siteFile: string, site: Site): string[] =>
  site.inputs.map(({ reference }) => new DiskInputs(siteFile).path(reference));

export function refuseToOverwrite(inputs: string[], outputs: string[]): void {
  const taken = new Set(inputs.map(identity));
  for (const file of outputs) if (identity(file) && taken.has(identity(file))) refuse('file.is_input', {}, { file });
}

export const sixDigits = (value: number): string => String(Number(value.toPrecision(6)));

/** A CSV cell that stays text: spreadsheets take a leading =, +, - or @ as a formula. */
export function csvText(text: string): string {
  const inert = /^[\s=+\-@]/.test(text) ? `'${text}` : text;
  return /[",;\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
