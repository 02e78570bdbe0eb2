import type { Query } from '@wherekit/core';
import type { Model } from 'objection';
import { applySearch } from './apply.ts';
import type { AnyBuilder, ObjectionOptions } from './target.ts';
import { whereSearch } from './where.ts';

// A mixin's own builder type would be lost after a call such as `patch`, so the methods are declared on Objection's.
declare module 'objection' {
  interface QueryBuilder<M extends Model, R> {
    /** Narrows to the rows that the query matches. Added by `searchMixin`. */
    whereSearch(query: Query, options?: ObjectionOptions): this;
    /** Adds the query's filter, sort, page and fields. Added by `searchMixin`. */
    applySearch(query: Query, options?: ObjectionOptions): this;
  }
}

type Class<Instance> = new (...args: never[]) => Instance;

/**
 * A subclass of a model whose builders have `whereSearch` and `applySearch`.
 *
 * @example
 * ```ts
 * import { Model } from 'objection';
 *
 * class Article extends searchMixin(Model) {
 *   static override tableName = 'articles';
 * }
 * await Article.query().whereSearch(query);
 * ```
 */
export function searchMixin<Base extends Class<Model> & { QueryBuilder: unknown }>(base: Base): Base;
export function searchMixin(base: Class<object> & { QueryBuilder: unknown }): unknown {
  class SearchBuilder extends (base.QueryBuilder as Class<AnyBuilder>) {
    whereSearch(query: Query, options?: ObjectionOptions): this {
      return whereSearch(this, query, options);
    }

    applySearch(query: Query, options?: ObjectionOptions): this {
      return applySearch(this, query, options);
    }
  }
  return class extends (base as Class<object>) {
    static QueryBuilder = SearchBuilder;
  };
}
