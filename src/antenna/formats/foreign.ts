/** Formats that are recognised only to be refused by name: each lacks the gain, a part of the sphere or a known sign. */

import { refuse } from '../../base/problem.js';

/** The names of the streams in an Office 97 container are in UTF-16. */
const officeWith = (stream: string): RegExp => new RegExp(`^\xd0\xcf\x11\xe0[^]*${[...stream].join('\0')}\0`);

const BY_SIGNATURE: [signature: RegExp, code: string, format: string][] = [
  [officeWith('Book'), 'pattern.foreign_workbook', 'XLS'],
  [officeWith('Workbook'), 'pattern.foreign_workbook', 'XLS'],
  [officeWith('EncryptedPackage'), 'file.bad_zip', ''],
  [officeWith('WordDocument'), 'pattern.foreign', 'DOC'],
  [/^\xd0\xcf\p{Cc}\xe0/u, 'pattern.foreign', 'Windows Installer'],
  [/^.{0,3}<\?xml[^]{0,500}urn:schemas-microsoft-com:office:spreadsheet/, 'pattern.foreign_workbook', 'XML 2003'],
  [/^%PDF/, 'pattern.foreign', 'PDF'],
  [/^Rar!/, 'pattern.foreign_archive', 'RAR'],
  [/^7z\xbc\xaf/, 'pattern.foreign_archive', '7z'],
  [/^\p{Cc}\x8b\p{Cc}/u, 'pattern.foreign_archive', 'gzip'],
  [/^PK\p{Cc}{2}/u, 'pattern.zip_empty', ''],
];

export function refuseForeignBinary(bytes: Uint8Array, file: string): void {
  // An Office container may list its streams at its very end.
  const head = bytes.subarray(0, bytes[0] === 0xd0 && bytes[1] === 0xcf ? bytes.length : 1000);
  let text = '';
  for (let at = 0; at < head.length; at += 8192) text += String.fromCharCode(...head.subarray(at, at + 8192));
  const [, code, format] = BY_SIGNATURE.find(([signature]) => signature.test(text)) ?? [];
  if (code) refuse(code, { format }, { file });
}

const BY_PART: [part: RegExp, code: string, format: string][] = [
  [/\.paf$/i, 'pattern.foreign', 'PAFX'],
  [/^xl\/workbook\.bin$/i, 'pattern.foreign_workbook', 'XLSB'],
  [/^mimetype$/, 'pattern.foreign_workbook', 'OpenDocument (ODS)'],
  [/^word\//, 'pattern.foreign', 'DOCX'],
];

/** Lets only an XLSX workbook pass. */
export function refuseForeignZip(paths: string[], file: string): void {
  if (paths.some((path) => /^xl\/workbook\.xml$/i.test(path))) return;
  const [, code, format] = BY_PART.find(([part]) => paths.some((path) => part.test(path))) ?? [];
  refuse(code ?? 'pattern.foreign_archive', { format: format ?? 'ZIP' }, { file });
}

export function foreignTextFormat(text: string): string | undefined {
  const lines = text
    .slice(0, 200_000)
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const countsOf = (line: string): number => (/^[-+\d.eE\s]+$/.test(line) ? line.split(/\s+/).length : 0);
  const pairsOfRatios =
    lines.length > 10 &&
    lines.slice(1).every((line) => countsOf(line) === 2 && Math.abs(Number(line.split(/\s+/)[1])) <= 1.001);
  if (lines.length >= 360 && lines.every((line) => /^[-+]?\d*[.,]?\d+$/.test(line))) return 'Radio Mobile';
  if (/^['"].*['"]\s*,/.test(lines[0] ?? '') && lines.some((line) => /^999\b/.test(line))) return 'EDX';
  if (lines.slice(0, 8).some((line) => /^voltage$/i.test(line))) return 'RFS ADT';
  if (pairsOfRatios && countsOf(lines[0]) > 0) return 'SPLAT';
  if (lines[0]?.startsWith('{')) return 'JSON (NGMN BASTA)';
  return lines[0]?.startsWith('<') ? 'XML' : undefined;
}
