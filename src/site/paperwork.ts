/** Warnings that concern the document and the upkeep of the file, not the calculation. */

import { type Problem, warning } from '../base/problem.js';
import { type NormDocument, termWarnings } from '../norms/norms.js';
import { isUntied } from './confirmed.js';
import type { Site } from './site.js';
import type { Language } from '../base/messages.js';

export const hasDishes = (site: Site): boolean =>
  site.antennas.some((antenna) => antenna.transmitters.some(({ pattern }) => pattern.kind === 'dish'));

export const citedDocuments = (site: Site, language: Language = 'ru'): NormDocument[] =>
  site.norms.documents
    .filter(({ role }) => role !== 'dishes' || hasDishes(site))
    .map((document) => (language === 'en' ? { ...document, ...document.english } : document));

/** The details that a submission needs and the site lacks, as their keys. */
export function blankKeys(site: Site): string[] {
  const fields = {
    'site.name': site.name,
    'site.address': site.address,
    'site.owner.name': site.owner.name,
    'site.owner.address': site.owner.address,
    'site.location': site.location,
    'site.commissioned': site.commissioned,
    'site.works': site.works,
    'site.operating_hours': site.operatingHours,
    'site.equipment_location': site.equipmentLocation,
    'report.number': site.report.number,
    'report.organization': site.report.organization,
    'report.city': site.report.city,
    'report.signatories': site.report.signatories.length > 0,
  };
  return Object.entries(fields).flatMap(([key, value]) => (value ? [] : [key]));
}

function blankWarnings(site: Site): Problem[] {
  const keys = blankKeys(site);
  return keys.length ? [warning('site.blanks', { keys: keys.join(', ') })] : [];
}

const untiedWarnings = ({ antennas, source }: Site): Problem[] =>
  antennas.flatMap(({ id, confirmed }, index) => {
    const topics = confirmed.filter(isUntied).join(', ');
    const { location } = source.root.at('antennas', index, 'confirmed');
    return topics ? warning('site.untied_confirmed', { id, topics }, location) : [];
  });

/** What the consultant should look up before signing. It is the same for every site, so a batch does not repeat it. */
export const normReminders = (site: Site): Problem[] =>
  citedDocuments(site).flatMap(({ code, statusUnknown }) =>
    statusUnknown ? warning('site.norm_status', { code }) : [],
  );

/** Everything to tell about a site whose report bears this date. */
export function allWarnings(site: Site, date: string): Problem[] {
  return [
    ...site.warnings,
    ...untiedWarnings(site),
    ...termWarnings(citedDocuments(site), date),
    ...blankWarnings(site),
  ];
}
