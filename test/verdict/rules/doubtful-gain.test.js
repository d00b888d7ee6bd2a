import { expect, it } from 'vitest';
import { loadSite } from '../../../src/index.js';
import { antenna, codesIn, msi, site, siteFile } from '../../helpers.js';
import { fixed, found } from '../judging.js';

const others = { 'a.msi': msi() };
const withGain = (gain_dbi, confirmed, power_w = 100) =>
  site({
    antennas: [antenna({ confirmed }, { power_w, gain_dbi, pattern: { file: 'a.msi' } })],
    points: [{ id: 'T', position: [0, 20], height_m: 25 }],
  });
const isDoubted = (...args) => found('doubtful_gain', withGain(...args), others).length > 0;

it("doubts a gain under its pattern file's, where the difference could matter", () =>
  expect([isDoubted(11), isDoubted(17), isDoubted(11, undefined, 1)]).toEqual([true, false, false]));

it('is settled for the figure that was confirmed, and comes back for another', () => {
  const { confirmed } = fixed('doubtful_gain', withGain(11), { others }).antennas[0];
  expect(confirmed).toEqual(['gain 11']);
  expect([isDoubted(11, confirmed), isDoubted(11, ['gain 11,0']), isDoubted(1.1, confirmed)]).toEqual([
    false,
    false,
    true,
  ]);
});

it('still takes a bare topic, with a reminder, and refuses an entry that is neither', () => {
  expect(isDoubted(1.1, ['gain'])).toBe(false);
  expect(loadSite(siteFile(withGain(11, ['gain']), others)).warnings.map(({ code }) => code)).toContain(
    'site.untied_confirmed',
  );
  for (const entry of ['gian', 'gain eleven', '5'])
    expect(codesIn(withGain(17, [entry]), others)).toEqual(['site.bad_confirmed']);
});
