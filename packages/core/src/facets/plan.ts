import { DEFAULT_LIMITS } from '../errors/limits.ts';
import type { PageOptions } from '../paging/page.ts';
import type { Expression, FieldRef } from '../query/condition.ts';
import { derivedRef } from '../query/derived.ts';
import { ALWAYS, NEVER } from '../query/logic.ts';
import type { Query } from '../query/query.ts';
import type { SortHop } from '../query/sort.ts';
import { expressionOf } from '../schema/date-parts.ts';
import { type FacetTarget, facetsOf } from '../schema/facets.ts';
import type { Field } from '../schema/schema.ts';
import { membersOf, withoutOwnFilter } from './own-filter.ts';

/**
 * What an adapter has to count for one facet: for each distinct value at the end of `via`, the rows that have it.
 * An absent to-one relation has the value null. A row with no element, or no row of a to-many relation, has no value.
 *
 * @internal
 */
export interface FacetPlan {
  readonly name: string;
  /** Its `where` selects the rows to count. */
  readonly query: Query;
  /** Each hop has the scopes of its related rows. It may be to-many. */
  readonly via: readonly SortHop[];
  readonly field: FieldRef;
  readonly transform: Field['transform'];
  /** How many values to keep, in the order of `finishFacet`. It is a safe integer. */
  readonly limit: number;
}

/**
 * The query for the page's own rows.
 *
 * @internal
 */
export function withoutFacets(query: Query): Query {
  if (!query.facets) return query;
  const { facets: _facets, facetValues: _facetValues, ...rest } = query;
  return rest;
}

// No field's name can hold a control character.
const PROBE = '\0facet';

/**
 * The path and the value under the query's scopes, and in its time zone. A query may be combined of several, so only
 * `withScopes` knows them all. It is given a test of a derived value that follows the same path.
 */
function underScopes(
  { hops, field: { ref: sorted } }: FacetTarget,
  query: Query,
): Pick<FacetPlan, 'via' | 'field'> {
  // How the field sorts has no bearing on a facet.
  const { order: _order, values: _values, ...unsorted } = sorted;
  const ref = sorted.derived ? derivedRef(unsorted, sorted.derived) : unsorted;
  if (hops.length === 0 && !ref.derived) return { via: [], field: ref };
  const path = hops.reduceRight(
    (inner, { ref: relation }): Expression => ({
      kind: 'related',
      result: 'value',
      relation,
      where: ALWAYS,
      type: ref.type,
      nullable: true,
      operands: [inner],
    }),
    expressionOf(ref),
  );
  const whole: Expression = { kind: 'coalesce', type: ref.type, nullable: true, operands: [path] };
  const field = derivedRef({ ...ref, name: PROBE }, whole);
  const [scoped] = membersOf(query.withScopes({ kind: 'exists', field, negated: false })).flatMap((each) =>
    each.kind === 'exists' && each.field.name === PROBE ? (each.field.derived?.operands ?? []) : [],
  );
  // The test is lost only where the scopes leave no row at all.
  if (!scoped) return { via: hops.map((hop) => ({ relation: hop.ref, where: NEVER })), field: ref };
  const via: SortHop[] = [];
  let step = scoped;
  while (via.length < hops.length && step.kind === 'related') {
    via.push({ relation: step.relation, where: step.where });
    step = step.operands[0] as Expression;
  }
  return { via, field: ref.derived ? derivedRef(ref, step) : ref };
}

/**
 * One plan for each facet that the query asks for.
 *
 * @internal
 */
export function planFacets(given: Query, { excludeOwnFilter }: PageOptions): FacetPlan[] {
  const { schema, facets = [], facetValues = DEFAULT_LIMITS.facetValues } = given;
  const limit = Math.min(Math.floor(facetValues), Number.MAX_SAFE_INTEGER);
  const query = withoutFacets(given);
  return facets.map((name) => {
    const target = facetsOf(schema).get(name);
    if (!target) throw new TypeError(`The schema "${schema.name}" has no facet "${name}".`);
    const { ref, transform } = target.field;
    const path = target.hops.map((hop) => hop.ref);
    const rows = excludeOwnFilter ? withoutOwnFilter(query, path, ref) : query;
    return { name, query: rows, ...underScopes(target, query), transform, limit };
  });
}
