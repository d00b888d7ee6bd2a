import { isOutOfCalibration, protocolsInForce } from '../readings.js';
import type { FieldRule } from '../rule.js';

/** The instrument was past its calibration on the day. Its readings can fail a place, and clear nothing. */
export const calibrationExpired: FieldRule<{ date?: string }> = {
  kind: 'gap',
  find: ({ site, readings }) =>
    protocolsInForce(readings())
      .filter(isOutOfCalibration)
      .map((protocol) => ({
        subject: { kind: 'protocol', id: protocol.number ?? null },
        values: { date: protocol.calibratedUntil },
        path: ['measurements', site.measurements.indexOf(protocol)],
      })),
};
