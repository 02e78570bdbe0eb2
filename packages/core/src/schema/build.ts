import { Refusal } from '../errors/refusal.ts';
import type { RelationLink } from '../query/condition.ts';
import { linkedBy } from '../query/links.ts';
import {
  aBoolean,
  aCount,
  aName,
  anObject,
  aText,
  listOf,
  oneOf,
  oneOrList,
  shape,
  throwInvalidSchema,
  throwNotAmong,
} from './checks.ts';
import { linkComputed } from './computed/link.ts';
import {
  DIALECTS,
  type FieldDefinition,
  type RelationDefinition,
  type SchemaDefinition,
} from './definition.ts';
import { fieldsFrom } from './fields.ts';
import { fullTextRef } from './full-text.ts';
import { checkFilters } from './named-filters.ts';
import { NameTable } from './names.ts';
import { resolveName } from './resolve.ts';
import type { Field, Relation, Schema, SchemaDefinitions, Target } from './schema.ts';

const checkSchema = shape(
  {
    $schema: aText,
    name: aName,
    table: aName,
    key: oneOrList(aName),
    naming: oneOf(['snake_case']),
    defaultFields: listOf(aName),
    fullText: shape({ language: aName, column: aName, table: aName }, 'language'),
    facets: listOf(aName),
    filters: checkFilters,
    features: shape({ regex: aBoolean, fuzzy: aBoolean, proximity: aBoolean, or: aBoolean }),
    scope: aText,
    dialect: oneOf(DIALECTS),
    collation: oneOf(['exact', 'database']),
    defaultSort: oneOrList(aName),
    defaultLimit: aCount,
    maxLimit: aCount,
    fields: anObject,
    relations: anObject,
  },
  'fields',
);

const checkRelation = shape(
  {
    kind: oneOf(['one', 'many']),
    schema: aName,
    from: oneOrList(aName),
    to: oneOrList(aName),
    through: shape({ table: aName, from: oneOrList(aName), to: oneOrList(aName) }, 'table', 'from', 'to'),
    property: aName,
    aliases: listOf(aName),
    lookup: aName,
    scope: aText,
    internal: aBoolean,
    enforced: aBoolean,
  },
  'kind',
  'schema',
  'from',
  'to',
);

/** A schema whose relations and default fields wait for the rest of its group. */
interface SchemaDraft extends Schema {
  readonly relations: Map<string, Relation>;
  readonly defaultFields: Target[];
  fullText: Schema['fullText'];
}

/** Checks a group of definitions and links their relations. The result has the same keys. */
export function buildSchemas(group: SchemaDefinitions): Map<string, Schema> {
  anObject(group, 'the top');
  const drafts = new Map(
    Object.entries(group).map(([key, definition]) => [key, draftFrom(key, definition, group)]),
  );
  for (const [key, draft] of drafts) {
    if ([...drafts.values()].find((other) => other.name === draft.name) !== draft) {
      throwInvalidSchema(`${key}.name`, `two schemas are named "${draft.name}".`);
    }
    for (const [name, definition] of Object.entries(draft.definition.relations ?? {})) {
      const at = `${key}.relations.${name}`;
      const relation = relationFrom(name, definition, draft, drafts, at);
      draft.relations.set(name, relation);
      register(
        draft,
        [name, ...relation.aliases],
        { hops: [], field: undefined, relation, count: false },
        at,
      );
    }
  }
  linkComputed(drafts);
  for (const [key, draft] of drafts) {
    for (const name of draft.definition.defaultFields ?? []) {
      draft.defaultFields.push(defaultField(name, draft, `${key}.defaultFields`));
    }
    draft.fullText = fullTextRef(draft, `${key}.fullText`);
  }
  return drafts;
}

function draftFrom(key: string, definition: SchemaDefinition, group: SchemaDefinitions): SchemaDraft {
  checkSchema(definition, key);
  const list = Object.entries(definition.fields).flatMap(([name, field]) =>
    fieldsFrom(name, field, definition, `${key}.fields.${name}`),
  );
  const fields = new Map(list.map((field) => [field.ref.name, field]));
  const { name = key, maxLimit = Math.max(1000, definition.defaultLimit ?? 0) } = definition;
  const { table = name, defaultLimit = Math.min(50, maxLimit) } = definition;
  if (defaultLimit > maxLimit) throwInvalidSchema(`${key}.defaultLimit`, 'it is above maxLimit.');
  // A schema that only filters need not list its id.
  const keyNames = [definition.key ?? (fields.has('id') ? 'id' : [])].flat();
  const draft: SchemaDraft = {
    name,
    table,
    dialect: definition.dialect,
    key: keyNames.map((field) => plainField({ fields, definition }, field, `${key}.key`).ref),
    fields,
    relations: new Map(),
    defaultFields: [],
    fullText: undefined,
    features: definition.features ?? {},
    defaultLimit,
    maxLimit,
    definition,
    group,
    hasScopes: Object.values(group).some((other) =>
      [other, ...Object.values(other?.relations ?? {})].some((owner) => owner?.scope !== undefined),
    ),
    hasDerivedFields: Object.values(definition.fields).some(isDerived),
    names: { public: new NameTable(), all: new NameTable() },
    toJSON: () => definition,
  };
  for (const field of list) {
    const target: Target = { hops: [], field, relation: undefined, count: false };
    register(draft, [field.ref.name, ...field.aliases], target, `${key}.fields.${field.ref.name}`);
  }
  return draft;
}

function register({ names }: Schema, spellings: readonly string[], target: Target, key: string): void {
  for (const name of spellings) {
    if (names.all.exact.has(name)) throwInvalidSchema(key, `the name "${name}" is taken.`);
    names.all.add(name, target);
    if (!(target.field ?? target.relation)?.internal) names.public.add(name, target);
  }
}

function isDerived(field: FieldDefinition | undefined): boolean {
  return typeof field === 'object' && (field.computed ?? field.sql) !== undefined;
}

function plainField(
  { fields, definition }: Pick<Schema, 'fields' | 'definition'>,
  name: string,
  key: string,
): Field {
  const field = fields.get(name) ?? throwNotAmong(key, name, fields.keys());
  const { type, array, path } = field.ref;
  if (array || path.length > 0 || type === 'json' || type === 'geo' || isDerived(definition.fields[name]))
    throwInvalidSchema(key, `"${name}" is not a plain column.`);
  return field;
}

function linkFrom(definition: RelationDefinition, owner: Schema, related: Schema, key: string): RelationLink {
  const fieldsAt = (side: 'from' | 'to', schema: Schema): RelationLink['from'] => {
    const names = [definition[side]].flat();
    if (names.length === 0) throwInvalidSchema(`${key}.${side}`, 'it must name a field.');
    return names.map((name) => plainField(schema, name, `${key}.${side}`).ref);
  };
  const pairedWith = (side: 'from' | 'to', given: RelationDefinition['to'], at: string): string[] => {
    const [names, count] = [[given].flat(), [definition[side]].flat().length];
    if (names.length !== count)
      throwInvalidSchema(`${key}.${at}`, `it must have as many names as "${side}", which has ${count}.`);
    return names;
  };
  const link = { from: fieldsAt('from', owner), to: fieldsAt('to', related) };
  const { through } = definition;
  if (!through) {
    pairedWith('from', definition.to, 'to');
    return link;
  }
  const from = pairedWith('from', through.from, 'through.from');
  const to = pairedWith('to', through.to, 'through.to');
  return { ...link, through: { table: through.table, from, to } };
}

function relationFrom(
  name: string,
  definition: RelationDefinition,
  owner: Schema,
  schemas: ReadonlyMap<string, Schema>,
  key: string,
): Relation {
  checkRelation(definition, key);
  if (!/^[^.$\p{Cc}]+$/u.test(name) || name === '__proto__')
    throwInvalidSchema(key, 'this name cannot be used.');
  const schema =
    schemas.get(definition.schema) ??
    [...schemas.values()].find((candidate) => candidate.name === definition.schema) ??
    throwNotAmong(`${key}.schema`, definition.schema, schemas.keys());
  const lookup = definition.lookup ?? (schema.key.length === 1 ? schema.key[0]?.name : undefined);
  const ref = {
    name,
    many: definition.kind === 'many',
    property: definition.property ?? name,
    schema: schema.name,
    table: schema.table,
    ...(definition.internal && { internal: true as const }),
  };
  return {
    ref: linkedBy(ref, linkFrom(definition, owner, schema, key)),
    aliases: definition.aliases ?? [],
    schema,
    lookup: lookup === undefined ? undefined : plainField(schema, lookup, `${key}.lookup`),
    scope: definition.scope,
    internal: definition.internal === true,
  };
}

function defaultField(name: string, schema: Schema, key: string): Target {
  const target = resolveName(schema, name, false);
  if (target instanceof Refusal) return throwInvalidSchema(key, target.message);
  const { type, open } = target.field?.ref ?? {};
  if (target.count || !type || type === 'geo' || (type === 'json' && !open))
    throwInvalidSchema(key, `"${name}" is not text, nor a value that a word can equal.`);
  return target;
}
