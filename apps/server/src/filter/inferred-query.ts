import { type Query, QueryError, type Schema } from '@wherekit/core';
import type { Json } from '../schemas/json.ts';
import { isBlank, isText, scalarOf, valuesAt } from './columns.ts';
import { looksLikeDate } from './dates.ts';
import { inferSchema } from './infer.ts';
import { looksLikeNumber } from './numbers.ts';
import { isOrdered, type Use, usesIn } from './uses.ts';

/** Whether a test that the column's type refuses makes sense on its text, and is not just a mistake. */
function suitsText(use: Use, values: readonly unknown[], isTable: boolean): boolean {
  if (isOrdered(use)) return false;
  const type = scalarOf(values, isTable);
  const fits = (value: unknown): boolean => {
    if (type === 'boolean') return /^(?:true|false)$/i.test(String(value));
    return (type === 'decimal' ? looksLikeNumber : looksLikeDate)(String(value));
  };
  if (!values.every((value) => isBlank(value) || fits(value))) return true;
  const mayBeThere = (value: unknown): boolean => isBlank(value) || fits(value);
  return use.tests.every((test) => test.kind !== 'in' || test.values.every(mayBeThere));
}

/**
 * Reads a query with a schema that is inferred from the rows. A column of text that holds dates or numbers has that
 * type, unless the query asks about its text, as `at:2026/03*` and `zip:01234` do.
 */
export function inferredQuery(
  read: (schema: Schema) => Query,
  rows: readonly Json[],
  isTable: boolean,
): Query {
  function attempt(staysText: (name: string) => boolean): Query | QueryError {
    try {
      return read(inferSchema(rows, isTable, staysText));
    } catch (error) {
      if (error instanceof QueryError) return error;
      throw error;
    }
  }
  const isCode = (use: Use): boolean =>
    !isOrdered(use) && valuesAt(rows, use.keys).some((value) => isText(value) && /^0\d+$/.test(value));

  const typed = attempt(() => false);
  const isRefused = typed instanceof QueryError;
  if (!isRefused && !(isTable && usesIn(typed).some(isCode))) return typed;
  const allText = attempt(() => true);
  let best = allText;
  if (!(allText instanceof QueryError)) {
    const uses = usesIn(allText);
    const texts = new Set(uses.map(({ name }) => name));
    for (const use of uses) {
      if (isTable && isCode(use)) continue;
      const next = attempt((name) => name !== use.name && texts.has(name));
      if (!(next instanceof QueryError)) {
        texts.delete(use.name);
        best = next;
      } else if (!suitsText(use, valuesAt(rows, use.keys), isTable)) throw next;
    }
  }
  if (!(best instanceof QueryError)) return best;
  if (isRefused) throw typed;
  return typed;
}
