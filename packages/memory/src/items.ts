import {
  checkIncludedRows,
  type FieldRef,
  type Loaded,
  loadIncludesSync,
  makeItem,
  type Projection,
} from '@wherekit/core/adapter';
import type { MemoryOptions } from './regex.ts';
import { fieldReader, pointReader, relatedReader } from './rows.ts';
import { sortRows } from './sort.ts';
import { toPredicate } from './where.ts';

function valueReader(field: FieldRef): (row: unknown) => unknown {
  const read = fieldReader(field);
  if (field.type !== 'geo') return read;
  const readPoint = pointReader(field);
  return (row) => read(row) ?? readPoint(row);
}

function loader(projection: Projection): (row: unknown) => Loaded<unknown> {
  const readers = projection.fields.map(valueReader);
  return (row) => ({ row, item: makeItem(projection, (_, index) => readers[index]?.(row)) });
}

/** Copies the projection's fields and includes out of the rows. */
export function itemsOf(rows: readonly unknown[], projection: Projection, options: MemoryOptions): object[] {
  const page = rows.map(loader(projection));
  loadIncludesSync(projection, page, ({ name, relation, query, projection: inner }, parents) => {
    const [read, matches, load] = [relatedReader(relation), toPredicate(query, options), loader(inner)];
    let count = 0;
    return parents.map((parent) => {
      const related = (read(parent) as object[]).filter(matches);
      // Rows that share their relations could otherwise be copied millions of times before they are counted.
      count += related.length;
      checkIncludedRows(count, name);
      return sortRows(related, query.sort, undefined, options).map(({ row }) => load(row));
    });
  });
  return page.map(({ item }) => item);
}
