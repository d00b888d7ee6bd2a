/** The library: load a site, assess it, render it. Only what this file exports is promised to stay. */

import type { Assessment as FullAssessment } from './verdict/assessment.js';
import type { ProbeValue } from './exposure/probe-value.js';
import type { Result } from './verdict/contract.js';
import { provideAssets } from './base/assets.js';
import { parseDate, today } from './base/dates.js';
import { type Problem, refuse } from './base/problem.js';
import { readPackaged } from './disk/assets.js';
import { DiskInputs } from './disk/inputs.js';
import * as pipeline from './pipeline.js';
import { documentName, FORMATS } from './render/render.js';
import { DETAILS } from './report/detail.js';
import { allWarnings } from './site/paperwork.js';
import { isCoordinate } from './site/points.js';
import type { Site as FullSite } from './site/site.js';

provideAssets(readPackaged);

export type { ProbeValue } from './exposure/probe-value.js';
export type { Result } from './verdict/contract.js';
export { describeProblem, InputError, type Problem } from './base/problem.js';

/** A checked site, from `loadSite`. */
export interface Site {
  readonly id: string;
  /** What `prto check` would warn of. */
  readonly warnings: readonly Problem[];
}

/** A judged site, from `assess`. */
export interface Assessment {
  /** Only `pass` promises that no point where a person could be is over the public limit. */
  readonly status: Result['status'];
  /** `pass` for every status but `fail`. */
  readonly verdict: Result['verdict'];
  /** The contents of result.json. */
  readonly result: Result;
}

export interface LoadOptions {
  /** A folder of the caller's own templates. */
  templates?: string;
}

export interface RenderOptions {
  /** `pdf` by default. */
  format?: 'pdf' | 'docx';
  /** The report's date, in place of the site file's or today's. */
  date?: string;
  /** `full` has every building in every table. `brief` by default. */
  detail?: 'brief' | 'full';
}

// Callers hold small handles, so that the inner types stay free to change.
const sites = new WeakMap<Site, FullSite>();
const assessments = new WeakMap<Assessment, FullAssessment>();

function behind<Handle extends object, Full>(known: WeakMap<Handle, Full>, handle: Handle, maker: string): Full {
  const full = known.get(handle);
  if (!full) throw new TypeError(`expected the value that ${maker}() returned`);
  return full;
}

/** Reads a site file and every file that it names. Throws an InputError that lists all their faults. */
export function loadSite(file: string, options: LoadOptions = {}): Site {
  const site = pipeline.loadSite(new DiskInputs(file, options.templates));
  const handle = { id: site.id, warnings: allWarnings(site, site.report.date ?? today()) };
  sites.set(handle, site);
  return handle;
}

export function assess(site: Site): Assessment {
  const { assessment, result } = pipeline.assessSite(behind(sites, site, 'loadSite'));
  const handle = { status: result.status, verdict: result.verdict, result };
  assessments.set(handle, assessment);
  return handle;
}

/** The field at each [x, y, z], in metres. Computes no grid. */
export function probe(site: Site, points: readonly (readonly [number, number, number])[]): ProbeValue[] {
  const bad = points.find((point) => point.length !== 3 || !point.every(isCoordinate));
  if (bad) refuse('cli.bad_point', { text: String(bad) });
  return pipeline.probe(
    behind(sites, site, 'loadSite'),
    points.map((point) => [...point]),
  );
}

/** The report's bytes. The code that draws it loads on the first call. */
export async function renderReport(assessment: Assessment, options: RenderOptions = {}): Promise<Uint8Array> {
  const full = behind(assessments, assessment, 'assess');
  const date =
    options.date === undefined
      ? undefined
      : (parseDate(options.date) ?? refuse('yaml.bad_date', { value: options.date }));
  const { format = 'pdf', detail = 'brief' } = options;
  if (!DETAILS.includes(detail)) refuse('usage.invalidArgument', { name: 'detail' });
  if (!FORMATS.includes(format)) refuse('usage.invalidArgument', { name: 'format' });
  const { documents } = await pipeline.reportOn(full, {
    date: date ?? full.site.report.date ?? today(),
    formats: [format],
    companions: [],
    detail,
  });
  return documents[documentName(format)];
}
