import { siteSchema } from './schema.js';

export const SCHEMA_FILE = 'site.schema.json';

/** The schema for editors. They type YAML's scalars themselves, so it lets text be a bare number too: `id: 417`. */
export function siteJsonSchema(): string {
  const forEditors = (key: string, value: { type?: unknown; enum?: unknown }): unknown => {
    if (key === 'reading') return undefined;
    return value?.type === 'string' && !value.enum ? { ...value, type: ['string', 'number', 'null'] } : value;
  };
  const schema = { $schema: 'http://json-schema.org/draft-07/schema#', title: 'prto site', ...siteSchema };
  return `${JSON.stringify(schema, forEditors, 2)}\n`;
}
