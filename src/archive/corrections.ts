/** What later editions of the rules corrected. A stored result that differs in just these ways is old, not damaged. */

import type { Result } from '../verdict/contract.js';
import type { Site } from '../site/site.js';

/** Goes up, with entries below, whenever a release changes the result for a site file that an earlier one took. */
export const RULES_EDITION = 3;

interface Correction {
  /** The first edition that has it. */
  edition: number;
  /** Its wording is `correction_CODE` in messages/archive.yaml. */
  code: string;
  /** Whether it can change this field of result.json, given as its path. */
  touches(field: string, site: Site, stored: Result): boolean;
}

const warnsOf = ({ warnings }: Site, ...codes: string[]): boolean => warnings.some(({ code }) => codes.includes(code));

const CORRECTIONS: Correction[] = [
  {
    edition: 2,
    code: 'pattern',
    touches: (_, site) =>
      warnsOf(site, 'site.tilt_differs', 'site.tilt_reversed', 'site.width_guessed') ||
      // A library's entry that gave no tilt was turned to the horizon.
      site.inputs.some(
        ({ role, used }) => role === 'library' && used?.some((part) => /^\{(?!.*electrical_downtilt)/.test(part)),
      ),
  },
  {
    edition: 2,
    code: 'own_zone',
    touches: (field, site) => field.endsWith('szz_length_m') && site.antennas.length > 1,
  },
  { edition: 2, code: 'gaps', touches: (field) => field === 'incomplete' },
  {
    edition: 2,
    code: 'volume',
    touches: (field, _, stored) =>
      /(verdict|needs_measurement|permitted_hours)$|envelope_max|facade\.judged/.test(field) ||
      (stored.ground.max.ratio > 1 && /^ground|szz/.test(field)),
  },
  { edition: 3, code: 'reflection', touches: (field) => field.includes('envelope') },
  {
    edition: 3,
    code: 'staff_points',
    touches: (field, _, stored) =>
      field.startsWith('measurement_points') && stored.roofs.some(({ verdict }) => verdict === 'fail'),
  },
];

/** The code of a correction since that edition which explains a difference in this field. */
export const correctionFor = (edition: number, field: string, site: Site, stored: Result): string | undefined =>
  CORRECTIONS.find((correction) => correction.edition > edition && correction.touches(field, site, stored))?.code;
