import { asValue, type FieldRef } from '@wherekit/core/adapter';
import { compare, type Operand, parameter, sql } from '../../tree.ts';
import type { CursorRules } from '../dialect.ts';
import { isCounted } from '../sqlite-values.ts';

// Any SQLite column may hold a value of any class. So each is read with a letter for its class: i, r, t or b.

const TEMPORAL: readonly string[] = ['date', 'datetime', 'time'];
const NUMERIC: readonly string[] = ['integer', 'bigint', 'float', 'decimal'];

/** The value as a cursor usually holds it, or undefined where that would not compare as the stored one does. */
function usualValue(letter: string, text: string, { type, storage }: FieldRef): unknown {
  if (letter === 't') {
    const isTextual =
      !NUMERIC.includes(type) && type !== 'boolean' && !(TEMPORAL.includes(type) && isCounted(storage));
    return isTextual && asValue(text, type) !== undefined ? text : undefined;
  }
  const number = Number(text);
  if (letter === 'b') return undefined;
  if (type === 'boolean') return number === 0 || number === 1 ? number : undefined;
  if (storage === 'unixms' && type !== 'time' && TEMPORAL.includes(type))
    return Date.parse(String(asValue(number, type))) === number ? number : undefined;
  if (!NUMERIC.includes(type) || (type === 'float' && letter === 'i' && !Number.isSafeInteger(number)))
    return undefined;
  // SQLite's own reading of digits may miss a double by its last bit.
  if (type !== 'float' && letter === 'r' && text.length > 16) return undefined;
  return asValue(text, type);
}

function boundOf(letter: string | undefined, text: string): Operand | undefined {
  if (letter === 't') return parameter(text);
  if (letter === 'b') return /^(?:[\dA-F]{2})*$/.test(text) ? sql`unhex(${parameter(text)})` : undefined;
  // The plus sign takes away the cast's affinity, which would turn a column's text into numbers.
  if (letter === 'i')
    return /^-?\d{1,19}$/.test(text) ? sql`+CAST(${parameter(text)} AS INTEGER)` : undefined;
  const number = Number(text);
  if (letter !== 'r' || Number.isNaN(number)) return undefined;
  if (Number.isFinite(number)) return parameter(number, 'float');
  return number > 0 ? sql`9e999` : sql`-9e999`;
}

export const sqliteCursors: CursorRules = {
  // A row value would not help, as SQLite leaves the rowid out of it.
  keyset: 'nested',
  tie: (test) => sql`likelihood(${test}, 0.001)`,

  folded: (subject) => ({ ...subject, operand: sql`(${subject.operand} COLLATE NOCASE)` }),

  // A subquery drops a column's collation, and a join would keep it.
  joined: (value) => sql`(${value} COLLATE BINARY)`,

  // As text, a float would keep only 15 digits.
  read: ({ operand }) =>
    sql`CASE typeof(${operand}) WHEN 'real' THEN ${operand} WHEN 'blob' THEN 'b' || hex(${operand}) WHEN 'integer' THEN 'i' || ${operand} ELSE 't' || ${operand} END`,

  heldValue(raw, { field }) {
    const tagged = typeof raw === 'number' ? `r${raw}` : String(raw);
    return usualValue(tagged.charAt(0), tagged.slice(1), field) ?? [tagged];
  },

  compareValue({ operand, field }, operator, _, spelling) {
    // Dates are sorted as their text, in whatever way it is written.
    const isText = TEMPORAL.includes(field.type) && !isCounted(field.storage);
    return isText && spelling ? compare(operand, operator, parameter(spelling, field.type)) : undefined;
  },

  compareVerbatim({ operand }, operator, text) {
    const bound = boundOf(text[0], text.slice(1));
    return bound && compare(operand, operator, bound);
  },
};
