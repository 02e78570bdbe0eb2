import type { Page, PageOptions, Query } from '@wherekit/core';
import { plainRows, type Reader, readPage, type Statement } from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import { applyStatement } from './apply.ts';
import { emptyLike, hasClause } from './internals.ts';
import { fromTable } from './render.ts';
import { type KnexOptions, type Target, targetOf } from './target.ts';

type RowOf<Builder> = Awaited<Builder> extends readonly (infer Row)[] ? Row : unknown;

/**
 * Runs the query on a copy of the builder, and returns one page.
 *
 * @example
 * ```ts
 * const page = await paginate(knex('products'), parseRequest('q=laptop&limit=20', products));
 * ```
 */
export async function paginate<Builder extends Knex.QueryBuilder>(
  builder: Builder,
  query: Query,
  options: KnexOptions & PageOptions = {},
): Promise<Page<RowOf<Builder>>> {
  const page = await readPage(readerOf(builder.clone(), targetOf(builder, query, options)), query, options);
  return page as Page<RowOf<Builder>>;
}

function readerOf(builder: Knex.QueryBuilder, target: Target): Reader {
  const copyWith = (statement: Statement): Knex.QueryBuilder => {
    const copy = builder.clone();
    applyStatement(copy, statement, target);
    return copy;
  };
  return {
    dialect: target.dialect,
    hasSelection: hasClause(builder, 'columns'),
    mayRepeatRows: hasClause(builder, 'join'),
    isGrouped: hasClause(builder, 'group') || hasClause(builder, 'having'),
    read: plainRows(async (statement) => await copyWith(statement)),
    async count(statement) {
      const [row] = await emptyLike(builder).from(copyWith(statement).as('wkrows')).count({ total: '*' });
      return row?.total;
    },
    open({ table, through }, isJunction) {
      const name = isJunction && through ? through.table : table;
      return readerOf(fromTable(emptyLike(builder), name, 'wkrow', target), { ...target, alias: 'wkrow' });
    },
  };
}
