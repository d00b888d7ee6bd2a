/** The site, its surroundings and the document's own details. */

import { programVersion } from '../../disk/assets.js';
import { formatDate } from '../../base/dates.js';
import { withoutFolders, wordProblem } from '../../base/problem.js';
import { termWarnings } from '../../norms/norms.js';
import { roofCarrying, roofUnder } from '../../site/heights.js';
import { citedDocuments } from '../../site/paperwork.js';
import type { Building, Site } from '../../site/site.js';
import { surveyedAroundM } from '../../site/survey.js';
import { isHousing } from '../../site/uses.js';
import { BLANK, capitalised, shortened } from '../format.js';
import { confirmedWarnings } from '../../verdict/findings.js';
import { barriersView } from './barriers.js';
import { type View, type ViewContext } from './context.js';
import { distanceToAntennasM } from '../../site/antennas.js';

export function siteView({ site, format, wording }: ViewContext): View {
  const { location } = site;
  const degrees = (value: number, positive: string, negative: string): string =>
    wording.get(value < 0 ? negative : positive, { value: format.given(Math.abs(value), 6) });
  const operators = [...new Set(site.antennas.flatMap(({ operator }) => operator ?? []))];
  return {
    id: site.id,
    name: site.name ?? BLANK,
    shortName: shortened(site.name ?? site.id, 140),
    address: site.address ?? BLANK,
    shortAddress: shortened(site.address ?? BLANK, 140),
    owner: site.owner.name ?? BLANK,
    ownerAddress: site.owner.address ?? BLANK,
    location: location
      ? `${degrees(location.lat, 'lat_north', 'lat_south')}, ${degrees(location.lon, 'lon_east', 'lon_west')}`
      : BLANK,
    commissioned: site.commissioned ?? BLANK,
    works: format.keyword('works', site.works) ?? BLANK,
    operatingHours: site.operatingHours ?? BLANK,
    operators: operators.join(', '),
    description: site.description?.split(/\n\s*\n/).map((paragraph) => paragraph.replace(/\s*\n\s*/g, ' ')) ?? [],
  };
}

export function reportView({ site, wording, date, logo, figure }: ViewContext): View {
  const { number, title, organization, signatories } = site.report;
  return {
    title: title ?? wording.get('title'),
    number: number ?? BLANK,
    organization: organization ?? BLANK,
    date: formatDate(date, wording.language),
    year: date.slice(0, 4),
    logo: logo && figure('logo', () => logo),
    signatories: (signatories.length ? signatories : [{}]).map(({ role, name }) => ({
      role: role ?? (signatories.length ? BLANK : wording.get('default_signatory')),
      name: name ?? BLANK,
    })),
    programVersion: programVersion(),
  };
}

export function hostsOf({ antennas, buildings }: Site): Building[] {
  const onRoofs = antennas.filter((antenna) => roofCarrying(antenna, buildings));
  return buildings.filter((building) => onRoofs.some((antenna) => roofUnder(antenna, [building])));
}

export function surroundingsView(context: ViewContext): View {
  const { site, format, wording, selection } = context;
  const distanceM = (building: Building): number => distanceToAntennasM(site, building);
  const onRoofs = site.antennas.filter((antenna) => roofCarrying(antenna, site.buildings));
  const hosts = hostsOf(site);
  const { terrain } = site;
  const [house] = site.buildings
    .filter((building) => isHousing(building.use) && !hosts.includes(building))
    .map((building) => ({ building, awayM: distanceM(building) }))
    .sort((a, b) => a.awayM - b.awayM);
  return {
    surveyedRadius: surveyedAroundM(site) > 0 && format.given(surveyedAroundM(site)),
    terrain: terrain && {
      count: String(terrain.points.length),
      lowest: format.given(terrain.lowestM, 1),
      highest: format.given(terrain.highestM, 1),
    },
    anyAssumed: site.buildings.some(({ heightAssumed }) => heightAssumed),
    hasGround: terrain !== undefined || site.buildings.some(({ groundM }) => groundM !== 0),
    onTowers: format.few(
      site.antennas.flatMap((antenna) =>
        antenna.support !== 'wall' &&
        antenna.support !== 'roof' &&
        !onRoofs.includes(antenna) &&
        (antenna.support || roofUnder(antenna, site.buildings))
          ? antenna.id
          : [],
      ),
      12,
    ),
    shapes: site.buildings
      .filter((building) => selection.shown.has(building))
      .filter(({ ridgeZM, balconyM, courtyards }) => ridgeZM !== undefined || balconyM > 0 || courtyards.length > 0)
      .map(({ id, zM, groundM, ridgeZM, balconyM, courtyards, ridge, attic }) => ({
        id: format.name(id),
        features: [
          ridgeZM !== undefined &&
            wording.get(ridge ? 'shape_slopes' : 'shape_pitched', { value: format.given(zM - groundM) }),
          attic && wording.get(`shape_attic_${attic}`),
          balconyM > 0 && wording.get('shape_balconies', { value: format.given(balconyM) }),
          courtyards.length > 0 && wording.get(courtyards.length > 1 ? 'shape_courtyards' : 'shape_courtyard'),
        ]
          .filter(Boolean)
          .join('; '),
      })),
    hosts: hosts.map((host) => ({ title: format.title(host), height: format.given(host.heightM) })),
    nearestHousing: house && { title: format.title(house.building), distance: format.down(house.awayM, 1) },
    ...barriersView(context),
  };
}

/** Doubts about the input, for the one who signs. */
export function warningsView({ site, wording, date }: ViewContext): string[] {
  const confirmed = confirmedWarnings(site);
  const texts = [...site.warnings, ...termWarnings(citedDocuments(site, wording.language), date)].map((problem) => {
    const doubt = wordProblem(withoutFolders(problem), wording.language);
    const text = confirmed.includes(problem) ? wording.get('warning_confirmed', { text: doubt }) : doubt;
    if (problem.params.about) return text;
    return problem.subject ? wording.get('warning_about', { id: problem.subject, text }) : capitalised(text);
  });
  return [...new Set(texts)];
}
