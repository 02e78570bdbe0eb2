import type { Issue } from '../errors/query-error.ts';
import type { Schema } from '../schema/schema.ts';
import type { Condition, FieldRef } from './condition.ts';
import type { Query } from './query.ts';

const NONE: readonly never[] = Object.freeze([]);

/** A query with no sort and no page. */
export function unpagedQuery<S extends Schema>(
  schema: S,
  filter: Condition,
  withScopes: Query['withScopes'],
  asSeen: (field: FieldRef) => FieldRef,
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
    ...(schema.hasDerivedFields && { asSeen }),
  };
}
