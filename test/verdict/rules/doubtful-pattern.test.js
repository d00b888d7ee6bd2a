import { describe, expect, it } from 'vitest';
import { antenna, msi, SECTOR, site } from '../../helpers.js';
import { fixed, found, resultOf, verdictCase } from '../judging.js';

const doubts = (content, others) => found('doubtful_pattern', content, others).map(({ values }) => values.warning);

it('is settled for the pattern that was confirmed, and comes back for another', () => {
  const content = site({ antennas: [antenna({}, { gain_dbi: undefined, power_w: 0.1, pattern: { file: 'a.msi' } })] });
  const others = { 'a.msi': msi({ mhz: 1800 }) };
  const confirmed = fixed('doubtful_pattern', content, { others });
  expect([doubts(content, others), doubts(confirmed, others)]).toEqual([['site.frequency_differs'], []]);
  expect(doubts(confirmed, { 'a.msi': msi({ mhz: 1800, tilt: 4 }) })).toEqual(['site.frequency_differs']);
});

describe('a beam that may be steered', () => {
  const beam = ({ model, width = 65, ...own }) => {
    const pattern = { ...SECTOR, horizontal: { kind: 'sector', beamwidth_deg: width } };
    return site({
      antennas: [antenna({ model }, { frequency_mhz: 2600, gain_dbi: 17, power_w: 0.1, pattern, ...own })],
    });
  };

  it.each([
    { width: 32 },
    { model: 'ODI-065R 8T8R' },
    { model: 'AAU5613' },
    { equipment: 'AIR 6449' },
    { standard: 'NR Massive MIMO' },
    { standard: 'LTE TDD', count: 8 },
  ])('is known by %j', (sign) => expect(doubts(beam(sign))).toEqual(['site.maybe_steered']));

  it.each([
    {},
    { width: 33 },
    { model: 'AAU3910 4T4R' },
    { standard: 'GSM 8 TRX', count: 8 },
    { width: 30, frequency_mhz: 450, gain_dbi: 14 },
    { model: '64T64R', scan_azimuth_deg: [0, 0] },
  ])('is not %j', (sign) => expect(doubts(beam(sign))).toEqual([]));

  it('needs a range in both planes, and then fails the house that it was judged to miss', () => {
    const ranges = (more) =>
      verdictCase('beam-26deg', ({ antennas }) => Object.assign(antennas[0].transmitters[0], more));
    const [azimuth, tilt] = [{ scan_azimuth_deg: [-50, 50] }, { electrical_downtilt_deg: [3, 3] }];
    expect([{}, tilt, azimuth, { ...azimuth, ...tilt }].map((more) => doubts(ranges(more)))).toEqual([
      ['site.maybe_steered'],
      ['site.maybe_steered'],
      ['site.steered_tilt'],
      [],
    ]);
    expect([{}, azimuth].map((more) => resultOf(ranges(more)).status)).toEqual(['incomplete', 'fail']);
  });
});
