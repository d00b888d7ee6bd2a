/** The raster canvas, with the report's typeface known to it. It is a native module, so it loads on first use. */

import { createRequire } from 'node:module';
import type * as Canvas from 'canvas';
import { ALL_FACES, type Face, faceIndex, fontPath } from './fonts.js';

let library: typeof Canvas | undefined;

/** Each face is a family of its own, so that no font of the machine can stand in for it. */
export const canvasFamily = (face: Face): string => `prto${faceIndex(face)}`;

export function canvasLibrary(): typeof Canvas {
  if (!library) {
    library = createRequire(import.meta.url)('canvas') as typeof Canvas;
    for (const face of ALL_FACES) library.GlobalFonts.registerFromPath(fontPath(face), canvasFamily(face));
  }
  return library;
}
