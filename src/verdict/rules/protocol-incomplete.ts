import type { Measurement } from '../../site/site.js';
import type { Path } from '../../yaml/edit.js';
import { isOutOfCalibration, missingKeys, protocolsInForce } from '../readings.js';
import type { FieldRule, Fix } from '../rule.js';

/** Dates are typed in the protocol's form. */
const fixesFor = (protocol: Measurement, path: Path): Fix[] => [
  ...(protocol.powerShare === undefined ? [{ label: 'fix_power_share', path, key: 'power_share', also: [] }] : []),
  { label: 'fix_text' },
];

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
        fixes: fixesFor(protocol, ['measurements', site.measurements.indexOf(protocol)]),
      })),
};
