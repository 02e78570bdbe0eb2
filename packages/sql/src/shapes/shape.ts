import type { Sql } from '../tree.ts';

// An application's statement, as far as it matters for narrowing it. Each adapter describes its builder in these terms.

/**
 * How a condition refers to its table.
 *
 * @internal
 */
export interface Placement {
  /** The name that qualifies its columns. For a table with a database schema and no alias, it is `schema.table`. */
  readonly alias: string;
  /** The database schema of the table, and so of its related tables. */
  readonly databaseSchema: string | undefined;
  /** Absent where the table cannot be seen. */
  readonly use?: TableUse;
}

/**
 * Puts a condition somewhere in the application's statement.
 *
 * @internal
 */
export type Narrow = (condition: Sql, placement: Placement) => void;

/**
 * One item of FROM, JOIN or USING, or the table that a statement changes.
 *
 * @internal
 */
export interface TableUse {
  /** Undefined for a subquery or a function. */
  readonly table?: string | undefined;
  readonly databaseSchema?: string | undefined;
  /** As in `Placement`. */
  readonly alias: string | undefined;
  /** Its statement, if it is a subquery. */
  readonly body?: Shape | undefined;
  readonly join: 'inner' | 'left' | 'right' | 'full';
  /** ANDs onto its ON. Absent where it has none. */
  readonly on?: Narrow | undefined;
  /** Swaps it for `(SELECT * FROM table AS placement.alias WHERE condition)`. Absent where a subquery cannot stand. */
  readonly replace?: Narrow | undefined;
  /** What to write instead, where it cannot be narrowed. */
  readonly refusal?: string | undefined;
}

/**
 * A named subquery of WITH.
 *
 * @internal
 */
export interface CommonTable {
  readonly name: string;
  /** The names that it gives to its body's columns, if it lists them. */
  readonly columns?: readonly string[] | undefined;
  readonly isRecursive: boolean;
  /** It is inside the brackets of a union's first arm, so in later arms its name means the real table. */
  readonly isInFirstArm?: boolean;
  readonly body: Shape;
}

/**
 * One item of SELECT, GROUP BY or DISTINCT ON. An expression has no `column`.
 *
 * @internal
 */
export interface Term {
  readonly table?: string | undefined;
  /** `*` stands for all. */
  readonly column?: string | undefined;
  readonly alias?: string | undefined;
  /** `aggregate` makes one value of many rows, and `window` has an OVER. */
  readonly calls?: 'aggregate' | 'window' | undefined;
}

/**
 * What a select gives, and how it merges rows.
 *
 * @internal
 */
export interface Projection {
  /** Empty where nothing is selected yet. */
  readonly selection: readonly Term[];
  readonly isDistinct: boolean;
  readonly distinctOn: readonly Term[];
  /** Its DISTINCT or DISTINCT ON is raw SQL, which cannot be changed. */
  readonly hasRawDistinct?: boolean;
  readonly groupBy: readonly Term[];
}

/**
 * One SELECT, INSERT, UPDATE or DELETE. What is seldom needed, or costly to find, is behind a function.
 *
 * @internal
 */
export interface Shape {
  readonly uses: readonly TableUse[];
  /** The later arms of a UNION, INTERSECT or EXCEPT. */
  readonly arms: readonly Shape[];
  readonly commonTables: readonly CommonTable[];
  /** The subqueries in its expressions, and the select of an INSERT. */
  subqueries(): readonly Shape[];
  projection(): Projection;
  /** ANDs onto its WHERE. Absent in raw SQL, and where a WHERE would have no effect. */
  readonly where?: Narrow | undefined;
}
