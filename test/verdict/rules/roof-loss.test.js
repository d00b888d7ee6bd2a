import { expect, it } from 'vitest';
import { dB } from '../../helpers.js';
import { atPoints, fixed, found, resultOf, verdictCase, withProtocols } from '../judging.js';

it('gives the loss that the method needs, and that with which nothing is left to measure', () => {
  const content = verdictCase('slab-db');
  const [{ values }] = found('roof_loss', content);
  expect(values.needed_db - dB(values.ratio)).toBeCloseTo(0.05, 1);
  const withLoss = (answer) => resultOf(fixed('roof_loss', content, { label: 'fix_loss', answer }));
  const [byMethod, byEnvelope] = [values.needed_db, values.envelope_needed_db];
  expect([byMethod - 0.1, byMethod].map((db) => withLoss(db).status)).toEqual(['fail', 'conditional']);
  expect([byEnvelope - 0.2, byEnvelope].map((db) => withLoss(db).buildings[0].indoors.needs_measurement)).toEqual([
    true,
    false,
  ]);
});

it('has points under both antennas, and is lifted only when all are cleared', () => {
  const content = verdictCase('slab-db');
  const readings = atPoints(content, { pfd_uw_cm2: 1 });
  const [west, east] = [true, false].map((isWest) => readings.filter(({ position: [x] }) => x < 45 === isWest));
  expect(
    [west, east, readings].map((own) => found('roof_loss', withProtocols(content, { readings: own })).length),
  ).toEqual([1, 1, 0]);
});

it("is settled by the slab's structure, which it names", () => {
  const content = verdictCase('slab-db');
  expect(found('roof_loss', content)[0].message).toContain('roof_structure');
  const withSlab = (answer) => resultOf(fixed('roof_loss', content, { answer }));
  expect(withSlab('concrete').buildings[0].indoors).toMatchObject({ needs_measurement: false, loss_needed_db: null });
  expect(withSlab('wood').failures).toMatchObject([{ code: 'public_limit', values: { place: 'indoors' } }]);
});
