/** A protocol's details, from the lines around its table or from the programme's second sheet. */

import { parseDate } from '../../base/dates.js';
import { parseNumber, roundUp, toDb } from '../../base/numbers.js';
import type { MeasurementEntry } from '../../site/schema.js';
import { DATE_MARK, type SheetRow } from '../files/grid.js';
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
  instrument: /^(прибор|средство измерени|instrument)/i,
};
type Label = keyof typeof LABELS;

/** «Label | value», or «Label: value» in one cell. */
export function labelled({ cells }: SheetRow): { key: Label; label: string; text: string } | undefined {
  const [first, ...rest] = [...new Set(cells.map((cell) => cell.trim()).filter(Boolean))];
  const [label, ...after] = rest.length ? [first, ...rest] : (first ?? '').split(/:|(?=№)/);
  const key = (Object.keys(LABELS) as Label[]).find((name) => LABELS[name].test(label ?? ''));
  return key && { key, label, text: after.join(' ').trim() };
}

const datesIn = (text: string): string[] =>
  [...text.replace(DATE_MARK, ' ').matchAll(/\d{4}-\d\d-\d\d|\d\d?\.\d\d?\.\d{4}/g)].flatMap(
    ([day]) => parseDate(day) ?? [],
  );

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

function powerShareIn(text: string): number | undefined {
  if (/^(полн|максимальн|full)/i.test(text)) return 1;
  // Of a range, the least share scales a reading most.
  const figure = parseNumber(/^\s*(\d+(?:[.,]\d+)?)\s*(?:[-–…]\s*[\d.,]+\s*)?%?\s*$/.exec(text)?.[1] ?? '');
  if (!figure || figure > 100) return undefined;
  // A cell formatted as a percentage holds 0.5 for 50 %.
  return figure <= 1 && !text.includes('%') ? figure : figure / 100;
}

export function sensitivityIn(text: string, label = ''): Value | undefined {
  const [unit] = [...unitsIn(text), ...unitsIn(label)];
  return unit && valuesIn(text, unit)?.[0];
}

/** `unread` is told of each line that has a known label, and a value that makes no sense for it. */
export function detailsIn(rows: SheetRow[], unread: (row: SheetRow, text: string) => void): Details {
  const details: Details = {};
  const protocol: NonNullable<Details['protocol']> = {};
  for (const row of rows) {
    const { key, label = '', text = '' } = labelled(row) ?? {};
    if (!key || isBlank(text)) continue;
    const read = <T>(value: T | undefined): T | undefined => value ?? (unread(row, `${label}: ${text}`) as undefined);
    if (key === 'siteId' || key === 'configuration') details[key] = text;
    else if (key === 'uncertainty') details.uncertainty_db = read(uncertaintyDbIn(label, text));
    else if (key === 'power') details.power_share = read(powerShareIn(text));
    else if (key === 'sensitivity') details.sensitivity = read(sensitivityIn(text, label));
    else if (key === 'date')
      protocol.date = [protocol.date, read(datesIn(text).sort().at(-1))].filter(Boolean).sort().at(-1);
    else if (key === 'calibrated_until')
      protocol[key] = read(
        datesIn(
          `${label} ${text}`
            .split(/(?<!\p{L})(?:до|по|until)(?!\p{L})/iu)
            .slice(1)
            .join(),
        ).at(-1),
      );
    else if (key !== 'number') protocol[key] = text;
    else {
      protocol.number = text.replace(/^№\s*/, '').replace(/\s+(от|of)\s+\d.*$/, '');
      protocol.date ??= datesIn(text).at(-1);
    }
  }
  return { ...details, protocol };
}
