import { createHash } from 'node:crypto';
import type { Query } from '@wherekit/core';
import { hasLooseOr, type Sql, TRUE, whereSql } from '@wherekit/sql/builder';
import {
  type Attributes,
  type Model,
  type ModelStatic,
  Op,
  type WhereAttributeHash,
  type WhereOptions,
} from 'sequelize';
import {
  type AnyModel,
  type Literal,
  placedCondition,
  scopeOf,
  whereText,
  withColumnNames,
} from './internals.ts';
import { aliasOf } from './narrow.ts';
import { textOf } from './render.ts';
import { type Target, targetOf } from './target.ts';

type Where = Record<string | symbol, unknown>;

function isKeyed(where: unknown): where is Where {
  return (
    typeof where === 'object' &&
    where !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(where))
  );
}

/** Sequelize merges by key, and does not write the key of a literal. This one is shared only by an equal condition. */
function underOwnKey(condition: Literal): Where {
  const digest = createHash('sha256').update(String(condition.val)).digest('hex');
  return { [`wherekit_${digest.slice(0, 32)}`]: condition };
}

/** Sequelize puts no brackets round raw SQL, so an OR in it would let rows past the filter. */
function isLoose(where: unknown, { model, dialect }: Target): boolean {
  return hasLooseOr(whereText(where as WhereOptions, aliasOf(model), model), dialect);
}

/** A `where` of any form, as an object that can stand beside other keys. */
function keyed(where: WhereOptions | undefined, target: Target): Where {
  if (!where || (isKeyed(where) && !isLoose(where, target))) return { ...where };
  const { model } = target;
  const write = (table: string): string => whereText(withColumnNames(where, model), table, model) || '1 = 1';
  return underOwnKey(placedCondition(model, write));
}

/** What must be said again of the model's scope. Any `where` replaces one that is a list or a literal. */
function scopeToRepeat(target: Target): Where {
  const { model } = target;
  const { where } = scopeOf(model);
  const usesAnd = model.options.whereMergeStrategy === 'and';
  if (!usesAnd && !isKeyed(where)) return keyed(where, target);
  // That strategy also takes the members of a lone Op.and out of their brackets.
  const members =
    isKeyed(where) && Reflect.ownKeys(where).length === 1 ? (where as Where)[Op.and] : undefined;
  const parts = usesAnd ? [members ?? where].flat() : [where];
  if (parts.some((part) => isLoose(part, target)))
    throw new TypeError(
      `A raw OR in a scope of ${model.name} would widen the search. Put brackets round it.`,
    );
  return {};
}

/** The condition, beside the caller's own `where`. */
export function whereOf(condition: Sql, target: Target, given?: WhereOptions): Where {
  const write = (table: string): string => `(${textOf(condition, target, table)})`;
  return {
    ...scopeToRepeat(target),
    ...keyed(given, target),
    ...(condition === TRUE ? {} : underOwnKey(placedCondition(target.model, write))),
  };
}

/**
 * The query's filter as a `where`, for `findAll`, `count`, `update`, `destroy` or an include. It replaces no key of a
 * scope, and may be spread beside your own.
 *
 * @example
 * ```ts
 * await Products.findAll({ where: { tenantId, ...toSequelize(Products, query) } });
 * ```
 */
export function toSequelize<M extends Model>(
  model: ModelStatic<M>,
  query: Query,
): WhereAttributeHash<Attributes<M>>;
export function toSequelize(model: AnyModel, query: Query): Where {
  const target = targetOf(model, query);
  return whereOf(whereSql(query, target.dialect) ?? TRUE, target);
}
