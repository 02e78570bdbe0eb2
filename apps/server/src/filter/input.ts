import { unpacked } from '../files/gzip.ts';
import { readTextStream } from '../files/text.ts';
import { separatorIn } from './layout.ts';
import type { Reading } from './reading.ts';
import { type RecordText, recordsIn } from './records.ts';
import { openTable, type Table } from './table.ts';

export interface Input {
  /** Undefined for JSON. */
  readonly table?: Table;
  readonly batches: AsyncGenerator<RecordText[]>;
}

const TABLE_NAME = /\.(?:csv|tsv|tab|psv)(?:\.gz)?$/i;
const JSON_NAME = /\.(?:json|jsonl|ndjson)(?:\.gz)?$/i;
// Blank lines, comments and a code fence may come before either format.
const PREAMBLE = /^(?:[\s\p{Cc}]|(?:\/\/|#|```).*[\r\n])*/u;
const JSON_START = /^(?:\{\s*["}]|\[\s*[{\]])/;
const LAYOUT_LINES = 100;
const LONGEST_START = 2 ** 22;

/** The first lines, or the whole text if it has no more. A line that is cut short would mislead. */
function firstLines(text: string, count: number): string | undefined {
  let seen = 0;
  for (const { index } of text.matchAll(/\r\n?|\n/g)) if (++seen === count) return text.slice(0, index);
  return undefined;
}

function isJson(start: string, { source, separator, headerLine }: Reading): boolean {
  const text = start.replace(PREAMBLE, '');
  if (JSON_START.test(text) || start.trim() === '') return true;
  if (TABLE_NAME.test(source) || separator !== undefined || headerLine !== undefined) return false;
  // JSON with a fault in its first line is refused as JSON, and not misread as a table.
  if (/^(?:\{|\[(?!\p{L}))/u.test(text) || /^\{\s*"/m.test(text)) return true;
  return separatorIn(start) === undefined && (JSON_NAME.test(source) || !/[\r\n]/.test(text.trim()));
}

/** Tells JSON from a table, and starts to read its records. */
export async function openInput(bytes: AsyncIterable<Buffer>, reading: Reading): Promise<Input> {
  const pieces = readTextStream(unpacked(bytes), reading.source, reading);
  const wanted = LAYOUT_LINES + (reading.headerLine ?? 0);
  let start = '';
  // JSON shows itself at once, so a live stream of it is not held up.
  while (
    !JSON_START.test(start.replace(PREAMBLE, '')) &&
    !firstLines(start, wanted) &&
    start.length < LONGEST_START
  ) {
    const { value, done } = await pieces.next();
    if (done) break;
    start += value;
  }
  const lines = firstLines(start, wanted) ?? start;
  async function* after(text: string): AsyncGenerator<string> {
    yield text;
    yield* pieces;
  }
  if (isJson(lines, reading)) return { batches: recordsIn(after(start), reading.source) };
  // A single column has no separator, and a comma in it is text.
  const separator = reading.separator ?? separatorIn(lines) ?? '\t';
  const opened = await openTable(lines, after(start.slice(lines.length)), separator, reading);
  return opened ?? { batches: (async function* () {})() };
}
