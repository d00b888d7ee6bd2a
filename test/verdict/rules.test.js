import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { RULES } from '../../src/verdict/rules.js';
import { ROOT } from '../helpers.js';

const filesIn = (...path) =>
  readdirSync(join(ROOT, ...path))
    .map((name) => name.replace(/\..*/, '').replaceAll('-', '_'))
    .sort();

it('each rule of the table has its own file and its own test', () => {
  expect(filesIn('src', 'verdict', 'rules')).toEqual(Object.keys(RULES).sort());
  expect(filesIn('test', 'verdict', 'rules')).toEqual(Object.keys(RULES).sort());
});

it.each(['ru', 'en'])('each has its wording in %s, and no wording is left over', (language) => {
  const messages = parse(readFileSync(join(ROOT, 'templates', language, 'messages', 'status.yaml'), 'utf8'));
  const prefixes = { failure: ['failure'], condition: ['condition', 'measure', 'fact'], gap: ['gap', 'fix'] };
  const wanted = Object.entries(RULES).flatMap(([code, { kind }]) =>
    prefixes[kind].map((prefix) => `${prefix}_${code}`),
  );
  // All places to measure share the programme's measure. A fact may also be named by the key that gives it.
  const byKey = [
    'roof_structure',
    'wall_structure',
    'blind_areas',
    'stay_hours',
    'eaves_m',
    'roof_access',
    'floor_loss_db',
  ].map((key) => `fact_${key}`);
  expect(
    Object.keys(messages)
      .filter((key) => /^(failure|condition|measure|fact|gap|fix)_/.test(key))
      .sort(),
  ).toEqual([...wanted.filter((key) => key !== 'measure_measurement'), ...byKey].sort());
});

it('each gap is in the manual', () => {
  const manual = readFileSync(join(ROOT, 'docs', 'site-file.md'), 'utf8');
  expect(Object.keys(RULES).filter((code) => RULES[code].kind === 'gap' && !manual.includes(`\`${code}\``))).toEqual(
    [],
  );
});
