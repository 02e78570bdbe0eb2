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
import { unqualified } from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import { applySearch } from './apply.ts';
import { mainTableName } from './shape.ts';
import type { KnexOptions } from './target.ts';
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

/** The `knex` module, however it was imported. */
type KnexModule = ((config: Knex.Config) => unknown) | { readonly default: (config: Knex.Config) => unknown };

// A transaction has a client of its own, but shares its instance's configuration.
const schemasByConfig = new WeakMap<object, readonly Schema[]>();
const schemasOfEveryInstance: Schema[] = [];

function schemaFor(builder: Knex.QueryBuilder): Schema {
  const table = unqualified(mainTableName(builder) ?? '');
  const schemas = [...(schemasByConfig.get(builder.client.config) ?? []), ...schemasOfEveryInstance];
  const schema = schemas.find((each) => unqualified(each.table) === table);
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
 * Adds the search methods to Knex's builders. With schemas, they also take text: on one instance, or on every
 * instance if it is given the `knex` module. It is safe to call again.
 *
 * @example
 * ```ts
 * installSearch(knex, [products]);
 * await knex('products').whereSearch('price:>100');
 * ```
 */
export function installSearch(
  knex: Knex | KnexModule,
  schemas: Schema | readonly Schema[] | Readonly<Record<string, Schema>> = [],
): void {
  const given = isSchema(schemas) ? [schemas] : Object.values(schemas);
  // `QueryBuilder.extend` throws the second time, and this way reaches the application's own copy of Knex.
  Object.assign(Object.getPrototypeOf(emptyBuilderOf(knex)), METHODS);
  if (!('client' in knex)) return void schemasOfEveryInstance.unshift(...given);
  const { config } = knex.client;
  schemasByConfig.set(config, [...given, ...(schemasByConfig.get(config) ?? [])]);
}

function emptyBuilderOf(knex: Knex | KnexModule): Knex.QueryBuilder {
  if (typeof (knex as Knex | undefined)?.queryBuilder === 'function') return (knex as Knex).queryBuilder();
  // `import * as knex` has the module's function as its default.
  const { Client } = ((knex as { default?: unknown } | undefined)?.default ?? knex ?? {}) as {
    Client?: new (config: Knex.Config) => Knex.Client;
  };
  if (typeof Client === 'function') return new Client({ client: 'none' }).queryBuilder();
  throw new TypeError('installSearch takes a Knex instance, or the knex module.');
}
