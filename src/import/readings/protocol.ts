/** A protocol's details, from the lines around its table or from the programme's second sheet. */

import { parseDate } from '../../base/dates.js';
import { parseNumber, roundUp, toDb } from '../../base/numbers.js';
import type { MeasurementEntry } from '../../site/schema.js';
import { DATE_MARK, type SheetRow } from '../files/grid.js';
import { textOf } from './remarks.js';
import { isBlank, unitsIn, type Value, valuesIn } from './values.js';

export interface Details extends Omit<MeasurementEntry, 'readings'> {
  siteId?: string;
  sensitivity?: Value;
}

const LABELS = {
  siteId: /^(номер объекта|site number)/i,
  configuration: /^(код конфигурации|configuration code)/i,
  calibrated_until: /^(поверка|свидетельство о поверке|срок (действия )?поверки|calibrat)/i,
  uncertainty: /^(расширенная |относительная )?(погрешность|неопредел[её]нность|uncertainty)/i,
  sensitivity: /^(порог чувств|чувствительность|нижний предел|sensitivity)/i,
  power: /^(мощность передатчиков|доля мощности|загрузка|transmitter power|power share)/i,
  number: /^(номер протокола|протокол|protocol)/i,
  date: /^(дата|date)/i,
  laboratory: /^((испытательная )?лаборатория|laboratory)/i,
  accreditation: /^(аттестат|аккредитация|accreditation)/i,
  instrument: /^(прибор|средств[оа] измерени|instrument)/i,
};
type Label = keyof typeof LABELS;

/** «Label | value», or «Label: value» in one cell. */
export function labelled({ cells }: SheetRow): { key: Label; label: string; text: string } | undefined {
  const [first, ...rest] = [...new Set(cells.map((cell) => cell.trim()).filter(Boolean))];
  const [label, ...after] = rest.length ? [first, ...rest] : (first ?? '').split(/:|(?=№)/);
  const key = (Object.keys(LABELS) as Label[]).find((name) => LABELS[name].test(label ?? ''));
  return key && { key, label, text: after.join(' ').trim() };
}

const MONTHS = 'янв фев мар апр ма[йя] июн июл авг сен окт ноя дек'
  .split(' ')
  .map((stem) => new RegExp(`^${stem}`, 'i'));

/** «15» октября 2026 as 15.10.2026. */
const inFigures = (text: string): string =>
  text.replace(
    /[«"“]?(?<!\d)(\d\d?)[»"”]?\s*(\p{L}{3,8})\.?\s*(\d{4})/gu,
    (whole, day: string, word: string, year: string) => {
      const month = MONTHS.findIndex((stem) => stem.test(word)) + 1;
      return month ? `${day}.${month}.${year}` : whole;
    },
  );

const datesIn = (text: string): string[] =>
  [...inFigures(text.replace(DATE_MARK, ' ')).matchAll(/\d{4}-\d\d-\d\d|\d\d?\.\d\d?\.\d{4}/g)].flatMap(
    ([day]) => parseDate(day) ?? [],
  );

/** The days that calibrations run until. */
const expiriesIn = (text: string): string[] =>
  text
    .split(/(?<!\p{L})(?:до|по|until)(?!\p{L})/iu)
    .slice(1)
    .flatMap((after) => datesIn(after).slice(0, 1));

const CALIBRATION = /[,;]?\s*(свидетельство о )?(поверк|calibrat).*/is;
const isAuxiliary = (text: string): boolean =>
  /метео|термо|гигро|баро|дальномер|рулетк/i.test(text) && !/п[3з]-|nbm|srm|narda|ппэ|эмп/i.test(text);

const figureIn = (text: string): number | undefined => {
  const figures = text.match(/\d+(?:[.,]\d+)?/g) ?? [];
  return figures.length ? Math.max(...figures.map((figure) => parseNumber(figure)!)) : undefined;
};

/** A share of the field strength is twice as many decibels as one of the PFD. Which it is may not be said, so it is taken as that. */
export const spreadDb = (share: number): number => roundUp(2 * toDb(1 + share), 1);

function uncertaintyDbIn(label: string, text: string): number | undefined {
  const [figure, unit] = [figureIn(text), /%|дб|db/i.exec(text) ?? /%|дб|db/i.exec(label)];
  return figure === undefined || !unit ? undefined : unit[0] === '%' ? spreadDb(figure / 100) : figure;
}

/** A cell formatted as a percentage holds 0.5 for 50 %. */
export const isBareShare = (text: string): boolean => !text.includes('%') && parseFloat(text.replace(',', '.')) <= 1;

function powerShareIn(text: string): number | undefined {
  if (/^(полн|максимальн|full)/i.test(text)) return 1;
  // Of a range, the least share scales a reading most.
  const figure = parseNumber(/^\s*(\d+(?:[.,]\d+)?)\s*(?:[-–…]\s*[\d.,]+\s*)?%?\s*$/.exec(text)?.[1] ?? '');
  if (!figure || figure > 100) return undefined;
  return isBareShare(text) ? figure : figure / 100;
}

export function sensitivityIn(text: string, label = ''): Value | undefined {
  const [unit] = [...unitsIn(text), ...unitsIn(label)];
  return unit && valuesIn(text, unit)?.[0];
}

/** A detail may be given twice, as for two instruments. */
const worst = (pick: typeof Math.max, a?: number, b?: number): number | undefined =>
  a === undefined || b === undefined ? (a ?? b) : pick(a, b);

/** `unread` is told of each line that has a known label, and a value that makes no sense for it. */
export function detailsIn(rows: SheetRow[], unread: (row: SheetRow, text: string) => void): Details {
  const details: Details = {};
  const protocol: NonNullable<Details['protocol']> = {};
  const [expiries, instruments]: string[][] = [[], []];
  for (const row of rows) {
    const { key, label = '', text = '' } = labelled(row) ?? {};
    const whole = textOf(row);
    // A list of instruments gives each its own calibration. That of a thermometer says nothing of the meter's.
    if ((!key || key === 'instrument') && isAuxiliary(whole)) continue;
    const listed = !key || key === 'instrument' ? expiriesIn(CALIBRATION.exec(whole)?.[0] ?? '') : [];
    expiries.push(...listed);
    if (!key && listed.length > 0) instruments.push(whole.replace(CALIBRATION, ''));
    if (!key || isBlank(text)) continue;
    const read = <T>(value: T | undefined): T | undefined => value ?? (unread(row, `${label}: ${text}`) as undefined);
    if (key === 'siteId' || key === 'configuration') details[key] = text;
    else if (key === 'uncertainty')
      details.uncertainty_db = worst(Math.max, details.uncertainty_db, read(uncertaintyDbIn(label, text)));
    else if (key === 'power') details.power_share = worst(Math.min, details.power_share, read(powerShareIn(text)));
    else if (key === 'sensitivity') details.sensitivity = read(sensitivityIn(text, label));
    else if (key === 'date')
      protocol.date = [protocol.date, read(datesIn(text).sort().at(-1))].filter(Boolean).sort().at(-1);
    else if (key === 'calibrated_until') expiries.push(read(expiriesIn(`${label} ${text}`).sort()[0]) ?? '');
    else if (key === 'instrument') instruments.push(listed.length ? text.replace(CALIBRATION, '') : text);
    else if (key !== 'number') protocol[key] = text;
    else {
      protocol.number = inFigures(text)
        .replace(/^№\s*/, '')
        .replace(/\s+(от|of)\s+\d.*$/, '');
      protocol.date ??= datesIn(text).at(-1);
    }
  }
  const [instrument, until] = [instruments.filter(Boolean).join('; '), expiries.sort()[0]];
  return {
    ...details,
    protocol: { ...protocol, instrument: instrument || undefined, calibrated_until: until || undefined },
  };
}
