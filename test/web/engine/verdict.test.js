import { expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { applyEdits } from '../../../src/edit/text.js';
import { assessSite } from '../../../src/pipeline.js';
import { verdictOf } from '../../../src/web/engine/verdict.js';
import { antenna, host, load, site } from '../../helpers.js';
import { resultOf, roofAt, verdictCase } from '../../verdict/judging.js';

const shown = (content) => verdictOf(assessSite(load(content)).assessment, 'en');

it('selects the subject of a finding by its kind, where a building, an antenna and a point share an id', () => {
  const content = roofAt(
    50,
    { id: 'A1', roof_access: 'none' },
    { points: [{ id: 'A1', position: [0, 0.5], height_m: 25, limits: 'staff' }] },
  );
  Object.assign(content.antennas[0], { azimuth_deg: undefined, mechanical_downtilt_deg: 1 });
  expect(shown(content).findings.map(({ kind, subject }) => `${kind} ${subject.group}`)).toEqual([
    'failure points',
    'gap antennas',
    'condition buildings',
  ]);
});

it("offers each remedy as edits that reach its status and keep the file's own fence", () => {
  const content = verdictCase('second-fence');
  const { edits, reached } = shown(content).remedies.find(({ text }) => text.startsWith('fence'));
  const changed = parse(applyEdits(stringify(content), edits));
  expect(reached).toContain(resultOf(changed).status);
  expect(
    changed.buildings[0].closed_areas.filter((ring) => String(ring) === String(content.buildings[0].closed_areas[0])),
  ).toHaveLength(1);
});

it('names the parts of walls that its button would declare blind', () => {
  const antennas = [antenna({ position: [0, -11], height_m: 12, support: 'wall' }, { power_w: 5 })];
  const [finding] = shown(site({ buildings: [host()], antennas })).findings;
  expect(finding.fixes).toMatchObject([{ label: 'fix_blind_areas' }]);
  expect(finding.action).toMatch(/wall 1 from [78]\.\d to 1[12]\.\d m along it, from [\d.]+ up to 1[34]\.\d m/);
});
