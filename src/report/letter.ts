/** The letter to the operator: the plan's before, after and why, or the headroom. */

import { formatDate } from '../base/dates.js';
import { say } from '../base/messages.js';
import type { Document } from '../document/document.js';
import { citedDocuments } from '../site/paperwork.js';
import type { Site } from '../site/site.js';
import type { Optimisation } from '../verdict/optimisation.js';
import { wordPlan } from '../verdict/optimisation-words.js';
import { BLANK, Format } from './format.js';
import { MarkupReader, printable } from './markup.js';
import { Phrases } from './phrases.js';
import { builtInTemplate, fill, inert } from './templates.js';

/** The operators whose antennas it speaks of, or else the site's owner. */
function addresseeOf({ antennas, owner, report }: Site, { changes, headroom }: Optimisation): string {
  const ids = [...changes, ...headroom].map(({ antenna }) => antenna);
  const names = antennas.flatMap(({ id, operator }) => (ids.includes(id) ? (operator ?? owner.name ?? []) : []));
  return [...new Set(names)].join(', ') || say(report.language, 'plan.letter_to');
}

export function composeLetter(site: Site, result: Optimisation, date: string): Document {
  const { language, organization, approver, signatories } = site.report;
  const phrases = new Phrases(language);
  const format = new Format(site, phrases);
  const placeName = (id: string): string => {
    const building = site.buildings.find((own) => own.id === id);
    return building ? format.title(building, true) : format.name(id);
  };
  const { tables, notes } = wordPlan(result, language, placeName);
  const signatory = approver ?? signatories[0];
  const view = {
    organization: organization ?? '',
    date: formatDate(date, language),
    to: addresseeOf(site, result),
    name: site.name ?? site.id,
    address: site.address ?? '',
    norms: citedDocuments(site, language)
      .flatMap(({ role, code }) => (role === 'limits' ? code : []))
      .join(', '),
    changes: result.outcome === 'plan',
    fails: result.status_before === 'fail',
    withoutMeasurement: result.without_measurement,
    tables: tables.map((table) => ({ ...table, others: table.header.slice(1) })),
    notes: notes.join(' '),
    role: signatory?.role ?? '',
    signatory: signatory?.name ?? BLANK,
  };
  return {
    language,
    title: printable(`${say(language, 'plan.letter_title')}. ${view.name}`),
    author: organization && printable(organization),
    date,
    pageWords: [phrases.get('page_before'), phrases.get('page_between')],
    blocks: new MarkupReader(phrases, () => undefined).read([
      fill(builtInTemplate(language, 'letter/letter'), inert(view)),
    ]),
  };
}
