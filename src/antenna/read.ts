import { decodeText } from '../base/decode.js';
import { refuse } from '../base/problem.js';
import { isMsi, readMsi } from './formats/msi.js';
import type { RawPattern } from './formats/raw.js';

export interface PatternFile {
  format: 'MSI';
  patterns: RawPattern[];
}

/** The format is told by content: the same extension serves several unrelated ones. */
export function readPatternFile(bytes: Uint8Array, file: string): PatternFile {
  const text = decodeText(bytes, file);
  if (isMsi(text)) return { format: 'MSI', patterns: readMsi(text, file) };
  return refuse('pattern.unknown_format', {}, { file });
}
