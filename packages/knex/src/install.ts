import {
  type ParseOptions,
  parse,
  parseRequest,
  type Query,
  type RequestInput,
  type RequestOptions,
  type Schema,
} from '@wherekit/core';
import { isQuery, isSchema } from '@wherekit/core/adapter';
import type { Knex } from 'knex';
import { applySearch } from './apply.ts';
import { type KnexOptions, namedTables, unqualified } from './target.ts';
import { whereSearch } from './where.ts';

declare module 'knex' {
  namespace Knex {
    interface QueryBuilder<TRecord extends {}, TResult> {
      /** Narrows to the rows that a query, or Lucene text, matches. Added by `installSearch`. */
      whereSearch(search: Query | string, options?: KnexOptions & ParseOptions): this;
      /** Adds the filter, sort, page and fields of a query, or of a request. Added by `installSearch`. */
      applySearch(search: Query | RequestInput, options?: KnexOptions & RequestOptions): this;
    }
  }
}

// A transaction has a client of its own, but shares its instance's configuration.
const schemasByConfig = new WeakMap<object, readonly Schema[]>();

function schemaFor(builder: Knex.QueryBuilder): Schema {
  const table = unqualified(namedTables(builder)[0]?.table ?? '');
  const schema = schemasByConfig
    .get(builder.client.config)
    ?.find((each) => unqualified(each.table) === table);
  if (schema) return schema;
  throw new TypeError(
    `To search the table "${table}" with text, pass its schema to installSearch(knex, schemas).`,
  );
}

const METHODS = {
  whereSearch(
    this: Knex.QueryBuilder,
    search: Query | string,
    options?: KnexOptions & ParseOptions,
  ): Knex.QueryBuilder {
    return whereSearch(this, isQuery(search) ? search : parse(search, schemaFor(this), options), options);
  },
  applySearch(
    this: Knex.QueryBuilder,
    search: Query | RequestInput,
    options?: KnexOptions & RequestOptions,
  ): Knex.QueryBuilder {
    return applySearch(
      this,
      isQuery(search) ? search : parseRequest(search, schemaFor(this), options),
      options,
    );
  },
};

/**
 * Adds the search methods to Knex's builders. With schemas, they also take text. It is safe to call again.
 *
 * @example
 * ```ts
 * installSearch(knex, [products]);
 * await knex('products').whereSearch('price:>100');
 * ```
 */
export function installSearch(
  knex: Knex,
  schemas: Schema | readonly Schema[] | Readonly<Record<string, Schema>> = [],
): void {
  // `QueryBuilder.extend` throws the second time, and this way reaches the instance's own copy of Knex.
  Object.assign(Object.getPrototypeOf(knex.queryBuilder()), METHODS);
  const given = isSchema(schemas) ? [schemas] : Object.values(schemas);
  const { config } = knex.client;
  schemasByConfig.set(config, [...given, ...(schemasByConfig.get(config) ?? [])]);
}
