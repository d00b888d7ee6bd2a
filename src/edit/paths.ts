/** The edits that keep a site file's paths right when it is written to another folder. */

import type { TSchema } from '@sinclair/typebox';
import { type SiteFile, siteSchema } from '../site/schema.js';
import type { Path } from '../yaml/edit.js';
import type { Edit } from './edits.js';

/** `moved` gives a path as the new file must write it. */
export function withPathsMoved(file: SiteFile, moved: (written: string) => string): Edit[] {
  const within = (value: unknown, schema: TSchema, path: Path): Edit[] => {
    if (Array.isArray(value) && schema.items?.reading === 'path')
      return [{ path: path.slice(0, -1), key: String(path.at(-1)), value: value.map(moved) }];
    if (Array.isArray(value)) return value.flatMap((item, i) => within(item, schema.items, [...path, i]));
    if (typeof value === 'object')
      return Object.entries(value ?? {}).flatMap(([key, own]) => within(own, schema.properties[key], [...path, key]));
    // `calculation.norms` may name built-in norms, and no file.
    const isPath = schema.reading === 'path' && !(path.at(-1) === 'norms' && !/[./\\]/.test(String(value)));
    return isPath ? [{ path: path.slice(0, -1), key: String(path.at(-1)), value: moved(String(value)) }] : [];
  };
  return within(file, siteSchema, []);
}
