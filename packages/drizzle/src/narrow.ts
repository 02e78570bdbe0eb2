import type { Dialect, Query } from '@wherekit/core';
import { isSameName, type Layout, type MainTable, narrowAroundMain } from '@wherekit/sql/builder';
import { is, Table, View } from 'drizzle-orm';
import { columnsIn } from './columns.ts';
import { type Builder, type Config, type Fields, namesOf } from './internals.ts';
import { projectionOf, withoutHidden } from './projection.ts';
import type { BuilderContext } from './render.ts';
import { contextOf } from './render.ts';
import { shapeOf } from './shape.ts';

/**
 * What the adapter cannot learn from the builder.
 *
 * @example
 * ```ts
 * applySearch(drizzleDb.select().from(productsTable), query, { alias: 'products' });
 * ```
 */
export interface DrizzleOptions {
  /** What the builder calls the one use of the schema's table to narrow. Its other uses are left as they are. */
  readonly alias?: string;
}

/** A builder's statement, in which every use of the table but the main one is narrowed. */
export interface Narrowed {
  /** It shares its unchanged parts with the builder, so none may be changed in place. */
  readonly config: Config;
  readonly context: BuilderContext;
  /** Undefined where the table stands only in subqueries or later arms. */
  readonly main: MainTable | undefined;
  readonly hasOtherTables: boolean;
}

export function narrowOtherUses(
  builder: Builder,
  query: Query,
  dialect: Dialect,
  alias: string | undefined,
): Narrowed {
  let { config } = builder;
  const { table } = query.schema;
  const own = [config, ...(config.joins ?? [])]
    .map((each) => each.table)
    .find((each) => is(each, Table) && isSameName(namesOf(each).table, table));
  const context: BuilderContext = Object.assign(contextOf(query, dialect, builder), {
    writer: builder.dialect,
    table,
    ownColumns: own && columnsIn(own as Table),
  });
  const set = (changed: Config): void => {
    config = changed;
  };
  const shape = shapeOf({ get: () => config, set }, context);
  const main = narrowAroundMain(shape, query, { dialect, alias });
  return { config, context, main, hasOtherTables: shape.uses.length > 1 };
}

/** The builder's own selection. A bare `select()` from one table is none, as the schema's fields stand in for it. */
export function ownSelection(
  builder: Builder,
  { fields = {}, distinct }: Config,
  query: Query,
): Fields | undefined {
  if (builder.isPartialSelect) return fields;
  const { table, joins = [] } = builder.config;
  if (Object.keys(fields).length === 0) return undefined;
  if (joins.length === 0 && (is(table, Table) || is(table, View))) return undefined;
  // With fewer columns, a DISTINCT could merge other rows.
  return distinct === true ? fields : withoutHidden(fields, query);
}

/** Refuses a select that cannot be sorted or paged by the table's columns. */
export function layoutOf(
  { config, context, main }: Narrowed,
  selection: Fields | undefined,
  { schema }: Query,
): Layout {
  const { fields, setOperators, lockingClause, withList } = config;
  if (!fields)
    throw new TypeError('An update or a delete cannot be sorted or paged. Read its query with parse.');
  if (setOperators?.length)
    throw new TypeError(
      "A union cannot be sorted or paged as it is. Write db.select().from(union.as('rows')).",
    );
  if (!main)
    throw new TypeError(`To be sorted or paged, the builder must select from "${schema.table}" or join it.`);
  return {
    main,
    projection: projectionOf(config, selection, context),
    waitsForLocks: lockingClause !== undefined && !lockingClause.config.skipLocked,
    hasLock: lockingClause !== undefined,
    // A common table expression may stand in for the related table.
    seesEveryRow: () => !withList?.length,
  };
}
