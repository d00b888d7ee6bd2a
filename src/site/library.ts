/** The antenna library: a folder with a file for each model, shared by many sites. */

import { fewNames } from '../antenna/bundle.js';
import { inFolder, type Inputs, relativeTo } from '../base/inputs.js';
import { LIMITS } from '../base/limits.js';
import { maxOf, minOf } from '../base/numbers.js';
import { byNearness, foldLookalikes } from '../base/suggest.js';
import { readYaml, stopOnErrors } from '../yaml/read.js';
import type { YamlCursor } from '../yaml/cursor.js';
import { type PatternResolver, statedGainDbi } from './patterns.js';
import { type ModelFile, modelSchema } from './schema.js';
import { tiltRangeOf } from './tilts.js';
import type { TiltRange, Radiation, Wanted } from './radiation.js';

/** Names of a model that differ only in case, punctuation or look-alike letters are one name. */
export const modelKey = (name: string): string => foldLookalikes(name).replace(/[^\p{L}\p{N}]/gu, '');

export const isModelFile = (fileName: string): boolean => /^[^.].*\.ya?ml$/i.test(fileName);
export const modelOfFile = (fileName: string): string => fileName.replace(/\.ya?ml$/i, '');

export interface LibraryModel {
  name: string;
  reference: string;
  file: ModelFile;
  cursor: YamlCursor;
}

const shown = ([from, to]: [number, number]): string => (from === to ? String(from) : `${from}…${to}`);
const gapBetween = ([from, to]: [number, number], [low, high]: [number, number]): number =>
  Math.max(0, from - high, low - to);

/** The ranges, nearest first, as text. */
function nearest(ranges: [number, number][], wanted: [number, number]): string {
  return fewNames([...new Set(ranges.toSorted((a, b) => gapBetween(a, wanted) - gapBetween(b, wanted)).map(shown))]);
}

export class Library {
  private readonly models = new Map<string, LibraryModel | undefined>();
  private readonly folder: string;
  private readonly inputs: Inputs;
  private readonly patterns: PatternResolver;

  constructor(folder: string, inputs: Inputs, patterns: PatternResolver) {
    this.folder = relativeTo('.', folder);
    this.inputs = inputs;
    this.patterns = patterns;
  }

  /** Reads only this model's file, so that a fault in another's stops no site. `cursor` is where the site names it. */
  model(name: string, cursor: YamlCursor): LibraryModel | undefined {
    const key = modelKey(name);
    if (!this.models.has(key))
      this.models.set(
        key,
        cursor.follow(() => this.read(name, cursor)),
      );
    return this.models.get(key);
  }

  private read(name: string, cursor: YamlCursor): LibraryModel | undefined {
    const fileNames = this.inputs.list(this.folder).filter(isModelFile);
    const matches = fileNames.filter((fileName) => modelKey(modelOfFile(fileName)) === modelKey(name));
    if (matches.length > 1) return cursor.error('site.model_twice', { name, files: matches.join(', ') });
    if (matches.length === 0)
      return cursor.error('site.no_model', { name, names: fewNames(byNearness(name, fileNames.map(modelOfFile))) });
    const reference = inFolder(this.folder, matches[0]);
    const { value, cursor: root } = readYaml(
      this.inputs.read('library', reference, LIMITS.yamlBytes),
      this.inputs.path(reference),
      modelSchema,
    );
    stopOnErrors(root);
    this.inputs.noteUse(reference, value.length_m);
    return { name, reference, file: value, cursor: root };
  }

  /** The worst case of the model's patterns for a band and a tilt. `cursor` is the transmitter. */
  radiation(
    { name, reference, file, cursor: root }: LibraryModel,
    wanted: Wanted,
    cursor: YamlCursor,
  ): Radiation | undefined {
    const { frequencyMhz } = wanted;
    const all = file.patterns.map((entry, index) => ({
      entry,
      index,
      band: tiltRangeOf(entry.band_mhz),
      tilt: tiltRangeOf(entry.electrical_downtilt_deg ?? 0),
    }));
    const inBand = all.filter(({ band }) => gapBetween(band, [frequencyMhz, frequencyMhz]) === 0);
    if (inBand.length === 0) {
      return cursor.at('frequency_mhz').error('site.no_band', {
        name,
        frequency: frequencyMhz,
        bands: nearest(
          all.map(({ band }) => band),
          [frequencyMhz, frequencyMhz],
        ),
      });
    }
    const span: TiltRange = [minOf(inBand, ({ tilt }) => tilt[0]), maxOf(inBand, ({ tilt }) => tilt[1])];
    const range = wanted.tiltDeg ?? span;
    const params = {
      name,
      frequency: frequencyMhz,
      tilt: shown(range),
      tilts: nearest(
        inBand.map(({ tilt }) => tilt),
        range,
      ),
    };
    if (!wanted.tiltDeg && span[0] < span[1]) return cursor.lacks('site.which_tilt', params);
    // A range also takes the nearest pattern beyond each of its ends, for the tilts between.
    const below = maxOf(inBand, ({ tilt }) => (tilt[0] <= range[0] ? Math.min(tilt[1], range[0]) : -Infinity));
    const above = minOf(inBand, ({ tilt }) => (tilt[1] >= range[1] ? Math.max(tilt[0], range[1]) : Infinity));
    if (!Number.isFinite(above - below) || (range[0] === range[1] && below < above))
      return cursor.at('electrical_downtilt_deg').error('site.no_tilt', params);

    const known = root.ledger.problems.length;
    const radiations = inBand
      .filter(({ tilt }) => gapBetween(tilt, [below, above]) === 0)
      .flatMap(({ entry, index, tilt }) => {
        const owner = root.at('patterns', index);
        const gainDbi = statedGainDbi(entry, owner);
        this.inputs.noteUse(reference, entry);
        // An entry with a range of tilts is resolved at both ends of the part that is wanted.
        const ends = new Set(range.map((end) => Math.min(tilt[1], Math.max(tilt[0], end))));
        const stated = { frequencyMhz, gainDbi, antennaLengthM: wanted.antennaLengthM ?? file.length_m };
        // An entry that gives no tilt, used by a site that gives none, takes its pattern as it is.
        const asItIs = entry.electrical_downtilt_deg === undefined && !wanted.tiltDeg;
        return [...ends].map((tiltDeg) =>
          this.patterns.atTilt(
            entry.pattern,
            { ...stated, tiltDeg: asItIs ? undefined : tiltDeg, nominalTiltDeg: tiltDeg },
            owner,
            reference,
          ),
        );
      });
    cursor.adopt(root.ledger.problems.slice(known));
    if (!radiations.every((radiation) => radiation !== undefined)) return undefined;
    const ownTilts = radiations.map(({ downtiltDeg }) => downtiltDeg[0]);
    const radiation = this.patterns.combine(
      radiations,
      wanted.tiltDeg ?? [Math.min(...ownTilts), Math.max(...ownTilts)],
    );
    if (wanted.gainDbi !== undefined && wanted.gainDbi < radiation.gainDbi - 0.5) {
      cursor.warn('site.gain_differs', { file: name, stated: wanted.gainDbi, found: radiation.gainDbi });
    }
    return { ...radiation, gainDbi: wanted.gainDbi ?? radiation.gainDbi, modelLengthM: file.length_m };
  }
}
