import type { Query, Schema } from '@wherekit/core';
import { inferredQuery } from './inferred-query.ts';
import { openInput } from './input.ts';
import { matcherFor } from './matcher.ts';
import type { Reading } from './reading.ts';
import type { RecordText } from './records.ts';
import { rowOf } from './rows.ts';
import { namedAsIn, wholeRow } from './table-rows.ts';

const SAMPLE_ROWS = 1000;

export interface Search {
  /** Undefined if it is to be inferred. */
  readonly schema: Schema | undefined;
  /** `composes` says that the accents in the rows will be composed, and so those in the query must be. */
  readonly read: (schema: Schema, composes: boolean) => Query;
}

async function firstRecords(batches: AsyncIterator<RecordText[]>, count: number): Promise<RecordText[]> {
  let records: RecordText[] = [];
  while (records.length < count) {
    const { value, done } = await batches.next();
    if (done) break;
    records = records.concat(value);
  }
  return records;
}

/** The text to print: a table's header, and then each matching record as it was written. */
export async function* filtered(
  bytes: AsyncIterable<Buffer>,
  { schema, read }: Search,
  reading: Reading,
): AsyncGenerator<string> {
  const { table: written, batches } = await openInput(bytes, reading);
  const given = schema && read(schema, written !== undefined);
  const table = written && given ? namedAsIn(given, written) : written;
  // A schema gives a table's types, but not how its numbers and dates are spelled.
  const first = await firstRecords(batches, given && !table ? 0 : SAMPLE_ROWS);
  // With no rows there is nothing to infer, and nothing to match.
  if (!given && first.length === 0) {
    if (table) yield `${table.header}\n`;
    return;
  }
  const sample = first
    .slice(0, SAMPLE_ROWS)
    .map((record) => (table ? wholeRow(table, record.cells ?? []) : rowOf(record, reading.source)));
  const query = given ?? inferredQuery((inferred) => read(inferred, true), sample, table !== undefined);
  const matches = matcherFor(query, { ...reading, table, sample, isInferred: !given });
  const linesOf = (records: RecordText[]): string =>
    records.reduce((lines, record) => (matches(record) ? `${lines}${record.text}\n` : lines), '');
  yield (table ? `${table.header}\n` : '') + linesOf(first);
  for await (const records of batches) yield linesOf(records);
}
