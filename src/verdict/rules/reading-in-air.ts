import { round, roundUpLevel } from '../../base/numbers.js';
import { givesPresentLevel } from '../readings.js';
import type { FieldRule } from '../rule.js';

/** A reading is over the public limit at a spot where the site has no roof, façade or ground. A building may be missing. */
export const readingInAir: FieldRule<{ ratio: number; z: number }> = {
  kind: 'gap',
  find: ({ site, readings }) =>
    readings()
      .filter((own) => own.places.length === 0 && own.level.ratio > 1 && givesPresentLevel(own))
      .map(({ reading, protocol, level }) => ({
        subject: { kind: 'reading', id: reading.id },
        values: { ratio: roundUpLevel(level.ratio), z: round(reading.zM, 1) },
        at: level.at,
        path: ['measurements', site.measurements.indexOf(protocol), 'readings', protocol.readings.indexOf(reading)],
      })),
};
