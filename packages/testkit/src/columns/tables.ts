import type { Page, PageOptions, Query, Schema } from '@wherekit/core';
import type { ModelChoice } from '@wherekit/core/models';
import type { ColumnCase } from './types.ts';

/** A table with an integer key `id`, and a column `v` of the type under test. */
export interface ColumnTable extends ColumnCase {
  readonly name: string;
  readonly choice: ModelChoice;
}

export interface ColumnTables {
  /** Undefined where the ORM does not have the type. */
  schemaOf(table: ColumnTable): Promise<Schema | undefined>;
  /** The table without the rows that the ORM itself fails to read. `schemaOf` is then given that table. */
  readable?(table: ColumnTable): ColumnTable;
  page(query: Query, options?: PageOptions): Promise<Page<Record<string, unknown>>>;
  close(): Promise<void>;
}

/** Each value twice, so that pages of two end inside a tie. The ids are not in the order of the values. */
export function rowsOf({ values, unnamed = [] }: ColumnTable) {
  const literals = [...values, ...unnamed, 'NULL'];
  const rows = [...literals.toReversed(), ...literals, 'NULL'];
  return rows.map((literal, index) => ({ id: index + 1, literal, rank: values.indexOf(literal) }));
}
