import { unsupported } from '../errors/query-error.ts';
import type { RelationRef } from './condition.ts';
import type { Include, Query } from './query.ts';

/** The name in an item of a relation's first include, which is copy 0, or of a later one. */
export function includeName(relation: string, copy: number): string {
  return copy === 0 ? relation : `${relation}#${copy + 1}`;
}

/**
 * An include with an order or a page of its own. Its `query` throws, as code that does not know of these would leave
 * them out, or apply one limit to the rows of all parents together.
 */
export function perParentInclude(name: string, relation: RelationRef, perParent: Query): Include {
  const get = (): never => {
    throw unsupported(`An order, limit or offset on the included "${relation.name}"`, 'this adapter');
  };
  return Object.defineProperty({ name, relation, perParent }, 'query', { get }) as Include;
}

/**
 * The query with a `query` that can be read in every include, for an adapter that applies `perParent`.
 *
 * @internal
 */
export function withPerParent<Q extends Query>(query: Q): Q {
  if (query.include.length === 0) return query;
  const include = query.include.map((each): Include => {
    const inner = withPerParent(each.perParent ?? each.query);
    return { ...each, query: inner, ...(each.perParent && { perParent: inner }) };
  });
  return { ...query, include };
}

/**
 * Whether an include keeps only some of each parent's rows, by their position.
 *
 * @internal
 */
export function hasParentPage({ perParent }: Include): boolean {
  return perParent !== undefined && (perParent.limit !== undefined || perParent.offset > 0);
}

/**
 * The rows that an include keeps, given all those of one parent in order.
 *
 * @internal
 */
export function parentPageOf<Row>(rows: Row[], { perParent }: Include): Row[] {
  return perParent ? rows.slice(perParent.offset, perParent.offset + (perParent.limit ?? Infinity)) : rows;
}
