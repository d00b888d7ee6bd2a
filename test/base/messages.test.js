import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { say } from '../../src/base/messages.js';
import { ROOT } from '../helpers.js';

it('a figure of 0 takes the wording for none', () => {
  const until = (hours) => say('en', 'status.programme_meanwhile', { where: 'here', hours, time: `${hours} h` });
  expect([2, 0].map(until)).toEqual([
    expect.stringContaining('at most 2 h'),
    expect.stringContaining('transmitters are off'),
  ]);
});

it('no message has a helper that only Handlebars knows', () => {
  const files = ['ru', 'en'].flatMap((language) => {
    const folder = join(ROOT, 'templates', language, 'messages');
    return readdirSync(folder).map((name) => join(folder, name));
  });
  expect(files.filter((file) => /\{\{(else |#each|#with)/.test(readFileSync(file, 'utf8')))).toEqual([]);
});
