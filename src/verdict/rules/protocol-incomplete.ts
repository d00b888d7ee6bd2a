import { isOutOfCalibration, missingKeys, protocolsInForce } from '../readings.js';
import type { FieldRule } from '../rule.js';

/** A protocol lacks its date, its calibration or the power on air. Its readings can fail a place, and clear nothing. */
export const protocolIncomplete: FieldRule<{ keys: string }> = {
  kind: 'gap',
  find: ({ site, readings }) =>
    protocolsInForce(readings())
      .filter((protocol) => missingKeys(protocol).length > 0 && !isOutOfCalibration(protocol))
      .map((protocol) => ({
        subject: { kind: 'protocol', id: protocol.number ?? null },
        values: { keys: missingKeys(protocol).join(', ') },
        path: ['measurements', site.measurements.indexOf(protocol)],
      })),
};
