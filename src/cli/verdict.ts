/** A result in a few lines for the terminal. */

import type { Result, ResultPlace, ResultRemedies, ResultRoof } from '../assess/contract.js';
import {
  listReasons,
  reasonLine,
  type Reasons,
  wordReached,
  wordStatus,
  wordSteps,
  wordTime,
} from '../assess/wording.js';
import type { MessageParams } from '../base/messages.js';
import { round, roundDown, roundUp, roundUpLevel } from '../base/numbers.js';
import { EXIT, type ExitCode, type Terminal } from './terminal.js';

type Line = [code: string, params: MessageParams];

export const reasonLines = (reasons: Partial<Reasons>, { language }: Terminal, indent = ''): Line[] =>
  listReasons(reasons).map((entry) => ['cli.reason', { text: indent + reasonLine(entry, language) }]);

function remedyLines({ options }: ResultRemedies, { language }: Terminal): Line[] {
  const lines = options.flatMap((option, i): Line[] => {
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
  return [['cli.remedies', { any: options.length > 0 }], ...lines];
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
      x: round(max.x_m, 2),
      y: round(max.y_m, 2),
      z: round(max.z_m, 2),
      body: lowerDown ? roundUpLevel(body_max.pfd_uw_cm2) : undefined,
      bodyZ: round(body_max.z_m, 2),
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

export function verdictLines(result: Result, terminal: Terminal): Line[] {
  const place = (found: ResultPlace): MessageParams => placeParams(found, terminal);
  const forStaff = new Set(result.conditions.flatMap(({ code, id }) => (code === 'staff_point' ? id : [])));
  return [
    [`cli.site_${result.status}`, { id: result.site_id }],
    ...reasonLines(result, terminal),
    ['cli.places', {}],
    ...result.roofs.flatMap((roof): Line[] => [
      [
        'cli.roof',
        {
          ...place(roof),
          id: roof.building,
          restricted: roof.access === 'restricted',
          limited: roof.envelope_permitted_hours <= 24,
          envelopeHours: roundDown(roof.envelope_permitted_hours, 2),
          hours: roundDown(roof.permitted_hours, 2),
        },
      ],
      ...fenceLines(roof, terminal),
    ]),
    ...result.buildings.flatMap(({ building, facade }): Line[] =>
      facade?.judged ? [['cli.facade', { ...place(facade), id: building }]] : [],
    ),
    ...result.points.map((point): Line => [
      'cli.point',
      { ...place(point), id: point.id, restricted: forStaff.has(point.id) },
    ]),
    ['cli.ground', { ...place(result.ground), required: result.zones.szz_required }],
    ...zoneLines(result),
    ...(result.remedies
      ? remedyLines(result.remedies, terminal)
      : [['cli.margin', { margin: roundDown(result.margin_db, 1) }] as Line]),
  ];
}

export const exitCodeOf = (result: Result, strict: boolean | undefined): ExitCode =>
  strict && result.verdict === 'fail' ? EXIT.failed : EXIT.done;
