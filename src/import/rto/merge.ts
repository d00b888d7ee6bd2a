/** Carries into a site file what has changed in a project since its last import, and nothing else. */

import { type Base, keysOf, type Merge } from '../../edit/merge.js';
import type { AntennaEntry, SiteFile, TransmitterEntry } from '../../site/schema.js';
import { inline } from '../../yaml/edit.js';
import type { Ledger } from '../ledger.js';
import { mergeAntennas } from '../update.js';
import type { Marks } from './marks.js';
import { type Project, USUAL_FACTOR } from './project.js';

const mountOf = (antenna: AntennaEntry): object => ({ ...antenna, transmitters: undefined });

/** A transmitter's name stays the same when one of another frequency comes or goes. */
const namedTransmitters = ({ id, transmitters }: AntennaEntry): { name: string; fields: TransmitterEntry }[] =>
  transmitters.map((fields, i) => {
    const twins = transmitters.slice(0, i).filter(({ frequency_mhz }) => frequency_mhz === fields.frequency_mhz).length;
    return { name: `${id} / ${fields.frequency_mhz}${twins ? ` (${twins + 1})` : ''}`, fields };
  });

/** Records all of a project's figures, for the next import. */
export function markProject({ antennas, points, paperwork, fieldFactor }: Project, marks: Marks): void {
  const mark = (name: string, entry: object): void =>
    keysOf(entry).forEach((key) => marks.record(name, key, entry[key as keyof object]));
  for (const antenna of antennas) mark(antenna.id, mountOf(antenna));
  for (const point of points) mark(point.id, point);
  for (const { id } of points) marks.record(id);
  for (const { name, fields } of antennas.flatMap(namedTransmitters)) mark(name, fields);
  mark('site', paperwork);
  mark('calculation', { field_factor: fieldFactor });
}

const projectsIn = ({ imports = [] }: SiteFile): NonNullable<SiteFile['imports']> =>
  imports.filter(({ file, antennas }) => /\.rto$/i.test(file) && antennas?.length);

/** The name under which a renamed project came before: that of the site's one project with no other operator. */
export function earlierName(site: SiteFile, { antennas }: Project, source: string): string {
  const operators = [undefined, ...antennas.map(({ operator }) => operator)];
  const isForeign = (id: string): boolean =>
    !operators.includes(site.antennas?.find((entry) => entry.id === id)?.operator);
  const candidates = projectsIn(site).filter((entry) => !entry.antennas!.some(isForeign));
  return candidates.length === 1 && !projectsIn(site).some(({ file }) => file === source) ? candidates[0].file : source;
}

export interface Merging {
  merge: Merge;
  site: SiteFile;
  marks: Marks;
  ledger: Ledger;
}

const baseOf =
  (marks: Marks, name: string): Base =>
  (keys, entry) =>
    keys.every((key) => marks.had(name, key, entry[key as keyof object]));

function antennasInto(
  { merge, site, marks, ledger }: Merging,
  antennas: AntennaEntry[],
  earlierSource: string,
): string[] {
  const { antennas: existing = [], imports = [], buildings = [] } = site;
  const revised = imports.filter(({ file }) => file === earlierSource);
  const own = new Set(revised.flatMap((entry) => entry.antennas ?? []));
  const sources = antennas.map((antenna) => {
    const index = existing.findIndex(({ id }) => own.has(id) && id.replace(/\/\d+$/, '') === antenna.id);
    return {
      id: antenna.id,
      index: index < 0 ? undefined : index,
      fields: mountOf(antenna),
      whole: () => antenna,
      base: baseOf(marks, antenna.id),
      transmitters: namedTransmitters(antenna).map(({ name, fields }) => ({
        band: fields,
        fields: () => fields,
        base: baseOf(marks, name),
      })),
    };
  });
  const ids = mergeAntennas(merge, existing, sources, ({ id }) => own.has(id));
  const beside = ids.filter((id, i) => id !== antennas[i].id);
  if (revised.length === 0 && existing.length + buildings.length > 0) ledger.doubt('rto.origin');
  if (revised.length === 0 && projectsIn(site).length > 0 && beside.length > 0)
    ledger.doubt('taken_as_others', { ids: beside.join(', ') });
  return ids.filter((id) => !merge.outcomes.some(({ kind, subject }) => kind === 'deleted' && subject === id));
}

function pointsInto({ merge, site: { points: existing = [] }, marks }: Merging, { points }: Project): void {
  const incoming = points.map((point) => {
    const index = existing.findIndex(({ id }) => id === point.id);
    return {
      subject: point.id,
      index: index < 0 ? undefined : index,
      fields: () => point,
      base: baseOf(marks, point.id),
    };
  });
  const leftOvers = existing.flatMap(({ id }, index) =>
    marks.had(id) && !points.some((point) => point.id === id) ? { subject: id, index } : [],
  );
  merge.list([], 'points', existing, incoming, leftOvers);
}

/** These hold for the whole site, so a project replaces only its own earlier values, or raises K. */
function generalInto(
  { merge, site: { site, calculation, antennas }, marks, ledger }: Merging,
  { paperwork, fieldFactor }: Project,
): void {
  const offer = (section: string, key: string, was: unknown, value: unknown, mayReplace: boolean): void => {
    if (value === undefined || inline(was) === inline(value) || marks.had(section, key, value)) return;
    if (mayReplace || marks.had(section, key, was)) merge.entry([section], section, { [key]: was }, { [key]: value });
    else ledger.assume('rto.differs', { subject: `${section}.${key}`, value: inline(value).slice(0, 200) });
  };
  for (const [key, value] of Object.entries(paperwork)) {
    const was = site[key as keyof typeof site];
    offer('site', key, was, value, was === undefined);
  }
  const was = calculation?.field_factor ?? (antennas?.length ? USUAL_FACTOR : undefined);
  offer('calculation', 'field_factor', was, fieldFactor, !(fieldFactor! < was!));
}

/** Returns the site's ids of the project's antennas. */
export function mergeProject(merging: Merging, project: Project, earlierSource: string): string[] {
  const ids = antennasInto(merging, project.antennas, earlierSource);
  pointsInto(merging, project);
  generalInto(merging, project);
  return ids;
}
