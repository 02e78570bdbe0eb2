import type { Insertion } from '@wherekit/sql/builder';
import {
  aliasedTableColumn,
  Column,
  is,
  isSQLWrapper,
  Name,
  Param,
  Placeholder,
  SQL,
  type SQLChunk,
  StringChunk,
  Subquery,
  Table,
  View,
} from 'drizzle-orm';
import { inlinesParameters, namesOf, type Writer } from './internals.ts';

// Drizzle turns a subquery into chunks of SQL as soon as it is named. So all that is nested is read as text.

/** A chunk that the text only stands in for. */
interface Kept {
  readonly at: number;
  readonly length: number;
  readonly chunk: SQLChunk;
}

export interface RawText {
  readonly text: string;
  readonly kept: readonly Kept[];
}

/**
 * Writes the chunks as Drizzle would. `isShort` says of a table's name that its columns can do without their database
 * schema.
 */
function write(root: unknown, writer: Writer, isShort: (table: Table | View) => boolean): RawText {
  let text = '';
  const kept: Kept[] = [];
  const keep = (chunk: unknown, standIn: string): void => {
    kept.push({ at: text.length, length: standIn.length, chunk: chunk as SQLChunk });
    text += standIn;
  };
  const pathOf = (source: Table | View, isQualified: boolean): string => {
    const { table, databaseSchema, alias } = namesOf(source);
    const hasSchema = isQualified && alias === undefined && databaseSchema !== undefined;
    return (hasSchema ? `${writer.escapeName(databaseSchema)}.` : '') + writer.escapeName(alias ?? table);
  };
  const addColumn = (column: Column, depth: number): void => {
    const isQualified = !isShort(column.table);
    const path = `${pathOf(column.table, isQualified)}.${writer.escapeName(writer.casing.getColumnCasing(column))}`;
    const { table, alias } = namesOf(column.table);
    // In a selection, Drizzle writes the outermost columns in a way of its own, so those stay columns.
    if (depth > 1) text += path;
    else keep(isQualified ? column : aliasedTableColumn(column, alias ?? table), path);
  };
  const add = (chunk: unknown, depth: number, inlines: boolean): void => {
    const addAll = (chunks: readonly unknown[], inline = inlines): void => {
      for (const each of chunks) add(each, depth + 1, inline);
    };
    const addBracketed = (items: readonly unknown[]): void => {
      text += '(';
      addAll(items.flatMap((item, index) => (index === 0 ? [item] : [new StringChunk(', '), item])));
      text += ')';
    };
    if (chunk === undefined) return;
    if (is(chunk, StringChunk)) text += chunk.value.join('');
    else if (is(chunk, SQL)) addAll(chunk.queryChunks, inlines || inlinesParameters(chunk));
    else if (is(chunk, Column)) addColumn(chunk, depth);
    else if (is(chunk, Name)) text += writer.escapeName(chunk.value);
    else if (is(chunk, Table) || is(chunk, View)) {
      isShort(chunk);
      text += pathOf(chunk, true);
    } else if (is(chunk, SQL.Aliased)) text += writer.escapeName(chunk.fieldAlias);
    else if (Array.isArray(chunk)) addBracketed(chunk);
    else if (is(chunk, Subquery)) {
      if (!chunk._.isWith) addBracketed([chunk._.sql]);
      text += ` ${writer.escapeName(chunk._.alias)}`;
    } else if (!isSQLWrapper(chunk) || is(chunk, Param) || is(chunk, Placeholder))
      keep(inlines ? new SQL([chunk as SQLChunk]).inlineParams() : chunk, ' ? ');
    else if (chunk.shouldOmitSQLParens?.()) addAll([chunk.getSQL()]);
    else addBracketed([chunk.getSQL()]);
  };
  add(root, 0, false);
  return { text, kept };
}

/**
 * A table is narrowed by swapping it for a subquery, which has no database schema. So `shop.products.id` is written as
 * `products.id`, unless two database schemas have a table of that name here.
 */
export function rawTextOf(chunk: unknown, writer: Writer): RawText {
  const databaseSchemas = new Map<string, Set<string | undefined>>();
  let isAnyQualified = false;
  const full = write(chunk, writer, (source) => {
    const { table, databaseSchema, alias } = namesOf(source);
    const own = alias === undefined ? databaseSchema : undefined;
    isAnyQualified ||= own !== undefined;
    databaseSchemas.set(alias ?? table, (databaseSchemas.get(alias ?? table) ?? new Set()).add(own));
    return false;
  });
  if (!isAnyQualified) return full;
  return write(chunk, writer, (source) => databaseSchemas.get(namesOf(source).table)?.size === 1);
}

/** Makes chunks of the text again, with the insertions. */
export function chunksOf(
  { text, kept }: RawText,
  insertions: readonly Insertion[],
  render: (insertion: Insertion) => SQL,
): SQLChunk[] {
  const inserted = insertions.map((each): Kept => ({ at: each.at, length: 0, chunk: render(each) }));
  const chunks: SQLChunk[] = [];
  let done = 0;
  for (const { at, length, chunk } of [...inserted, ...kept].sort((one, other) => one.at - other.at)) {
    chunks.push(new StringChunk(text.slice(done, at)), chunk);
    done = at + length;
  }
  return [...chunks, new StringChunk(text.slice(done))];
}
