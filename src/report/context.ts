/** Gathers what the view is made from: the wording, the pictures, and what the user's own templates need. */

import { type Drawing, picture, PT_PER_MM } from '../document/drawing.js';
import { flatten } from '../figures/pictures.js';
import { ownAntennas } from '../site/antennas.js';
import type { Picture } from '../site/site.js';
import type { Assessment } from '../verdict/assessment.js';
import type { Detail } from './detail.js';
import { Format } from './format.js';
import { Phrases, readPhrases } from './phrases.js';
import { COMPANIONS, refersToWorkings, sectionsOf, templateOf } from './sections.js';
import type { ViewContext } from './view/context.js';
import { Selection } from './view/selection.js';

/** The map is paled, so that the plan's own lines stand out on it. */
const MAP_OPACITY = 0.65;
const MAP_PIXELS = 2600;

async function logoOf(logo: Picture): Promise<Drawing> {
  const ptPerPx = PT_PER_MM * Math.min(70 / logo.widthPx, 22 / logo.heightPx);
  return picture(await flatten(logo, 1000), logo.widthPx * ptPerPx, logo.heightPx * ptPerPx);
}

/** `figures` fills as the view registers them. */
export async function contextFor(
  assessment: Assessment,
  date: string,
  detail: Detail,
  figures: Map<string, () => Drawing>,
): Promise<ViewContext> {
  const { site } = assessment;
  const { language, logo } = site.report;
  const ownPhrases = site.templates.get('phrases.yaml');
  const wording = new Phrases(language, ownPhrases && readPhrases(ownPhrases.bytes, ownPhrases.file, language));
  const format = new Format(site, wording);
  const own = [...sectionsOf(site), ...COMPANIONS.map((name) => templateOf(site, name))].filter((each) => each.own);
  const isUsed = (text: string): boolean => own.some(({ source }) => source.includes(text));
  const workings = detail === 'full' || own.some(refersToWorkings);
  return {
    site: site.nearby.length > 0 ? { ...site, antennas: ownAntennas(site) } : site,
    nearbyAntennas: site.antennas.filter(({ station }) => station),
    assessment,
    date,
    detail,
    wording,
    format,
    units: format.units,
    selection: new Selection(assessment, detail),
    workings,
    charts: workings || isUsed('profiles') ? await import('../figures/profile.js') : undefined,
    refersToRoofMaps: isUsed('](#{{figure}})'),
    numberedPoints: (['all', 'shown'] as const).find((list) => isUsed(`points.${list}`)),
    mapJpeg: site.map && (await flatten(site.map.picture, MAP_PIXELS, MAP_OPACITY)),
    logo: logo && (await logoOf(logo)),
    markOf: (building) => format.mark(building),
    figure(kind, draw) {
      const name = `${kind}${figures.size + 1}`;
      figures.set(name, draw);
      return name;
    },
  };
}
