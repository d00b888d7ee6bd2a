import { type Static, Type } from '@sinclair/typebox';
import { BUILT_IN } from '../base/inputs.js';
import { choice, date, formatVersion, identifier, list, mapping, number } from '../yaml/fields.js';
import { optional, positive, text } from '../yaml/fields.js';
import { readYaml, stopOnErrors } from '../yaml/read.js';
import type { Band, Norms } from './norms.js';

export const BUILT_IN_NORMS = ['ru-2021', 'ru-2003'];

export const builtInNormsReference = (id: string): string => `${BUILT_IN}src/norms/${id}.yaml`;

const band = {
  from_mhz: number('Lower edge, excluded', 0, 1e7),
  to_mhz: positive('Upper edge, included', 1e7),
  unit: choice('What is limited', ['uw_cm2', 'v_m']),
};

const level = (description: string): ReturnType<typeof number> => number(description, 1e-3, 1e9);

const document = mapping({
  code: identifier('Designation'),
  title: optional(text('Title')),
  role: choice('What the report cites it for', ['limits', 'siting', 'zones', 'method', 'dishes']),
  clause: optional(text('Clause or table, printed as given')),
  note: optional(text('Remark, printed in the report')),
  status_unknown: optional(Type.Boolean()),
  english: optional(
    mapping(Object.fromEntries(['code', 'title', 'clause', 'note'].map((key) => [key, optional(text(key))]))),
  ),
  issued: optional(date('Date of issue')),
  expires: optional(date('First day on which it no longer holds')),
  withdrawn: optional(Type.Boolean()),
});

export const normsSchema = mapping({
  format: formatVersion,
  id: identifier('Name of the set'),
  documents: list(document, 1, 50),
  public: list(
    mapping({
      ...band,
      limit: level('Limit'),
      exponent: optional(number('Power of f', -3, 3)),
      rotating_limit: optional(level('Limit for an antenna that rotates')),
    }),
    1,
    100,
  ),
  workers: list(mapping({ ...band, ceiling: level('Ceiling'), exposure: level('Energy exposure a shift') }), 1, 100),
});

const toBand = (entry: Static<ReturnType<typeof mapping<typeof band>>>): Band => ({
  fromMhz: entry.from_mhz,
  toMhz: entry.to_mhz,
  quantity: entry.unit === 'v_m' ? 'field' : 'pfd',
});

export function readNorms(bytes: Uint8Array, file: string): Norms {
  const { value, cursor } = readYaml(bytes, file, normsSchema);
  stopOnErrors(cursor);
  for (const group of ['public', 'workers'] as const) {
    value[group].forEach((entry, i) => entry.from_mhz < entry.to_mhz || cursor.at(group, i).error('site.empty_band'));
  }
  if (!value.documents.some(({ role }) => role === 'limits')) cursor.at('documents').error('site.no_limits_document');
  stopOnErrors(cursor);
  return {
    id: value.id,
    documents: value.documents.map(({ status_unknown: statusUnknown, ...rest }) => ({ ...rest, statusUnknown })),
    public: value.public.map((entry) => ({
      ...toBand(entry),
      level: entry.limit,
      exponent: entry.exponent ?? 0,
      rotatingLevel: entry.rotating_limit,
    })),
    workers: value.workers.map((entry) => ({ ...toBand(entry), ceiling: entry.ceiling, exposure: entry.exposure })),
  };
}
