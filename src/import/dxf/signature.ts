import { headOf } from '../maps/signature.js';

export const isBinaryDrawing = (bytes: Buffer): boolean =>
  /^(AutoCAD Binary DXF|AC10\d\d\0)/.test(bytes.toString('latin1', 0, 20));

/** By its content. True of DWG too, so that it can be refused by name. */
export const isDxf = (bytes: Buffer): boolean =>
  isBinaryDrawing(bytes) || /^(999\s*\n.*\s+)*0\s+SECTION\s/.test(headOf(bytes));
