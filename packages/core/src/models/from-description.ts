import { defineSchemas } from '../define.ts';
import { aName, anObject, listOf, throwInvalidSchema, throwNotAmong } from '../schema/checks.ts';
import type { SchemaDefinition } from '../schema/definition.ts';
import type { Schema } from '../schema/schema.ts';
import type { ModelChoice, OverrideOptions, Settings } from './choice.ts';
import type { ModelDescription, ModelRelation } from './description.ts';
import { fieldOf, isRelation, relationOf } from './members.ts';

/** A field or relation that the schema will have. */
interface ChosenMember {
  readonly model: ModelDescription;
  /** Where the choice first names it, for messages. */
  readonly at: string;
  override: OverrideOptions;
  listed: boolean;
}

/**
 * The chosen members of each table. A table gets one schema however it is reached, because scopes find schemas by
 * name.
 */
type Tables = Map<string, { readonly model: ModelDescription; readonly members: Map<string, ChosenMember> }>;

function chosenMembersOf(tables: Tables, model: ModelDescription): Map<string, ChosenMember> {
  const table = tables.get(model.table) ?? { model, members: new Map() };
  tables.set(model.table, table);
  return table.members;
}

function include(tables: Tables, model: ModelDescription, name: string, at: string): ChosenMember {
  const members = chosenMembersOf(tables, model);
  const member = members.get(name) ?? { model, at, override: {}, listed: false };
  members.set(name, member);
  return member;
}

function relationAt({ model, override, at }: ChosenMember, name: string): ModelRelation | undefined {
  return isRelation(model, name, override) ? relationOf(model, name, override, at) : undefined;
}

/** A nested object is a relation only on the way to a relation inside it. Its other paths are fields with dots. */
function isNestedField(model: ModelDescription, head: string, name: string, hasType: boolean): boolean {
  const inner = [...model.relations.keys()].filter((each) => each.startsWith(`${head}.`));
  if (inner.length === 0) return false;
  if (hasType && model.fields.has(name)) return true;
  if (inner.includes(name)) return model.fields.get(name)?.type !== undefined;
  return !inner.some((each) => name.startsWith(`${each}.`));
}

/** Includes every member on the way of a dotted name, and returns them in order. */
function follow(
  tables: Tables,
  model: ModelDescription,
  name: string,
  at: string,
  givesType = false,
): [string, ChosenMember][] {
  const [head = name, ...rest] = name.split('.');
  const members = chosenMembersOf(tables, model);
  const override = members.get(head)?.override ?? {};
  const hasType = givesType || members.get(name)?.override.type !== undefined;
  if (rest.length === 0 || !isRelation(model, head, override) || isNestedField(model, head, name, hasType))
    return [[name, include(tables, model, name, at)]];
  const next = relationOf(model, head, override, at).model;
  return [[head, include(tables, model, head, at)], ...follow(tables, next, rest.join('.'), at, givesType)];
}

function choose(tables: Tables, root: ModelDescription, { fields, overrides = {} }: ModelChoice): void {
  // A relation's override may decide where a longer name leads.
  const shortestFirst = Object.entries(overrides).sort(([a], [b]) => a.length - b.length);
  const overridden = shortestFirst.map(([name, override]) => {
    const options = typeof override === 'string' ? { type: override } : override;
    const route = follow(tables, root, name, `overrides.${name}`, options?.type !== undefined);
    const [, member] = route.at(-1) as [string, ChosenMember];
    member.override = { ...member.override, ...options };
    return member;
  });
  for (const name of fields) {
    const at = `fields.${name}`;
    const route = follow(tables, root, name, at);
    for (const [, member] of route) member.listed = true;
    const [last, member] = route.at(-1) as [string, ChosenMember];
    const relation = relationAt(member, last);
    if (!relation?.holdsKey) continue;
    for (const to of [relation.to].flat()) include(tables, relation.model, to, at).listed = true;
  }
  const stray = overridden.find(({ listed, override }) => !listed && !override.internal);
  if (stray) throwInvalidSchema(stray.at, 'add this name to "fields", or mark it internal.');
}

/** Adds the fields that relations link by. Iterating a Map visits what is added meanwhile. */
function includeLinks(tables: Tables): void {
  for (const { members } of tables.values()) {
    for (const [name, member] of members) {
      const relation = relationAt(member, name);
      if (!relation) continue;
      for (const from of [relation.from].flat()) include(tables, member.model, from, member.at);
      for (const to of [relation.to].flat()) include(tables, relation.model, to, member.at);
      if (relation.lookup !== undefined) include(tables, relation.model, relation.lookup, member.at);
    }
  }
}

/** A hidden key means no cursors, so the key takes the name that is listed, such as Mongoose's `_id` for `id`. */
function listedName(
  name: string,
  model: ModelDescription,
  members: ReadonlyMap<string, ChosenMember>,
): string {
  const property = model.fields.get(name)?.property;
  if (property === undefined || members.get(name)?.listed) return name;
  const isSameField = ([other, { listed, override }]: [string, ChosenMember]): boolean =>
    listed && Object.keys(override).length === 0 && model.fields.get(other)?.property === property;
  return [...members].find(isSameField)?.[0] ?? name;
}

function definitionOf(
  members: ReadonlyMap<string, ChosenMember>,
  { dateStorage }: ModelChoice,
): Pick<SchemaDefinition, 'fields' | 'relations'> {
  const fields = [];
  const relations = [];
  for (const [name, member] of members) {
    const hidden = !member.listed && { internal: true };
    const relation = relationAt(member, name);
    if (relation) {
      const { model, holdsKey: _holdsKey, needsScope: _needsScope, ...options } = relation;
      relations.push([name, { ...options, schema: model.table, ...hidden }]);
    } else {
      fields.push([
        name,
        { ...fieldOf(member.model, name, member.override, dateStorage, member.at), ...hidden },
      ]);
    }
  }
  return { fields: Object.fromEntries(fields), relations: Object.fromEntries(relations) };
}

/**
 * The schema of the chosen part of a model. Each ORM's reader describes its model and calls this.
 *
 * @example
 * ```ts
 * const schema = schemaFromDescription(notes, { fields: ['id'] });
 * ```
 */
export function schemaFromDescription(root: ModelDescription, choice: ModelChoice): Schema {
  anObject(choice, 'the top');
  const { fields, overrides = {}, related = {}, dateStorage: _dateStorage, ...own } = choice;
  listOf(aName)(fields, 'fields');
  anObject(overrides, 'overrides');

  const tables: Tables = new Map([[root.table, { model: root, members: new Map() }]]);
  choose(tables, root, choice);
  includeLinks(tables);
  const others = [...tables.keys()].slice(1);
  for (const table of Object.keys(related))
    if (!others.includes(table)) throwNotAmong('related', table, others);
  const settingsByTable = new Map<string, Settings>([...Object.entries(related), [root.table, own]]);
  // The root's fields come in the order listed, which is that of an item's keys.
  const order = (name: string): number => (fields.includes(name) ? fields.indexOf(name) : fields.length);

  const group = [...tables].map(([table, { model, members }]): [string, SchemaDefinition] => {
    const settings = settingsByTable.get(table) ?? {};
    if ('fields' in settings || 'relations' in settings) {
      throwInvalidSchema(table, 'list fields and relations in "fields", and add them in "overrides".');
    }
    // Related rows can do without a key whose type is unknown.
    const isUsable = model === root || model.key.every((name) => model.fields.get(name)?.type !== undefined);
    const keyNames = [settings.key ?? (isUsable ? model.key : [])].flat();
    for (const name of keyNames) include(tables, model, name, 'key');
    const key = keyNames.map((name) => listedName(name, model, members));
    const ordered = model === root ? new Map([...members].sort(([a], [b]) => order(a) - order(b))) : members;
    const { dialect = model.dialect, collation } = own;
    const shared = { ...(dialect && { dialect }), ...(collation && { collation }) };
    return [table, { table, ...shared, ...settings, key, ...definitionOf(ordered, choice) }];
  });
  return defineSchemas(Object.fromEntries(group))[root.table] as Schema;
}
