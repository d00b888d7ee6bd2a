import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { keysPage, PAGE, readWords } from '../../scripts/keys/page.js';
import { normsSchema } from '../../src/norms/load.js';
import { firmSchema, modelSchema, siteSchema } from '../../src/site/schema.js';

const schemas = { site: siteSchema, firm: firmSchema, model: modelSchema, norms: normsSchema };

function pageAfter(change) {
  const site = JSON.parse(JSON.stringify(siteSchema));
  change(site.properties.calculation.properties);
  return () => keysPage({ ...schemas, site }, readWords());
}

describe('the Russian page of keys', () => {
  it('is up to date (node scripts/keys.js writes it)', () =>
    expect(readFileSync(PAGE, 'utf8').replaceAll('\r\n', '\n')).toBe(keysPage(schemas, readWords())));

  it('cannot be made while a key has no Russian description', () =>
    expect(pageAfter((keys) => (keys.rain = { type: 'boolean' }))).toThrow('calculation.rain has no Russian'));

  it('cannot describe a key that is gone', () =>
    expect(pageAfter((keys) => delete keys.shadow)).toThrow('calculation.shadow is not in the schema'));

  it('cannot keep a default that the schema has changed', () =>
    expect(pageAfter((keys) => (keys.field_factor.description = 'K; 1.2 by default'))).toThrow(/field_factor.*1\.2/));
});
