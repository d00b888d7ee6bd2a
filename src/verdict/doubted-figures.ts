/** What the rules share for an antenna's figure that looks wrong. Such a doubt is settled by `confirmed`. */

import type { MessageParams } from '../base/messages.js';
import { round } from '../base/numbers.js';
import { type Problem, withoutFolders } from '../base/problem.js';
import { confirmationOf, type Topic } from '../site/confirmed.js';
import type { Transmitter } from '../site/site.js';
import type { FileRule } from './rule.js';

/** By how many decibels the field may be too low, from a warning's figures. Undefined where nothing bounds that. */
type Shortfall = (figures: Record<string, number>) => number | undefined;

export const UNBOUNDED: Shortfall = () => undefined;

/** The warning's own figures, its code, and the entry of `confirmed` that would settle it. */
export type DoubtedFigure = MessageParams & { warning: string; topic: Topic; confirmation: string };

const confirms = (confirmed: string[], topic: Topic, transmitter: Transmitter, { code }: Problem): boolean =>
  confirmed.includes(confirmationOf(topic, transmitter, code)) || confirmed.includes(topic);

/** A gap for each of these warnings about a transmitter, unless its antenna confirms that very figure, or the whole topic. */
export const doubtedFigureRule = (topic: Topic, warnings: Record<string, Shortfall>): FileRule<DoubtedFigure> => ({
  kind: 'gap',
  confirmedIn: ({ antennas }) =>
    antennas.flatMap(({ transmitters, confirmed }) =>
      transmitters.flatMap((own) =>
        own.warnings.filter((warning) => warning.code in warnings && confirms(confirmed, topic, own, warning)),
      ),
    ),
  *findInFile({ antennas }) {
    for (const [index, { id, transmitters, confirmed }] of antennas.entries()) {
      const path = ['antennas', index];
      for (const [t, transmitter] of transmitters.entries())
        for (const warning of transmitter.warnings.filter(({ code }) => code in warnings)) {
          const upToDb = warnings[warning.code](warning.params as Record<string, number>);
          const confirmation = confirmationOf(topic, transmitter, warning.code);
          if (confirms(confirmed, topic, transmitter, warning) || (upToDb !== undefined && upToDb <= 0)) continue;
          yield {
            subject: { kind: 'antenna', id },
            values: { ...withoutFolders(warning).params, warning: warning.code, topic, confirmation },
            path: [...path, 'transmitters', t],
            upToDb: upToDb && round(upToDb, 2),
            // A steered beam is settled by its ranges, which no click can give.
            fixes: warning.params.steered
              ? []
              : [{ label: 'fix_confirm', edits: [{ path, key: 'confirmed', append: confirmation }] }],
          };
        }
    }
  },
});
