/** Checks values against a JSON Schema, and rewords ajv's findings for people. */

import type { TSchema } from '@sinclair/typebox';
import type { ErrorObject } from 'ajv';
import { cached } from '../base/cached.js';
import type { MessageParams } from '../base/messages.js';
import { suggest } from '../base/suggest.js';
import { type Ledger, YamlCursor } from './cursor.js';
import { compileValidator } from './validators.js';

type Rewording = (finding: ErrorObject) => [code: string, params?: MessageParams];

const bound: Rewording = ({ params }) => [
  { '>=': 'yaml.at_least', '<=': 'yaml.at_most', '>': 'yaml.above', '<': 'yaml.below' }[params.comparison as '>'],
  { limit: params.limit },
];

const count: Rewording = ({ keyword, params, parentSchema }) => [
  parentSchema?.maxItems === 2 && parentSchema.items.type === 'number'
    ? 'yaml.pair'
    : `yaml.${keyword === 'minItems' ? 'few' : 'many'}`,
  { limit: params.limit },
];

const REWORDINGS: Record<string, Rewording> = {
  type: ({ params }) => [`yaml.not_${[params.type].flat()[0]}`],
  required: ({ params }) => ['yaml.missing_key', { missing: params.missingProperty }],
  minimum: bound,
  maximum: bound,
  exclusiveMinimum: bound,
  exclusiveMaximum: bound,
  minItems: count,
  maxItems: count,
  minLength: () => ['yaml.blank'],
  maxLength: ({ params }) => ['yaml.long_text', { limit: params.limit }],
  enum: ({ params, data }) => [
    'yaml.not_allowed',
    { allowed: params.allowedValues.join(', '), meant: suggest(String(data), params.allowedValues.map(String)) },
  ],
};

const validatorFor = cached(compileValidator);

export function validate(value: unknown, schema: TSchema, ledger: Ledger): void {
  const validator = validatorFor(schema);
  if (validator(value)) return;
  const told = new Set(ledger.damaged);
  for (const finding of validator.errors!) {
    const missing = finding.keyword === 'required' ? `/${finding.params.missingProperty}` : '';
    const path = finding.instancePath + missing;
    // A list's length is a fault of its own; otherwise one message for a value is enough.
    if (told.has(path) && !finding.keyword.endsWith('Items')) continue;
    const [code, params] = REWORDINGS[finding.keyword](finding);
    const shown = typeof finding.data === 'object' ? '…' : (finding.data as string | number);
    new YamlCursor(ledger, finding.instancePath).error(code, { value: shown, ...params });
    told.add(path);
    ledger.markDamaged(path);
  }
}
