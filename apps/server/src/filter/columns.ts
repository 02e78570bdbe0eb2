// What type a column's values have.
import { isObject } from '../schemas/json.ts';
import { possibleDate } from './dates.ts';
import { looksLikeNumber } from './numbers.ts';

export type Scalar = 'decimal' | 'boolean' | 'date' | 'datetime' | 'text';

const BLANK = /^\s*(?:|-|–|—|n\/a|na|#n\/a|nan|nat|null|none|\\N)\s*$/i;

export const isText = (value: unknown): value is string => typeof value === 'string';

/** Whether this stands for a missing value, in a column that is not text. */
export function isBlank(value: unknown): boolean {
  return isText(value) && BLANK.test(value);
}

/** The values at these keys, where an array stands for its elements. */
export function valuesAt(rows: readonly unknown[], keys: readonly string[]): unknown[] {
  let values = [...rows];
  for (const key of keys)
    values = values.flatMap((value) => (isObject(value) && Object.hasOwn(value, key) ? value[key] : []));
  return values.filter((value) => value !== null);
}

/** Half of the values decide, so that a stray note does not make a column text. In JSON, only dates are written as text. */
function typeOfTexts(texts: readonly string[], isTable: boolean): Scalar {
  const isUsual = (count: number): boolean => count * 2 >= texts.length;
  if (isTable && isUsual(texts.filter(looksLikeNumber).length)) return 'decimal';
  if (isTable && isUsual(texts.filter((text) => /^(?:true|false)$/i.test(text)).length)) return 'boolean';
  const dates = texts.flatMap((text) => possibleDate(text) ?? []);
  if (!isUsual(dates.length)) return 'text';
  return dates.some(({ hasTime }) => hasTime) ? 'datetime' : 'date';
}

/** Undefined for a mixture. Every number is a decimal, as a later row may have a fraction. */
export function scalarOf(all: readonly unknown[], isTable: boolean): Scalar | undefined {
  const values = all.filter((value) => !isBlank(value));
  if (values.length === 0) return 'text';
  if (values.every(isText)) return typeOfTexts(values, isTable);
  if (values.every((value) => typeof value === 'number')) return 'decimal';
  return values.every((value) => typeof value === 'boolean') ? 'boolean' : undefined;
}
