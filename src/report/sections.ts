/** Which templates make a report, and in what order. */

import { decodeText } from '../base/decode.js';
import { refuse } from '../base/problem.js';
import { byNearness } from '../base/suggest.js';
import type { Site } from '../site/site.js';
import { NOTICE } from './notice.js';
import { builtInTemplate, type Template } from './templates.js';

interface SectionEntry {
  name: string;
  /** The files of earlier releases that held its content. It is left out for a user who has copies of all of them. */
  formerly?: string[];
  /** Only earlier releases had it. A user's copy keeps its place. */
  retired?: true;
}

const SECTIONS: SectionEntry[] = [
  ...['title', 'summary', 'general', 'equipment', 'norms', 'method'].map((name) => ({ name })),
  { name: 'results-roofs', retired: true },
  { name: 'results-places', formerly: ['results-roofs'] },
  { name: 'results-control', formerly: ['results-buildings'] },
  { name: 'results-nearby' },
  { name: 'results-floors' },
  { name: 'results-map', formerly: ['results-roofs'] },
  { name: 'results-zones' },
  ...['results-buildings', 'results-envelope', 'results-points', 'results-antennas'].map(
    (name) => ({ name, retired: true }) as const,
  ),
  ...['measurements', 'conclusion', 'measures', 'signatures'].map((name) => ({ name })),
  { name: 'annex-plan', formerly: ['annexes'] },
  { name: 'annex-safety' },
  { name: 'annexes', retired: true },
  { name: 'annex-sections', formerly: ['annexes'] },
  { name: 'annex-heights' },
  { name: 'annex-patterns', formerly: ['annexes'] },
  { name: 'annex-sum', formerly: ['results-points'] },
  { name: 'annex-envelope', formerly: ['method', 'results-envelope'] },
  { name: 'annex-views' },
  { name: 'annex-levels', formerly: ['annexes'] },
  { name: 'annex-antennas', formerly: ['results-antennas'] },
  { name: 'annex-buildings' },
];

/** Templates that are documents of their own. */
export const COMPANIONS = ['draft', 'signs'] as const;

/** The user's file if there is one, and else the built-in one. */
export function templateOf({ templates, report }: Site, name: string): Template {
  const own = templates.get(`${name}.hbs`);
  return own
    ? { name, own: true, file: own.file, source: decodeText(own.bytes, own.file) }
    : builtInTemplate(report.language, name);
}

export function sectionsOf(site: Site): Template[] {
  const names = [...SECTIONS.map(({ name }) => name), ...COMPANIONS, NOTICE].map((name) => `${name}.hbs`);
  // A file that is for no section is a slip, not a spare.
  for (const [name, { file }] of site.templates)
    if (name !== 'phrases.yaml' && !names.includes(name))
      refuse('template.no_section', { meant: byNearness(name, names)[0] }, { file });
  const isOwn = (name: string): boolean => site.templates.has(`${name}.hbs`);
  return SECTIONS.filter(({ name, retired, formerly }) => isOwn(name) || !(retired || formerly?.every(isOwn))).map(
    ({ name, formerly }) => ({ ...templateOf(site, name), aliases: formerly }),
  );
}

/** References to what only the annexes of `--detail full` hold. Earlier releases always printed those. */
const TO_WORKINGS = /\]\(#(scene|levels|quiet-roofs|elevations|keep-out|warnings|results-antennas|annex-views)\)/;

export const refersToWorkings = ({ source }: Template): boolean => TO_WORKINGS.test(source);
