import { defineSchemas } from '../define.ts';
import { Refusal } from '../errors/refusal.ts';
import { Report } from '../errors/report.ts';
import { buildSchemas } from '../schema/build.ts';
import { aName, listOf, shape, throwInvalidSchema } from '../schema/checks.ts';
import type { FieldDefinition, SchemaDefinition } from '../schema/definition.ts';
import { resolveName } from '../schema/resolve.ts';
import type { Field, Relation, Schema, SchemaDefinitions } from '../schema/schema.ts';
import { sortTermOf } from '../syntaxes/requests/sorts.ts';
import { namesOf } from '../syntaxes/requests/values.ts';
import { filtersNamed, narrowedFilters } from './restrict-filters.ts';
import type { CheckedName, Restricted } from './restrict-types.ts';

/** A string stands for a named filter. */
type Member = Field | Relation | string;
type IsHidden = (member: Member) => boolean;

interface Restriction {
  readonly pick?: readonly string[];
  readonly omit?: readonly string[];
}

const checkRestriction = shape({ pick: listOf(aName), omit: listOf(aName) });

function isInside({ ref: inner }: Field, { ref: outer }: Field): boolean {
  return outer.type === 'json' && inner.name.startsWith(`${outer.name}.`);
}

/**
 * `named` is the field or relation with this name, and any JSON paths inside it. `route` is the relations and JSON
 * fields that lead to it.
 */
function membersAt(schema: Schema, name: string, key: string): { named: Member[]; route: Member[] } {
  const target = resolveName(schema, name, true);
  if (target instanceof Refusal)
    return filtersNamed(schema, name, key) ?? throwInvalidSchema(key, target.message);
  const { hops, field, relation, count } = target;
  const owner = hops.at(-1)?.schema ?? schema;
  if (count || (field && owner.fields.get(field.ref.name) !== field))
    throwInvalidSchema(key, `"${name}" is not a field, a declared path or a relation.`);
  if (!field) return { named: [relation as Relation], route: [...hops] };
  const fields = [...owner.fields.values()];
  return {
    named: [field, ...fields.filter((other) => isInside(other, field))],
    route: [...hops, ...fields.filter((other) => isInside(field, other))],
  };
}

function narrowed(
  schema: Schema,
  isHidden: IsHidden,
  isPartial: (field: Field) => boolean,
): SchemaDefinition {
  function narrowedFields(fields: SchemaDefinition['fields'], prefix: string): SchemaDefinition['fields'] {
    const entries = Object.entries(fields).map(([name, given]): [string, FieldDefinition] => {
      const field = schema.fields.get(prefix + name) as Field;
      const options = typeof given === 'string' ? { type: given } : given;
      const paths = options.paths && { paths: narrowedFields(options.paths, `${prefix}${name}.`) };
      // An open field, or the whole document in an item, would show the paths that are hidden in it.
      const closed = isPartial(field) && {
        selectable: false,
        ...(options.open && { open: 'internal' as const }),
      };
      const inherited = prefix !== '' && { selectable: field.selectable };
      const internal = isHidden(field) && { internal: true };
      return [name, { ...options, ...paths, ...inherited, ...closed, ...internal }];
    });
    return Object.fromEntries(entries);
  }
  const relations = Object.entries(schema.definition.relations ?? {}).map(([name, given]) => [
    name,
    isHidden(schema.relations.get(name) as Relation) ? { ...given, internal: true } : given,
  ]);
  return {
    ...schema.definition,
    fields: narrowedFields(schema.definition.fields, ''),
    relations: Object.fromEntries(relations),
    ...narrowedFilters(schema, isHidden),
    defaultFields: [],
    fullText: undefined,
  };
}

/** Removes newly hidden fields from the default fields, the sort and the facets, which would reveal their values. */
function defaultsOf(
  before: Schema,
  after: Schema,
): Pick<SchemaDefinition, 'defaultFields' | 'defaultSort' | 'facets' | 'fullText'> {
  function isVisible(schema: Schema, name: string): boolean {
    const target = resolveName(schema, name, false);
    return !(target instanceof Refusal) && (target.count || !target.relation?.lookup?.internal);
  }
  const isKept = (name: string): boolean => isVisible(after, name) || !isVisible(before, name);
  const { defaultFields = [], defaultSort = [], facets } = before.definition;
  const sort = namesOf([defaultSort].flat(), new Report({})).filter((term) => isKept(sortTermOf(term).name));
  // A full-text index goes on holding the words of a hidden field. With no default fields, it may hold any.
  const mayBeIndexed = defaultFields.length > 0 ? defaultFields : [...before.fields.keys()];
  return {
    defaultFields: defaultFields.filter(isKept),
    defaultSort: sort.length > 0 ? sort : undefined,
    fullText: mayBeIndexed.every(isKept) ? before.definition.fullText : undefined,
    ...(facets && { facets: facets.filter(isKept) }),
  };
}

/**
 * A copy of a schema in which users can name less. What it hides becomes `internal`, by every route.
 *
 * @example
 * ```ts
 * const forGuests = restrictSchema(products, { omit: ['cost', 'brand.country', 'reviews'] });
 * const forPartners = restrictSchema(products, { pick: ['id', 'name', 'brand.name'] });
 * ```
 */
export function restrictSchema<
  D extends SchemaDefinition,
  G extends SchemaDefinitions,
  const Name extends string,
>(
  schema: Schema<D, G>,
  restriction: { readonly pick: readonly CheckedName<D, G, Name>[]; readonly omit?: never },
): Restricted<D, G, Name, 'pick'>;
export function restrictSchema<
  D extends SchemaDefinition,
  G extends SchemaDefinitions,
  const Name extends string,
>(
  schema: Schema<D, G>,
  restriction: { readonly omit: readonly CheckedName<D, G, Name>[]; readonly pick?: never },
): Restricted<D, G, Name, 'omit'>;
export function restrictSchema({ name, group }: Schema, restriction: Restriction): unknown {
  checkRestriction(restriction, 'restrictSchema');
  const { pick, omit } = restriction;
  if (!pick === !omit) throwInvalidSchema('restrictSchema', 'give either "pick" or "omit".');
  // The whole group is built again, because a schema has links only to the schemas that it can reach.
  const schemas = [...buildSchemas(group)];
  const [rootKey, root] = schemas.find(([, schema]) => schema.name === name) as [string, Schema];
  const found = (pick ?? omit ?? []).map((each) => membersAt(root, each, pick ? 'pick' : 'omit'));
  const named = new Set(found.flatMap((each) => each.named));
  const route = new Set(found.flatMap((each) => each.route));
  const isHidden: IsHidden = (member) =>
    pick ? !named.has(member) && !route.has(member) : named.has(member);
  const isPartial = (field: Field): boolean => route.has(field) && !named.has(field);

  const narrow = buildSchemas(
    Object.fromEntries(schemas.map(([key, schema]) => [key, narrowed(schema, isHidden, isPartial)])),
  );
  const definitions = schemas.map(([key, before]): [string, SchemaDefinition] => {
    const after = narrow.get(key) as Schema;
    return [key, { ...after.definition, ...defaultsOf(before, after) }];
  });
  return defineSchemas(Object.fromEntries(definitions))[rootKey];
}
