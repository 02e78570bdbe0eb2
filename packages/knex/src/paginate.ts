import type { Page, PageItem, PageOptions, Query } from '@wherekit/core';
import { withFacets, withoutFacets } from '@wherekit/core/adapter';
import {
  LINK_ALIAS,
  plainRows,
  type RawRow,
  type Reader,
  readPage,
  type Statement,
} from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import { applyStatement } from './apply.ts';
import { countFacet } from './facets.ts';
import { clausesOf, copyOf, emptyLike, hasSelection } from './internals.ts';
import { checkFlags, checkIsKnex, checkPageable } from './members.ts';
import { layoutOf, narrowOtherUses, sortableMain } from './narrow.ts';
import { fromTable, qualified } from './render.ts';
import type { KnexOptions, Target } from './target.ts';

type RowOf<Builder> = Awaited<Builder> extends readonly (infer Row)[] ? Row : unknown;

/**
 * With `plain`, the items are the same on every backend, and typed by the query's schema.
 *
 * @example
 * ```ts
 * const { items } = await paginate(knex('products'), query, { plain: true });
 * ```
 */
export function paginate<Q extends Query, Builder extends Knex.QueryBuilder>(
  builder: Builder,
  query: Q,
  options: KnexOptions & PageOptions & { readonly plain: true },
): Promise<Page<PageItem<Q>>>;
/**
 * Runs the query on a copy of the builder, and returns one page.
 *
 * @example
 * ```ts
 * const page = await paginate(knex('products'), parseRequest('q=laptop&limit=20', products));
 * ```
 */
export function paginate<Builder extends Knex.QueryBuilder>(
  builder: Builder,
  query: Query,
  options?: KnexOptions & PageOptions,
): Promise<Page<RowOf<Builder>>>;
export async function paginate<Builder extends Knex.QueryBuilder>(
  builder: Builder,
  query: Query,
  options: KnexOptions & PageOptions = {},
): Promise<Page<RowOf<Builder>>> {
  return (await pageOf(builder, query, options, (reader) => reader)) as Page<RowOf<Builder>>;
}

/**
 * `adapt` lets an ORM that is built on Knex read the rows in its own way.
 *
 * @internal
 */
export async function pageOf(
  builder: Knex.QueryBuilder,
  query: Query,
  options: KnexOptions & PageOptions,
  adapt: (reader: Reader, narrowed: Knex.QueryBuilder, target: Target) => Reader,
): Promise<Page<RawRow>> {
  checkIsKnex(builder);
  checkFlags(builder);
  checkPageable(builder);
  const copy = copyOf(builder);
  if (query.facets) {
    const page = await pageOf(builder, withoutFacets(query), options, adapt);
    return withFacets(page, query, options, (plan) => countFacet(copy, plan, options));
  }
  const main = sortableMain(copy, narrowOtherUses(copy, query, options), query);
  const target = { ...main.target, followsWithSchema: false };
  const reader = adapt(readerOf(copy, target, query), copy, target);
  const layout = layoutOf(copy, main);
  return readPage({ ...reader, layout, mayRepeatRows: main.hasOtherTables }, query, options);
}

/**
 * Reads with copies of a builder that has been narrowed.
 *
 * @internal
 */
export function readerOf(builder: Knex.QueryBuilder, target: Target, query: Query): Reader {
  const copyWith = (statement: Statement): Knex.QueryBuilder => {
    const copy = copyOf(builder);
    applyStatement(copy, statement, target, query);
    return copy;
  };
  return {
    dialect: target.dialect,
    hasSelection: hasSelection(builder),
    mayRepeatRows: false,
    isGrouped: clausesOf(builder, 'group').length + clausesOf(builder, 'having').length > 0,
    read: plainRows(async (statement) => await copyWith(statement)),
    async count(statement) {
      // MySQL takes a time limit as a hint only on the outermost select.
      const counting = emptyLike(builder, 'hintComments').from(copyWith(statement).as('wkrows'));
      const [row] = await counting.count({ total: '*' });
      return row?.total;
    },
    open({ table, through }, isJunction) {
      const name = isJunction && through ? through.table : table;
      // A common table expression may stand in for the related table.
      const related = fromTable(emptyLike(builder, 'hintComments', 'with'), name, 'wkrow', target);
      return readerOf(related, { ...target, alias: 'wkrow' }, query);
    },
    openLinked({ table, through }) {
      const tables = {
        wkrow: qualified(table, target),
        [LINK_ALIAS]: qualified(through?.table ?? table, target),
      };
      return readerOf(
        emptyLike(builder, 'hintComments', 'with').from(tables),
        { ...target, alias: 'wkrow' },
        query,
      );
    },
  };
}
