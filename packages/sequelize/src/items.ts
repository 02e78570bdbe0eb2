import type { Query } from '@wherekit/core';
import type { FieldRef } from '@wherekit/core/adapter';
import {
  type Column,
  columnsOf,
  type Fetched,
  placeOf,
  type RawRow,
  type Reader,
} from '@wherekit/sql/builder';
import type { Model } from 'sequelize';
import {
  type Attribute,
  finishFind,
  markAsIncluded,
  runSelect,
  sequelizeOf,
  takeValue,
} from './internals.ts';
import { aliasOf, joinedIncludes } from './narrow.ts';
import { textOf } from './render.ts';
import { type Find, selectOf } from './statement.ts';
import { attributeOf } from './target.ts';

// Makes a page's items from what Sequelize reads.

/** `readPage` adds computed values and includes to a record. This has the instance or raw row that each stands for. */
const results = new WeakMap<RawRow, object>();

const isInstance = (result: object): result is Model => 'dataValues' in result && '_options' in result;
const nameOf = (attribute: Attribute): unknown => (Array.isArray(attribute) ? attribute[1] : attribute);

function take(result: object, name: string): unknown {
  if (isInstance(result)) return takeValue(result, name);
  const value = (result as RawRow)[name];
  delete (result as RawRow)[name];
  return value;
}

/** The attributes that Sequelize needs in order to put included rows into their parents. */
function linkAttributes({ target, resolved }: Find): [joined: string[], separate: string[]] {
  const separate = (resolved.include ?? []).flatMap(({ separate, association }) =>
    separate ? [(association as unknown as { sourceKey: string }).sourceKey] : [],
  );
  const isJoined = joinedIncludes(resolved).length > 0 && !resolved.raw && !resolved.group;
  return [isJoined ? [...target.model.primaryKeyAttributes] : [], separate];
}

/**
 * Reads the statement's rows as Sequelize gives them. With `showsOwn`, they keep the find's includes and the attributes
 * that it adds.
 */
export async function readItems(
  find: Find,
  showsOwn: boolean,
  ...[statement, fields, row]: Parameters<Reader['read']>
): Promise<Fetched[]> {
  const { target, resolved } = find;
  const { model } = target;
  const { attributes: ownColumns = [], originalAttributes: own = [] } = resolved;
  const keepsOwn = statement.keepsSelection && !statement.hidesSelection;
  const selectedAs = (column: Column): string => attributeOf(model, column) ?? column.name;
  // What a scope or the caller excludes stays out, unless the fields replace a list of the caller's.
  const isExcluded = (column: Column): boolean =>
    !find.hasSelection && attributeOf(model, column) !== undefined && !own.includes(selectedAs(column));
  const shown = fields
    .map((field): [FieldRef, Column[]] => [field, columnsOf(field, row)])
    .filter(([, columns]) => !columns.some(isExcluded));

  const [joined, separate] = showsOwn ? linkAttributes(find) : [[], []];
  const selection = new Map<unknown, Attribute>();
  const select = (column: Column): void => {
    const text = sequelizeOf(model).literal(textOf(column, target, aliasOf(model)));
    selection.set(selectedAs(column), [text, selectedAs(column)]);
  };
  // HAVING may rely on the find's selection, even where items do not show it.
  const added = own.filter((attribute) => typeof attribute !== 'string');
  const neededAdded = showsOwn || find.isGrouped ? added : [];
  const needed = statement.keepsSelection ? ownColumns : neededAdded;
  for (const column of shown.flatMap(([, columns]) => columns)) select(column);
  for (const name of [...joined, ...separate])
    select({ kind: 'column', source: row.source, name, property: name });
  for (const attribute of needed)
    if (!selection.has(nameOf(attribute)) || keepsOwn) selection.set(nameOf(attribute), attribute);

  const held = keepsOwn
    ? own.map(nameOf)
    : [...shown.flatMap(([, columns]) => columns.map(selectedAs)), ...(showsOwn ? added.map(nameOf) : [])];
  const names = [...new Set([...held, ...separate])] as string[];
  const aliases = statement.columns.map(({ alias }) => alias);
  const { text, options } = selectOf(find, statement, {
    attributes: [...selection.values()],
    hasIncludes: showsOwn,
  });
  const withoutIncludes = !showsOwn && { include: undefined, hasJoin: false };
  const reading = { ...options, ...withoutIncludes, originalAttributes: [...names, ...aliases] };
  const found = await runSelect(model, text, reading);

  const raws = found.map((result) =>
    Object.fromEntries(aliases.map((alias) => [alias, take(result, alias)])),
  );
  const rawOf = new Map(found.map((result, index) => [result, raws[index]]));
  if (resolved.raw && !keepsOwn) {
    const hidden = [...selection.keys()].filter((name) => !names.includes(name as string));
    for (const result of found) for (const name of hidden) take(result, name as string);
  }
  await finishFind(model, found, { ...resolved, ...withoutIncludes });
  if (found.length !== raws.length)
    throw new TypeError(
      `An afterFind hook of ${model.name} changed the number of rows. Filter in beforeFind.`,
    );

  const moved = shown.filter(([{ name }, [first, second]]) => second || selectedAs(first as Column) !== name);
  const staying = shown.flatMap((each) => (moved.includes(each) ? [] : [each[0].name]));
  return found.map((result, index) => {
    const item = underFieldNames(
      result,
      moved.map(([field, columns]) => [field.name, columns.map(selectedAs)]),
      staying,
    );
    results.set(item, result);
    return { raw: rawOf.get(result) ?? (raws[index] as RawRow), item };
  });
}

/** Takes out the values of the fields that are not named as an attribute is, and gives them under their own names. */
function underFieldNames(
  result: object,
  moved: readonly [string, string[]][],
  staying: readonly string[],
): RawRow {
  const read = (name: string): unknown => (isInstance(result) ? result.get(name) : (result as RawRow)[name]);
  const item: RawRow = {};
  for (const [name, [first = '', second]] of moved)
    item[name] = second === undefined ? read(first) : placeOf(read(first), read(second));
  for (const name of moved.flatMap(([, attributes]) => attributes))
    if (!staying.includes(name)) take(result, name);
  return item;
}

/** Puts a record's values into the instance or raw row that it stands for. */
export function finishItem(item: RawRow, { schema }: Pick<Query, 'schema'>): object {
  const result = results.get(item) as object;
  for (const [name, given] of Object.entries(item)) {
    const relation = schema.relations.get(name);
    const finish = (child: RawRow): object => finishItem(child, relation as Pick<Query, 'schema'>);
    let value = given;
    if (relation && given) value = Array.isArray(given) ? given.map(finish) : finish(given as RawRow);
    if (isInstance(result)) {
      result.dataValues[name] = value;
      if (relation) markAsIncluded(result, name);
      // Such a name as `count` or `update` may be a method, or an attribute with a setter.
      if (name in Object.getPrototypeOf(result)) continue;
    }
    (result as RawRow)[name] = value;
  }
  return result;
}
