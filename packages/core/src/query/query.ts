import type { Issue } from '../errors/query-error.ts';
import type { Schema } from '../schema/schema.ts';
import type { SourceRequest } from '../syntaxes/syntax.ts';
import type { Condition, RelationRef } from './condition.ts';
import type { Cursor, SortKey } from './sort.ts';

/**
 * A relation that the request asked to have loaded.
 *
 * @example
 * ```ts
 * const [brand] = parseRequest('include=brand', products).include;
 * ```
 */
export interface Include {
  readonly name: string;
  readonly relation: RelationRef;
  /** For the related rows: `where` is their scope, and `include` goes deeper. Any adapter takes it. */
  readonly query: Query;
}

/**
 * A checked search, ready for any adapter.
 *
 * @example
 * ```ts
 * const query: Query = parseRequest('q=category:books&sort=-price&limit=20', products);
 * ```
 */
export interface Query<S extends Schema = Schema> {
  readonly schema: S;
  /** What adapters apply: the user's filter, with every scope. */
  readonly where: Condition;
  /** The user's filter alone, with no scope. */
  readonly filter: Condition;
  /** In a request's query it ends in the key. `parse` leaves it empty. */
  readonly sort: readonly SortKey[];
  /** `parse` leaves it undefined. */
  readonly limit: number | undefined;
  readonly offset: number;
  /** Apart from `where`, so that totals stay right. */
  readonly cursor: Cursor | undefined;
  /** The fields asked for, in that order. Undefined where none were. */
  readonly fields: readonly string[] | undefined;
  readonly include: readonly Include[];
  /** Whether a total was asked for. */
  readonly count: boolean;
  /** What `lenient` repaired, and what `unknownFields: 'ignore'` removed. */
  readonly warnings: readonly Issue[];
  /** What it was read from, for links. */
  readonly request: SourceRequest | undefined;
  /** Set where it was read with the option of this name, which a write should have. */
  readonly requireFilter?: true;
  /** Makes a `where` of a filter, with the scopes that this query was read under. */
  withScopes(filter: Condition): Condition;
}

const NONE: readonly never[] = Object.freeze([]);

/** A query with no sort and no page. */
export function filterQuery<S extends Schema>(
  schema: S,
  filter: Condition,
  withScopes: Query['withScopes'],
  warnings: readonly Issue[] = NONE,
): Query<S> {
  return {
    schema,
    where: withScopes(filter),
    filter,
    sort: NONE,
    limit: undefined,
    offset: 0,
    cursor: undefined,
    fields: undefined,
    include: NONE,
    count: false,
    warnings,
    request: undefined,
    withScopes,
  };
}
