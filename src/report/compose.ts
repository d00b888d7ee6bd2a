/** Assessment → view → filled templates → Document. */

import type { Assessment } from '../assess/assess.js';
import type { Document } from '../document/document.js';
import type { Drawing } from '../document/drawing.js';
import { Format } from './format.js';
import { MarkupReader } from './markup.js';
import { Phrases } from './phrases.js';
import { builtInTemplate, fill, inert } from './templates.js';
import type { ViewContext } from './view/context.js';
import { buildView } from './view/view.js';
import { flatten } from '../figures/pictures.js';

/** The templates of a report, in order. */
export const SECTIONS = [
  'title',
  'summary',
  'general',
  'equipment',
  'norms',
  'method',
  'results-roofs',
  'results-zones',
  'results-buildings',
  'results-envelope',
  'results-points',
  'results-antennas',
  'conclusion',
  'measures',
  'signatures',
  'annexes',
];

/** The map is paled, so that the plan's own lines stand out on it. */
const MAP_OPACITY = 0.65;
const MAP_PIXELS = 2600;

export async function composeReport(assessment: Assessment, date: string): Promise<Document> {
  const { site } = assessment;
  const { language, title, number, organization } = site.report;
  const phrases = new Phrases(language);
  const format = new Format(site, phrases);
  const figures = new Map<string, () => Drawing>();
  const figure: ViewContext['figure'] = (kind, draw) => {
    const name = `${kind}${figures.size + 1}`;
    figures.set(name, draw);
    return name;
  };
  const mapJpeg = site.map && (await flatten(site.map.picture, MAP_PIXELS, MAP_OPACITY));
  const view = inert(
    buildView({ site, assessment, date, mapJpeg, format, wording: phrases, units: format.units, figure }),
  );
  const sections = SECTIONS.map((name) => fill(builtInTemplate(language, name), view));
  return {
    language,
    title: `${title ?? phrases.get('title')}. ${site.name ?? site.id}`,
    author: organization,
    date,
    footer: [number, site.name ?? site.id].filter(Boolean).join('. '),
    pageWords: [phrases.get('page_before'), phrases.get('page_between')],
    blocks: new MarkupReader(phrases, (name) => figures.get(name)?.()).read(sections),
  };
}
