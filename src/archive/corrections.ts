/** What later editions of the rules corrected. A stored result that differs in just these ways is old, not damaged. */

import type { Reason, Result } from '../verdict/contract.js';
import type { Site } from '../site/site.js';

/** Goes up, with entries below, whenever a release changes the result for a site file that an earlier one took. */
export const RULES_EDITION = 4;

interface Correction {
  /** The first edition that has it. */
  edition: number;
  /** Its wording is `correction_CODE` in messages/archive.yaml. */
  code: string;
  /** Whether it can change this field of result.json, given as its path. */
  touches(field: string, site: Site, stored: Result, fresh: Result): boolean;
}

const warnsOf = ({ warnings }: Site, ...codes: string[]): boolean => warnings.some(({ code }) => codes.includes(code));

/** Whether two results differ in their reasons, and only in reasons that pass this test. */
function differOnlyIn(stored: Reason[] = [], fresh: Reason[], isExplained: (reason: Reason) => boolean): boolean {
  const lacks = (others: Reason[]) => (own: Reason) =>
    !others.some(({ code, id }) => code === own.code && id === own.id);
  const changed = [...stored.filter(lacks(fresh)), ...fresh.filter(lacks(stored))];
  return (changed.length > 0 || stored.length !== fresh.length) && changed.every(isExplained);
}

const GAPS_OF_EDITION_4 = /^(no_survey|no_terrain|host_on_slope|height_on_pitched_roof|doubtful_(pattern|gain))$/;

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
  {
    edition: 4,
    code: 'more_gaps',
    touches: (field, _, stored, fresh) =>
      /^(status|incomplete|gaps)$/.test(field) &&
      differOnlyIn(stored.gaps, fresh.gaps, ({ code }) => GAPS_OF_EDITION_4.test(code)),
  },
  {
    edition: 4,
    code: 'readings',
    touches: (field, site) =>
      site.measurements.length > 0 &&
      /^(status|incomplete|failures|conditions|gaps|readings)|(verdict|needs_measurement|permitted_hours|loss_needed_db)$/.test(
        field,
      ),
  },
  {
    edition: 4,
    code: 'more_conditions',
    touches: (field, _, stored, fresh) =>
      /^(status|conditions)$/.test(field) &&
      differOnlyIn(stored.conditions, fresh.conditions, ({ code }) => code === 'attic' || code === 'duty_factor'),
  },
];

/** The code of a correction since that edition which explains a difference in this field. */
export const correctionFor = (
  edition: number,
  field: string,
  site: Site,
  stored: Result,
  fresh: Result,
): string | undefined =>
  CORRECTIONS.find((correction) => correction.edition > edition && correction.touches(field, site, stored, fresh))
    ?.code;
