/** From a station's rows to antennas with their transmitters. */

import { foldLookalikes } from '../base/suggest.js';
import type { LatLon } from '../geometry/geodesy.js';
import { kindOf, KINDS } from '../site/kinds.js';
import type { AntennaEntry, PatternEntry, TransmitterEntry } from '../site/schema.js';
import { beamOf, checkGain, checkPower, patternOf } from './row/beam.js';
import { FOOTNOTE_MARK, numbersIn, type RowReader } from './row/cells.js';
import { azimuthOf, heightsOf, isAllRound, tiltsOf } from './row/geometry.js';
import { type Single, singlesOf } from './row/lists.js';
import { locationOf, positionOf } from './row/place.js';
import { inputWattsOf, powerFields, powerOf } from './row/power.js';
import { isRotating, pulseOf } from './row/radar.js';
import { frequencyOf, gainDbiOf, gainOf } from './row/signal.js';
import { POWER_KINDS } from './table/fields.js';
import { isMeasure } from './table/fields.js';
import { bearsOnFigures, hasWatts } from './table/remarks.js';
import { says } from './table/words.js';

export interface ImportedTransmitter {
  fields: Omit<TransmitterEntry, 'pattern'>;
  /** A file that the table names. */
  patternFile?: string;
  /** Whether the table describes the beam, so that `datasheetPattern` need not guess. */
  hasBeam: boolean;
  isDish: boolean;
  /** The pattern from the row's figures. Called only where nothing better is at hand, since it records assumptions. */
  datasheetPattern(): PatternEntry | undefined;
}

type AntennaFields = Partial<Omit<AntennaEntry, 'transmitters' | 'id'>>;

export interface ImportedAntenna {
  /** Its first row. */
  row: RowReader;
  fields: AntennaFields & { id: string };
  location?: LatLon;
  transmitters: ImportedTransmitter[];
}

/** «А1» typed with a Cyrillic letter is the antenna that everyone reads as A1. */
function latinId(id: string, row: RowReader): string {
  const latin = id.replace(/^[АВЕКМНОРСТХ](?=[\s\d._-]*$)/, (letter) => foldLookalikes(letter).toUpperCase());
  if (latin !== id) row.assume('latin_id');
  return latin;
}

/** A row that a reader of the table would not count is kept, since leaving it out could only lower the field. */
function checkStanding(row: RowReader): void {
  if (row.row.mark) row.doubt(`row_${row.row.mark}`);
  const remarks = [...row.all('status', 'note').map(({ text }) => text), row.row.banner ?? ''];
  const withdrawn = remarks.find((text) =>
    says(
      text.replace(/(не|взамен|вместо) (демонт|отключ)\S*/gi, ''),
      'демонт|отключ|выключ|не актив|неактив|резерв|^(false|no|off|0)$|inactive|remov|dismantl',
    ),
  );
  if (withdrawn) row.doubt('row_withdrawn', { text: withdrawn.slice(0, 60) });
  for (const { text, column } of row.all('note', 'status', 'mounting'))
    if (column.field === 'note' ? bearsOnFigures(text) : hasWatts(text))
      row.doubt('remark', { text: text.slice(0, 200) });
  for (const { field, index, title } of row.table.columns)
    if (isMeasure(field) && FOOTNOTE_MARK.test(row.row.cells[index] ?? '')) row.doubt('footnote_mark', { title });
  if (row.row.cells.slice(row.table.columns.length).some(Boolean)) row.fail('extra_cells');
}

/** A row for several antennas that gives one azimuth cannot tell them apart; all their power is put into one. */
function antennasAtOneAzimuth({ row, sector }: Single): number {
  const inModel = /(?<![\p{L}\d])(\d\d?) ?(?:шт|pcs)|^(\d) ?[x×х] /iu.exec(row.text('model') ?? '')?.[0];
  const count = sector ? 1 : (numbersIn(row.text('antenna_count') ?? inModel ?? '')[0] ?? 1);
  if (count > 1) row.doubt('several_antennas', { count });
  return Math.max(1, Math.round(count));
}

function readSingle(single: Single): { fields: AntennaFields; location?: LatLon; transmitter: ImportedTransmitter } {
  const { row } = single;
  const { standard, frequency_mhz: frequencyMhz = NaN, band_mhz: bandMhz } = frequencyOf(row, single.band);
  const gain = gainOf(row, frequencyMhz);
  const gainDbi = gainDbiOf(gain.fields);
  const beam = beamOf(row, frequencyMhz, gainDbi, isAllRound(row));
  const azimuth = azimuthOf(row, beam.isDish);
  const power = powerOf(row, gainDbi, beam.isDish);
  const pulse = pulseOf(row);
  const copies = antennasAtOneAzimuth(single);
  const { mechanical, electrical, elevations } = tiltsOf(row, beam.isDish);
  const azimuths = Array.isArray(azimuth) ? azimuth : undefined;
  const aim = {
    azimuth_deg: typeof azimuth === 'number' ? azimuth : undefined,
    mechanical_downtilt_deg: mechanical,
    pointing: (azimuths || elevations) && {
      ...(azimuths && { azimuth_deg: azimuths }),
      ...(elevations && { elevation_deg: elevations }),
    },
    rotating: isRotating(row),
  };
  checkGain(row, gain, beam, frequencyMhz);
  // Radars and earth stations have no usual power.
  if (!pulse && KINDS[kindOf(aim, beam.isDish)].hasUsualPower)
    checkPower(row, inputWattsOf(power), gainDbi ?? NaN, beam, frequencyMhz);
  // Tables give a whip an azimuth of 0 or 360.
  const isAimed = typeof azimuth === 'number' && !(azimuth % 360 === 0 && gainDbi! < 12);
  const pattern = row.text('pattern');
  return {
    location: locationOf(row),
    fields: {
      model: row.text('model'),
      operator: row.text('operator'),
      mounting: row.text('mounting'),
      position: positionOf(row),
      ...heightsOf(row, !beam.isDish && frequencyMhz > 400 && gainDbi! >= 13, beam.sizeM),
      ...aim,
      length_m: beam.isDish ? undefined : beam.sizeM,
    },
    transmitter: {
      fields: {
        standard,
        modulation: row.text('modulation'),
        equipment: row.text('equipment'),
        frequency_mhz: frequencyMhz,
        band_mhz: bandMhz,
        ...power,
        ...(copies > 1 && { count: copies * (power.count ?? 1) }),
        pulse,
        ...gain.fields,
        electrical_downtilt_deg: electrical,
      },
      patternFile: pattern && (/\.\w{2,4}$/.test(pattern) || row.cell('pattern')!.column.chosen) ? pattern : undefined,
      isDish: beam.isDish,
      hasBeam: Boolean(beam.isDish ? beam.sizeM : beam.horizontalDeg && beam.verticalDeg),
      datasheetPattern: () =>
        gainDbi === undefined
          ? row.fail('missing', undefined, { field: 'gain_dbi' })
          : patternOf(row, beam, frequencyMhz, gainDbi, isAimed),
    },
  };
}

function isOff({ row }: Single): boolean {
  const inWatts = POWER_KINDS.map((kind) => powerFields(kind)[0]);
  const off = row.all('count', ...inWatts).some(({ text }) => /^0([.,]0+)?$/.test(text));
  if (off) row.doubt('no_power_row');
  return off;
}

/** These may differ between the rows of one antenna without making it two. */
const LOOSE = ['length_m', 'mounting'];

export function readAntennas(rows: RowReader[]): ImportedAntenna[] {
  const antennas = new Map<string, ImportedAntenna>();
  const ids = new Set<string>();
  const computed = rows.filter((row) => row.isComputed());
  computed.forEach(checkStanding);
  for (const single of computed.flatMap(singlesOf).filter((entry) => !isOff(entry))) {
    const { row } = single;
    const { fields, location, transmitter } = readSingle(single);
    // Rows are one antenna if they bear one name, or none, and are mounted alike.
    const name = row.text('id') ?? row.text('sector');
    const mounted = Object.entries(fields).filter(([key]) => !LOOSE.includes(key));
    const identity = JSON.stringify([foldLookalikes(name ?? ''), mounted, location]);
    if (antennas.get(identity)?.transmitters.push(transmitter)) continue;
    const base = latinId(name ?? `A${antennas.size + 1}`, row).slice(0, 190);
    let id = base;
    for (let suffix = 2; ids.has(foldLookalikes(id)); suffix++) id = `${base}-${suffix}`;
    if (id !== name && (name === undefined || id !== base)) row.assume('ids');
    ids.add(foldLookalikes(id));
    antennas.set(identity, { row, fields: { id, ...fields }, location, transmitters: [transmitter] });
  }
  return [...antennas.values()];
}
