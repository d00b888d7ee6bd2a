/** A result in a few lines for the terminal. */

import type {
  Result,
  ResultPlace,
  ResultPoint,
  ResultReading,
  ResultRemedies,
  ResultRoof,
} from '../verdict/contract.js';
import { listOtherReasons, programmeLines, reasonLines } from '../verdict/reason-lines.js';
import { reasonLine, type Reasons, wordReached, wordStatus, wordSteps, wordTime } from '../verdict/wording.js';
import type { MessageParams } from '../base/messages.js';
import { isNear, WITHIN_M } from '../exposure/readings.js';
import { distanceInSpace, type Point3 } from '../geometry/polygon.js';
import { highest, round, roundDown, roundUp, roundUpLevel } from '../base/numbers.js';
import type { Detail } from '../report/detail.js';
import { EXIT, type ExitCode, type Terminal } from './terminal.js';

type Line = [code: string, params: MessageParams];

const asReason = (text: string): Line => ['cli.reason', { text }];

export const linesOfReasons = (reasons: Partial<Reasons>, { language }: Terminal, indent = ''): Line[] =>
  reasonLines(reasons, language).map((text) => asReason(indent + text));

function remedyLines({ options }: ResultRemedies, { language }: Terminal): Line[][] {
  return options.map((option, i): Line[] => {
    const further = option.without_measurement;
    const own: Line = [
      'cli.remedy',
      { number: i + 1, steps: wordSteps(option.steps, language), reached: wordReached(option, language) },
    ];
    if (!option.needs_measurement) return [own];
    if (!further) return [own, ['cli.remedy_no_further', {}]];
    return [
      own,
      [
        'cli.remedy_further',
        { steps: wordSteps(further.steps, language), status: wordStatus(further.status, language) },
      ],
    ];
  });
}

function fenceLines({ fence }: ResultRoof, { language }: Terminal): Line[] {
  if (!fence || fence.permitted_hours === null) return [];
  const params = {
    outlines: JSON.stringify(fence.closed_areas).replaceAll(',', ', '),
    area: roundUp(fence.area_m2, 0),
    time: wordTime(fence.permitted_hours, language),
    envelopeTime: wordTime(fence.envelope_permitted_hours!, language),
  };
  return [['cli.fence', params]];
}

function placeParams(
  { verdict, max, body_max, needs_measurement, envelope_max }: ResultPlace,
  terminal: Terminal,
): MessageParams {
  const lowerDown = roundUpLevel(body_max.ratio) > roundUpLevel(max.ratio);
  return {
    verdict: terminal.say(`cli.verdict_${verdict === 'pass' && needs_measurement ? 'measure' : verdict}`),
    level: terminal.say('cli.level', {
      pfd: roundUpLevel(max.pfd_uw_cm2),
      field: max.e_v_m && roundUpLevel(max.e_v_m),
      ratio: roundUpLevel(max.ratio),
      x: round(max.x_m, 1),
      y: round(max.y_m, 1),
      z: round(max.z_m, 1),
      body: lowerDown ? roundUpLevel(body_max.pfd_uw_cm2) : undefined,
      bodyZ: round(body_max.z_m, 1),
      envelope: roundUpLevel(envelope_max!.pfd_uw_cm2),
    }),
  };
}

function zoneLines({ zones }: Result): Line[] {
  const extent = (lengthM: number, lowestM: number | null): MessageParams => ({
    length: roundUp(lengthM, 1),
    lowest: lowestM ? roundDown(lowestM, 1) : undefined,
  });
  return [
    ['cli.zone_overall', extent(zones.greatest_length_m, zones.lowest_height_m)],
    ...zones.restriction.map((zone): Line => [
      'cli.zone',
      { id: zone.antenna, azimuth: zone.azimuth_deg, ...extent(zone.length_m, zone.lowest_height_m) },
    ]),
  ];
}

/** The lines of each roof, façade and point: failures, then what must be measured, then by level. */
function placeLines(result: Result, terminal: Terminal): Line[][] {
  const forStaff = new Set(result.conditions.flatMap(({ code, id }) => (code === 'staff_point' ? id : [])));
  const entry = (place: ResultPlace, code: string, params: MessageParams, more: Line[] = []): [ResultPlace, Line[]] => [
    place,
    [[code, { ...placeParams(place, terminal), ...params }], ...more],
  ];
  const roofParams = (roof: ResultRoof): MessageParams => ({
    id: roof.building,
    restricted: roof.access === 'restricted',
    limited: roof.envelope_permitted_hours <= 24,
    envelopeTime: wordTime(roof.envelope_permitted_hours, terminal.language),
    time: wordTime(roof.permitted_hours, terminal.language),
  });
  const severity = ({ verdict, needs_measurement: measure, envelope_max: envelope }: ResultPlace): number =>
    verdict === 'fail' ? 3 : measure ? 2 : Number(envelope!.ratio > 1);
  return [
    ...result.roofs.map((roof) => entry(roof, 'cli.roof', roofParams(roof), fenceLines(roof, terminal))),
    ...result.buildings.flatMap(({ building: id, facade }) =>
      facade?.judged ? [entry(facade, 'cli.facade', { id })] : [],
    ),
    ...result.buildings.flatMap(({ building: id, storeys = [] }) =>
      storeys
        .filter((own) => own.envelope_max)
        .map((own) =>
          entry(own, `cli.storey_${own.kind}`, {
            id,
            floor: own.floor_m,
            ...(own.verdict === 'pass' && own.body_max.ratio > 1 && { verdict: terminal.say('cli.verdict_shielded') }),
          }),
        ),
    ),
    ...result.points.map((point) => entry(point, 'cli.point', { id: point.id, restricted: forStaff.has(point.id) })),
  ]
    .sort(([a], [b]) => severity(b) - severity(a) || b.body_max.ratio - a.body_max.ratio)
    .map(([, lines]) => lines);
}

function readingLines({ readings }: Result): Line[] {
  const idsOf = (test: (reading: ResultReading) => boolean): string =>
    [...new Set(readings.filter(test).map(({ id }) => id))].slice(0, 8).join(', ');
  const [unsure, above] = [idsOf(({ result }) => result === 'unsure'), idsOf(({ above_envelope: higher }) => higher)];
  const count = readings.filter(({ result }) => result !== 'lapsed').length;
  return readings.length ? [['measure.summary', { count, lapsed: readings.length - count, unsure, above }]] : [];
}

/** A reading farther off than this was not meant for the point. */
const MEANT_WITHIN_M = 5;

/** Tells why a point is still open though it seems to have been measured. */
function missedLines({ readings, measurement_points: points }: Result): Line[] {
  const spotOf = ({ x_m, y_m, z_m }: ResultPoint): Point3 => [x_m, y_m, z_m];
  const current = readings.filter(({ result }) => result !== 'lapsed');
  if (current.length === 0) return [];
  return points.map(spotOf).flatMap(([x, y, z]): Line[] => {
    const offM = (reading: ResultPoint): number => distanceInSpace(spotOf(reading), [x, y, z]);
    const nearest = highest(current, (reading) => -offM(reading));
    if (isNear(spotOf(nearest), [x, y, z]) || offM(nearest) > MEANT_WITHIN_M) return [];
    const [plan, height] = [Math.hypot(nearest.x_m - x, nearest.y_m - y), Math.abs(nearest.z_m - z)];
    const allowed = { mostPlan: WITHIN_M.plan, mostHeight: WITHIN_M.height };
    return [['measure.missed', { id: nearest.id, plan: round(plan, 2), height: round(height, 2), ...allowed }]];
  });
}

const SCREEN_LINES = 23;
/** What is left of each list when all of them do not fit. */
const ON_SCREEN = { reasons: 4, placeLines: 4, zoneLines: 5, remedyLines: 4 };

/** The first whole entries that fit in so many lines, and the count of the rest. */
function firstOf(entries: Line[][], mostLines: number): Line[] {
  let lines = 0;
  const count = entries.findIndex((entry) => (lines += entry.length) > mostLines);
  return count < 0
    ? entries.flat()
    : [...entries.slice(0, count).flat(), ['cli.more', { count: entries.length - count }]];
}

export function verdictLines(result: Result, terminal: Terminal, detail: Detail): Line[] {
  const reasons = listOtherReasons(result).map((entry) => [asReason(reasonLine(entry, terminal.language))]);
  const [places, zones] = [placeLines(result, terminal), zoneLines(result)];
  const remedies = result.remedies ? remedyLines(result.remedies, terminal) : [];
  const linesWithin = (most: typeof ON_SCREEN | undefined): Line[] => [
    [`cli.site_${result.status}`, { id: result.site_id }],
    ...firstOf(reasons, most?.reasons ?? Infinity),
    ...programmeLines(result, terminal.language).map(asReason),
    ...readingLines(result),
    ...missedLines(result).slice(0, 2),
    ['cli.places', {}],
    ...firstOf(places, most?.placeLines ?? Infinity),
    ['cli.ground', { ...placeParams(result.ground, terminal), required: result.zones.szz_required }],
    ...(most && zones.length > most.zoneLines ? zones.slice(0, 1) : zones),
    result.remedies
      ? ['cli.remedies', { any: remedies.length > 0 }]
      : ['cli.margin', { margin: roundDown(result.margin_db, 1) }],
    ...firstOf(remedies, most?.remedyLines ?? Infinity),
  ];
  const whole = linesWithin(undefined);
  return detail === 'full' || whole.length <= SCREEN_LINES ? whole : linesWithin(ON_SCREEN);
}

export const exitCodeOf = (result: Result, strict: boolean | undefined): ExitCode =>
  strict && result.verdict === 'fail' ? EXIT.failed : EXIT.done;
