import type { Query } from '@wherekit/core';
import { bracketConditions, whereSearch as whereSearchInKnex } from '@wherekit/knex/builder';
import type { Knex } from 'knex';
import { afterBuilding, type Builder, internalsOf, nameOperation } from './internals.ts';
import { checkFilterable } from './members.ts';
import { type AnyBuilder, knexOptions, type ObjectionOptions, wholeOf } from './target.ts';

/** Objection treats it as a condition. So it follows the others into the subquery of a write through a relation. */
const NAME = 'whereSearch';

/**
 * Narrows a find, patch or delete to the rows that the query matches, and returns the same builder.
 *
 * @example
 * ```ts
 * const found = await whereSearch(ProductModel.query().where('tenant_id', 7), query);
 * ```
 */
export function whereSearch<B extends AnyBuilder>(
  builder: B,
  query: Query,
  options: ObjectionOptions = {},
): B {
  addSearch(internalsOf(builder), (knexBuilder, running) => {
    const { schema } = wholeOf(running).internalOptions();
    if (running.isPartial() && schema !== undefined) knexBuilder.withSchema(schema);
    whereSearchInKnex(knexBuilder, query, knexOptions(running, query, options));
  });
  return builder;
}

/** Calls `search` on the finished Knex builder of each run, so that no later condition or hook can widen it. */
export function addSearch(
  builder: Builder,
  search: (knexBuilder: Knex.QueryBuilder, running: Builder) => void,
): void {
  const model = builder.modelClass();
  const prepared = new WeakSet<Builder>();

  function prepare(running: Builder): void {
    checkFilterable(running);
    if (prepared.has(running)) return;
    prepared.add(running);
    afterBuilding(running, (knexBuilder) => {
      const hasMoved = !running.has(({ func }) => func === prepare);
      if (!hasMoved) search(knexBuilder, running);
    });
  }

  // A condition that is added after the search then holds for every row, as it does in Knex.
  function bracket(knexBuilder: Knex.QueryBuilder, running: Builder): void {
    if (!prepared.has(running))
      throw new TypeError('A search cannot be added from onBuildKnex(). Add it from onBuild().');
    if (running.modelClass().getTableName() !== model.getTableName())
      throw new TypeError(`This write changes no row of ${model.name}, so a search of it cannot narrow it.`);
    bracketConditions(knexBuilder);
  }

  nameOperation(builder.onBuild(prepare), prepare, NAME);
  nameOperation(builder.onBuildKnex(bracket), bracket, NAME);
}
