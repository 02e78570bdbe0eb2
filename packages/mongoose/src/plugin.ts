import {
  type ParseOptions,
  parse,
  parseRequest,
  type Query,
  type RequestInput,
  type RequestOptions,
} from '@wherekit/core';
import { isQuery, withoutNamedFilters } from '@wherekit/core/adapter';
import type { MongooseQueryMiddleware, Schema } from 'mongoose';
import { checkPageKept, widenSelection } from './applied.ts';
import { applyPage } from './apply.ts';
import { type AnyQuery, builtIn, operationOf } from './internals.ts';
import { OPERATIONS } from './members.ts';
import { modelLayout } from './model-layout.ts';
import { resolvePending, searchesIn } from './pending.ts';
import { hasReferences } from './references.ts';
import { PendingSearch, SealedFilter } from './sealed.ts';
import { keepSettings, type SearchPluginOptions, searchSchemaOf } from './settings.ts';
import { checkVersionOf } from './version.ts';
import { filterFor } from './where.ts';

// Inside the module below, `Query` means Mongoose's own. A renamed import would not work, as the bundler undoes the
// renaming.
type Search = Query;

declare module 'mongoose' {
  // Mongoose's further type parameters have defaults, and differ between its versions.
  interface Query<ResultType, DocType> {
    /**
     * ANDs a search onto the query. The model's schema needs `searchPlugin`, and text needs its `schema` or `fields`.
     *
     * @example
     * ```ts
     * await Product.find({ tenantId }).whereSearch(parse('price:>100', products));
     * ```
     */
    whereSearch(search: Search): this;
    whereSearch(text: string, options?: ParseOptions): this;
    /**
     * Puts a search's filter, sort, page and fields on a `find`. A request needs the plugin's `schema` or `fields`.
     *
     * @example
     * ```ts
     * await Product.find({ tenantId }).applySearch('q=laptop&sort=-price&limit=10');
     * ```
     */
    applySearch(search: Search | RequestInput, options?: RequestOptions): this;
  }
}

function addSearch(query: AnyQuery, search: Search): void {
  const where = withoutNamedFilters(search.where);
  // An empty search leaves the filter empty, for Mongoose's `requireFilter` to see.
  if (where.kind === 'constant' && where.value) return;
  const layout = modelLayout(query.model);
  const member = hasReferences(where, layout)
    ? new PendingSearch(where)
    : new SealedFilter(filterFor(where, layout));
  // `where` and `find` would overwrite a condition on the same path, and merge into an earlier `$or`.
  query.and([member as object]);
}

async function beforeQuery(query: AnyQuery, maxRelatedRows: number): Promise<void> {
  const operation = operationOf(query);
  const advice = (OPERATIONS.refused as Record<string, string>)[operation];
  if (advice && searchesIn(query.getFilter()).length > 0) {
    throw new TypeError(`${operation} would ignore the search. ${advice}`);
  }
  checkPageKept(query, operation);
  if (operation.startsWith('find')) widenSelection(query);
  await resolvePending(query, maxRelatedRows);
}

/**
 * Adds `whereSearch` and `applySearch` to a model's queries.
 *
 * @example
 * ```ts
 * productSchema.plugin(searchPlugin, { fields: ['id', 'name', 'category', 'price'] });
 * const Product = mongoose.model('Product', productSchema);
 *
 * await Product.find({ tenantId }).whereSearch('category:electronics AND price:[100 TO 500]');
 * ```
 */
export function searchPlugin(schema: Schema, options: SearchPluginOptions = {}): void {
  checkVersionOf(schema);
  const { maxRelatedRows } = keepSettings(schema, options);
  Object.assign(schema.query, {
    whereSearch(this: AnyQuery, input: Search | string, parseOptions?: ParseOptions): AnyQuery {
      addSearch(this, isQuery(input) ? input : parse(input, searchSchemaOf(this.model), parseOptions));
      return this;
    },
    applySearch(this: AnyQuery, input: Search | RequestInput, requestOptions?: RequestOptions): AnyQuery {
      const search = isQuery(input) ? input : parseRequest(input, searchSchemaOf(this.model), requestOptions);
      applyPage(this, search);
      addSearch(this, search);
      return this;
    },
  });
  const operations = [...Object.values(OPERATIONS.handled).flat(), ...Object.keys(OPERATIONS.refused)];
  const hook = builtIn(function (this: AnyQuery) {
    return beforeQuery(this, maxRelatedRows);
  });
  schema.pre(operations as MongooseQueryMiddleware[], { query: true, document: false }, hook);
}
