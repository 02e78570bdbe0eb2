/** Runs a SELECT that has no parameters. Its columns have one-word names, which no name mapping changes. */
export type Select = <Row>(sql: string) => Promise<Row[]>;

export interface CatalogColumn {
  readonly table: string;
  readonly name: string;
  readonly position: number;
  /** As SQL writes it. For a native enum, `enum` or `enum[]`. */
  readonly type: string;
  /** For the field's `native`, where that says more than `type`. */
  readonly native?: string;
  readonly nullable: boolean;
  readonly values?: readonly string[];
  /** An index has NULL below its values, where the database's default is above. */
  readonly indexNulls?: 'first';
}

/** One column of a primary, unique or foreign key. */
export interface KeyColumn {
  readonly table: string;
  /** Shared by the columns of one key of this table. */
  readonly id: string;
  /** An `enforced` key is a foreign key whose related row is sure to be there, for every reader. */
  readonly kind: 'primary' | 'unique' | 'foreign' | 'enforced';
  /** Null for an expression. */
  readonly name: string | null;
  readonly position: number;
  /** The table and column that a foreign key refers to. */
  readonly target: string | null;
  readonly referred: string | null;
}

/** What a database says of all its tables and views, in no order. */
export interface Catalog {
  readonly columns: readonly CatalogColumn[];
  readonly keys: readonly KeyColumn[];
  /**
   * Maps `schema.table` to the table's name, which is shorter if the table can be named without its database schema.
   */
  readonly unqualified?: ReadonlyMap<string, string>;
}
