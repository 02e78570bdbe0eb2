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
  page(query: Query, options?: PageOptions): Promise<Page<Record<string, unknown>>>;
  close(): Promise<void>;
}
