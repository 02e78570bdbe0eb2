import { Binding } from '../bind/binding.ts';
import { bindFacets } from '../bind/facets.ts';
import { bindQuery } from '../bind/query.ts';
import { type ScopeOptions, Scopes } from '../bind/scopes.ts';
import type { ReportOptions } from '../errors/report.ts';
import { checkOptions } from '../options.ts';
import type { Query } from '../query/query.ts';
import type { SchemaDefinition } from '../schema/definition.ts';
import type { Schema, SchemaDefinitions } from '../schema/schema.ts';
import { type Filter, freeText, negation } from '../syntaxes/filter.ts';
import { conditionOn } from './conditions.ts';
import type { ArgumentsFor, CheckedName, EntryFor, ManyIn, OperatorFor, RelatedDefinition } from './types.ts';

declare const builtFor: unique symbol;

/** Always `'whole'`. The type of this name in `parse.ts` says why it has a test. */
type Whole<D extends SchemaDefinition, G extends SchemaDefinitions> =
  D extends Query<Schema<D, G>> ? never : 'whole';

/**
 * A filter made in code. It serves as a scope, or becomes a query.
 *
 * @example
 * ```ts
 * const inStock = builderFor(products).where('inStock', 'eq', true);
 * parse('laptop', products, { scopes: { products: inStock } });
 * ```
 */
export type BuiltFilter<Definition extends SchemaDefinition = SchemaDefinition> =
  SchemaDefinition extends Definition
    ? Filter
    : Filter & { readonly [builtFor]?: (of: Definition) => Definition };

/**
 * Makes conditions on one schema. A wrong field, operator or type of value does not compile.
 *
 * @example
 * ```ts
 * builderFor(products).some('reviews', (review) => review.where('rating', 'gte', 4));
 * ```
 */
export interface FilterBuilder<D extends SchemaDefinition, G extends SchemaDefinitions> {
  where<const Name extends string, const Operator extends OperatorFor<EntryFor<D, G, Name>>>(
    name: CheckedName<D, G, Name>,
    operator: Operator,
    ...values: ArgumentsFor<EntryFor<D, G, Name>, Operator>
  ): BuiltFilter<D>;
  /** Each word must be in some default field. */
  search(text: string): BuiltFilter<D>;
  /** With no members, it matches every row. */
  and(...filters: BuiltFilter<D>[]): BuiltFilter<D>;
  /** With no members, it matches none. */
  or(...filters: BuiltFilter<D>[]): BuiltFilter<D>;
  not(filter: BuiltFilter<D>): BuiltFilter<D>;
  atLeast(count: number, ...filters: BuiltFilter<D>[]): BuiltFilter<D>;
  /** One related row meets the whole filter. */
  some<const Name extends ManyIn<D>>(
    relation: Name,
    build: (
      related: FilterBuilder<RelatedDefinition<D, G, Name>, G>,
    ) => BuiltFilter<RelatedDefinition<D, G, Name>>,
  ): BuiltFilter<D>;
}

/**
 * What `builderFor` returns: a `FilterBuilder` that can also turn a filter into a query.
 *
 * @example
 * ```ts
 * const p = builderFor(products);
 * const query = p.query(p.where('price', 'lt', 100));
 * ```
 */
export interface QueryBuilder<D extends SchemaDefinition, G extends SchemaDefinitions>
  extends FilterBuilder<D, G> {
  /** Checks a filter as `parse` would, except that it may name internal fields. A bad value is a `QueryError`. */
  query(
    filter: BuiltFilter<D>,
    options?: ScopeOptions &
      Pick<ReportOptions, 'limits'> & {
        readonly requireFilter?: boolean;
        /** Which of the schema's facets `paginate` counts. */
        readonly facets?: readonly NonNullable<D['facets']>[number][];
      },
  ): Query<Schema<D, G>, Whole<D, G>>;
}

const FILTERS = {
  where: conditionOn,
  search: (text: string): Filter => freeText(text),
  and: (...filters: Filter[]): Filter => ({ type: 'and', filters }),
  or: (...filters: Filter[]): Filter => ({ type: 'or', filters }),
  not: negation,
  atLeast: (count: number, ...filters: Filter[]): Filter => ({
    type: 'atLeast',
    count: Math.ceil(count),
    filters,
  }),
  some: (name: string, build: (related: unknown) => Filter): Filter => ({
    type: 'some',
    name,
    filter: build(FILTERS),
  }),
};

/**
 * A builder that is typed by the schema: a wrong field, operator or value type does not compile.
 *
 * @example
 * ```ts
 * const p = builderFor(products);
 * const query = p.query(p.and(p.where('price', 'gte', 100), p.where('name', 'contains', 'top')));
 * parse('laptop', products, { scopes: { products: p.where('category', 'eq', 'books') } });
 * ```
 */
export function builderFor<D extends SchemaDefinition, G extends SchemaDefinitions>(
  schema: Schema<D, G>,
): QueryBuilder<D, G> {
  const query: QueryBuilder<D, G>['query'] = (filter, options = {}) => {
    checkOptions(options);
    const binding = new Binding(schema, options, true);
    const bound = bindQuery<Schema<D, G>>(filter, binding, new Scopes(schema, options));
    const asked = options.facets?.map((value) => ({ value, param: 'facets' }));
    const facets = asked && bindFacets(asked, binding);
    binding.report.throwIfAny();
    return facets ? { ...bound, ...facets } : bound;
  };
  return { ...(FILTERS as unknown as FilterBuilder<D, G>), query };
}
