import type { Query } from '@wherekit/core';
import { type Statement, searchStatement } from '@wherekit/sql/builder';
import type { Attributes, FindOptions, Model, ModelStatic } from 'sequelize';
import {
  type AnyModel,
  type Attribute,
  type Literal,
  placedOrder,
  scopeOf,
  sequelizeOf,
} from './internals.ts';
import { layoutOf } from './projection.ts';
import { columnsText, orderText, textOf } from './render.ts';
import { refuseUnscopedIncludes } from './scopes.ts';
import { attributeOf, type Target, targetOf } from './target.ts';
import { whereOf } from './where.ts';

/** It is one literal, as Sequelize would put a list after the order of a scope. */
function orderOf(orderBy: NonNullable<Statement['orderBy']>, target: Target): Literal {
  const { literal } = sequelizeOf(target.model);
  return placedOrder(target.model, orderText(orderBy, target), () => {
    const aliased = orderBy.map((term, index) => ({ ...term, by: `wkorder${index}` }));
    const columns = orderBy.flatMap(({ by }, index) =>
      typeof by === 'string' ? [] : [{ alias: `wkorder${index}`, operand: by }],
    );
    return { columns: columnsText(columns, target).map(literal), order: literal(orderText(aliased, target)) };
  });
}

/** The query's fields, less what the caller or a scope excludes, and with what they add. */
function attributesOf(columns: Statement['columns'], target: Target, options: FindOptions): Attribute[] {
  const changes = [scopeOf(target.model).attributes, options.attributes].flatMap((each) =>
    each && !Array.isArray(each) ? [each] : [],
  );
  const excluded = changes.flatMap(({ exclude = [] }) => exclude);
  const fields = columns.flatMap(({ alias, operand }): Attribute[] => {
    const attribute = operand.kind === 'column' ? attributeOf(target.model, operand) : undefined;
    if (attribute !== undefined && excluded.includes(attribute)) return [];
    return [
      attribute === alias ? alias : [sequelizeOf(target.model).literal(textOf(operand, target)), alias],
    ];
  });
  return [...fields, ...changes.flatMap(({ include = [] }) => include as Attribute[])];
}

/**
 * Options for `findAll` with the query's filter, sort, page and fields, added to your own.
 *
 * @example
 * ```ts
 * const rows = await Products.findAll(toSequelizeOptions(Products, query, { where: { tenantId } }));
 * ```
 */
export function toSequelizeOptions<M extends Model>(
  model: ModelStatic<M>,
  query: Query,
  options?: FindOptions<Attributes<M>>,
): FindOptions<Attributes<M>>;
export function toSequelizeOptions(model: AnyModel, query: Query, options: FindOptions = {}): FindOptions {
  const target = targetOf(model, query);
  refuseUnscopedIncludes(options, query, target);
  const hasSelection = [options, scopeOf(model)].some(({ attributes }) => Array.isArray(attributes));
  const statement = searchStatement(query, target.dialect, hasSelection, layoutOf(target));
  const { where, orderBy, window, keepsSelection, columns } = statement;
  return {
    ...options,
    where: whereOf(where, target, options.where),
    ...(!keepsSelection && { attributes: attributesOf(columns, target, options) }),
    ...(orderBy && { order: orderOf(orderBy, target) }),
    ...window,
  } as FindOptions;
}
