// A form builds its messages' names, so no search of the source finds one that is missing.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { say } from '../../../src/base/messages.js';
import { allKeys, BOOKKEEPING, keyAt } from '../../../src/web/page/forms/keys.js';
import { plainly } from '../../../src/web/page/plain.js';
import { language } from '../../../src/web/page/words.js';
import { ROOT } from '../../helpers.js';

const pathsIn = ({ properties = {}, items }, path = []) =>
  items
    ? pathsIn(items, path)
    : Object.entries(properties)
        .filter(([name]) => !BOOKKEEPING.includes(name))
        .flatMap(([name, own]) => [[...path, name], ...pathsIn(own, [...path, name])]);

it('has a field for every key of the published schema', () => {
  const paths = pathsIn(JSON.parse(readFileSync(join(ROOT, 'docs', 'site.schema.json'), 'utf8')));
  expect(paths.length).toBeGreaterThan(150);
  expect(paths.filter((path) => keyAt(path).name !== path.at(-1))).toEqual([]);
});

describe.each(['ru', 'en'])('in %s', (own) => {
  it('has a label for every key and choice', () => {
    for (const { name, label, choices } of allKeys())
      for (const code of [label, ...(choices ? ['unset', ...choices].map((choice) => `${name}_${choice}`) : [])])
        expect(say(own, `web.${code}`)).not.toBe('');
  });

  it.each([
    'status',
    'site',
    'import',
    'ledger',
    'map',
    'dxf',
    'elevation',
    'measure',
    'rto',
    'pattern',
    'file',
    'web',
  ])('no message of %s shows a key, a flag or a backup', (area) => {
    language.value = own;
    const messages = parse(readFileSync(join(ROOT, 'templates', own, 'messages', `${area}.yaml`), 'utf8'));
    // These are of the command line alone, of comments in the file, or of the keys of other files.
    const elsewhere = /^(no_port|empty_band|written|terrain_columns|overpass_\w+|\w+_note|heading|csv_\w+)$/;
    const shown = Object.entries(messages)
      .filter(([name]) => !elsewhere.test(name))
      .map(([, text]) =>
        plainly(
          text
            .replace(/\{\{(#|\/|else)[^}]*\}\}/g, ' ')
            .replace('{{field}}_', 'power_')
            .replace(/\{\{[^}]*\}\}/g, 'N'),
        ),
      );
    expect(shown.filter((text) => /\b[a-z]+_[a-z\d_]+\b|--[a-z]|\.bak/.test(text))).toEqual([]);
  });
});

it("names fields and buildings, and leaves users' own words", () => {
  language.value = 'ru';
  const text = 'У здания «w46680498» укажите roof_access: restricted и site.surveyed_radius_m; столбец «height_m»';
  expect(plainly(text, [['w46680498', '№ 2, Лесная, 5']])).toBe(
    'У здания «№ 2, Лесная, 5» укажите «Доступ на кровлю: только персонал» и «Радиус обследования, м»; столбец «height_m»',
  );
});
