import { headOf } from '../maps/signature.js';

/** By its content. */
export const isDxf = (bytes: Buffer): boolean => /^(999\s*\n.*\s+)*0\s+SECTION\s/.test(headOf(bytes));
