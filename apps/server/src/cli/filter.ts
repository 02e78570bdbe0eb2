import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type { Schema } from '@wherekit/core';
import { readTextStream } from '../files/text.ts';
import { inferSchema } from '../filter/infer.ts';
import { matcherFor } from '../filter/matcher.ts';
import { type RecordText, recordsIn } from '../filter/records.ts';
import { rowOf } from '../filter/rows.ts';
import { InputError } from '../input-error.ts';
import { readQuery } from '../translate/read-query.ts';
import { queryIn, readArguments } from './arguments.ts';
import { withCarets } from './bad-query.ts';

const SAMPLE_ROWS = 1000;

async function firstRecords(batches: AsyncIterator<RecordText[]>): Promise<RecordText[]> {
  let records: RecordText[] = [];
  while (records.length < SAMPLE_ROWS) {
    const { value, done } = await batches.next();
    if (done) break;
    records = records.concat(value);
  }
  return records;
}

/** Prints the matching records as JSON Lines, each as it was written. */
export async function filterCommand(args: string[]): Promise<void> {
  const { positionals, schema: given, options } = readArguments(args);
  const [text, file = '-'] = positionals;
  if (text === undefined || positionals.length > 2)
    throw new InputError('filter needs one query, in quotes, and at most one file.');
  const source = file === '-' ? 'standard input' : file;
  const bytes = file === '-' ? process.stdin : createReadStream(file);
  const batches = recordsIn(readTextStream(bytes, source), source);

  try {
    const first = given ? [] : await firstRecords(batches);
    // With no rows there is nothing to infer, and nothing to match.
    if (!given && first.length === 0) return;
    const schema: Schema =
      given ?? inferSchema(first.slice(0, SAMPLE_ROWS).map((record) => rowOf(record, source)));
    const query = withCarets(text, () => readQuery(queryIn(text, options), schema, options));
    const matches = matcherFor(query, source, given ? undefined : console.error);
    const linesOf = (records: RecordText[]): string =>
      records.reduce((lines, record) => (matches(record) ? `${lines}${record.text}\n` : lines), '');
    await pipeline(
      async function* () {
        yield linesOf(first);
        for await (const records of batches) yield linesOf(records);
      },
      process.stdout,
      { end: false },
    );
  } catch (error) {
    // The program that reads the output has closed it early, as `head` does.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  } finally {
    bytes.destroy();
  }
}
