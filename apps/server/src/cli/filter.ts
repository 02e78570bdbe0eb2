import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { QueryError, type Schema } from '@wherekit/core';
import { filtered } from '../filter/filter.ts';
import { InputError } from '../input-error.ts';
import { readQuery } from '../translate/read-query.ts';
import { queryIn, readArguments } from './arguments.ts';
import { badQuery } from './bad-query.ts';
import { READING_FLAGS, readingFrom } from './reading-flags.ts';

/** Prints the matching records, each as it was written. */
export async function filterCommand(args: string[]): Promise<void> {
  const { flags, positionals, schema, options } = readArguments(args, READING_FLAGS);
  const [written, file = '-'] = positionals;
  if (written === undefined || positionals.length > 2)
    throw new InputError('filter needs one query, in quotes, and at most one file.');
  const reading = readingFrom(flags, file === '-' ? 'standard input' : file);
  let text = written;
  const read = (known: Schema, composes: boolean) => {
    if (composes) text = written.normalize();
    return readQuery(queryIn(text, options), known, { ...options, dateOrder: reading.dateOrder });
  };
  const bytes = file === '-' ? process.stdin : createReadStream(file);
  try {
    await pipeline(filtered(bytes, { schema, read }, reading), process.stdout, { end: false });
  } catch (error) {
    if (error instanceof QueryError) throw badQuery(error, text);
    // The program that reads the output has closed it early, as `head` does.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  } finally {
    bytes.destroy();
  }
}
