/** A text as the page needs it: its entries, its faults, and the site if it has none. */

import type { Language } from '../../base/messages.js';
import { type Problem, problemsOf, unlessBad } from '../../base/problem.js';
import type { Point } from '../../geometry/polygon.js';
import { isModelFile, modelOfFile } from '../../site/library.js';
import { relativeTo } from '../../base/inputs.js';
import { loadSite } from '../../pipeline.js';
import { type SiteFile, siteSchema } from '../../site/schema.js';
import type { Site } from '../../site/site.js';
import type { YamlCursor } from '../../yaml/cursor.js';
import { readYaml } from '../../yaml/read.js';
import type { Remark } from '../protocol.js';
import { remarkOf } from '../remarks.js';
import { ServedInputs, type Source } from './files.js';

export interface Loaded {
  /** Undefined where the text is not YAML at all. While there are errors, any value in it may be missing or of another type. */
  file?: SiteFile;
  root?: YamlCursor;
  site?: Site;
  problems: Problem[];
}

export function load(source: Source): Loaded {
  const inputs = new ServedInputs(source);
  const read = unlessBad(() => readYaml(new TextEncoder().encode(source.text), source.site, siteSchema));
  const entries = { file: read?.value, root: read?.cursor };
  try {
    const site = loadSite(inputs);
    return { ...entries, site, problems: site.warnings };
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
  /** The library's. */
  models: string[];
  /** The ratio to the public limit times this is in µW/cm². Absent where bands have different limits. */
  limitUwCm2?: number;
  map?: { reference: string; corners: [topLeft: Point, topRight: Point, bottomLeft: Point] };
}

export function readingOf(source: Source, { file, site, problems }: Loaded, language: Language): Reading {
  const library = typeof file?.library === 'string' ? file.library : undefined;
  const names = library ? (unlessBad(() => new ServedInputs(source).list(relativeTo('.', library))) ?? []) : [];
  const limits = site?.antennas.flatMap(({ transmitters }) => transmitters.map((own) => own.limits)) ?? [];
  const isOneLimit = limits.every(
    ({ quantity, publicUwCm2 }) => quantity === 'pfd' && publicUwCm2 === limits[0].publicUwCm2,
  );
  const { map } = site ?? {};
  return {
    text: source.text,
    file,
    remarks: problems.map((problem) => remarkOf(problem, language, source.site)),
    isSound: site !== undefined,
    models: names.filter(isModelFile).map(modelOfFile),
    limitUwCm2: isOneLimit ? limits[0]?.publicUwCm2 : undefined,
    map: map && { reference: relativeTo('.', file!.map!.file), corners: [map.topLeft, map.topRight, map.bottomLeft] },
  };
}
