import { parse, stringify } from 'yaml';
import { SILENT } from '../../../src/base/progress.js';
import { applyEdits } from '../../../src/edit/text.js';
import { optimiseSite } from '../../../src/pipeline.js';
import { USUAL_REQUEST } from '../../../src/base/plan-request.js';
import { load } from '../../helpers.js';

/** What --json prints, and as `changed` the content of the new site file. */
export function planOf(content, request = {}) {
  const { result, edits } = optimiseSite(load(content), { ...USUAL_REQUEST, ...request }, SILENT);
  return { ...result, changed: parse(applyEdits(stringify(content, { aliasDuplicateObjects: false }), edits)) };
}

export const powersIn = ({ antennas }) =>
  antennas.flatMap(({ transmitters }) => transmitters.map((own) => own.power_w));

/** With these powers, in the order of the file. */
export function withPowers(content, powersW) {
  const [copy, left] = [JSON.parse(JSON.stringify(content)), [...powersW]];
  for (const own of copy.antennas.flatMap(({ transmitters }) => transmitters)) own.power_w = left.shift();
  return copy;
}
