import type { Query } from '@wherekit/core';
import type { Condition } from '@wherekit/core/adapter';
import { type Layout, type MainTable, type Narrow, narrowAroundMain, type Slot } from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import {
  bracketConditions,
  clausesOf,
  copyStateInto,
  databaseSchemaOf,
  hasLock,
  waitsForLocks,
  withBindingsInOrder,
} from './internals.ts';
import { checkIsKnex, checkMembers } from './members.ts';
import { projectionOf } from './projection.ts';
import { addCondition } from './render.ts';
import { shapeOf } from './shape.ts';
import { type KnexOptions, type Target, targetAt, targetOf } from './target.ts';
import { addFollowingWithSchema } from './with-schema.ts';

/** The table that the filter and the sort go on. */
export interface Main {
  readonly table: MainTable;
  readonly target: Target;
  readonly hasOtherTables: boolean;
}

/**
 * Changes the builder to narrow every use of the table but the main one, which it returns. That is undefined if the
 * table is only in subqueries or in a union's later arms.
 *
 * @internal
 */
export function narrowOtherUses(
  builder: Knex.QueryBuilder,
  query: Query,
  options: KnexOptions,
): Main | undefined {
  checkIsKnex(builder);
  const statementTarget = targetOf(builder, query, options);
  checkMembers(builder, statementTarget.dialect);
  const slot: Slot<Knex.QueryBuilder> = {
    get: () => builder,
    set: (changed) => copyStateInto(builder, changed),
  };
  const where: Narrow = (condition, placement) => {
    bracketConditions(builder);
    addCondition(builder, condition, targetAt(statementTarget, placement));
  };
  const shape = shapeOf(slot, statementTarget, where);
  const table = narrowAroundMain(shape, query, { dialect: statementTarget.dialect, alias: options.alias });
  if (shape.arms.length > 0) copyStateInto(builder, withBindingsInOrder(builder));
  if (!table) return undefined;
  const target = targetAt(statementTarget, table);
  // If the main rows come from no named table, only `withSchema` can say which database schema has the related tables.
  const hasNoKnownSchema = table.use?.table === undefined && target.databaseSchema === undefined;
  return {
    table,
    target: hasNoKnownSchema
      ? { ...target, databaseSchema: databaseSchemaOf(builder), followsWithSchema: true }
      : target,
    hasOtherTables: shape.uses.length > 1,
  };
}

/**
 * The main table. It throws if there is none that can be sorted.
 *
 * @internal
 */
export function sortableMain(builder: Knex.QueryBuilder, main: Main | undefined, { schema }: Query): Main {
  if (clausesOf(builder, 'union').length > 0)
    throw new TypeError(`A union cannot be sorted or paged as it is. Write knex.from(union.as('rows')).`);
  if (main) return main;
  throw new TypeError(`To be sorted or paged, the builder must select from "${schema.table}" or join it.`);
}

/**
 * What sorting and paging must know of the builder.
 *
 * @internal
 */
export function layoutOf(builder: Knex.QueryBuilder, { table, target }: Main): Layout {
  return {
    main: table,
    projection: projectionOf(builder, target.dialect),
    waitsForLocks: waitsForLocks(builder),
    hasLock: hasLock(builder),
    // A common table expression may stand in for the related table.
    seesEveryRow: (source) =>
      clausesOf(builder, 'with').length === 0 && !target.relatedRows?.(source, target.databaseSchema),
  };
}

function reachesRelation(condition: Condition): boolean {
  if ('conditions' in condition) return condition.conditions.some(reachesRelation);
  // SQLite's full-text index is a table of its own.
  return 'relation' in condition || 'phrases' in condition;
}

/** Calls `add` to put our clauses on the builder, in such a way that a later `withSchema` moves the related tables. */
export function addOurClauses(
  builder: Knex.QueryBuilder,
  { where, sort, schema }: Query,
  target: Target,
  add: (into: Knex.QueryBuilder, target: Target) => void,
): void {
  const sortsByRelation = sort.some(
    ({ via, kind }) => via.length > 0 || kind === 'count' || kind === 'score',
  );
  if (target.followsWithSchema && (sortsByRelation || schema.hasDerivedFields || reachesRelation(where)))
    addFollowingWithSchema(builder, (into, databaseSchema) => add(into, { ...target, databaseSchema }));
  else add(builder, target);
}
