/**
 * One value of a facet, spelt as in a plain item, with the number of rows that have it.
 *
 * @example
 * ```ts
 * const labels = page.facets?.category?.map(({ value, count }: FacetValue) => `${value} (${count})`);
 * ```
 */
export interface FacetValue {
  readonly value: string | number | boolean | null;
  readonly count: number;
}

/**
 * What every adapter's `paginate` returns. A cursor is absent where there is no such page, or the sort allows none.
 *
 * @example
 * ```ts
 * const { items, total, hasNext, nextCursor } = page;
 * ```
 */
export interface Page<Item> {
  readonly items: Item[];
  /** The rows on all pages. Present where the request or the options asked for it. */
  readonly total?: number;
  readonly limit: number;
  /** 0 on a page that was reached by cursor. */
  readonly offset: number;
  readonly hasNext: boolean;
  readonly nextCursor?: string;
  readonly previousCursor?: string;
  /** The values of each facet over all pages, the most common first. Present where the request asked for facets. */
  readonly facets?: Readonly<Record<string, readonly FacetValue[]>>;
}

/**
 * What every adapter's `paginate` may fetch beside the rows.
 *
 * @example
 * ```ts
 * const options: PageOptions = { count: true, include: true };
 * ```
 */
export interface PageOptions {
  /** Counts the total even if the request did not ask for it. */
  readonly count?: boolean;
  /** Loads the relations in `query.include` into the items. Without it, they are the application's to load. */
  readonly include?: boolean;
  /** Gives plain objects that are the same on every backend, and ignores the application's own selection. */
  readonly plain?: boolean;
  /** Each facet leaves out the user's top-level conditions on its own field. It never leaves out a scope. */
  readonly excludeOwnFilter?: boolean;
}

/**
 * The URLs of other pages of the same search, in the request's own syntax.
 *
 * @example
 * ```ts
 * const { next, previous }: PageLinks = pageLinks(query, page, { base: '/products' });
 * ```
 */
export interface PageLinks {
  readonly first?: string;
  readonly previous?: string;
  readonly next?: string;
  readonly last?: string;
}
