/** Exposure limits and the documents that set them. The values live in YAML files, not in code. */

import { FIELD_SQUARED_PER_PFD, minOf } from '../base/numbers.js';
import { type Problem, warning } from '../base/problem.js';

export type DocumentRole = 'limits' | 'siting' | 'zones' | 'method' | 'dishes';

export interface NormDocument {
  code: string;
  title?: string;
  role: DocumentRole;
  clause?: string;
  note?: string;
  /** Wording for English reports. */
  english?: Partial<Pick<NormDocument, 'code' | 'title' | 'clause' | 'note'>>;
  issued?: string;
  /** The first day on which it no longer holds. */
  expires?: string;
  /** No longer in force, since a date that is not known. */
  withdrawn?: boolean;
  /** It may or may not be in force. The consultant is told so; the reviewer is not. */
  statusUnknown?: boolean;
}

/** PFD in µW/cm², or field strength in V/m. */
export type Quantity = 'pfd' | 'field';

/** A band excludes its lower edge and includes its upper edge. */
export interface Band {
  fromMhz: number;
  toMhz: number;
  quantity: Quantity;
}

/** The limit is `level`·f^`exponent`, f in MHz. */
export interface PublicBand extends Band {
  level: number;
  exponent: number;
  /** In place of `level`, for an antenna that rotates. */
  rotatingLevel?: number;
}

export interface WorkerBand extends Band {
  ceiling: number;
  /** Energy exposure a shift: (µW/cm²)·h or (V/m)²·h. */
  exposure: number;
}

export interface Norms {
  id: string;
  documents: NormDocument[];
  public: PublicBand[];
  workers: WorkerBand[];
}

/** The limits at one frequency, all as PFD, so that PFD/limit and (E/limit)² are the same sum. */
export interface Limits {
  /** In which the norms state the public limit. */
  quantity: Quantity;
  publicUwCm2: number;
  ceilingUwCm2: number;
  exposureUwCm2H: number;
  /** Given where the public limit is the one for rotating antennas: the usual one. */
  unlessRotatingUwCm2?: number;
}

export const covers = (band: Band, frequencyMhz: number): boolean =>
  frequencyMhz > band.fromMhz && frequencyMhz <= band.toMhz;

export const publicLevel = (band: PublicBand, frequencyMhz: number): number =>
  band.level * frequencyMhz ** band.exponent;

const asPfd = (band: Band, level: number): number =>
  band.quantity === 'pfd' ? level : level ** 2 / FIELD_SQUARED_PER_PFD;

/** Where bands overlap, the strictest holds. */
export function publicBandAt(norms: Norms, frequencyMhz: number): PublicBand | undefined {
  const pfdOf = (band: PublicBand): number => asPfd(band, publicLevel(band, frequencyMhz));
  return norms.public.filter((band) => covers(band, frequencyMhz)).sort((a, b) => pfdOf(a) - pfdOf(b))[0];
}

/** Undefined if the norms say nothing about this frequency. */
export function limitsAt(norms: Norms, frequencyMhz: number): Limits | undefined {
  const forPublic = publicBandAt(norms, frequencyMhz);
  const forWorkers = norms.workers.filter((band) => covers(band, frequencyMhz));
  if (!forPublic || forWorkers.length === 0) return undefined;
  return {
    quantity: forPublic.quantity,
    publicUwCm2: asPfd(forPublic, publicLevel(forPublic, frequencyMhz)),
    ceilingUwCm2: minOf(forWorkers, (band) => asPfd(band, band.ceiling)),
    exposureUwCm2H: minOf(forWorkers, (band) => band.exposure / (band.quantity === 'pfd' ? 1 : FIELD_SQUARED_PER_PFD)),
  };
}

/** Where bands overlap, the strictest still holds. */
export function forRotating(limits: Limits, norms: Norms, frequencyMhz: number): Limits {
  const bands = norms.public.filter((band) => covers(band, frequencyMhz));
  const publicUwCm2 = minOf(bands, (band) => asPfd(band, band.rotatingLevel ?? publicLevel(band, frequencyMhz)));
  return publicUwCm2 === limits.publicUwCm2
    ? limits
    : { ...limits, publicUwCm2, unlessRotatingUwCm2: limits.publicUwCm2 };
}

/** A warning for each document that does not hold on this date. */
export function termWarnings(documents: NormDocument[], date: string): Problem[] {
  return documents.flatMap(({ code, issued, expires, withdrawn }) => {
    if (expires && date >= expires) return [warning('site.norm_expired', { code, date: expires })];
    if (issued && date < issued) return [warning('site.norm_not_issued', { code, date: issued })];
    return withdrawn ? [warning('site.norm_withdrawn', { code })] : [];
  });
}
