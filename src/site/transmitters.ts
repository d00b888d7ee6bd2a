import { fromDb, round, toDb } from '../base/numbers.js';
import { limitsAt, type Norms } from '../norms/norms.js';
import type { YamlCursor } from '../yaml/cursor.js';
import { agreed, mapDefined } from './agree.js';
import { type PatternResolver, statedGainDbi } from './patterns.js';
import type { Radiation, Wanted } from './radiation.js';
import type { TransmitterEntry } from './schema.js';
import type { Beam, SiteSource, Transmitter } from './site.js';
import { LIMITS } from '../base/limits.js';
import { tiltRangeOf } from './tilts.js';
import { isCellular, steered } from './steering.js';

export interface TransmitterContext {
  /** Undefined when the norms file could not be read. */
  norms: Norms | undefined;
  patterns: PatternResolver;
  beams: SiteSource['beams'];
  model: string | undefined;
  antennaLengthM: number | undefined;
  /** Finds the pattern of a transmitter that has none of its own. */
  fromLibrary(wanted: Wanted, cursor: YamlCursor): Radiation | undefined;
}

const LOWEST_MHZ = 27;
const HIGHEST_MHZ = 300_000;

/** Short-wave stations have frequencies of the same figures, so only a dish, a cellular standard or a panel is taken to be typed in GHz. */
const mayBeInGhz = ({ frequency_mhz: frequency, pattern, standard = '' }: TransmitterEntry): boolean =>
  frequency >= 0.3 &&
  (pattern?.dish !== undefined ||
    isCellular(standard) ||
    (frequency < 6 && (pattern?.horizontal?.kind ?? 'sector') === 'sector'));

function frequencyOf(entry: TransmitterEntry, cursor: YamlCursor): number | undefined {
  if (!cursor.sound('frequency_mhz')) return undefined;
  const frequency = entry.frequency_mhz;
  if (frequency >= LOWEST_MHZ && frequency <= HIGHEST_MHZ) return frequency;
  const isLow = frequency < LOWEST_MHZ;
  const asGhz =
    isLow && cursor.sound('pattern', 'standard') && mayBeInGhz(entry) ? round(frequency * 1000, 6) : undefined;
  return cursor.at('frequency_mhz').error('site.frequency_range', { frequency, isLow, asGhz });
}

/** No radar's pulses are shorter or rarer. Such figures are in milliseconds or kilohertz, and would lower the field a thousandfold. */
const LEAST_PULSE = { widthUs: 0.02, repetitionHz: 50 };

/** Of a pulse and a stated share that nearly agree, the greater. */
function dutyFactorOf({ duty_factor: stated, pulse }: TransmitterEntry, cursor: YamlCursor): number | undefined {
  if (!cursor.sound('duty_factor', 'pulse')) return undefined;
  if (!pulse) return stated ?? 1;
  if (pulse.width_us < LEAST_PULSE.widthUs || pulse.repetition_hz < LEAST_PULSE.repetitionHz)
    return cursor.at('pulse').error('site.odd_pulse', { width: pulse.width_us, repetition: pulse.repetition_hz });
  const share = Number(((pulse.width_us * pulse.repetition_hz) / 1e6).toPrecision(9));
  if (share > 1)
    return cursor.at('pulse').error('site.pulses_overlap', { width: pulse.width_us, repetition: pulse.repetition_hz });
  if (Math.abs(toDb(share / (stated ?? share))) > 0.2)
    return cursor.at('duty_factor').error('site.duty_differs', { stated, share });
  return Math.max(share, stated ?? 0);
}

/** A band's nominal frequency may lie this far outside it, as 900 MHz does for 935-960. */
const NOMINAL_FACTOR = 1.1;

function bandOf({ band_mhz: band }: TransmitterEntry, mhz: number, cursor: YamlCursor): Transmitter['bandMhz'] {
  if (!band || !cursor.sound('band_mhz')) return undefined;
  const [from, to] = band.toSorted((a, b) => a - b);
  if (mhz * NOMINAL_FACTOR >= from && mhz <= to * NOMINAL_FACTOR) return [from, to];
  cursor.at('band_mhz').warn('site.band_differs', { from, to, frequency: mhz });
  return undefined;
}

function powerOf(entry: TransmitterEntry, cursor: YamlCursor): number | undefined {
  if (!cursor.sound('power_w', 'power_dbm')) return undefined;
  const readings = { power_w: mapDefined(entry.power_w, (watts) => toDb(watts) + 30), power_dbm: entry.power_dbm };
  const dbm = agreed(cursor, readings, 0.15);
  if (dbm === undefined) return cursor.lacks('site.no_power');
  return dbm === readings.power_w ? entry.power_w : fromDb(dbm - 30);
}

function lossOf(entry: TransmitterEntry, cursor: YamlCursor): number | undefined {
  if (!cursor.sound('efficiency', 'loss_db', 'feeder')) return undefined;
  // As gains, so that of two readings that nearly agree the smaller loss is taken.
  const readings = {
    loss_db: mapDefined(entry.loss_db, (db) => -db),
    efficiency: mapDefined(entry.efficiency, toDb),
    feeder: mapDefined(entry.feeder, (f) => -(f.length_m * f.loss_db_per_100m) / 100 - (f.other_loss_db ?? 0)),
  };
  const lossDb = 0 - (agreed(cursor, readings, 0.1) ?? 0);
  if (lossDb > 60) return cursor.error('site.high_loss', { loss: round(lossDb, 1) });
  if (lossDb > 10) cursor.warn('site.high_loss', { loss: round(lossDb, 1) });
  return lossDb;
}

function resolveBeam(
  entry: TransmitterEntry,
  frequencyMhz: number | undefined,
  cursor: YamlCursor,
  { patterns, model, antennaLengthM, fromLibrary }: TransmitterContext,
): Beam | undefined {
  const gainIsSound = cursor.sound('gain_dbi', 'gain_dbd', 'gain_linear');
  const gainDbi = gainIsSound ? statedGainDbi(entry, cursor) : undefined;
  const tiltDeg = cursor.sound('electrical_downtilt_deg')
    ? mapDefined(entry.electrical_downtilt_deg, tiltRangeOf)
    : undefined;
  if (tiltDeg && tiltDeg[0] < 0) cursor.at('electrical_downtilt_deg').warn('site.uptilt', { value: tiltDeg[0] });
  if (!cursor.sound('pattern')) return undefined;
  if (frequencyMhz === undefined || !gainIsSound) {
    if (entry.pattern?.file) patterns.read(entry.pattern, cursor.at('pattern'), '.');
    return undefined;
  }
  const wanted = { frequencyMhz, gainDbi, tiltDeg, antennaLengthM };
  const radiation = entry.pattern ? patterns.resolve(entry.pattern, wanted, cursor) : fromLibrary(wanted, cursor);
  if (!radiation) return undefined;
  // No antenna for metre waves is this directive; those for 28, 38 or 80 GHz are.
  if (frequencyMhz < 100 && radiation.gainDbi > 16) {
    cursor.at('frequency_mhz').warn('site.maybe_ghz', { frequency: frequencyMhz, asGhz: frequencyMhz * 1000 });
  }
  return { ...radiation, ...steered(entry, radiation, model, cursor, patterns) };
}

/** Patterns are slow to resolve, and remedies try hundreds of variants of a site in which they stay the same. */
function rememberedBeam(...[entry, frequencyMhz, cursor, context]: Parameters<typeof resolveBeam>): Beam | undefined {
  const { beams, model, antennaLengthM } = context;
  const withoutPower = { ...entry, power_w: undefined, power_dbm: undefined };
  const key = JSON.stringify([cursor.path, withoutPower, model, antennaLengthM]);
  const known = beams.get(key);
  if (known) {
    for (const warning of known.warnings) cursor.ledger.add(warning);
    return known.beam;
  }
  const [beam, warnings] = cursor.ledger.during(() => resolveBeam(entry, frequencyMhz, cursor, context));
  if (beam) beams.set(key, { beam, warnings });
  return beam;
}

function withoutWarnings(
  entry: TransmitterEntry,
  cursor: YamlCursor,
  context: TransmitterContext,
): Omit<Transmitter, 'warnings'> | undefined {
  const { norms } = context;
  const frequencyMhz = frequencyOf(entry, cursor);
  const powerW = powerOf(entry, cursor);
  const lossDb = lossOf(entry, cursor);
  const dutyFactor = dutyFactorOf(entry, cursor);
  const beam = rememberedBeam(entry, frequencyMhz, cursor, context);
  if (frequencyMhz === undefined) return undefined;
  const limits =
    norms && (limitsAt(norms, frequencyMhz) ?? cursor.at('frequency_mhz').error('site.no_limit', { frequencyMhz }));
  if (!beam || !limits || powerW === undefined || lossDb === undefined || dutyFactor === undefined) return undefined;
  const { standard, modulation, equipment, count = 1 } = entry;
  if (powerW * count * dutyFactor * fromDb(beam.gainDbi - lossDb) > LIMITS.eirpW)
    return cursor.error('site.eirp', { limit: LIMITS.eirpW / 1e6 });
  const bandMhz = bandOf(entry, frequencyMhz, cursor);
  const pulse = entry.pulse && { widthUs: entry.pulse.width_us, repetitionHz: entry.pulse.repetition_hz };
  return {
    standard,
    modulation,
    equipment,
    frequencyMhz,
    bandMhz,
    powerW,
    count,
    dutyFactor,
    pulse,
    lossDb,
    ...beam,
    limits,
  };
}

export function resolveTransmitter(
  entry: TransmitterEntry,
  cursor: YamlCursor,
  context: TransmitterContext,
): Transmitter | undefined {
  const [transmitter, warnings] = cursor.ledger.during(() => withoutWarnings(entry, cursor, context));
  return transmitter && { ...transmitter, warnings };
}
