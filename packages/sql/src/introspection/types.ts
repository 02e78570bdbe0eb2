import type { Dialect, FieldOptions } from '@wherekit/core';
import { readTypeText } from '../dialects/native/native-type.ts';
import { RULES } from '../dialects/rules.ts';

type TypeName = FieldOptions['type'];

/**
 * The field type for a column type as SQL writes it, if one fits.
 *
 * @example
 * ```ts
 * typeOfColumn('int(10) unsigned', 'mysql'); // 'bigint'
 * ```
 */
export function typeOfColumn(declared: string, dialect: Dialect): TypeName | undefined {
  const { type } = RULES[dialect].nativeType(declared) ?? {};
  if (type === undefined || !readTypeText(declared).isArray) return type;
  // There are no arrays of JSON, so each document is its text.
  return type === 'json' ? 'text[]' : (`${type}[]` as TypeName);
}
