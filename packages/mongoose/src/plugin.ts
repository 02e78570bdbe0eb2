import {
  type ParseOptions,
  parse,
  parseRequest,
  type Query,
  type RequestInput,
  type RequestOptions,
} from '@wherekit/core';
import { isQuery } from '@wherekit/core/adapter';
import type { MongooseQueryMiddleware, Schema } from 'mongoose';
import { applyPage } from './apply.ts';
import type { AnyQuery } from './internals.ts';
import { modelLayout } from './model-layout.ts';
import { hasReferences, readingFor, resolveReferences } from './references.ts';
import { PendingSearch, SealedFilter } from './sealed.ts';
import { keepSettings, type SearchPluginOptions, searchSchemaOf } from './settings.ts';
import { filterFor } from './where.ts';

// The bundler undoes a renamed import, and below, `Query` means Mongoose's own.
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

const FILTERED_OPERATIONS: MongooseQueryMiddleware[] = [
  'countDocuments',
  'deleteMany',
  'deleteOne',
  'distinct',
  'find',
  'findOne',
  'findOneAndDelete',
  'findOneAndReplace',
  'findOneAndUpdate',
  'replaceOne',
  'updateMany',
  'updateOne',
];

function addSearch(query: AnyQuery, { where }: Search): void {
  // An empty search leaves the filter empty, for Mongoose's `requireFilter` to see.
  if (where.kind === 'constant' && where.value) return;
  const layout = modelLayout(query.model);
  const member = hasReferences(where, layout)
    ? new PendingSearch(where)
    : new SealedFilter(filterFor(where, layout));
  // `where` and `find` would overwrite a condition on the same path, and merge into an earlier `$or`.
  query.and([member as object]);
}

async function resolvePending(query: AnyQuery, maxRows: number): Promise<void> {
  const filter: { $and?: unknown } = query.getFilter();
  if (!Array.isArray(filter?.$and) || !filter.$and.some((member) => member instanceof PendingSearch)) return;
  const reading = readingFor(query.model.db, query.getOptions(), maxRows);
  const layout = modelLayout(query.model);
  const members: unknown[] = [];
  for (const member of filter.$and) {
    const where =
      member instanceof PendingSearch && (await resolveReferences(member.condition, layout, reading));
    members.push(where ? new SealedFilter(filterFor(where, layout)) : member);
  }
  filter.$and = members;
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
  schema.pre(FILTERED_OPERATIONS, { query: true, document: false }, function (this: AnyQuery) {
    return resolvePending(this, maxRelatedRows);
  });
}
