import type { Query } from '@wherekit/core';
import { applySearch } from './apply.ts';
import type { AnyBuilder, ObjectionOptions } from './target.ts';
import { whereSearch } from './where.ts';

/**
 * What `searchMixin` adds to a model's builders.
 *
 * @example
 * ```ts
 * const narrow = <Builder extends SearchMethods>(builder: Builder) => builder.whereSearch(query);
 * ```
 */
export interface SearchMethods {
  /** Narrows to the rows that the query matches. */
  whereSearch(query: Query, options?: ObjectionOptions): this;
  /** Adds the query's filter, sort, page and fields. */
  applySearch(query: Query, options?: ObjectionOptions): this;
}

/** Objection reads the builder's type from these after a call such as `patch`. Its majors use different ones. */
interface Rebinding extends SearchMethods {
  RebindType: Rebinding;
  ArrayQueryBuilderType: Rebinding;
  SingleQueryBuilderType: Rebinding;
  MaybeSingleQueryBuilderType: Rebinding;
  NumberQueryBuilderType: Rebinding;
  PageQueryBuilderType: Rebinding;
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
export function searchMixin<Base extends Class<object> & { QueryBuilder: unknown }>(
  Model: Base,
): Searchable<Base>;
export function searchMixin(Model: Class<object> & { QueryBuilder: unknown }): unknown {
  class SearchBuilder extends (Model.QueryBuilder as Class<AnyBuilder>) {
    whereSearch(query: Query, options?: ObjectionOptions): this {
      return whereSearch(this, query, options);
    }

    applySearch(query: Query, options?: ObjectionOptions): this {
      return applySearch(this, query, options);
    }
  }
  return class extends (Model as Class<object>) {
    static QueryBuilder = SearchBuilder;
  };
}

// TypeScript joins the instance types of two constructors only if one takes `any[]`.
// biome-ignore lint/suspicious/noExplicitAny: see above
type Searchable<Base> = Base & (new (...args: any[]) => { QueryBuilderType: Rebinding });
