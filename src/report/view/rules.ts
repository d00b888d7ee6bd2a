/** The norms that apply, and the settings of the calculation. */

import { formatDate } from '../../base/dates.js';
import { covers, publicBandAt, publicLevel, type Quantity, termWarnings } from '../../norms/norms.js';
import { citedDocuments, hasDishes } from '../../site/paperwork.js';
import { wordProblem } from '../../base/problem.js';
import { capitalised, firstSentence } from '../format.js';
import type { View, ViewContext } from './context.js';
import { ownCut } from '../../antenna/cuts.js';

export function normsView({ site, format, wording, date, assessment }: ViewContext): View {
  const documents = citedDocuments(site, wording.language);
  const withUnit = (value: number, quantity: Quantity, kind: 'level' | 'exposure'): string =>
    wording.get(`${kind}_${quantity}`, { value: format.given(value) });
  const transmitters = assessment.model.channels
    .map(({ transmitter }) => transmitter)
    .sort((a, b) => a.frequencyMhz - b.frequencyMhz);
  const rows = new Map<string, View>();
  for (const { frequencyMhz, limits } of transmitters) {
    const forPublic = publicBandAt(site.norms, frequencyMhz)!;
    const forWorkers = site.norms.workers.filter((band) => covers(band, frequencyMhz));
    const row = {
      band: `${format.given(forPublic.fromMhz)}–${format.given(forPublic.toMhz)}`,
      public: limits.unlessRotatingUwCm2
        ? wording.get('limit_rotating', { value: withUnit(forPublic.rotatingLevel!, forPublic.quantity, 'level') })
        : withUnit(publicLevel(forPublic, frequencyMhz), forPublic.quantity, 'level'),
      exposure: forWorkers.map((band) => withUnit(band.exposure, band.quantity, 'exposure')).join('; '),
      ceiling: forWorkers.map((band) => withUnit(band.ceiling, band.quantity, 'level')).join('; '),
    };
    rows.set(JSON.stringify(row), row);
  }
  const codes = (role: string): string =>
    documents.flatMap((document) => (document.role === role ? document.code : [])).join(', ');
  const value = format.limitUwCm2 ? withUnit(format.limitUwCm2, 'pfd', 'level') : undefined;
  return {
    documents: documents.map(({ code, title, role, clause, note, expires }) => ({
      code,
      title,
      clause,
      role: wording.get(`role_${role}`),
      note,
      expires: expires && formatDate(expires, wording.language),
    })),
    limitsDocument: codes('limits'),
    methodDocument: codes('method'),
    outOfTerm: documents.flatMap((document) => (termWarnings([document], date).length ? document.code : [])).join(', '),
    termRemarks: termWarnings(documents, date).map((problem) =>
      capitalised(firstSentence(wordProblem(problem, wording.language))),
    ),
    limits: [...rows.values()],
    publicLimit:
      value && (transmitters[0].limits.unlessRotatingUwCm2 ? wording.get('limit_rotating', { value }) : value),
  };
}

export function methodView({ site, format, assessment }: ViewContext): View {
  const { fieldFactor, reflection, shadow, gridStepM } = site.calculation;
  const patterns = assessment.model.channels.map(({ transmitter }) => transmitter.pattern);
  const uses = (kind: string): boolean =>
    patterns.some((p) => p.kind === 'cuts' && [ownCut(p.vertical).kind, p.horizontal.kind].includes(kind as 'table'));
  return {
    fieldFactor: format.given(fieldFactor, 3),
    reflection: reflection !== 'none',
    overRoof: assessment.model.scene.viewpoints.some(({ mirrors, shades }) => mirrors.length + shades.length > 0),
    everyRoofReflects: reflection === 'roof',
    shadow: { diffraction: shadow === 'diffraction', zero: shadow === 'zero', ignore: shadow === 'ignore' },
    gridStep: format.significant(gridStepM),
    patterns: {
      table: uses('table'),
      dipole: uses('dipole'),
      array: uses('array'),
      line: uses('line'),
      sector: uses('sector'),
      dipoleElement: patterns.some(
        (p) => p.kind === 'cuts' && 'dipoleElement' in p.vertical && p.vertical.dipoleElement,
      ),
      dish: hasDishes(site),
    },
  };
}
