/** A laboratory's readings into a site file's `measurements`. */

import { basename } from 'node:path';
import { formatDate, today } from '../../base/dates.js';
import type { Language } from '../../base/messages.js';
import { highest, maxOf } from '../../base/numbers.js';
import { error, refuse } from '../../base/problem.js';
import type { Edit } from '../../edit/edits.js';
import { edited } from '../../edit/text.js';
import { configurationOf } from '../../site/configuration.js';
import { powersOf } from '../../site/earlier-powers.js';
import { resolveSite } from '../../site/load.js';
import type { MeasurementEntry } from '../../site/schema.js';
import type { Site } from '../../site/site.js';
import type { Sheet, SheetRow } from '../files/grid.js';
import { doubted, ignored, Ledger, used } from '../ledger.js';
import type { Imported } from '../import.js';
import {
  addUnconfirmed,
  bytesAt,
  checkResult,
  type Destination,
  inputsAt,
  readExisting,
  unconfirmedOf,
} from '../site-text.js';
import { unmeasuredMhz } from './bands.js';
import { type Details, detailsIn, isBareShare, labelled, sensitivityIn, spreadDb } from './protocol.js';
import { footnoteMark, saysLessPower, saysSwitchedOff, textOf } from './remarks.js';
import { type KnownPoint, type Sample, samplesIn } from './rows.js';
import { readingsOf } from './spots.js';
import { strangerIn } from './subject.js';
import { columnFate, readingsTablesIn, type Role } from './table.js';

export interface ReadingsOptions extends Destination {
  sensitivity?: string;
}

export const holdsReadings = (sheets: Sheet[]): boolean =>
  sheets.some((sheet) => readingsTablesIn(sheet).tables.some(({ rows }) => rows.length > 0));

/** Gives «НЧП» the meter's sensitivity: as stated, or else as another cell's «<0,26» shows it. */
function withSensitivity(samples: Sample[], stated: Details['sensitivity'], file: string, ledger: Ledger): Sample[] {
  return samples.map((sample) => {
    if (sample.value?.bound === 'above') ledger.doubt('measure.past_range', {}, String(sample.line));
    if (sample.value) return sample;
    const shown = samples.flatMap(({ key, value }) => (key === sample.key && value?.bound === 'below' ? value : []));
    const known = stated ?? (shown.length ? highest(shown, ({ value }) => value) : undefined);
    if (!known) ledger.errors.push(error('measure.no_sensitivity', {}, { file, line: sample.line }));
    else
      ledger.assume('measure.sensitivity', { value: known.value, field: known.key === 'e_v_m' }, String(sample.line));
    return { ...sample, key: known?.key ?? sample.key, value: known && { ...known, bound: 'below' as const } };
  });
}

/** A figure that was taken at less power than the rest of its protocol is raised to that. */
function atProtocolPower(sample: Sample, protocolShare: number, ledger: Ledger): Sample {
  const { share = 1, value, line } = sample;
  if (share >= protocolShare) return sample;
  ledger.assume('measure.own_power', { percent: Number((share * 100).toPrecision(6)) }, String(line));
  const factor = (protocolShare / share) ** (value!.key === 'e_v_m' ? 0.5 : 1);
  return { ...sample, value: { ...value!, value: Number((value!.value * factor).toPrecision(12)) } };
}

/** What the lines around the tables say against taking the readings as they stand. */
function doubtLines(rows: SheetRow[], site: Site, ledger: Ledger): void {
  const doubt = (code: string, row: SheetRow): void =>
    ledger.doubt(code, { text: textOf(row).slice(0, 200), own: site.id }, String(row.line));
  const stranger = strangerIn(rows, site);
  if (stranger) doubt('measure.stranger', stranger);
  for (const row of rows) {
    const [text, detail] = [textOf(row), labelled(row)];
    if (detail?.key === 'power' && isBareShare(detail.text))
      ledger.assume('measure.bare_share', { text: detail.text }, String(row.line));
    if (!detail && !footnoteMark(text) && (saysLessPower(text) || saysSwitchedOff(text))) doubt('measure.remark', row);
  }
}

const COLUMN_NOTES: Partial<Record<Role, string>> = {
  value: 'measure.column_read',
  background: 'measure.column_background',
  upper: 'measure.column_error',
  error: 'measure.column_error',
};

/** A protocol of the same number and day is a corrected copy; one with neither is known by its figures. */
function isSame(old: MeasurementEntry, fresh: MeasurementEntry): boolean {
  const { number, date } = fresh.protocol ?? {};
  const figures = ({ readings }: MeasurementEntry): string =>
    JSON.stringify(readings.map((own) => [own.id, own.position, own.height_m, own.pfd_uw_cm2, own.e_v_m]));
  return (
    figures(old) === figures(fresh) ||
    (Boolean(number && date) && old.protocol?.number === number && old.protocol?.date === date)
  );
}

export function importReadings(
  sheets: Sheet[],
  file: string,
  options: ReadingsOptions,
  language: Language,
  pointsOf: (site: Site) => KnownPoint[],
): Imported {
  const { output, sensitivity } = options;
  const before = bytesAt(options) ?? refuse('measure.no_site', {}, { file: output });
  const [site, existing, ledger] = [resolveSite(inputsAt(options, before)), readExisting(before, output), new Ledger()];
  let points: KnownPoint[] | undefined;
  const context = { site, file, ledger, known: () => (points ??= pointsOf(site)) };
  const found = sheets.map(readingsTablesIn);
  const [others, samples] = [found.flatMap((sheet) => sheet.others), [] as Sample[]];
  for (const table of found.flatMap(({ tables }) => tables)) {
    for (const { role, title } of table.columns)
      if (title && COLUMN_NOTES[role]) ledger.assume(COLUMN_NOTES[role], { title, used: true });
    ledger.account(
      'column',
      table.columns.filter(({ title }) => title),
      ({ title }) => `«${title}»`,
      (own) => columnFate(own, table),
    );
    samples.push(...samplesIn(table, context, others));
  }
  const {
    siteId,
    sensitivity: inFile,
    ...details
  } = detailsIn(others, ({ line }, text) => ledger.doubt('measure.unread', { text: text.slice(0, 200) }, String(line)));
  if (siteId !== undefined && siteId !== site.id) refuse('measure.other_site', { id: siteId, own: site.id }, { file });
  doubtLines(others, site, ledger);
  const doubtedLines = new Set(ledger.assumptions.flatMap(({ doubtful, rows }) => (doubtful ? rows : [])));
  ledger.account(
    'row',
    others,
    ({ line }) => String(line),
    (row) => (labelled(row) || doubtedLines.has(String(row.line)) ? used(row) : ignored('words')),
  );
  const notes = sheets.flatMap((sheet) => sheet.notes ?? []);
  ledger.account(
    'note',
    notes,
    (text) => `«${text.slice(0, 40)}»`,
    (text) => (/\d/.test(text) ? doubted('measure.unread', { text: text.slice(0, 200) }) : ignored('words')),
  );
  const { date } = details.protocol!;
  if (date && date > today()) ledger.doubt('measure.future', { day: formatDate(date, language) });
  const given =
    sensitivity === undefined
      ? inFile
      : (sensitivityIn(sensitivity) ?? refuse('usage.invalidArgument', { name: '--sensitivity' }));
  const complete = withSensitivity(samples, given, file, ledger);
  ledger.stopOnErrors();
  if (complete.length === 0) refuse('measure.empty', {}, { file });
  const siteMhz = site.antennas.flatMap(({ transmitters }) => transmitters.map((own) => own.frequencyMhz));
  const bands = [...new Set(complete.map(({ band }) => band))];
  for (const mhz of unmeasuredMhz(bands, siteMhz)) ledger.doubt('measure.band_missing', { band: String(mhz) });

  const spread = maxOf(complete, ({ value }) => value!.spread ?? 0);
  const scaled = complete.map((sample) => atProtocolPower(sample, details.power_share ?? 1, ledger));
  const { readings, marginDb } = readingsOf(scaled, ledger);
  const current = configurationOf(site.antennas);
  const powersFor = (code: string): number[] | undefined => (code === current ? powersOf(site.antennas) : undefined);
  const entry: MeasurementEntry = {
    protocol: Object.values(details.protocol!).some(Boolean) ? details.protocol : undefined,
    uncertainty_db: Math.max(details.uncertainty_db ?? 0, spreadDb(spread), marginDb) || undefined,
    power_share: details.power_share,
    configuration: details.configuration ?? current,
    powers_w: powersFor(details.configuration ?? current),
    readings,
  };
  const index = existing.measurements?.findIndex((old) => isSame(old, entry)) ?? -1;
  const old = existing.measurements?.[index];
  // The same readings cannot have been taken twice, so they keep their antennas, and whatever the user has added.
  const merged = old && {
    ...entry,
    protocol: { ...old.protocol, ...JSON.parse(JSON.stringify(entry.protocol ?? {})) },
    uncertainty_db: entry.uncertainty_db ?? old.uncertainty_db,
    power_share: entry.power_share ?? old.power_share,
    configuration: details.configuration ?? old.configuration ?? current,
    powers_w: powersFor(details.configuration ?? old.configuration ?? current) ?? old.powers_w,
  };
  if (!details.configuration && !old?.configuration) ledger.assume('measure.as_now');
  const edits: Edit[] = [
    { path: [], key: 'measurements', append: merged ?? entry },
    ...(old ? [{ path: ['measurements'], removeItem: index }] : []),
    ...addUnconfirmed(existing, unconfirmedOf(ledger, basename(file), language)),
  ];
  const text = edited(before, edits, output);
  const changes = [{ code: 'measure.imported', params: { count: entry.readings.length, replaced: old !== undefined } }];
  return {
    text,
    before,
    changes,
    assumptions: ledger.assumptions,
    entries: () => ledger.entries,
    warnings: checkResult(text, options, (problem) => problem),
  };
}
