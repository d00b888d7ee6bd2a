/** Compiles schemas with ajv. The build does it ahead, and puts the validators in this file's place. */

import type { TSchema } from '@sinclair/typebox';
import { Ajv, type CodeOptions, type ValidateFunction } from 'ajv';

export const newAjv = (code: CodeOptions = {}): Ajv =>
  new Ajv({ allErrors: true, allowUnionTypes: true, verbose: true, keywords: ['reading'], code });

export const compileValidator = (schema: TSchema): ValidateFunction => newAjv().compile(schema);
