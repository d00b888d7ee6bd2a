// Short ways to judge a site that is given as its file's content.
import { readFileSync } from 'node:fs';
import { parse, stringify } from 'yaml';
import { cached } from '../../src/base/cached.js';
import { applyEdits } from '../../src/edit/text.js';
import { exposureOf, unsearched } from '../../src/exposure/exposure.js';
import { assessSite, judgeSite } from '../../src/pipeline.js';
import { configurationOf } from '../../src/site/configuration.js';
import { judge } from '../../src/verdict/judge.js';
import { resultOf as toResult } from '../../src/verdict/result.js';
import { reasonOf } from '../../src/verdict/wording.js';
import { antenna, fixture, freeSpace, host, load, SECTOR, site } from '../helpers.js';

/** One of the cases in fixtures/cases, by its name, perhaps changed. */
export function known(name, change = () => {}, group = 'sites') {
  const text = readFileSync(fixture('cases', group, `${name}.yaml`), 'utf8');
  const content = parse(text.replaceAll('../../city', fixture('city').replaceAll('\\', '/')));
  change(content);
  return content;
}

export const verdictCase = (name, change) => known(name, change, 'verdict');

/** result.json, with no remedies. */
export const resultOf = (content, others) => toResult(judgeSite(load(content, others)));
export const resultWithRemedies = (content, others) => assessSite(load(content, others)).result;

export const codes = (reasons) => reasons.map(({ code, id }) => `${code} ${id ?? ''}`.trim());

const findingsOf = (code, content, others) =>
  judge(exposureOf(load(content, others))).findings.filter((finding) => finding.code === code);

/** What one rule finds, as result.json has it. */
export const found = (...args) => findingsOf(...args).map(reasonOf);

export const statusOf = (content) => judge(unsearched(load(content))).status;

/** The content after the page has applied a fix of the rule's first finding. `answer` is the number that the fix asks for. */
export function fixed(code, content, { label, answer, others } = {}) {
  const [{ fixes }] = findingsOf(code, content, others);
  const fix = fixes.find((own) => (label ? own.label === label : own.edits || own.key));
  const edits = fix.edits ?? [{ path: fix.path, key: fix.key, value: answer }, ...fix.also];
  return parse(applyEdits(stringify(content, { aliasDuplicateObjects: false }), edits));
}

/** An isotropic source 5 m over a roof gives its maximum straight below: 3 m from it and 7 m from its image. */
export const ON_ROOF_PER_WATT = freeSpace(1, 3) + freeSpace(1, 7);

/** A site whose roof has this level by the method. Its slab lets nothing through. */
export const roofAt = (pfdUwCm2, building, more) =>
  site({
    buildings: [host({ roof_loss_db: 40, ...building })],
    antennas: [antenna({}, { power_w: pfdUwCm2 / ON_ROOF_PER_WATT })],
    ...more,
  });

/** A public roof that passes by the method, and not by the envelope. */
export const doubtedRoof = (more = {}) =>
  site({
    buildings: [host()],
    antennas: [antenna({ height_m: 24.5, ...more }, { power_w: 25, gain_dbi: 16, pattern: SECTOR })],
  });

export const PROTOCOL = { number: '7', date: '2026-11-02', calibrated_until: '2027-03-01' };

/** With sound protocols of these antennas, each with an uncertainty of 3 dB unless it says otherwise. */
export function withProtocols(content, ...protocols) {
  const configuration = configurationOf(load(content).antennas);
  const sound = { protocol: PROTOCOL, uncertainty_db: 3, power_share: 1, configuration };
  return { ...content, measurements: protocols.map((own) => ({ ...sound, ...own })) };
}

/** A protocol of one reading. */
export const readingAt = ([x, y, z], pfdUwCm2, more) => ({
  readings: [{ id: 'Q', position: [x, y], height_m: z, pfd_uw_cm2: pfdUwCm2 }],
  ...more,
});

const pointsOf = cached((content) => resultOf(content).measurement_points);

/** A reading at each point to measure, perhaps moved. */
export const atPoints = (content, value, [dx, dz] = [0, 0]) =>
  pointsOf(content).map(({ x_m, y_m, z_m }, i) => ({
    id: `M${i}`,
    position: [x_m + dx, y_m],
    height_m: z_m + dz,
    ...value,
  }));
