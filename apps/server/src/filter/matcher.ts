import type { Query } from '@wherekit/core';
import { toPredicate } from '@wherekit/memory';
import { RE2JS } from 're2js';
import { isObject } from '../schemas/json.ts';
import { isText, valuesAt } from './columns.ts';
import { ALL_TEXT } from './infer.ts';
import { type Context, composed, type Reader, readerFor } from './readers.ts';
import type { RecordText } from './records.ts';
import { rowOf, withExactNumbers } from './rows.ts';
import { rowMaker } from './table-rows.ts';
import { warnOfText } from './text-warnings.ts';
import { type Use, usesIn } from './uses.ts';

type Row = Record<string, unknown>;

const TOTALS = /^[\s",;|]*(?:(?:grand |sub-?)?totals?|sum):?[\s"]*[,;|\t]/i;

/** It keeps its own stack, as a record may be nested deeper than calls can be. */
function textsIn(record: unknown): string[] {
  const texts: string[] = [];
  const waiting = [record];
  while (waiting.length > 0) {
    const value = waiting.pop();
    if (isText(value)) texts.push(composed(value));
    else if (typeof value === 'object' && value !== null)
      for (const inner of Object.values(value)) waiting.push(inner);
  }
  return texts;
}

/** Replaces each value that the keys lead to, in lists too. */
function replace(row: Row, keys: readonly string[], depth: number, read: Reader, line: number): void {
  const key = keys[depth] as string;
  const value = row[key];
  if (value === undefined || value === null || !Object.hasOwn(row, key)) return;
  if (depth < keys.length - 1) {
    for (const inner of [value].flat()) if (isObject(inner)) replace(inner, keys, depth + 1, read, line);
  } else row[key] = read(value, line);
}

function eachElement(read: Reader): Reader {
  return (value, line) =>
    Array.isArray(value) ? value.map((item) => (item === null ? item : read(item, line))) : value;
}

/** Makes a test for records. It warns, once for each field, of values that it cannot read with certainty. */
export function matcherFor(query: Query, context: Context): (record: RecordText) => boolean {
  const { table, source, isInferred, warn } = context;
  const matches = toPredicate(query, { regexEngine: RE2JS });
  const uses = usesIn(query);
  if (isInferred) for (const use of uses) warnOfText(use, context);
  const isAllText = ({ keys }: Use): boolean => isInferred && keys.at(-1) === ALL_TEXT;
  const searched = uses.filter(isAllText).map(({ keys }) => keys.slice(0, -1));
  const readers = uses
    .filter((use) => !isAllText(use))
    .map((use) => ({ use, read: readerFor(use, context) }))
    .map(({ use, read }) => ({ keys: use.keys, read: use.field.array ? eachElement(read) : read }));

  if (table) {
    const rowFrom = rowMaker(query, uses, table, context);
    let mayWarn = true;
    return ({ cells = [], line, text }) => {
      const row: Row = rowFrom(cells);
      if (searched.length > 0) row[ALL_TEXT] = cells.map((cell) => composed(cell.trim()));
      for (const { keys, read } of readers) replace(row, keys, 0, read, line);
      if (!matches(row)) return false;
      if (mayWarn && TOTALS.test(text)) {
        warn(`${source}, line ${line}: this row matches, but it looks like a row of totals.`);
        mayWarn = false;
      }
      return true;
    };
  }

  const needsDigits = uses.some(
    ({ keys, field }) =>
      keys.length === 1 && !field.array && (field.type === 'bigint' || field.type === 'decimal'),
  );
  return (record) => {
    const row = rowOf(record, source);
    // The text is gathered first, while it is still as it was written.
    for (const keys of searched)
      for (const each of valuesAt([row], keys)) if (isObject(each)) (each as Row)[ALL_TEXT] = textsIn(each);
    for (const { keys, read } of readers) replace(row, keys, 0, read, record.line);
    return matches(needsDigits ? withExactNumbers(row, record.text) : row);
  };
}
