/** A result in a few lines for the terminal. */

import type { Result, ResultPoint } from '../assess/result.js';
import type { MessageParams } from '../base/messages.js';
import { round, roundDown, roundUp } from '../base/numbers.js';
import { EXIT, type ExitCode, type Terminal } from './terminal.js';

export const shownMaximum = (value: number): number => roundUp(value, value < 0.1 ? 3 : 2);

export function verdictLines(result: Result, terminal: Terminal): [code: string, params: MessageParams][] {
  const place = ({ verdict, max }: { verdict: string; max: ResultPoint }): MessageParams => ({
    verdict: terminal.say(`cli.verdict_${verdict}`),
    level: terminal.say('cli.level', {
      pfd: shownMaximum(max.pfd_uw_cm2),
      ratio: shownMaximum(max.ratio),
      x: round(max.x_m, 2),
      y: round(max.y_m, 2),
      z: round(max.z_m, 2),
    }),
  });
  return [
    [`cli.site_${result.verdict}`, { id: result.site_id }],
    ...result.roofs.map((roof): [string, MessageParams] => [
      'cli.roof',
      {
        ...place(roof),
        id: roof.building,
        restricted: roof.access === 'restricted',
        limited: roof.permitted_hours <= 24,
        hours: roundDown(roof.permitted_hours, 2),
      },
    ]),
    ['cli.ground', place(result.ground)],
  ];
}

export const exitCodeOf = (result: Result, strict: boolean | undefined): ExitCode =>
  strict && result.verdict === 'fail' ? EXIT.failed : EXIT.done;
