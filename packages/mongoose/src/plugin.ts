import { type ParseOptions, parse, type Query as Search, type Schema as SearchSchema } from '@wherekit/core';
import type { MongooseQueryMiddleware, Query, QueryOptions, Schema } from 'mongoose';
import { modelLayout } from './model-layout.ts';
import { hasReferences, type Reading, resolveReferences } from './references.ts';
import { PendingSearch, SealedFilter } from './sealed.ts';
import { filterFor } from './where.ts';

declare module 'mongoose' {
  // Mongoose's further type parameters have defaults, and differ between its versions.
  interface Query<ResultType, DocType> {
    /**
     * ANDs a search onto the query. The model's schema needs `searchPlugin`, and text needs its `schema` option.
     *
     * @example
     * ```ts
     * await Product.find({ tenantId }).whereSearch(parse('price:>100', products));
     * ```
     */
    whereSearch(search: Search): this;
    whereSearch(text: string, options?: ParseOptions): this;
  }
}

/**
 * The options of `searchPlugin`.
 *
 * @example
 * ```ts
 * productSchema.plugin(searchPlugin, { schema: products, maxRelatedRows: 10_000 });
 * ```
 */
export interface SearchPluginOptions {
  /** Lets `whereSearch` take text. */
  readonly schema?: SearchSchema;
  /** The most documents that one query may read to resolve its references. Default 50,000. */
  readonly maxRelatedRows?: number;
}

type AnyQuery = Query<unknown, unknown>;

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

const INHERITED_OPTIONS = ['session', 'readPreference', 'readConcern', 'maxTimeMS'];

function searchFrom(
  input: Search | string,
  schema: SearchSchema | undefined,
  options?: ParseOptions,
): Search {
  // An object from a request body must not pass for a checked query, and cannot hold a Map.
  if (typeof input === 'object' && input?.schema?.fields instanceof Map) return input;
  if (schema) return parse(input as string, schema, options);
  throw new TypeError('whereSearch takes a parsed query. For text, give searchPlugin its "schema" option.');
}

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
  const inherited = Object.entries(query.getOptions()).filter(([name]) => INHERITED_OPTIONS.includes(name));
  const options: QueryOptions = Object.fromEntries(inherited);
  const reading: Reading = { connection: query.model.db, options, maxRows, rowsRead: 0 };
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
 * Adds `whereSearch` to a model's queries.
 *
 * @example
 * ```ts
 * productSchema.plugin(searchPlugin, { schema: products });
 * const Product = mongoose.model('Product', productSchema);
 *
 * await Product.find({ tenantId }).whereSearch('category:electronics AND price:[100 TO 500]');
 * ```
 */
export function searchPlugin(schema: Schema, options: SearchPluginOptions = {}): void {
  const { maxRelatedRows = 50_000 } = options;
  if (!Number.isSafeInteger(maxRelatedRows) || maxRelatedRows < 1) {
    throw new TypeError('maxRelatedRows must be a whole number above 0.');
  }
  Object.assign(schema.query, {
    whereSearch(this: AnyQuery, input: Search | string, parseOptions?: ParseOptions): AnyQuery {
      addSearch(this, searchFrom(input, options.schema, parseOptions));
      return this;
    },
  });
  schema.pre(FILTERED_OPERATIONS, { query: true, document: false }, function (this: AnyQuery) {
    return resolvePending(this, maxRelatedRows);
  });
}
