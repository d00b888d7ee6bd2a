/** Every building once: for the annex, and for the spreadsheet beside the report. */

import type { FieldValue } from '../../exposure/model.js';
import { isJudged, type Place } from '../../exposure/places.js';
import { highest, round, roundDown, roundUpLevel } from '../../base/numbers.js';
import type { SheetCell, Workbook } from '../../document/workbook.js';
import { distanceToAntennasM } from '../../site/antennas.js';
import type { Building } from '../../site/site.js';
import { isPlaceToMeasure } from '../../verdict/reason-lines.js';
import { NONE } from '../format.js';
import { capped, type View, type ViewContext } from './context.js';
import { buildingView } from './surroundings.js';

interface Entry extends Partial<Record<Place['kind'] | 'worst' | 'envelope', FieldValue>> {
  building: Building;
  awayM: number;
  result: string;
  toMeasure: boolean;
  passes: boolean;
}

function entryOf(building: Building, { site, assessment, selection, wording }: ViewContext): Entry {
  const outcomes = selection.outcomesAt(building);
  const names = (reasons: { id: string | null }[]): boolean => reasons.some(({ id }) => id === building.id);
  const statuses: [string, boolean][] = [
    ['fail', outcomes.some(({ status }) => status === 'fail')],
    ['unproven', outcomes.some(({ unsure }) => unsure)],
    ['gap', names(assessment.gaps)],
    ['conditional', names(assessment.conditions.filter((reason) => !isPlaceToMeasure(reason)))],
    ['pass', outcomes.some(({ place }) => isJudged(place))],
  ];
  const [status] = statuses.find(([, holds]) => holds) ?? ['not_judged'];
  const worstBy = (basis: 'method' | 'envelope'): FieldValue | undefined =>
    outcomes.length ? highest(outcomes, (outcome) => outcome[basis].worst.ratio)[basis].worst : undefined;
  return {
    ...Object.fromEntries(outcomes.map(({ place, method }) => [place.kind, method.worst])),
    building,
    worst: worstBy('method'),
    envelope: worstBy('envelope'),
    awayM: distanceToAntennasM(site, building),
    result: wording.get(`status_${status}`),
    toMeasure: outcomes.some((own) => own.status === 'measure'),
    passes: status === 'pass' || status === 'not_judged',
  };
}

const MOST_ROWS = 160;

export function registerView(context: ViewContext): View {
  const { site, format, selection } = context;
  const figure = (reading: FieldValue | undefined): string => (reading ? format.inUnits(reading) : NONE);
  const entries = site.buildings.map((building) => entryOf(building, context));
  const rank = ({ passes, worst }: Entry): number => (worst?.ratio ?? 0) + (passes ? 0 : 1e9);
  const listed = new Set(
    capped(
      entries.toSorted((a, b) => rank(b) - rank(a)),
      MOST_ROWS,
      context,
    ),
  );
  return {
    count: String(site.buildings.length),
    partlyShown: selection.shown.size < site.buildings.length,
    anyRestricted: site.buildings.some(({ roofAccess }) => roofAccess !== 'public'),
    cutTo: listed.size < entries.length && String(listed.size),
    rows: entries
      .filter((entry) => listed.has(entry))
      .map(({ building, roof, facade, envelope, result, passes }) => ({
        ...buildingView(building, context),
        ground: site.terrain || building.groundM !== 0 ? format.given(building.groundM, 1) : NONE,
        roof: figure(roof),
        roofForStaff: building.roofAccess === 'restricted',
        roofClosed: building.roofAccess === 'none',
        facade: figure(facade),
        envelope: figure(envelope),
        result,
        passes,
      })),
  };
}

const WIDTHS_LETTERS = [12, 34, 16, 9, 11, 12, 16, 12, 12, 13, 13, 11, 9, 9, 8, 18, 34, 8, 16];

export function buildingsWorkbook(context: ViewContext): Workbook {
  const { site, format, wording, date } = context;
  const level = (value: number | undefined): SheetCell => (value === undefined ? null : roundUpLevel(value));
  const rows = site.buildings.map((building): SheetCell[] => {
    const { awayM, roof, facade, indoors, worst, envelope, result, passes, toMeasure } = entryOf(building, context);
    return [
      format.mark(building),
      building.name ?? null,
      format.use(building) ?? null,
      building.heightM,
      building.heightAssumed ? wording.get('yes') : null,
      roundDown(awayM, 1),
      format.keyword('access', building.roofAccess)!,
      ...[roof, facade, indoors].map((reading) => level(reading?.pfdUwCm2)),
      level(worst?.ratio),
      level(envelope?.ratio),
      ...[0, 1, 2].map((axis) => (worst ? round(worst.at[axis], 1) : null)),
      passes && toMeasure ? wording.get('status_measure') : result,
      building.address ?? null,
      building.storeys ?? null,
      building.id,
    ];
  });
  const titles = ['sheet_building_columns', 'sheet_more_columns'].map((key) => wording.get(key).split('|'));
  const columns = WIDTHS_LETTERS.map((widthLetters, c) => ({ title: titles.flat()[c] ?? '', widthLetters }));
  return { date, sheets: [{ name: wording.get('sheet_buildings'), columns, rows }] };
}
