import { bind } from './bind/bind.ts';
import { checkDefaultSort } from './bind/default-sort.ts';
import { boundFilter } from './bind/named-filters.ts';
import { bindScope } from './bind/scopes.ts';
import { trustedBinding } from './bind/trusted.ts';
import { buildSchemas } from './schema/build.ts';
import { aName, anObject } from './schema/checks.ts';
import type { SchemaDefinition } from './schema/definition.ts';
import { facetsOf } from './schema/facets.ts';
import type { Schema, SchemaDefinitions } from './schema/schema.ts';
import type { WithKnownNames } from './schema/typed-names.ts';

/**
 * Checks definitions whose relations name each other. Each key is the default `name`.
 *
 * @example
 * ```ts
 * const { products } = defineSchemas({
 *   products: {
 *     fields: { id: 'integer', brandId: 'integer?' },
 *     relations: { brand: { kind: 'one', schema: 'brands', from: 'brandId', to: 'id' } },
 *   },
 *   brands: { fields: { id: 'integer', name: 'text' } },
 * });
 * ```
 */
export function defineSchemas<const Group extends SchemaDefinitions>(
  definitions: Group & NoInfer<{ [Name in keyof Group]: WithKnownNames<Group[Name]> }>,
): { readonly [Name in keyof Group]: Schema<Group[Name], Group> } {
  const schemas = buildSchemas(definitions);
  for (const [key, schema] of schemas) {
    const { scope, filters = {} } = schema.definition;
    for (const name of Object.keys(filters)) boundFilter(name, schema, trustedBinding(schema, {}), bind);
    if (scope !== undefined) bindScope(scope, schema, {}, `${key}.scope`);
    if (schema.definition.defaultSort !== undefined) checkDefaultSort(schema);
    if (schema.definition.facets) facetsOf(schema, key);
    for (const [name, relation] of schema.relations) {
      if (relation.scope !== undefined)
        bindScope(relation.scope, relation.schema, {}, `${key}.relations.${name}.scope`);
    }
  }
  return Object.fromEntries(schemas) as { [Name in keyof Group]: Schema<Group[Name], Group> };
}

/**
 * Checks a definition. A mistake in it throws a `TypeError` that names the key.
 *
 * @example
 * ```ts
 * const products = defineSchema({
 *   name: 'products',
 *   fields: { id: 'integer', name: 'text', price: 'decimal', weight: 'float?' },
 *   defaultFields: ['name'],
 * });
 * ```
 */
export function defineSchema<const Definition extends SchemaDefinition>(
  definition: Definition & NoInfer<WithKnownNames<Definition>>,
): Schema<Definition> {
  anObject(definition, 'the top');
  const name = definition.name ?? definition.table;
  aName(name, 'name');
  const group: SchemaDefinitions = { [name as string]: definition };
  return Object.values(defineSchemas(group))[0] as Schema<Definition>;
}
