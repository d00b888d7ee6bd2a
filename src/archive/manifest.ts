/** What a revision says about itself. docs/archive.md describes the format; later releases must keep reading it. */

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Result } from '../verdict/contract.js';
import { type Reasons, wordStatus } from '../verdict/wording.js';
import type { InputFile, InputRole } from '../base/inputs.js';
import { maxOf } from '../base/numbers.js';
import { refuse } from '../base/problem.js';
import { type Language, say } from '../base/messages.js';

export const ARCHIVE_FORMAT = 1;
export const MANIFEST_FILE = 'manifest.json';
/** The manifest's own sum, in the form that `sha256sum -c` reads. */
export const SEAL_FILE = 'manifest.sha256';

export const sha256 = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

export const sealOf = (manifest: string | Uint8Array): string => `${sha256(manifest)}  ${MANIFEST_FILE}\n`;

export interface Fingerprint {
  role: InputRole;
  reference: string;
  sha256: string;
  /** Of the parts that the site uses, for a file that holds others too. */
  used_sha256?: string;
}

/** The figures that lists of sites show. */
export interface Summary extends Partial<Reasons> {
  /** This and the reasons are absent from revisions of the first edition of the rules. */
  status?: Result['status'];
  address: string | null;
  verdict: Result['verdict'];
  needs_measurement: boolean;
  incomplete: boolean;
  roof_max_uw_cm2: number | null;
  /** On judged façades, the ground and control points. */
  other_max_uw_cm2: number;
  zone_length_m: number;
}

export interface Manifest {
  format: number;
  site_id: string;
  revision: number;
  created: string;
  program_version: string;
  /** Absent for 1. See corrections.ts. */
  rules_edition?: number;
  report_date: string;
  language: Language;
  summary: Summary;
  /** `stored` is the copy's path in the revision. */
  inputs: (Fingerprint & { stored: string })[];
  /** Every other file of the revision, with its SHA-256. */
  files: Record<string, string>;
}

export const fingerprintOf = ({ role, reference, bytes, used }: InputFile): Fingerprint => ({
  role,
  reference,
  sha256: sha256(bytes),
  used_sha256: used && sha256(used.toSorted().join('\n')),
});

export function summaryOf(result: Result, address: string | undefined): Summary {
  const others = [
    result.ground,
    ...result.points,
    ...result.buildings.flatMap(({ facade }) => (facade?.judged ? facade : [])),
    // The figure of rooms that do not fail may lack a loss that is not stated.
    ...result.buildings.flatMap(({ indoors }) => (indoors?.verdict === 'fail' ? indoors : [])),
  ];
  return {
    address: address ?? null,
    status: result.status,
    failures: result.failures,
    conditions: result.conditions,
    gaps: result.gaps,
    verdict: result.verdict,
    needs_measurement: result.needs_measurement,
    incomplete: result.incomplete,
    roof_max_uw_cm2: result.roofs.length ? maxOf(result.roofs, ({ max }) => max.pfd_uw_cm2) : null,
    other_max_uw_cm2: maxOf(others, ({ max }) => max.pfd_uw_cm2),
    zone_length_m: result.zones.greatest_length_m,
  };
}

/** The first edition had no status. Its `pass` spoke only of a few surfaces, which `wordVerdict` says. */
export const statusIn = ({ status, verdict, incomplete, needs_measurement: measure }: Verdicts): Result['status'] =>
  status ?? (verdict === 'fail' ? 'fail' : incomplete ? 'incomplete' : measure ? 'conditional' : 'pass');

const LIFTED_BY_READINGS = ['measurement', 'roof_loss', 'wall_loss', 'remeasure'];

export const awaitsMeasurement = ({ needs_measurement: measure, conditions = [] }: Summary): boolean =>
  measure || conditions.some(({ code }) => LIFTED_BY_READINGS.includes(code));

export type Verdicts = Pick<Summary, 'status' | 'verdict' | 'needs_measurement' | 'incomplete'>;

export const wordVerdict = (verdicts: Verdicts, language: Language): string =>
  say(language, 'archive.status', {
    status: wordStatus(statusIn(verdicts), language),
    old: !verdicts.status && verdicts.verdict === 'pass',
  });

/** Parses an archive's JSON file. Undefined if it is missing or damaged; refuses a format from the future. */
export function readVersioned<T>(file: string): { value: T; bytes: Buffer } | undefined {
  let bytes: Buffer;
  let value: { format?: unknown } | null;
  try {
    bytes = readFileSync(file);
    value = JSON.parse(bytes.toString());
  } catch {
    return undefined;
  }
  const format = value?.format;
  if (typeof format === 'number' && format > ARCHIVE_FORMAT)
    refuse('archive.future_format', { format, known: ARCHIVE_FORMAT }, { file });
  return format === ARCHIVE_FORMAT ? { value: value as T, bytes } : undefined;
}

const staysInside = (path: unknown): boolean =>
  typeof path === 'string' && /^(inputs\/)?[^/\\:]+$/.test(path) && !path.endsWith('..');

/** Undefined if the manifest is missing, or is not the one that was sealed. */
export function readManifest(revisionFolder: string): Manifest | undefined {
  const found = readVersioned<Manifest>(join(revisionFolder, MANIFEST_FILE));
  try {
    if (!found || readFileSync(join(revisionFolder, SEAL_FILE), 'utf8') !== sealOf(found.bytes)) return undefined;
    const { files, inputs } = found.value;
    return Object.keys(files).every(staysInside) && inputs.every(({ stored }) => stored in files)
      ? found.value
      : undefined;
  } catch {
    return undefined;
  }
}
