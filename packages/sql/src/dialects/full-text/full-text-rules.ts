import { type FullTextIndex, unsupported } from '@wherekit/core/adapter';
import { type Column, column, type Fragment, type Source, type Sql } from '../../tree.ts';

/** How one database searches its full-text index. `source` is the table that the index is for. */
export interface FullTextRules {
  /** The row has all the phrases, but for those that the database does not index. With none left, it is false. */
  matches(index: FullTextIndex, phrases: readonly string[], source: Source): Sql;
  /** How well the row matches any of the phrases. It is 0 for a row that has none, and never NULL. */
  rank(index: FullTextIndex, phrases: readonly string[], source: Source): Fragment;
  /** The statements that make the index for this table. */
  create(index: FullTextIndex, table: string): string[];
}

export function indexedColumns({ fields }: FullTextIndex, source: Source): Column[] {
  if (fields.length === 0)
    throw unsupported('A full-text search with no default field of text', 'this database');
  return fields.map((field) => column(source, field.column, field.property));
}

export function indexName(table: string): string {
  return `${table.split('.').at(-1)?.slice(0, 50)}_full_text`;
}
