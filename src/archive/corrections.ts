/** What later editions of the rules corrected. A stored result that differs in just these ways is old, not damaged. */

import type { Reason, Result } from '../verdict/contract.js';
import type { Site } from '../site/site.js';

/** Goes up, with entries below, whenever a release changes the result for a site file that an earlier one took. */
export const RULES_EDITION = 5;

interface Correction {
  /** The first edition that has it. */
  edition: number;
  /** Its wording is `correction_CODE` in messages/archive.yaml. */
  code: string;
  /** Whether it can change this field of result.json, given as its path. */
  touches?(field: string, site: Site, stored: Result): boolean;
  /** Whether it can add or lift this failure, condition or gap, and so change the status. */
  bringsOrLifts?(reason: Reason, site: Site): boolean;
}

const warnsOf = ({ warnings }: Site, ...codes: string[]): boolean => warnings.some(({ code }) => codes.includes(code));

const GAPS_OF_EDITION_4 = /^(no_survey|no_terrain|host_on_slope|height_on_pitched_roof|doubtful_(pattern|gain))$/;

/** Findings that may come or go with the envelope, though their level is the method's or they have none. */
const BY_ENVELOPE = /^(duty_factor|remeasure|doubtful_(gain|loss)|point_outdoors)$/;

const hasUnstatedStay = ({ buildings, points }: Site): boolean =>
  buildings.some(({ stayHours }) => stayHours === undefined) || points.some(({ limits }) => limits === 'staff');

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
    bringsOrLifts: ({ code }) => GAPS_OF_EDITION_4.test(code),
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
    bringsOrLifts: ({ code }) => code === 'attic' || code === 'duty_factor',
  },
  {
    edition: 5,
    code: 'stay',
    touches: (field, site) =>
      hasUnstatedStay(site) && /(verdict|needs_measurement)$/.test(field) && field !== 'verdict',
    bringsOrLifts: ({ code, values }, site) =>
      hasUnstatedStay(site) && (values.stay !== undefined || code === 'duty_factor'),
  },
  {
    edition: 5,
    code: 'envelope',
    touches: (field, { calculation }) =>
      /envelope|needs_measurement$|(public|staff)_verdict$|loss_needed_db$/.test(field) ||
      (calculation.decideBy === 'envelope' && /\.verdict$|permitted_hours$/.test(field)),
    bringsOrLifts: ({ code, values }) => values.byEnvelope === true || BY_ENVELOPE.test(code),
  },
  { edition: 5, code: 'mast_too_high', bringsOrLifts: ({ code }) => code === 'mast_too_high' },
];

/** Edition 5 made `reflection: host` the default. */
export const OWN_ROOF = 'own_roof';

/** The site as that edition of the rules read it. Undefined if it reads the same today. */
export function withEarlierReflection(site: Site, edition: number): Site | undefined {
  const isDefault = site.source.file.calculation?.reflection === undefined;
  return edition < 5 && isDefault ? { ...site, calculation: { ...site.calculation, reflection: 'roof' } } : undefined;
}

const LISTS = ['failures', 'conditions', 'gaps'] as const;
/** The lists of reasons that each of these fields follows from. */
const FOLLOWS_FROM: Record<string, readonly (typeof LISTS)[number][]> = {
  status: LISTS,
  verdict: ['failures'],
  incomplete: ['gaps'],
  failures: ['failures'],
  conditions: ['conditions'],
  gaps: ['gaps'],
};

/** The reasons that one list has more often than the other. */
function changedReasons(stored: Reason[] = [], fresh: Reason[] = []): Reason[] {
  const count = (list: Reason[], own: Reason): number =>
    list.filter(({ code, id }) => code === own.code && id === own.id).length;
  return [...stored, ...fresh].filter((own) => count(stored, own) !== count(fresh, own));
}

/** The codes of the corrections since that edition which explain a difference in this field. None if it is unexplained. */
export function correctionsFor(
  edition: number,
  field: string,
  site: Site,
  stored: Result,
  fresh: Result,
  upTo = RULES_EDITION,
): string[] {
  const later = CORRECTIONS.filter((correction) => correction.edition > edition && correction.edition <= upTo);
  const changed = (FOLLOWS_FROM[field] ?? []).flatMap((list) => changedReasons(stored[list], fresh[list]));
  const causes = changed.map((reason) => later.find(({ bringsOrLifts }) => bringsOrLifts?.(reason, site))?.code);
  if (causes.length > 0 && causes.every((code) => code !== undefined)) return [...new Set(causes)];
  return later
    .filter(({ touches }) => touches?.(field, site, stored))
    .slice(0, 1)
    .map(({ code }) => code);
}
