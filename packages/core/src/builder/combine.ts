import type { Condition, FieldRef } from '../query/condition.ts';
import { allOf, anyOf, atLeast, negate } from '../query/logic.ts';
import type { ItemExtent, Query } from '../query/query.ts';
import type { Schema } from '../schema/schema.ts';

// These combine only the users' filters, and then apply the scopes again. So no OR, NOT or rewrite can remove a scope.

function withFilter<S extends Schema>(
  query: Query<S>,
  filter: Condition,
  others: readonly Query[] = [],
): Query<S> {
  const onOtherSchema = others.find(({ schema }) => schema.name !== query.schema.name);
  if (onOtherSchema)
    throw new TypeError(
      `A query on "${query.schema.name}" cannot be combined with one on "${onOtherSchema.schema.name}".`,
    );
  const scopings = [...new Set([query, ...others].map(({ withScopes }) => withScopes))];
  const withScopes = (condition: Condition): Condition =>
    scopings.reduce((where, scoped) => scoped(where), condition);
  const warnings = [query, ...others].flatMap((each) => each.warnings);
  const asSeen = (field: FieldRef): FieldRef =>
    [query, ...others].reduce((ref, each) => each.asSeen?.(ref) ?? ref, field);
  const combined = {
    ...query,
    filter,
    where: withScopes(filter),
    withScopes,
    ...(query.asSeen && { asSeen }),
    warnings,
  };
  return others.some((each) => each.requireFilter) ? { ...combined, requireFilter: true } : combined;
}

/**
 * The rows that every query matches. The sort and the page are the first one's, and the scopes of all apply.
 *
 * @example
 * ```ts
 * const narrowed = and(query, parse('inStock:true', products));
 * ```
 */
export function and<S extends Schema, Extent extends ItemExtent = 'partial'>(
  first: Query<S, Extent>,
  ...others: Query<S>[]
): Query<S, Extent> {
  return withFilter(first, allOf([first, ...others].map(({ filter }) => filter)), others);
}

/**
 * The rows that any query matches. The sort and the page are the first one's, and the scopes of all apply.
 *
 * @example
 * ```ts
 * const widened = or(query, parse('category:books', products));
 * ```
 */
export function or<S extends Schema, Extent extends ItemExtent = 'partial'>(
  first: Query<S, Extent>,
  ...others: Query<S>[]
): Query<S, Extent> {
  return withFilter(first, anyOf([first, ...others].map(({ filter }) => filter)), others);
}

/**
 * The other rows within the query's scopes.
 *
 * @example
 * ```ts
 * const rest = not(query);
 * ```
 */
export function not<S extends Schema, Extent extends ItemExtent = 'partial'>(
  query: Query<S, Extent>,
): Query<S, Extent> {
  return withFilter(query, negate(query.filter));
}

/**
 * Replaces conditions in a query's filter, innermost first. Scopes are not passed to `change`, and still apply.
 *
 * @example
 * ```ts
 * const anyCase = rewrite(query, (node) => (node.kind === 'like' ? { ...node, ignoreCase: true } : node));
 * ```
 */
export function rewrite<S extends Schema, Extent extends ItemExtent = 'partial'>(
  query: Query<S, Extent>,
  change: (condition: Condition) => Condition,
): Query<S, Extent> {
  const visit = (condition: Condition): Condition => {
    if ('where' in condition) return change({ ...condition, where: visit(condition.where) });
    if (!('conditions' in condition)) return change(condition);
    const members = condition.conditions.map(visit);
    const join = condition.kind === 'and' ? allOf : anyOf;
    const group = condition.kind === 'atLeast' ? atLeast(condition.count, members) : join(members);
    // A group that folded into one of its members is not passed to `change` again.
    return group.kind === condition.kind ? change(group) : group;
  };
  return withFilter(query, visit(query.filter));
}
