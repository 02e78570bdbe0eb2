import type { Query } from '@wherekit/core';
import { selectedFields } from '@wherekit/core/adapter';
import {
  addClauses,
  applyStatement,
  clausesOf,
  hasSelection,
  internalsOf as knexInternalsOf,
  layoutOf,
  narrowOtherUses,
  sortableMain,
} from '@wherekit/knex/builder';
import { type Statement, searchStatement } from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import { type Builder, internalsOf, joinsGraph, nameOperation } from './internals.ts';
import { pageParents } from './joined-page.ts';
import { checkSortable } from './members.ts';
import { selectFields } from './selection.ts';
import { type AnyBuilder, knexOptions, type ObjectionOptions } from './target.ts';
import { addSearch, whereSearch } from './where.ts';

/** Objection clears it with the order, as `resultSize()` does. */
const ORDER = 'orderBySearch';

/** Who selects what the rows hold. */
type Selector = 'caller' | 'objection' | 'knex';

/**
 * Puts the query's filter, sort, page and fields on a find query, and returns the same builder.
 *
 * @example
 * ```ts
 * const found = await applySearch(ProductModel.query(), parseRequest('sort=-price&limit=10', products));
 * ```
 */
export function applySearch<B extends AnyBuilder>(
  builder: B,
  query: Query,
  options: ObjectionOptions = {},
): B {
  const { sort, limit, offset, fields } = query;
  if (sort.length === 0 && limit === undefined && !fields) return whereSearch(builder, query, options);
  const own = internalsOf(builder);
  let selector: Selector = 'caller';
  if (fields || (limit !== undefined && !own.hasSelects()))
    selector = selectFields(own, selectedFields(query), query, options) ? 'objection' : 'knex';
  if (limit !== undefined) own.clear(/^(limit|offset)$/).limit(limit);
  if (limit !== undefined && offset > 0) own.offset(offset);
  nameOperation(own.onBuild(checkSortable), checkSortable, ORDER);
  addSearch(own, (knexBuilder, running) => applyInKnex(knexBuilder, running, query, options, selector));
  return builder;
}

function applyInKnex(
  knexBuilder: Knex.QueryBuilder,
  running: Builder,
  query: Query,
  options: ObjectionOptions,
  selector: Selector,
): void {
  const narrowed = narrowOtherUses(knexBuilder, query, knexOptions(running, query, options));
  const main = sortableMain(knexBuilder, narrowed, query);
  const { target } = main;
  const layout = layoutOf(knexBuilder, main);
  const showsSelection = selector === 'caller' && hasSelection(knexBuilder);
  const whole = searchStatement(query, target.dialect, showsSelection, layout);
  const statement: Statement = {
    ...whole,
    ...selectionFor(whole, running, query, selector),
    ...(!running.has(ORDER) && { orderBy: undefined, leadsDistinctOn: false }),
    // The page is already there, from Objection's own `limit` and `offset`.
    window: undefined,
  };
  const isJoined = joinsGraph(running);
  const ownOrder = isJoined && statement.orderBy ? clausesOf(knexBuilder, 'order') : [];
  const hasPage = query.limit !== undefined && knexInternalsOf(knexBuilder)._single.limit !== undefined;
  if (isJoined && hasPage) pageParents(knexBuilder, statement, target, query);
  else applyStatement(knexBuilder, statement, target, query);
  // After ours, the builder's own order still sorts the related rows of each parent.
  addClauses(knexBuilder, ownOrder);
}

/** Each value is selected under the name that the model reads as its property. */
function selectionFor(
  { keepsSelection, columns }: Statement,
  running: Builder,
  query: Query,
  selector: Selector,
): Pick<Statement, 'keepsSelection' | 'columns'> {
  const fields = new Map(selectedFields(query).map((field) => [field.name, field]));
  const model = running.modelClass();
  const renamed = columns
    .filter(({ alias }) => selector !== 'objection' || fields.get(alias)?.derived)
    .map(({ alias, operand }) => {
      const field = fields.get(alias);
      const property = field?.derived ? field.name : field?.property;
      return { alias: property ? model.propertyNameToColumnName(property) : alias, operand };
    });
  return { keepsSelection: keepsSelection || selector === 'objection', columns: renamed };
}
