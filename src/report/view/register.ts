/** Every building once: for the annex, and for the spreadsheet beside the report. */

import type { FieldValue } from '../../exposure/model.js';
import { isJudged, type Place } from '../../exposure/places.js';
import { highest, round, roundDown, roundUpLevel } from '../../base/numbers.js';
import type { SheetCell, Workbook } from '../../document/workbook.js';
import { distanceToAntennasM } from '../../site/antennas.js';
import type { Building } from '../../site/site.js';
import { NONE } from '../format.js';
import type { View, ViewContext } from './context.js';

interface Entry extends Partial<Record<Place['kind'] | 'worst' | 'envelope', FieldValue>> {
  building: Building;
  awayM: number;
  result: string;
  passes: boolean;
}

function entryOf(building: Building, { site, assessment, selection, wording }: ViewContext): Entry {
  const outcomes = selection.outcomesAt(building);
  const names = (reasons: { id: string | null }[]): boolean => reasons.some(({ id }) => id === building.id);
  const statuses: [string, boolean][] = [
    ['fail', outcomes.some(({ status }) => status === 'fail')],
    ['gap', names(assessment.gaps)],
    ['measure', outcomes.some(({ status }) => status === 'measure')],
    ['conditional', names(assessment.conditions)],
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
    passes: status === 'pass' || status === 'not_judged',
  };
}

export function registerView(context: ViewContext): View {
  const { site, format, selection } = context;
  const figure = (reading: FieldValue | undefined): string => (reading ? format.inUnits(reading) : NONE);
  return {
    count: String(site.buildings.length),
    partlyShown: selection.shown.size < site.buildings.length,
    rows: site.buildings.map((building) => {
      const { awayM, roof, facade, envelope, result, passes } = entryOf(building, context);
      return {
        id: building.id,
        name: building.name ?? NONE,
        use: format.keyword('use', building.use) ?? NONE,
        ground: site.terrain || building.groundM !== 0 ? format.given(building.groundM, 1) : NONE,
        height: format.given(building.heightM) + (building.heightAssumed ? '*' : ''),
        distance: awayM ? format.down(awayM, awayM < 100 ? 1 : 0) : NONE,
        roof: figure(roof),
        roofForStaff: building.roofAccess === 'restricted',
        roofClosed: building.roofAccess === 'none',
        facade: figure(facade),
        envelope: figure(envelope),
        result,
        passes,
      };
    }),
  };
}

const WIDTHS_LETTERS = [12, 34, 16, 9, 11, 12, 16, 12, 12, 13, 13, 11, 9, 9, 8, 18];

export function buildingsWorkbook(context: ViewContext): Workbook {
  const { site, format, wording, date } = context;
  const level = (value: number | undefined): SheetCell => (value === undefined ? null : roundUpLevel(value));
  const rows = site.buildings.map((building): SheetCell[] => {
    const { awayM, roof, facade, indoors, worst, envelope, result } = entryOf(building, context);
    return [
      building.id,
      building.name ?? null,
      format.keyword('use', building.use) ?? null,
      building.heightM,
      building.heightAssumed ? wording.get('yes') : null,
      roundDown(awayM, 1),
      format.keyword('access', building.roofAccess)!,
      ...[roof, facade, indoors].map((reading) => level(reading?.pfdUwCm2)),
      level(worst?.ratio),
      level(envelope?.ratio),
      ...[0, 1, 2].map((axis) => (worst ? round(worst.at[axis], 1) : null)),
      result,
    ];
  });
  const titles = wording.get('sheet_building_columns').split('|');
  const columns = WIDTHS_LETTERS.map((widthLetters, c) => ({ title: titles[c] ?? '', widthLetters }));
  return { date, sheets: [{ name: wording.get('sheet_buildings'), columns, rows }] };
}
