// The query's scopes also hold where an include reads the main table again.
import type { Query } from '@wherekit/core';
import { scopeSql } from '@wherekit/sql/builder';
import type { FindOptions, IncludeOptions } from 'sequelize';
import {
  type AnyModel,
  placedCondition,
  type Resolved,
  resolveIncludes,
  whereText,
  withColumnNames,
} from './internals.ts';
import { allOf } from './narrow.ts';
import { textOf } from './render.ts';
import type { Target } from './target.ts';

function includesOfTable({ include = [] }: Pick<Resolved, 'include'>, model: AnyModel): IncludeOptions[] {
  return include.flatMap((each) => [
    ...((each.model as AnyModel).tableName === model.tableName ? [each] : []),
    ...includesOfTable(each as Resolved, model),
  ]);
}

/** Adds the scopes to each such include. Whether it is required has been settled, so it stays the same kind of join. */
export function scopeIncludes(resolved: Resolved, query: Query, target: Target): void {
  const includes = includesOfTable(resolved, target.model);
  const scope = includes.length > 0 ? scopeSql(query, target.dialect) : undefined;
  if (!scope) return;
  for (const include of includes) {
    if (Reflect.get(include, 'or') || include.right)
      throw new TypeError(`A scope cannot narrow the include "${include.as}". Leave out "or" and "right".`);
    const model = include.model as AnyModel;
    // Only a joined include has the names of columns by now.
    const where = include.separate && include.where ? withColumnNames(include.where, model) : include.where;
    const write = (table: string): string =>
      `(${allOf([whereText(where, table, model), textOf(scope, target, table)])})`;
    include.where = { wherekit_scope: placedCondition(model, write) };
  }
}

/** Options are given back before Sequelize has merged their includes with a scope's, so those cannot be narrowed. */
export function refuseUnscopedIncludes(options: FindOptions, query: Query, target: Target): void {
  const { model, dialect } = target;
  const [include] = includesOfTable(resolveIncludes(model, options), model);
  if (include && scopeSql(query, dialect))
    throw new TypeError(
      `The include "${include.as}" reads ${model.name} again, outside the query's scopes. Use paginate, which narrows it.`,
    );
}
