import { InputError } from '../input-error.ts';
import { CellSplitter, type TableRecord } from './cells.ts';
import { UNUSABLE } from './infer.ts';
import { headerLineIn, isEmpty, isFence, isValue } from './layout.ts';
import type { Reading } from './reading.ts';

export interface Table {
  readonly header: string;
  readonly names: readonly string[];
  readonly separator: string;
}

/** A name for each column that a query can write, and that no other column has. */
function namesOf(cells: readonly string[]): string[] {
  const written = cells.map((cell) => cell.trim().replace(/\s+/g, ' ').normalize());
  const names = new Set<string>();
  for (const [index, own] of written.entries()) {
    const isUsable = !UNUSABLE.test(own) && !(own.includes('.') && written.includes(own.split('.')[0] ?? ''));
    const plain = isUsable
      ? own
      : own
          .replace(/[.$\p{C}_]+/gu, '_')
          .replace(/^_|_$/g, '')
          .trim();
    const stem = plain || `column${index + 1}`;
    let name = stem;
    for (let copy = 2; names.has(name) || (name !== own && written.includes(name)); copy++)
      name = `${stem}_${copy}`;
    names.add(name);
  }
  return [...names];
}

/** Reads a table as far as its header. `start` holds its first lines, and `rest` gives the text after that. */
export async function openTable(
  start: string,
  rest: AsyncIterable<string>,
  separator: string,
  { source, warn, headerLine }: Reading,
): Promise<{ table: Table; batches: AsyncGenerator<TableRecord[]> } | undefined> {
  const firstLine = headerLine ?? headerLineIn(start, separator);
  if (firstLine === undefined) return undefined;
  const refuse = (line: number, cause: string): never => {
    throw new InputError(`${source}, line ${line}: ${cause}.`);
  };
  const splitter = new CellSplitter(separator, firstLine, refuse);
  const title = new RegExp(`^(?:[^\\r\\n]*(?:\\r\\n?|\\n|$)){${firstLine - 1}}`);
  const all = (async function* () {
    yield splitter.push(start.replace(title, ''));
    for await (const piece of rest) yield splitter.push(piece);
    yield splitter.end();
  })();

  let first: TableRecord[] = [];
  while (first.length === 0) {
    const { value, done } = await all.next();
    if (done) return refuse(firstLine, 'there is no such line for the header');
    first = value;
  }
  const header = first.shift() as TableRecord;
  const width = header.cells.length;
  const headerText = header.text.trim();
  if (headerLine === undefined && header.cells.every(isValue))
    warn(`${source}, line ${header.line}: this is read as the header, but it looks like a row.`);

  function isRow(record: TableRecord): boolean {
    const { cells, text, line } = record;
    if (cells.length > width && cells.slice(width).some((cell) => cell.trim() !== '')) {
      const cause = `there are ${cells.length} cells, and the header on line ${header.line} has ${width}`;
      refuse(
        line,
        `${cause}. Put quotes around a cell that holds the separator, or give --separator or --header-line`,
      );
    }
    // Files that were joined together repeat their header.
    const isHeader = width > 1 && text.length <= header.text.length + 2 && text.trim() === headerText;
    return !isHeader && !isEmpty(record) && !isFence(record);
  }

  async function* batches(): AsyncGenerator<TableRecord[]> {
    yield first.filter(isRow);
    for await (const records of all) yield records.filter(isRow);
  }
  return { table: { header: header.text, names: namesOf(header.cells), separator }, batches: batches() };
}
