/** Carries into a site file what has changed in a project since its last import, and nothing else. */

import { foldLookalikes } from '../../base/suggest.js';
import type { AntennaEntry, SiteFile, TransmitterEntry } from '../../site/schema.js';
import { inline, type Path, type YamlEditor } from '../../yaml/edit.js';
import type { Findings } from '../findings.js';
import type { ImportOptions } from '../import.js';
import { ALTERNATIVES, type Change, pairUp } from '../update.js';
import type { Marks } from './marks.js';
import { type Project, USUAL_FACTOR } from './project.js';

type Field = [key: string, value: unknown];

const fieldsOf = (entry: object): Field[] =>
  Object.entries(entry).filter(([key, value]) => value !== undefined && key !== 'id' && key !== 'transmitters');

/** A transmitter's name stays the same when one of another frequency comes or goes. */
const namedTransmitters = ({ id, transmitters }: AntennaEntry): { name: string; fields: TransmitterEntry }[] =>
  transmitters.map((fields, i) => {
    const twins = transmitters.slice(0, i).filter(({ frequency_mhz }) => frequency_mhz === fields.frequency_mhz).length;
    return { name: `${id} / ${fields.frequency_mhz}${twins ? ` (${twins + 1})` : ''}`, fields };
  });

/** Records all of a project's figures, for the next import. */
export function markProject({ antennas, points, paperwork, fieldFactor }: Project, marks: Marks): void {
  const mark = (name: string, entry: object): void => fieldsOf(entry).forEach((field) => marks.record(name, ...field));
  for (const entry of [...antennas, ...points]) mark(entry.id, entry);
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

export class Merge {
  readonly changes: Change[] = [];
  /** Done last and from the end, so that every path stays right until it is used. */
  private readonly removals: [Path, number][] = [];
  private readonly edits: ((editor: YamlEditor) => void)[] = [];
  private readonly site: SiteFile;
  private readonly marks: Marks;
  private readonly findings: Findings;
  private readonly options: ImportOptions;

  constructor(site: SiteFile, marks: Marks, findings: Findings, options: ImportOptions) {
    this.site = site;
    this.marks = marks;
    this.findings = findings;
    this.options = options;
  }

  private fresh(name: string, entry: object): Field[] {
    return fieldsOf(entry).filter((field) => !this.marks.had(name, ...field));
  }

  private set(path: Path, subject: string, before: object, fields: Field[]): void {
    for (const [key, value] of fields) {
      const others = ALTERNATIVES.find((keys) => keys.includes(key))?.filter((other) => other !== key) ?? [];
      const was = fieldsOf(before).find(([name]) => name === key || others.includes(name));
      const [old, after] = [was && `${was[0]}: ${inline(was[1])}`, `${key}: ${inline(value)}`];
      if (old === after) continue;
      this.changes.push(
        key === 'pattern'
          ? { code: 'rto.pattern_changed', params: { subject } }
          : { code: 'import.changed', params: { subject, before: old, after } },
      );
      this.edits.push((editor) => editor.set(path, key, value, others));
    }
  }

  /** What the user has deleted stays deleted until the project changes it. */
  private add(path: Path, key: string, subject: string, entry: object, isFresh: boolean): boolean {
    if (isFresh) {
      this.changes.push({ code: 'import.added', params: { subject } });
      this.edits.push((editor) => editor.append(path, key, entry, key === 'points'));
    } else this.findings.assume('rto.left_out', { subject });
    return isFresh;
  }

  private leftOver(path: Path, index: number, subject: string): void {
    this.changes.push({ code: this.options.prune ? 'import.removed' : 'import.kept', params: { subject } });
    if (this.options.prune) this.removals.push([path, index]);
  }

  private antenna(antenna: AntennaEntry, entry: AntennaEntry, path: Path): void {
    this.set(path, entry.id, entry, this.fresh(antenna.id, antenna));
    const transmitters = namedTransmitters(antenna);
    const pairs = pairUp(transmitters, entry.transmitters ?? []);
    for (const transmitter of transmitters) {
      const [index, fresh] = [pairs.get(transmitter), this.fresh(transmitter.name, transmitter.fields)];
      const subject = `${entry.id} / ${transmitter.fields.frequency_mhz}`;
      if (index === undefined) this.add(path, 'transmitters', subject, transmitter.fields, fresh.length > 0);
      else this.set([...path, 'transmitters', index], subject, entry.transmitters[index], fresh);
    }
    entry.transmitters?.forEach(({ frequency_mhz }, index) => {
      if (![...pairs.values()].includes(index))
        this.leftOver([...path, 'transmitters'], index, `${entry.id} / ${frequency_mhz}`);
    });
  }

  /** Returns the site's ids of the project's antennas. */
  antennas(antennas: AntennaEntry[], earlierSource: string): string[] {
    const { antennas: existing = [], imports = [], buildings = [] } = this.site;
    const revised = imports.filter(({ file }) => file === earlierSource);
    const own = new Set(revised.flatMap((entry) => entry.antennas ?? []));
    const taken = new Set(existing.map(({ id }) => foldLookalikes(id)));
    const paired = new Map<number, AntennaEntry>();
    const beside: string[] = [];
    const ids = antennas.flatMap((antenna) => {
      const index = existing.findIndex(({ id }) => own.has(id) && id.replace(/\/\d+$/, '') === antenna.id);
      if (index >= 0) return paired.set(index, antenna) && existing[index].id;
      let { id } = antenna;
      for (let number = 2; taken.has(foldLookalikes(id)); number++) id = `${antenna.id}/${number}`;
      taken.add(foldLookalikes(id));
      const parts = [{ name: antenna.id, fields: antenna }, ...namedTransmitters(antenna)];
      const isFresh = parts.some(({ name, fields }) => this.fresh(name, fields).length > 0);
      if (id !== antenna.id && isFresh) beside.push(id);
      return this.add([], 'antennas', id, { ...antenna, id }, isFresh) ? id : [];
    });
    existing.forEach((entry, index) => {
      if (paired.has(index)) this.antenna(paired.get(index)!, entry, ['antennas', index]);
      else if (own.has(entry.id)) this.leftOver(['antennas'], index, entry.id);
    });
    if (revised.length === 0 && existing.length + buildings.length > 0) this.findings.doubt('rto.origin');
    if (revised.length === 0 && projectsIn(this.site).length > 0 && beside.length > 0)
      this.findings.doubt('taken_as_others', { ids: beside.join(', ') });
    return ids;
  }

  points({ points }: Project): void {
    const existing = this.site.points ?? [];
    for (const point of points) {
      const [index, fresh] = [existing.findIndex(({ id }) => id === point.id), this.fresh(point.id, point)];
      if (index < 0) this.add([], 'points', point.id, point, fresh.length > 0);
      else this.set(['points', index], point.id, existing[index], fresh);
    }
    existing.forEach(({ id }, index) => {
      if (this.marks.had(id) && !points.some((point) => point.id === id)) this.leftOver(['points'], index, id);
    });
  }

  /** These hold for the whole site, so a project replaces only its own earlier values, or raises K. */
  general({ paperwork, fieldFactor }: Project): void {
    const { site, calculation, antennas } = this.site;
    for (const [key, value] of this.fresh('site', paperwork)) {
      const was = site[key as keyof typeof site];
      if (was === undefined || this.marks.had('site', key, was)) this.set(['site'], 'site', site, [[key, value]]);
      else if (inline(was) !== inline(value))
        this.findings.assume('rto.differs', { subject: `site.${key}`, value: inline(value).slice(0, 200) });
    }
    const was = calculation?.field_factor ?? (antennas?.length ? USUAL_FACTOR : 0);
    if (fieldFactor === undefined || fieldFactor === was || this.marks.had('calculation', 'field_factor', fieldFactor))
      return;
    if (fieldFactor < was && !this.marks.had('calculation', 'field_factor', was))
      this.findings.assume('rto.differs', { subject: 'calculation.field_factor', value: fieldFactor });
    else if (calculation) this.set(['calculation'], 'calculation', calculation, [['field_factor', fieldFactor]]);
    else this.set([], site.id, {}, [['calculation', { field_factor: fieldFactor }]]);
  }

  applyTo(editor: YamlEditor): void {
    if (this.edits.length + this.removals.length > 0) editor.expandAliases(['antennas']);
    for (const edit of this.edits) edit(editor);
    for (const [path, index] of this.removals.toReversed()) editor.removeItem(path, index);
  }
}
