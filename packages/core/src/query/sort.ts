import type { Condition, FieldRef, Point, RelationRef, Value } from './condition.ts';

/**
 * A to-one relation on the way to a sort value. A row that fails `where` counts as absent.
 *
 * @example
 * ```ts
 * parseRequest('sort=brand.name', products).sort[0]?.via; // one hop, by brand
 * ```
 */
export interface SortHop {
  readonly relation: RelationRef;
  readonly where: Condition;
}

/**
 * A condition that adds to the `_score` of the rows that meet it.
 *
 * @example
 * ```ts
 * parseRequest('q=laptop^2 OR phone&sort=-_score', products).sort[0]; // terms of 2,000,000 and 1,000,000 points
 * ```
 */
export interface ScoreTerm {
  readonly condition: Condition;
  /** The boost in millionths, so that sums are whole numbers and tie alike everywhere. */
  readonly points: number;
}

/**
 * What a sort key orders the rows by.
 *
 * @example
 * ```ts
 * parseRequest('sort=reviews._count', products).sort[0]; // kind 'count'
 * ```
 */
export type SortValue =
  /** A scalar field or a declared JSON path. An enum sorts as its text, unless the field has an `order`. */
  | { readonly kind: 'field'; readonly field: FieldRef }
  | { readonly kind: 'length'; readonly field: FieldRef }
  | { readonly kind: 'count'; readonly relation: RelationRef; readonly where: Condition }
  /** By `haversine`, or anything else that grows with the distance. */
  | { readonly kind: 'distance'; readonly field: FieldRef; readonly center: Point }
  /** The sum of the points of the terms that a row meets. There is at least one term. */
  | { readonly kind: 'score'; readonly terms: readonly ScoreTerm[] }
  | { readonly kind: 'random' };

/**
 * One step of a sort: a value, the way to it, and its direction.
 *
 * @example
 * ```ts
 * parseRequest('sort=-price', products).sort.map((key) => key.name); // ['price', 'id']
 * ```
 */
export type SortKey = SortValue & {
  /** As a request would write it: `brand.name`, `reviews._count`, `_score`. */
  readonly name: string;
  readonly via: readonly SortHop[];
  readonly descending: boolean;
  readonly nullable: boolean;
  /** Whether missing values come before all others in the result, whatever the direction. */
  readonly nullsFirst: boolean;
  /** No cursor may hold the value: the schema hides it from users, or it is a full-text rank. */
  readonly hidden: boolean;
  /** @internal For a derived value, what ties a cursor to its formula and time zone. */
  readonly meaning?: string;
};

/**
 * A position in a sort. The page is the rows strictly after it, or those just before it.
 *
 * @example
 * ```ts
 * const cursor: Cursor | undefined = parseRequest({ cursor: page.nextCursor }, products).cursor;
 * ```
 */
export interface Cursor {
  readonly direction: 'after' | 'before';
  /** One for each of the first sort keys, as a rule all of them. Null is a missing value. */
  readonly values: readonly (Value | null)[];
  /** The same, with dates and times as the database spelled them. Where it sorts them as text, only these are exact. */
  readonly stored?: readonly (Value | null)[];
  /** @internal Marks the values that are the database's own text, such as `infinity`. `planPage` refuses these. */
  readonly verbatim?: readonly boolean[];
}
