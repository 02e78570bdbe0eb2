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

/** A list or a literal, as an object that can stand beside other keys. */
function keyed(where: WhereOptions | undefined, model: AnyModel): Where {
  if (!where || isKeyed(where)) return { ...where };
  const write = (table: string): string => whereText(withColumnNames(where, model), table, model) || '1 = 1';
  return underOwnKey(placedCondition(model, write));
}

/** Sequelize puts no brackets round raw SQL, so an OR in it would let rows past the filter. */
function checkBrackets(where: unknown, { model, dialect }: Target): void {
  if (!isKeyed(where)) return;
  const isFlattened = model.options.whereMergeStrategy === 'and' && Reflect.ownKeys(where).length === 1;
  const parts = [...Object.values(where), ...(isFlattened ? [where[Op.and]].flat() : [])];
  const literals = parts.filter(
    (part) => !isKeyed(part) && typeof (part as Literal | undefined)?.val === 'string',
  );
  if (literals.some((part) => hasLooseOr(whereText(part as Literal, aliasOf(model), model), dialect)))
    throw new TypeError(
      `A raw OR in a condition on ${model.name} would widen the search. Put brackets round it.`,
    );
}

/** The condition, beside the caller's own `where`. */
export function whereOf(condition: Sql, target: Target, given?: WhereOptions): Where {
  const { model } = target;
  const { where: scope } = scopeOf(model);
  checkBrackets(scope, target);
  checkBrackets(given, target);
  const isMerged = isKeyed(scope) || model.options.whereMergeStrategy === 'and';
  if (isMerged && !isKeyed(scope)) checkBrackets({ [Op.and]: scope }, target);
  const write = (table: string): string => `(${textOf(condition, target, table)})`;
  return {
    // Any `where` replaces a scope's that is a list or a literal, so that is said again.
    ...(isMerged ? {} : keyed(scope, model)),
    ...keyed(given, model),
    ...(condition === TRUE ? {} : underOwnKey(placedCondition(model, write))),
  };
}

/**
 * The query's filter as a `where`, for `findAll`, `count`, `update`, `destroy` or an include. It replaces no key of a
 * scope, and may be spread beside your own.
 *
 * @example
 * ```ts
 * await ProductModel.findAll({ where: { tenantId, ...toSequelize(ProductModel, query) } });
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
