/** The raster canvas, with the report's typeface known to it. It is a native module, so it loads on first use. */

import { createRequire } from 'node:module';
import type * as Canvas from 'canvas';
import { type Face, faceIndex, fontPath } from './fonts.js';

let library: typeof Canvas | undefined;

export function canvasLibrary(): typeof Canvas {
  // Only our own typeface is used, and scanning the system's fonts takes a quarter of a second.
  process.env.DISABLE_SYSTEM_FONTS_LOAD ??= '1';
  return (library ??= createRequire(import.meta.url)('canvas') as typeof Canvas);
}

const registered = new Set<string>();

/** Each face is a family of its own, so that no font of the machine can stand in for it. */
export function canvasFamily(face: Face): string {
  const family = `prto${faceIndex(face)}`;
  if (!registered.has(family)) canvasLibrary().GlobalFonts.registerFromPath(fontPath(face), family);
  registered.add(family);
  return family;
}
