import { Refusal } from '../errors/refusal.ts';
import { throwInvalidSchema } from './checks.ts';
import { resolveName } from './resolve.ts';
import type { Field, Relation, Schema, Target } from './schema.ts';

/** The field whose values a facet counts, and the relations that lead to it. */
export interface FacetTarget {
  readonly hops: readonly Relation[];
  readonly field: Field;
}

const known = new WeakMap<Schema, ReadonlyMap<string, FacetTarget>>();

/** A name as the schema spells it, with no alias. */
export function ownName({ hops, field, relation }: Target): string {
  return [...hops, field ?? relation].map((member) => member?.ref.name).join('.');
}

function checkedFacet(schema: Schema, name: string, key: string): [string, FacetTarget] {
  const target = resolveName(schema, name, true);
  if (target instanceof Refusal) return throwInvalidSchema(key, target.message);
  // A relation stands for its lookup field, as it does in a filter.
  const field = target.field ?? target.relation?.lookup;
  const hops = target.relation ? [...target.hops, target.relation] : target.hops;
  if (!field || target.count || field.ref.type === 'json' || field.ref.type === 'geo')
    throwInvalidSchema(key, `"${name}" must be a field or a declared path, of any type but json and geo.`);
  if (field.internal || resolveName(schema, name, false) instanceof Refusal)
    throwInvalidSchema(key, `"${name}" is internal, and a facet would show its values.`);
  return [ownName(target), { hops, field }];
}

/** The facets that a schema allows, by name. `key` is the schema's own, for the message about a mistake. */
export function facetsOf(schema: Schema, key = schema.name): ReadonlyMap<string, FacetTarget> {
  const facets =
    known.get(schema) ??
    new Map(schema.definition.facets?.map((name) => checkedFacet(schema, name, `${key}.facets`)));
  known.set(schema, facets);
  return facets;
}
