/** A text as the page needs it: its entries, its faults, and the site if it has none. */

import { once } from '../../base/cached.js';
import { groupBy } from '../../base/lists.js';
import type { Language } from '../../base/messages.js';
import { type Problem, problemsOf, unlessBad } from '../../base/problem.js';
import type { Point } from '../../geometry/polygon.js';
import { isModelFile, modelOfFile } from '../../site/library.js';
import { type Inputs, relativeTo } from '../../base/inputs.js';
import { loadSite } from '../../pipeline.js';
import { resolveMap } from '../../site/map.js';
import { blankKeys } from '../../site/paperwork.js';
import { type SiteFile, siteSchema } from '../../site/schema.js';
import type { Site } from '../../site/site.js';
import type { YamlCursor } from '../../yaml/cursor.js';
import type { Path } from '../../yaml/edit.js';
import { readYaml } from '../../yaml/read.js';
import { type BuildingNames, buildingNames } from '../names.js';
import type { Remark } from '../protocol.js';
import { isNews, remarkOf } from '../remarks.js';
import { fieldKeyOf } from './field-key.js';
import { ServedInputs, type Source } from './files.js';

export interface Loaded {
  /** Undefined where the text is not YAML at all. While there are errors, any value in it may be missing or of another type. */
  file?: SiteFile;
  root?: YamlCursor;
  site?: Site;
  problems: Problem[];
  inputs: Inputs;
}

export function load(source: Source): Loaded {
  const inputs = new ServedInputs(source);
  const read = unlessBad(() => readYaml(new TextEncoder().encode(source.text), source.site, siteSchema));
  const entries = { file: read?.value, root: read?.cursor, inputs };
  try {
    const site = loadSite(inputs);
    return { ...entries, site, problems: site.warnings.filter(isNews) };
  } catch (thrown) {
    return { ...entries, problems: problemsOf(thrown) };
  }
}

export interface Reading {
  text: string;
  file?: Partial<SiteFile>;
  remarks: Remark[];
  /** Whether there is a field to show. */
  isSound: boolean;
  /** The same for as long as the field and the verdict are. Absent while there are errors. */
  fieldKey?: string;
  /** The details that a submission needs and the site lacks. */
  blanks: Path[];
  names: BuildingNames;
  /** The antennas of neighbouring stations. */
  nearby: { station: string; position: Point }[];
  /** The library's. */
  models: string[];
  /** The ratio to the public limit times this is in µW/cm². Absent where bands have different limits. */
  limitUwCm2?: number;
  map?: { reference: string; corners: [topLeft: Point, topRight: Point, bottomLeft: Point] };
}

/** The key that a problem is about, by its place in the text. */
function pathFinder(root: YamlCursor | undefined): (problem: Problem) => Path | undefined {
  const places = once(() => groupBy(root?.ledger.valuePlaces ?? [], ([, { line, column }]) => `${line}:${column}`));
  return ({ code, line, column, file, params }) => {
    const [pointer] = (file === root?.ledger.file && places().get(`${line}:${column}`)?.at(-1)) || [];
    if (pointer === undefined) return undefined;
    const path = pointer
      .split('/')
      .slice(1)
      .map((step) => (/^\d+$/.test(step) ? Number(step) : step));
    return code === 'yaml.missing_key' ? [...path, String(params.missing)] : path;
  };
}

export function readingOf(source: Source, { file, root, site, problems, inputs }: Loaded, language: Language): Reading {
  const library = typeof file?.library === 'string' ? file.library : undefined;
  const names = library ? (unlessBad(() => new ServedInputs(source).list(relativeTo('.', library))) ?? []) : [];
  const limits = site?.antennas.flatMap(({ transmitters }) => transmitters.map((own) => own.limits)) ?? [];
  const isOneLimit = limits.every(
    ({ quantity, publicUwCm2 }) => quantity === 'pfd' && publicUwCm2 === limits[0].publicUwCm2,
  );
  // A picture is what an empty plan is traced from, so it shows whatever else is missing.
  const map = site ? site.map : root && unlessBad(() => resolveMap(file?.map, root.at('map'), inputs));
  const pathOf = pathFinder(root);
  return {
    text: source.text,
    file,
    remarks: problems.map((problem) => ({ ...remarkOf(problem, language, source.site), path: pathOf(problem) })),
    fieldKey: site && fieldKeyOf(site.source.file, inputs.files.values()),
    blanks: site ? blankKeys(site).map((key) => key.split('.')) : [],
    names: buildingNames(file),
    isSound: site !== undefined,
    nearby: site?.antennas.flatMap(({ station, position }) => (station ? { station, position } : [])) ?? [],
    models: names.filter(isModelFile).map(modelOfFile),
    limitUwCm2: isOneLimit ? limits[0]?.publicUwCm2 : undefined,
    map: map && { reference: relativeTo('.', file!.map!.file), corners: [map.topLeft, map.topRight, map.bottomLeft] },
  };
}
