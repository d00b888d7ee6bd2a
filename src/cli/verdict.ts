/** A result in a few lines for the terminal. */

import type { Result, ResultPlace, ResultRemedies } from '../assess/contract.js';
import type { MessageParams } from '../base/messages.js';
import { round, roundDown, roundUp, roundUpLevel } from '../base/numbers.js';
import { EXIT, type ExitCode, type Terminal } from './terminal.js';

type Line = [code: string, params: MessageParams];

function remedyLines(remedies: ResultRemedies, terminal: Terminal): Line[] {
  const powers = remedies.power?.map(({ antenna, frequency_mhz, power_w }) =>
    terminal.say('cli.power', { antenna, frequency_mhz, power_w }),
  );
  const roofs = remedies.restricted_access?.map(({ building, stay_hours }) =>
    terminal.say('cli.stay', { building, hours: roundDown(stay_hours, 2) }),
  );
  return [
    ['cli.remedies', { antennas: remedies.antennas.join(', ') }],
    ['cli.remedy_power', { value: powers?.join('; ') }],
    ['cli.remedy_height', { value: remedies.extra_height_m ?? undefined }],
    ['cli.remedy_tilt', { value: remedies.downtilt_change_deg ?? undefined }],
    ['cli.remedy_access', { value: roofs?.join('; ') }],
  ];
}

export function verdictLines(result: Result, terminal: Terminal): Line[] {
  const place = ({ verdict, max, needs_measurement, envelope_max }: ResultPlace): MessageParams => ({
    verdict: terminal.say(`cli.verdict_${verdict === 'pass' && needs_measurement ? 'measure' : verdict}`),
    level: terminal.say('cli.level', {
      pfd: roundUpLevel(max.pfd_uw_cm2),
      ratio: roundUpLevel(max.ratio),
      x: round(max.x_m, 2),
      y: round(max.y_m, 2),
      z: round(max.z_m, 2),
      envelope: roundUpLevel(envelope_max!.pfd_uw_cm2),
    }),
  });
  return [
    [
      `cli.site_${result.verdict === 'pass' && result.incomplete ? 'incomplete' : result.verdict}`,
      { id: result.site_id, measure: result.needs_measurement },
    ],
    ...result.roofs.map((roof): Line => [
      'cli.roof',
      {
        ...place(roof),
        id: roof.building,
        restricted: roof.access === 'restricted',
        limited: roof.envelope_permitted_hours <= 24,
        envelopeHours: roundDown(roof.envelope_permitted_hours, 2),
        hours: roundDown(roof.permitted_hours, 2),
      },
    ]),
    ...result.buildings.flatMap(({ building, facade }): Line[] =>
      facade?.judged ? [['cli.facade', { ...place(facade), id: building }]] : [],
    ),
    ...result.points.map((point): Line => ['cli.point', { ...place(point), id: point.id }]),
    ['cli.ground', { ...place(result.ground), required: result.zones.szz_required }],
    ...result.zones.restriction.map((zone): Line => [
      'cli.zone',
      {
        id: zone.antenna,
        azimuth: zone.azimuth_deg,
        length: roundUp(zone.length_m, 1),
        lowest: zone.lowest_height_m ? roundDown(zone.lowest_height_m, 1) : undefined,
      },
    ]),
    ...(result.remedies
      ? remedyLines(result.remedies, terminal)
      : [['cli.margin', { margin: roundDown(result.margin_db, 1) }] as Line]),
  ];
}

export const exitCodeOf = (result: Result, strict: boolean | undefined): ExitCode =>
  strict && result.verdict === 'fail' ? EXIT.failed : EXIT.done;
