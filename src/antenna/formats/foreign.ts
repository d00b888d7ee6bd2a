/** Formats that are recognised only to be refused by name: each lacks the gain, a part of the sphere or a known sign. */

const BY_SIGNATURE: [RegExp, string][] = [
  [/^PK.*\.pa[fp]/s, 'PAFX'],
  [/^PK\p{Cc}{2}/u, 'ZIP / XLSX'],
  [/^\xd0\xcf\p{Cc}\xe0/u, 'Windows Installer / XLS'],
  [/^%PDF/, 'PDF'],
];

export function foreignBinaryFormat(bytes: Uint8Array): string | undefined {
  const head = Buffer.from(bytes.subarray(0, 65_536)).toString('latin1');
  return BY_SIGNATURE.find(([signature]) => signature.test(head))?.[1];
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
