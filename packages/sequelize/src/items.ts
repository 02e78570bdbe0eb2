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
import { joinedIncludes } from './narrow.ts';
import { repeatsRows, selectsRepeatedRows } from './projection.ts';
import { textOf } from './render.ts';
import { type Find, selectOf } from './statement.ts';
import { attributeOf } from './target.ts';

// Makes a page's items from what Sequelize reads. A result is an instance, or a row under `raw`.

type Request = Parameters<Reader['read']>;

/** What a statement selects for its items. */
interface Selection {
  /** By the names that they have in a result. */
  readonly attributes: ReadonlyMap<unknown, Attribute>;
  /** The names that stay in a result. The others serve only the statement. */
  readonly held: readonly string[];
  /** The attribute of each shown field, or the two of a place. */
  readonly fields: ReadonlyMap<string, readonly string[]>;
}

/** `readPage` adds computed values and includes to a record. This has the result that each record stands for. */
const results = new WeakMap<object, object>();

const isInstance = (result: object): result is Model => 'dataValues' in result && '_options' in result;
const nameOf = (attribute: Attribute): string =>
  (Array.isArray(attribute) ? attribute[1] : attribute) as string;
const valueIn = (result: object, name: string): unknown =>
  isInstance(result) ? result.get(name) : (result as RawRow)[name];

function take(result: object, name: string): unknown {
  if (isInstance(result)) return takeValue(result, name);
  const value = valueIn(result, name);
  delete (result as RawRow)[name];
  return value;
}

/** The attributes by which Sequelize puts the rows of a `separate` include into their parents. */
function separateKeys({ resolved: { include = [] } }: Find): string[] {
  return include.flatMap(({ separate, association }) =>
    separate ? [(association as unknown as { sourceKey: string }).sourceKey] : [],
  );
}

function selectionOf(find: Find, showsOwn: boolean, [statement, wanted, row]: Request): Selection {
  const { target, resolved } = find;
  const { model } = target;
  const { attributes: ownColumns = [], originalAttributes: own = [] } = resolved;
  const attributes = new Map<unknown, Attribute>();
  function select(column: Column): string {
    const name = attributeOf(model, column) ?? column.name;
    attributes.set(name, [sequelizeOf(model).literal(textOf(column, target)), name]);
    return name;
  }
  // What a scope or the caller excludes stays out, unless the fields replace a list of theirs.
  function isExcluded(column: Column): boolean {
    const name = attributeOf(model, column);
    return !find.hasSelection && name !== undefined && !own.includes(name);
  }

  const fields = new Map<string, string[]>();
  for (const field of wanted) {
    const columns = columnsOf(field, row);
    if (!columns.some(isExcluded)) fields.set(field.name, columns.map(select));
  }
  const separate = showsOwn ? separateKeys(find) : [];
  const isJoined = showsOwn && joinedIncludes(resolved).length > 0 && !find.isGrouped;
  for (const name of [...separate, ...(isJoined ? model.primaryKeyAttributes : [])])
    select({ kind: 'column', source: row.source, name, property: name });

  // HAVING may rely on the find's selection, even where items do not show it.
  const added = showsOwn || find.isGrouped ? own.filter((attribute) => typeof attribute !== 'string') : [];
  for (const attribute of statement.keepsSelection ? ownColumns : added)
    attributes.set(nameOf(attribute), attribute);

  const keepsOwn = statement.keepsSelection && !statement.hidesSelection;
  const ownShown = keepsOwn ? own : added;
  const held = new Set([
    ...[...fields.values()].flat(),
    ...(showsOwn ? ownShown.map(nameOf) : []),
    ...separate,
  ]);
  return { attributes, held: [...held], fields };
}

/** Sequelize makes one instance of the rows that a join repeats, but leaves raw rows as they are. */
function withoutRepeats(found: object[], { target, resolved, isGrouped }: Find): object[] {
  if (isGrouped || !repeatsRows(resolved) || found.every(isInstance)) return found;
  const keyOf = (row: object): string =>
    JSON.stringify(target.model.primaryKeyAttributes.map((name) => valueIn(row, name)));
  return [...new Map(found.map((row) => [keyOf(row), row])).values()];
}

/** Takes out the values of the fields that are not named as an attribute is, and gives them under their own names. */
function renamedValues(result: object, { fields }: Selection): RawRow {
  const isInPlace = (name: string): boolean => fields.get(name)?.join() === name;
  const moved = [...fields].filter(([name]) => !isInPlace(name));
  const item: RawRow = {};
  for (const [name, attributes] of moved) {
    const [first, second] = attributes.map((attribute) => valueIn(result, attribute));
    item[name] = attributes.length > 1 ? placeOf(first, second) : first;
  }
  for (const name of moved.flatMap(([, attributes]) => attributes)) if (!isInPlace(name)) take(result, name);
  return item;
}

/** Reads a statement's rows as Sequelize gives them. With `showsOwn`, they keep what the find includes and adds. */
export async function readItems(find: Find, showsOwn: boolean, request: Request): Promise<Fetched[]> {
  const { target, resolved } = find;
  const { model } = target;
  if (showsOwn && resolved.raw && selectsRepeatedRows(resolved))
    throw new TypeError(
      'A raw row cannot hold a to-many include. Leave out "raw", or give it attributes: [].',
    );
  const [statement] = request;
  const selection = selectionOf(find, showsOwn, request);
  const aliases = statement.columns.map(({ alias }) => alias);
  const attributes = [...selection.attributes.values()];
  const { text, options } = selectOf(find, statement, { attributes, hasIncludes: showsOwn });
  const withoutIncludes = !showsOwn && { include: undefined, hasJoin: false };
  const originalAttributes = [...selection.held, ...aliases];
  const rows = await runSelect(model, text, { ...options, ...withoutIncludes, originalAttributes });
  const found = showsOwn ? withoutRepeats(rows, find) : rows;

  // Hooks see none of our own columns.
  const raws = found.map((result) =>
    Object.fromEntries(aliases.map((alias) => [alias, take(result, alias)])),
  );
  const rawOf = new Map(found.map((result, index) => [result, raws[index]]));
  const hidden = [...selection.attributes.keys()].filter((name) => !selection.held.includes(name as string));
  for (const result of found) for (const name of hidden) take(result, name as string);
  await finishFind(model, found, { ...resolved, ...withoutIncludes });
  if (found.length !== raws.length)
    throw new TypeError(
      `An afterFind hook of ${model.name} changed the number of rows. Filter in beforeFind.`,
    );

  return found.map((result, index) => {
    const item = renamedValues(result, selection);
    results.set(item, result);
    return { raw: rawOf.get(result) ?? (raws[index] as RawRow), item };
  });
}

/** Puts a record's values into the result that it stands for. */
export function finishItem(item: RawRow): object {
  const result = results.get(item) as object;
  for (const [name, given] of Object.entries(item)) {
    const isInclude = results.has(Array.isArray(given) ? given[0] : given);
    let value = given;
    if (isInclude) value = Array.isArray(given) ? given.map(finishItem) : finishItem(given as RawRow);
    if (isInstance(result)) {
      result.dataValues[name] = value;
      if (isInclude) markAsIncluded(result, name);
      // Such a name as `update` may be a method, or an attribute with a setter.
      if (name in Object.getPrototypeOf(result)) continue;
    }
    (result as RawRow)[name] = value;
  }
  return result;
}
