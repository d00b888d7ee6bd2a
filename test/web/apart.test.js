import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI } from '../helpers.js';

const SERVER_MARK = 'frame-ancestors';

/** A built module and all that it loads at once. */
function loadedBy(file, found = new Map()) {
  if (found.has(file)) return found;
  found.set(file, readFileSync(file, 'utf8'));
  for (const [, name] of found.get(file).matchAll(/(?:from|import)\s*"(\.[^"]+\.js)"/g))
    loadedBy(join(dirname(file), name), found);
  return found;
}

test("only one command loads the workbench's server", () => {
  const entries = new Set([CLI]);
  for (const entry of entries)
    for (const [file, text] of loadedBy(entry))
      for (const [, name] of text.matchAll(/import\("(\.[^"]+\.js)"\)/g)) entries.add(join(dirname(file), name));
  const serving = [...entries].filter((entry) => [...loadedBy(entry).values()].join().includes(SERVER_MARK));
  expect(serving).toEqual([expect.stringMatching(/open[^/\\]*\.js$/)]);
});
