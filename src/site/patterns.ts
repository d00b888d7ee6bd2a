/** Resolves a transmitter's `pattern` and gain, and checks them against its frequency and tilt. */

import posix from 'path-browserify';
import { beamGainDbi, IMPLAUSIBLY_LOW_DB, verticalBeam } from '../antenna/beam.js';
import { type Member, membersOf } from '../antenna/bundle.js';
import { choosePattern, findMember } from '../antenna/choose.js';
import {
  type HorizontalCut,
  type Pattern,
  type TwoCutPattern,
  type VerticalCut,
  wavelengthM,
} from '../antenna/cuts.js';
import { type Listed } from '../antenna/formats/raw.js';
import { type FilePattern, inspectPattern } from '../antenna/inspect.js';
import { overBeams } from '../antenna/beamforming.js';
import { type Inputs, relativeTo } from '../base/inputs.js';
import { LIMITS } from '../base/limits.js';
import { DBD_TO_DBI, fromDb, round, toDb } from '../base/numbers.js';
import type { YamlCursor } from '../yaml/cursor.js';
import { agreed, mapDefined } from './agree.js';
import { horizontalCutFrom, verticalCutFrom } from './cuts.js';
import type { PatternEntry, TransmitterEntry } from './schema.js';
import { mirrored, turned } from '../antenna/samples.js';
import { atStatedTilt, overRange, tiltRangeOf } from './tilts.js';
import type { Radiation, Stated, TiltRange, Wanted } from './radiation.js';
import { overScan } from '../antenna/steering.js';

export function statedGainDbi(
  entry: Pick<TransmitterEntry, 'gain_dbi' | 'gain_dbd' | 'gain_linear'>,
  cursor: YamlCursor,
): number | undefined {
  const readings = {
    gain_dbi: entry.gain_dbi,
    gain_dbd: mapDefined(entry.gain_dbd, (dbd) => dbd + DBD_TO_DBI),
    gain_linear: mapDefined(entry.gain_linear, toDb),
  };
  return agreed(cursor, readings, 0.15);
}

/** One antenna port covers 1710–2170 MHz or 790–960 MHz with much the same pattern; further off is another band. */
const SAME_BAND_RATIO = 1.15;

/** From the highest beam to the lowest, where they differ. Such a file has no one tilt for a stated tilt to replace. */
function beamTiltsOf({ beams = [] }: FilePattern): TiltRange | undefined {
  const tiltsDeg = beams.map((beam) => round(verticalBeam(beam.vertical).peakDeg, 1));
  const [fromDeg, toDeg] = [Math.min(...tiltsDeg), Math.max(...tiltsDeg)];
  return toDeg - fromDeg > 1 ? [fromDeg, toDeg] : undefined;
}

/** Beams at several tilts stay where the file has them. A tilt beyond them all adds the same beams, turned to it. */
function beamsAtTilt(
  { horizontal, vertical }: FilePattern,
  [fromDeg, toDeg]: TiltRange,
  statedDeg: number | undefined,
  owner: YamlCursor,
): { vertical: VerticalCut; tiltDeg: number } {
  const found = round(verticalBeam(vertical).peakDeg, 1);
  const tiltDeg = statedDeg ?? found;
  if (tiltDeg >= fromDeg - 0.5 && tiltDeg <= toDeg + 0.5) return { vertical, tiltDeg };
  owner.at('electrical_downtilt_deg').warn('pattern.beam_tilts', { stated: tiltDeg, from: fromDeg, to: toDeg });
  const both = [vertical, turned(vertical, tiltDeg - found)].map((cut) => ({ horizontal, vertical: cut, belowDb: 0 }));
  return { vertical: overBeams(both).vertical, tiltDeg };
}

/** With no file's gain to compare it with, a stated gain is held against its own beam. */
function warnOfLowGain(gainDbi: number, horizontal: HorizontalCut, vertical: VerticalCut, owner: YamlCursor): void {
  const expectedDbi = beamGainDbi(horizontal, vertical);
  if (gainDbi < expectedDbi - IMPLAUSIBLY_LOW_DB)
    owner.warn('pattern.gain_low', { gain: round(gainDbi, 2), expected: round(expectedDbi, 0) });
}

export class PatternResolver {
  private readonly inputs: Inputs;
  private readonly files = new Map<string, Member[] | undefined>();
  private readonly inspected = new Map<Listed, FilePattern | undefined>();
  private readonly combined = new Map<string, Radiation>();
  private readonly shared = new Map<string, unknown>();

  constructor(inputs: Inputs) {
    this.inputs = inputs;
  }

  /** Equal cuts and patterns become one object, so that their tables and figures are made once. */
  private intern<T>(value: T): T {
    const identity = JSON.stringify(value);
    if (!this.shared.has(identity)) this.shared.set(identity, value);
    return this.shared.get(identity) as T;
  }

  /** The worst case of single-tilt patterns over a range of tilts. */
  combine(radiations: Radiation[], range: TiltRange): Radiation {
    const identity = JSON.stringify([radiations, range]);
    if (!this.combined.has(identity)) this.combined.set(identity, overRange(radiations, range));
    return this.combined.get(identity)!;
  }

  overScan(pattern: TwoCutPattern, rangeDeg: [number, number]): Pattern {
    const identity = JSON.stringify(['scan', pattern.horizontal, rangeDeg]);
    if (!this.shared.has(identity)) this.shared.set(identity, overScan(pattern.horizontal, rangeDeg));
    return this.intern<Pattern>({ ...pattern, horizontal: this.shared.get(identity) as HorizontalCut });
  }

  /** A transmitter's own pattern, at one tilt or over a range. */
  resolve(entry: PatternEntry, { tiltDeg: range, ...stated }: Wanted, owner: YamlCursor): Radiation | undefined {
    if (!range || range[0] === range[1]) return this.atTilt(entry, { ...stated, tiltDeg: range?.[0] }, owner, '.');
    const measured = Boolean(entry.file) || entry.vertical?.kind === 'table';
    const radiation = this.atTilt(
      entry,
      { ...stated, tiltDeg: measured ? undefined : range[0] || range[1] },
      owner,
      '.',
    );
    if (!radiation) return undefined;
    const [found] = radiation.downtiltDeg;
    if (measured) owner.at('electrical_downtilt_deg').warn('site.tilt_swept', { found });
    const read = entry.file ? this.read(entry, owner.at('pattern'), '.', stated.frequencyMhz) : undefined;
    // Beams at several tilts also stay where the file has them.
    const swept: TiltRange = read && beamTiltsOf(read) ? [Math.min(range[0], found), Math.max(range[1], found)] : range;
    return this.combine([radiation], swept);
  }

  /** `owner` is the mapping that holds `pattern`, and `from` the reference of the file that it stands in. */
  atTilt(entry: PatternEntry, stated: Stated, owner: YamlCursor, from: string): Radiation | undefined {
    const cursor = owner.at('pattern');
    for (const key of ['name', 'mirror'] as const)
      if (!entry.file && key in entry) cursor.at(key).error('site.only_for_files');
    const forms = [entry.file, entry.vertical ?? entry.horizontal, entry.dish].filter(Boolean).length;
    if (forms === 0) return cursor.lacks('site.pattern_form');
    if (forms > 1) return cursor.error('site.pattern_form');
    if (entry.file) return this.fromFile(entry, stated, owner, from);
    if (stated.gainDbi === undefined) return owner.lacks('site.no_gain');
    if (entry.dish) return this.fromDish(entry.dish.diameter_m, stated.gainDbi, stated, owner);
    if (!entry.vertical || !entry.horizontal) return cursor.lacks('site.pattern_form');
    const horizontal = horizontalCutFrom(entry.horizontal, cursor.at('horizontal'));
    const context = {
      wavelengthM: wavelengthM(stated.frequencyMhz),
      gainLinear: fromDb(stated.gainDbi),
      tiltDeg: stated.tiltDeg ?? 0,
      antennaLengthM: stated.antennaLengthM,
      horizontal,
    };
    const given = verticalCutFrom(entry.vertical, cursor.at('vertical'), context);
    if (!given || !horizontal) return undefined;
    const { vertical, tiltDeg } = atStatedTilt(given, stated, owner);
    const cuts = { vertical: this.intern(vertical), horizontal: this.intern(horizontal) };
    warnOfLowGain(stated.gainDbi, cuts.horizontal, cuts.vertical, owner);
    const pattern = this.intern<Pattern>({ kind: 'cuts', ...cuts });
    return { pattern, gainDbi: stated.gainDbi, downtiltDeg: tiltRangeOf(tiltDeg), origin: {} };
  }

  private fromDish(diameterM: number, gainDbi: number, stated: Stated, owner: YamlCursor): Radiation | undefined {
    const idealDbi = toDb(((Math.PI * diameterM) / wavelengthM(stated.frequencyMhz)) ** 2);
    const params = {
      gain: round(gainDbi, 1),
      ideal: round(idealDbi, 1),
      diameter: diameterM,
      frequency: stated.frequencyMhz,
    };
    if (stated.tiltDeg) return owner.at('electrical_downtilt_deg').error('site.dish_tilt');
    if (gainDbi > idealDbi + 3) return owner.error('site.dish_gain_high', params);
    if (gainDbi > idealDbi) owner.warn('site.dish_gain_high', params);
    if (gainDbi < idealDbi - 6) owner.warn('site.dish_gain_low', params);
    return {
      pattern: this.intern<Pattern>({ kind: 'dish', diameterM }),
      gainDbi,
      downtiltDeg: [0, 0],
      origin: {},
    };
  }

  /** Reads each file and inspects each pattern once, and so tells their problems once. The gain is at `frequencyMhz`. */
  read(entry: PatternEntry, cursor: YamlCursor, from: string, frequencyMhz?: number): FilePattern | undefined {
    const reference = relativeTo(from, entry.file!);
    const [file, at] = [this.inputs.path(reference), cursor.at('file')];
    if (!this.files.has(reference)) {
      this.files.set(
        reference,
        at.follow(() => {
          const members = membersOf(this.inputs.read('pattern', reference, LIMITS.patternBytes), file);
          for (const member of members) if (member.path === undefined) member.open();
          return members;
        }),
      );
    }
    const members = this.files.get(reference);
    const found = members && at.follow(() => findMember(members, file, entry.name));
    const listed = found && at.follow(() => choosePattern(found, frequencyMhz));
    if (!listed) return undefined;
    if (!this.inspected.has(listed)) {
      const inspected = at.follow(() => inspectPattern(listed.read(), found.member.file));
      this.inspected.set(listed, inspected);
      if (inspected?.doubt) at.adopt([{ ...inspected.doubt, severity: 'warning' }]);
      at.adopt([...found.warnings, ...(inspected?.warnings ?? [])]);
    }
    const inspected = this.inspected.get(listed);
    if (!inspected) return undefined;
    const pattern = {
      ...inspected,
      gainDbi: (frequencyMhz ? inspected.gainAtDbi?.(frequencyMhz) : undefined) ?? inspected.gainDbi,
    };
    // A table or zip of many patterns counts as changed only when one that is used has.
    if (members.length > 1 || found.member.open().patterns.length > 1)
      this.inputs.noteUse(reference, {
        ...pattern,
        warnings: undefined,
        gainProblem: undefined,
        declaredTiltDeg: undefined,
        doubt: undefined,
        beams: undefined,
      });
    return pattern;
  }

  private fromFile(entry: PatternEntry, stated: Stated, owner: YamlCursor, from: string): Radiation | undefined {
    const read = this.read(entry, owner.at('pattern'), from, stated.frequencyMhz);
    if (!read) return undefined;
    const file = posix.basename(relativeTo(from, entry.file!));
    if (stated.gainDbi === undefined && read.gainProblem) owner.at('pattern', 'file').adopt([read.gainProblem]);
    const gainDbi = stated.gainDbi ?? read.gainDbi;
    if (gainDbi === undefined) return undefined;
    if (read.gainDbi !== undefined && (gainDbi < read.gainDbi - 0.5 || gainDbi > read.gainDbi + 3)) {
      owner.warn('site.gain_differs', { file, stated: round(gainDbi, 2), found: round(read.gainDbi, 2) });
    } else if (stated.gainDbi !== undefined) warnOfLowGain(gainDbi, read.horizontal, read.vertical, owner);
    const offBand = read.frequencyMhz ? Math.abs(Math.log(read.frequencyMhz / stated.frequencyMhz)) : 0;
    if (offBand > Math.log(SAME_BAND_RATIO)) {
      owner
        .at('frequency_mhz')
        .warn('site.frequency_differs', { file, stated: stated.frequencyMhz, found: read.frequencyMhz });
    }
    const nominalTiltDeg = stated.nominalTiltDeg ?? read.declaredTiltDeg;
    const beamTilts = beamTiltsOf(read);
    const { vertical, tiltDeg } = beamTilts
      ? beamsAtTilt(read, beamTilts, stated.tiltDeg, owner)
      : atStatedTilt(read.vertical, { ...stated, nominalTiltDeg }, owner);
    const pattern = this.intern<Pattern>({
      kind: 'cuts',
      vertical,
      horizontal: entry.mirror ? mirrored(read.horizontal) : read.horizontal,
    });
    return {
      pattern,
      gainDbi,
      downtiltDeg: tiltRangeOf(tiltDeg),
      origin: {
        file,
        name: entry.name,
        mirrored: entry.mirror,
        beams: read.beams && (beamTilts ? 'tilts' : 'azimuths'),
      },
    };
  }
}
