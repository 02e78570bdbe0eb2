import type { Query } from '@wherekit/core';
import { narrowAroundMain } from '@wherekit/sql/builder';
import { cacheByStatement } from './cache.ts';
import { type Builder, mainAliasOf, statementOf } from './internals.ts';
import { shapeOf } from './shape.ts';
import { dialectOf, entityNamed, type Narrowed, type TypeormOptions, targetOf } from './target.ts';

function refuseInCallback(): never {
  throw new TypeError(
    'A search in a callback of Brackets cannot narrow the rest of the statement. Search the builder itself, or name the one use to narrow with { alias }.',
  );
}

/** The query, with its table under the name that the database knows, which may have an `entityPrefix`. */
function withTableName(query: Query, { connection }: Builder): Query {
  const { schema } = query;
  const table =
    connection.options.entityPrefix && entityNamed(connection, schema.table, undefined)?.tableName;
  return table ? { ...query, schema: { ...schema, table } } : query;
}

/** Narrows every use of the schema's table but the main one. Gives undefined where it stands only in subqueries. */
export function narrowOthers(taker: Builder, query: Query, { alias }: TypeormOptions): Narrowed | undefined {
  const builder = statementOf(taker);
  const { table } = query.schema;
  if (!mainAliasOf(builder))
    throw new TypeError('The builder has no table yet. Call from() or join it first.');
  const context = builder === taker ? { builder, table } : { builder, table, beforeChange: refuseInCallback };
  cacheByStatement(builder);
  const options = { dialect: dialectOf(builder), alias };
  const main = narrowAroundMain(shapeOf(context, taker), withTableName(query, builder), options);
  if (main && !main.use)
    throw new TypeError(`The builder has no table ${alias}. Call from() or join it first.`);
  return main && { main, target: targetOf(builder, table, main) };
}

export function cannotPage({ schema }: Query): TypeError {
  return new TypeError(
    `Only a select with "${schema.table}" in its FROM or joins can be sorted and paged. To filter this builder, use whereSearch.`,
  );
}
