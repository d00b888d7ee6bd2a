/** The programme of measurements: a workbook for the laboratory to fill in, and a sheet to take onto the roof. */

import type { Assessment } from '../verdict/assessment.js';
import { mayBeOverCeiling, pointName, programmeOf, type ProgrammePoint } from '../verdict/programme.js';
import { WITHIN_M } from '../exposure/readings.js';
import { formatDate } from '../base/dates.js';
import { say } from '../base/messages.js';
import { highest, RAD_PER_DEG, roundUpLevel } from '../base/numbers.js';
import type { Document } from '../document/document.js';
import type { Sheet, SheetColumn, Workbook } from '../document/workbook.js';
import { programmePlans } from '../figures/programme.js';
import { distance } from '../geometry/polygon.js';
import { configurationOf } from '../site/configuration.js';
import type { Antenna, Site } from '../site/site.js';
import { BLANK, capitalised, Format } from './format.js';
import { MarkupReader, printable } from './markup.js';
import { Phrases } from './phrases.js';
import { builtInTemplate, fill, inert } from './templates.js';

function tieOf({ position, landmark }: ProgrammePoint, { antennas }: Site, format: Format): string {
  if (landmark) return `${format.name(landmark.id)}: ${format.tie(landmark.outline, position)}`;
  const bearingOf = ({ position: [x, y] }: Antenna): number =>
    Math.atan2(position[0] - x, position[1] - y) / RAD_PER_DEG;
  // The antenna that looks most nearly at the point.
  const first = highest(antennas, (antenna) => Math.cos((bearingOf(antenna) - antenna.azimuthDeg) * RAD_PER_DEG));
  return format.phrases.get('tie_antenna', {
    value: format.fixed(distance(position, first.position), 1),
    id: first.id,
    azimuth: format.fixed(Math.round(bearingOf(first) + 360) % 360, 0),
  });
}

function protocolSheet(site: Site, word: (key: string) => string): Sheet {
  const rows: [string, string?][] = [
    ['row_site', site.id],
    ['row_configuration', configurationOf(site.antennas)],
    ['row_number'],
    ['row_date'],
    ['row_laboratory'],
    ['row_accreditation'],
    ['row_instrument'],
    ['row_calibration'],
    ['row_uncertainty'],
    ['row_sensitivity'],
    ['row_power'],
  ];
  return {
    name: word('sheet_protocol'),
    columns: [
      { title: word('column_detail'), widthLetters: 62 },
      { title: word('column_value'), widthLetters: 46, input: true },
    ],
    rows: rows.map(([key, value]) => [word(key), value ?? null]),
  };
}

export function composeProgramme(assessment: Assessment, date: string): { document: Document; workbook: Workbook } {
  const { site } = assessment;
  const { language } = site.report;
  const phrases = new Phrases(language);
  const format = new Format(site, phrases);
  const word = (key: string): string => say(language, `measure.${key}`);
  const points = programmeOf(assessment).map((point) => {
    const subject = point.place.point ?? point.place.building;
    return {
      ...point,
      name: pointName(point, language),
      at: point.position,
      where:
        capitalised(phrases.get(`place_${point.place.kind}`, { name: subject ? format.title(subject) : '' })) +
        (point.storey ? phrases.get('about_storey', { number: String(point.storey) }) : ''),
      tie: tieOf(point, site, format),
      datum: word(point.roof ? 'over_roof' : 'over_ground'),
      purpose: word(point.needed ? 'purpose_needed' : 'purpose_usual'),
    };
  });
  const column = (key: string, widthLetters: number, input = false): SheetColumn => ({
    title: word(`column_${key}`),
    widthLetters,
    input,
  });
  const readings: Sheet = {
    name: word('sheet_points'),
    columns: [
      ...Object.entries({
        point: 8,
        purpose: 14,
        place: 32,
        tie: 44,
        x: 9,
        y: 9,
        height: 9,
        datum: 12,
        forecast: 11,
        envelope: 11,
      }).map(([key, width]) => column(key, width)),
      ...['first', 'second', 'third', 'unit'].map((key) => column(key, 12, true)),
    ],
    rows: points.map(({ name, purpose, where, tie, position, heightM, datum, method, envelope }) => [
      name,
      purpose,
      where,
      tie,
      ...position,
      heightM,
      datum,
      ...[method, envelope].map(({ pfdUwCm2 }) => roundUpLevel(pfdUwCm2)),
      null,
      null,
      null,
      word(method.fieldVM === undefined ? 'unit_pfd' : 'unit_field'),
    ]),
  };
  const plans = programmePlans(points, {
    site,
    wording: phrases,
    units: format.units,
    markOf: (own) => format.mark(own),
  });
  const view = {
    name: site.name ?? site.id,
    address: site.address ?? BLANK,
    date: formatDate(date, language),
    configuration: configurationOf(site.antennas),
    within: { plan: format.given(WITHIN_M.plan), height: format.given(WITHIN_M.height) },
    frequencies: [...new Set(assessment.model.channels.map(({ transmitter }) => transmitter.frequencyMhz))]
      .sort((a, b) => a - b)
      .map((mhz) => format.given(mhz))
      .join('; '),
    anyNeeded: points.some(({ needed }) => needed),
    overCeiling: points.flatMap((point) => (mayBeOverCeiling(assessment.model, point) ? point.name : [])).join(', '),
    fails: assessment.status === 'fail',
    points: points.map(({ name, where, tie, heightM, datum, method, envelope }) => ({
      name,
      where,
      tie,
      height: `${format.fixed(heightM, 1)} ${datum}`,
      method: format.reading(method),
      envelope: format.reading(envelope),
    })),
    plan: 'plan0',
    parts: plans.slice(1).map((_, i) => `plan${i + 1}`),
  };
  const reader = new MarkupReader(phrases, (name) => plans[Number(name.slice('plan'.length))]);
  const title = printable(`${word('title')}. ${view.name}`);
  return {
    document: {
      language,
      title,
      date,
      footer: title,
      pageWords: [phrases.get('page_before'), phrases.get('page_between')],
      blocks: reader.read([fill(builtInTemplate(language, 'programme/sheet'), inert(view))]),
    },
    workbook: { date, sheets: [readings, protocolSheet(site, word)] },
  };
}
