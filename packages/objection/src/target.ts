import type { Dialect, Query } from '@wherekit/core';
import type { KnexOptions } from '@wherekit/knex/builder';
import type { Builder, ModelClass } from './internals.ts';
import { modelNear } from './models.ts';
import { relatedRowsOf } from './related.ts';
import { checkInstalledVersion } from './version.ts';

/**
 * What the adapter cannot always learn from the builder.
 *
 * @example
 * ```ts
 * await whereSearch(ProductModel.query().joinRelated('parent'), query, { alias: 'parent' });
 * ```
 */
export interface ObjectionOptions {
  /** What the builder calls the schema's table. Only that use of it is then narrowed. */
  readonly alias?: string;
  /** Needed only for a client that is not one of Knex's own. */
  readonly dialect?: Dialect;
}

/** What every Objection builder has, whatever its model and its major version. */
export interface AnyBuilder {
  toKnexQuery(): unknown;
  modelClass(): unknown;
}

/** The builder that a `where` callback belongs to, or else the builder itself. */
export function wholeOf(builder: Builder): Builder {
  const parent = builder.isPartial() ? builder.parentQuery() : null;
  return parent ? wholeOf(parent) : builder;
}

/** A model of another table is taken for that of a view. */
export function modelFor(builder: Builder, { schema }: Query): ModelClass {
  return modelNear(builder.modelClass(), schema.table) ?? builder.modelClass();
}

export function knexOptions<Options extends ObjectionOptions>(
  running: Builder,
  query: Query,
  options: Options,
): Options & KnexOptions {
  checkInstalledVersion();
  const own = modelFor(running, query);
  const relatedRows = relatedRowsOf(wholeOf(running), { own });
  // The Knex builder of a callback shows no table.
  const isInCallback = running.isPartial() && own === running.modelClass();
  const alias = options.alias ?? (isInCallback ? running.tableRef() : undefined);
  return { ...options, relatedRows, ...(alias !== undefined && { alias }) };
}
