import {
  checkIncludedRows,
  type FieldRef,
  type Loaded,
  loadIncludesSync,
  makeItem,
  type Projection,
  parentPageOf,
} from '@wherekit/core/adapter';
import { valueReader } from './derived.ts';
import type { MemoryOptions } from './regex.ts';
import { pointReader, relatedReader } from './rows.ts';
import { sortRows } from './sort.ts';
import { rowTest, toPredicate } from './where.ts';

function shownReader(field: FieldRef, options: MemoryOptions): (row: unknown) => unknown {
  const read = valueReader(field, (where) => rowTest(where, options));
  if (field.type !== 'geo') return read;
  const readPoint = pointReader(field);
  return (row) => read(row) ?? readPoint(row);
}

function loader(projection: Projection, options: MemoryOptions): (row: unknown) => Loaded<unknown> {
  const readers = projection.fields.map((field) => shownReader(field, options));
  return (row) => ({ row, item: makeItem(projection, (_, index) => readers[index]?.(row)) });
}

/** Copies the projection's fields and includes out of the rows. */
export function itemsOf(rows: readonly unknown[], projection: Projection, options: MemoryOptions): object[] {
  const page = rows.map(loader(projection, options));
  loadIncludesSync(projection, page, (include, parents) => {
    const { name, relation, query, projection: inner } = include;
    const [read, matches, load] = [
      relatedReader(relation),
      toPredicate(query, options),
      loader(inner, options),
    ];
    let count = 0;
    return parents.map((parent) => {
      const matching = (read(parent) as object[]).filter(matches);
      const related = parentPageOf(sortRows(matching, query.sort, undefined, options), include);
      // Rows that share their relations could otherwise be copied millions of times before they are counted.
      count += related.length;
      checkIncludedRows(count, name);
      return related.map(({ row }) => load(row));
    });
  });
  return page.map(({ item }) => item);
}
