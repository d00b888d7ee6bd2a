import { expect, it } from 'vitest';
import { loadSite } from '../../../src/index.js';
import { antenna, codesIn, msi, SECTOR, site, siteFile } from '../../helpers.js';
import { reportText } from '../../report/text.js';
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

it('doubts a gain far under what its beamwidths give, with no file too', () => {
  // 41253 / (65° × 8°) is 19 dBi.
  const gaps = (gain_dbi) => {
    const content = withGain(gain_dbi);
    content.antennas[0].transmitters[0].pattern = SECTOR;
    return found('doubtful_gain', content).length;
  };
  expect([17.5, 13, 1.75, -17.5].map(gaps)).toEqual([0, 0, 1, 1]);
});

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

it('tells the reviewer that a confirmed figure was checked', async () => {
  const isMarked = async (confirmed) =>
    (await reportText(siteFile(withGain(11, confirmed), others))).includes('проверено, верно');
  expect([await isMarked(['gain 11']), await isMarked(['gain 12'])]).toEqual([true, false]);
});
