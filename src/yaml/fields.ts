/** Building blocks of the file schemas. `reading` tells the reader how to take a value's text. */

import { type NumberOptions, type TArray, type TNumber, type TObject, type TProperties } from '@sinclair/typebox';
import { type TString, type TUnsafe, Type } from '@sinclair/typebox';

export const optional = Type.Optional;

export const mapping = <P extends TProperties>(properties: P, description?: string): TObject<P> =>
  Type.Object(properties, { additionalProperties: false, description });

export const text = (description: string, maxLength = 1000): TString => Type.String({ description, maxLength });

export const identifier = (description: string): TString => Type.String({ description, minLength: 1, maxLength: 200 });

export const path = (description: string): TString =>
  Type.String({ description, minLength: 1, maxLength: 1000, reading: 'path' });

export const date = (description: string): TString =>
  Type.String({ description: `${description}: 2026-12-20 or 20.12.2026`, reading: 'date' });

export const number = (description: string, minimum: number, maximum: number): TNumber =>
  Type.Number({ description, minimum, maximum });

export const positive = (description: string, maximum: number, options: NumberOptions = {}): TNumber =>
  Type.Number({ description, exclusiveMinimum: 0, maximum, ...options });

export const choice = <const T extends string>(description: string, values: T[]): TUnsafe<T> =>
  Type.Unsafe<T>({ type: 'string', enum: values, description });

export const pair = (description: string, limit: number): TUnsafe<[number, number]> =>
  Type.Unsafe<[number, number]>({
    type: 'array',
    items: { type: 'number', minimum: -limit, maximum: limit },
    minItems: 2,
    maxItems: 2,
    description,
  });

export const list = <T extends Parameters<typeof Type.Array>[0]>(
  items: T,
  minItems: number,
  maxItems: number,
  description?: string,
): TArray<T> => Type.Array(items, { minItems, maxItems, description });

export const formatVersion = Type.Unsafe<1>({ type: 'integer', enum: [1], description: 'Version of the file format' });
