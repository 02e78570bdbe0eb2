import type { Query } from '@wherekit/core';
import { checkIncludedRows, type Include, selectedFields } from '@wherekit/core/adapter';
import type { MemoryOptions } from './regex.ts';
import { fieldReader, pointReader, relatedReader } from './rows.ts';
import { sortRows } from './sort.ts';
import { toPredicate } from './where.ts';

type Item = Record<string, unknown>;

/** Copies the fields asked for, or else those that users may see, under their field names. */
export function itemMaker(
  query: Query,
  withIncludes: boolean,
  options: MemoryOptions,
): (row: unknown) => Item {
  const readers = selectedFields(query).map((field): [string, (row: unknown) => unknown] => {
    const [read, readPoint] = [fieldReader(field), pointReader(field)];
    return [field.name, field.type === 'geo' ? (row) => read(row) ?? readPoint(row) : read];
  });
  if (withIncludes)
    for (const include of query.include) readers.push([include.name, includeReader(include, options)]);
  return (row) => Object.fromEntries(readers.map(([name, read]) => [name, read(row) ?? null]));
}

function includeReader(
  { name, relation, query }: Include,
  options: MemoryOptions,
): (row: unknown) => unknown {
  const [read, test, itemOf] = [
    relatedReader(relation),
    toPredicate(query, options),
    itemMaker(query, true, options),
  ];
  let loaded = 0;
  return (row) => {
    const related = (read(row) as object[]).filter(test);
    loaded += related.length;
    checkIncludedRows(loaded, name);
    const items = sortRows(related, query.sort, undefined, options).map((sorted) => itemOf(sorted.row));
    return relation.many ? items : items[0];
  };
}
