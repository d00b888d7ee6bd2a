/** Makes library entries of a vendor's pattern files. */

import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { verticalBeam } from '../antenna/beam.js';
import { type Member, membersOf, patternMembers } from '../antenna/bundle.js';
import type { Listed } from '../antenna/formats/raw.js';
import { inspectPattern, tiltToleranceDeg } from '../antenna/inspect.js';
import { decodeText } from '../base/decode.js';
import { listFolder, readBytes, safeName } from '../disk/files.js';
import { LIMITS } from '../base/limits.js';
import { groupBy } from '../base/lists.js';
import { InputError, type Problem, problemsOf, refuse, warning } from '../base/problem.js';
import { isModelFile, modelKey, modelOfFile } from '../site/library.js';
import { type ModelFile, modelSchema } from '../site/schema.js';
import { inline, YamlEditor } from '../yaml/edit.js';
import { readYaml, stopOnErrors } from '../yaml/read.js';

type Entry = ModelFile['patterns'][number];

/** A pattern measured at one frequency stands for the mobile band that holds it. */
const BANDS_MHZ = [
  [380, 470],
  [610, 698],
  [698, 790],
  [790, 870],
  [870, 960],
  [1427, 1518],
  [1690, 1900],
  [1900, 2200],
  [2300, 2400],
  [2490, 2700],
  [3300, 3800],
  [4400, 5000],
];

function bandOf(frequencyMhz: number): [number, number] {
  const band = BANDS_MHZ.find(([from, to]) => frequencyMhz >= from && frequencyMhz <= to);
  return (band as [number, number]) ?? [Math.floor(0.95 * frequencyMhz), Math.ceil(1.05 * frequencyMhz)];
}

/** Vendors name patterns MODEL_frequency_polarisation_tilt, or with slashes or bars. */
const modelIn = (name: string): string =>
  name
    .replace(/\.\w{3,4}$/, '')
    .split(/[_/|]/)[0]
    .trim();

/** A beamforming table seldom has a frequency, but its model is mostly named for one. */
function frequencyInName(listed: Listed, file: string, warnings: Problem[]): number {
  for (const name of [listed.name ?? '', basename(file)]) {
    const numbers = (name.match(/(?<![\p{L}\d])\d{3,4}(?!\d)/gu) ?? []).map(Number);
    const frequency = numbers.find((mhz) => BANDS_MHZ.some(([from, to]) => mhz >= from && mhz <= to));
    if (!frequency) continue;
    warnings.push(warning('pattern.frequency_in_name', { frequency, name }, { file }));
    return frequency;
  }
  return refuse('pattern.beams_no_frequency', {}, { file });
}

function entryOf(listed: Listed, file: string, skipped: Problem[]): Omit<Entry, 'pattern'> {
  const raw = listed.read();
  const { gainProblem, frequencyMhz, vertical, warnings, doubt, beams } = inspectPattern(raw, file);
  if (doubt) throw new InputError([doubt]);
  if (gainProblem?.severity === 'error') throw new InputError([gainProblem]);
  skipped.push(...warnings, ...(gainProblem ? [gainProblem] : []));
  const beam = verticalBeam(vertical);
  // The nominal tilt, where the header or a name gives one that the data bear out.
  const named = [listed.name ?? '', basename(file)].map((name) =>
    Number(/(?<![\d.])(\d\d?)D?T(?![a-z])|[_-]T(\d\d?)\b/i.exec(name)?.slice(1).find(Boolean)),
  );
  const nominal = [raw.declaredTiltDeg, ...named].find(
    (tilt) => Math.abs(tilt! - beam.peakDeg) <= tiltToleranceDeg(beam),
  );
  const tiltDeg = nominal ?? (Math.abs(beam.peakDeg) <= beam.widthDeg / 8 ? 0 : Math.round(beam.peakDeg));
  if (Math.abs(tiltDeg) > 45) refuse('pattern.odd_tilt', { tilt: tiltDeg }, { file });
  return {
    band_mhz: bandOf(
      frequencyMhz ?? (beams ? frequencyInName(listed, file, skipped) : refuse('pattern.no_frequency', {}, { file })),
    ),
    electrical_downtilt_deg: tiltDeg,
  };
}

export interface LibraryOptions {
  model?: string;
  lengthM?: number;
  /** Replace a pattern file that is there with other content. */
  force?: boolean;
  /** The comment at the head of a new model's file. */
  heading: string;
}

export interface LibraryPlan {
  /** Path to content, pattern files before the entries that name them. */
  files: Record<string, string | Uint8Array>;
  added: { model: string; file: string; entry: Entry }[];
  /** Why files were left out, and doubts about those taken. */
  warnings: Problem[];
}

export function planLibrary(vendorFiles: string[], library: string, options: LibraryOptions): LibraryPlan {
  const plan: LibraryPlan = { files: {}, added: [], warnings: [] };
  const present = existsSync(library) ? listFolder(library).filter(isModelFile) : [];
  const models = new Map<string, { fileName: string; editor: YamlEditor; listed: Set<string> }>();

  const open = (model: string): NonNullable<ReturnType<typeof models.get>> => {
    if (!models.has(modelKey(model))) {
      const fileName =
        present.find((name) => modelKey(modelOfFile(name)) === modelKey(model)) ?? `${safeName(model)}.yaml`;
      const path = join(library, fileName);
      let [text, entries] = [`# ${options.heading}\nformat: 1\nmodel: ${inline(model)}\n`, [] as Entry[]];
      if (present.includes(fileName)) {
        const bytes = readBytes(path, LIMITS.yamlBytes);
        const { value, cursor } = readYaml(bytes, path, modelSchema);
        stopOnErrors(cursor);
        [text, entries] = [decodeText(bytes, path), value.patterns];
      }
      const editor = new YamlEditor(text, path);
      if (options.lengthM) editor.set([], 'length_m', options.lengthM);
      models.set(modelKey(model), {
        fileName,
        editor,
        listed: new Set(entries.map(({ pattern }) => inline([pattern.file, pattern.name]))),
      });
    }
    return models.get(modelKey(model))!;
  };

  const add = (listed: Listed, { file, bytes }: Member, copyName: string, several: boolean): void => {
    const figures = entryOf(listed, file, plan.warnings);
    const model =
      options.model ??
      [listed.model, listed.name, basename(file)].map((name) => modelIn(name ?? '')).find(modelKey) ??
      'antenna';
    const { fileName, editor, listed: known } = open(model);
    const reference = `${modelOfFile(fileName)}/${safeName(copyName)}`;
    const target = join(library, reference);
    const there =
      plan.files[target] ?? (existsSync(target) && !options.force ? readBytes(target, LIMITS.patternBytes) : undefined);
    if (there && Buffer.compare(bytes, there as Uint8Array) !== 0) refuse('file.exists', {}, { file: target });
    plan.files[target] = bytes;
    const entry = { ...figures, pattern: { file: reference, name: several ? listed.name : undefined } };
    const identity = inline([reference, entry.pattern.name]);
    if (!known.has(identity)) editor.append([], 'patterns', entry, true);
    known.add(identity);
    plan.added.push({ model, file, entry });
  };

  const orSkip = (file: string, action: () => void): void => {
    try {
      action();
    } catch (thrown) {
      plan.warnings.push(
        ...problemsOf(thrown).map((problem): Problem => ({ ...problem, severity: 'warning' })),
        warning('pattern.skipped', {}, { file }),
      );
    }
  };
  for (const file of vendorFiles) {
    orSkip(file, () => {
      const { members, warnings } = patternMembers(membersOf(readBytes(file, LIMITS.patternBytes), file), file);
      plan.warnings.push(...warnings);
      // Folders in a zip often hold files of one name, and Windows does not tell names apart by case.
      const nameOf = (member: Member): string => safeName(basename(member.file)).toLowerCase();
      const namesakes = groupBy(members, nameOf);
      for (const member of members) {
        const copyName = namesakes.get(nameOf(member))!.length > 1 ? member.path! : basename(member.file);
        orSkip(member.file, () => {
          const { patterns } = member.open();
          for (const listed of patterns) orSkip(member.file, () => add(listed, member, copyName, patterns.length > 1));
        });
      }
    });
  }
  for (const { fileName, editor, listed } of models.values())
    if (listed.size > 0) plan.files[join(library, fileName)] = editor.text;
  return plan;
}
