// Keys pass between SQL, which finds them, and Prisma, which decides whether their rows may be seen.
import {
  ALWAYS,
  allOf,
  anyOf,
  asValue,
  type Condition,
  type FieldRef,
  groupTuples,
  unsupported,
  type Value,
} from '@wherekit/core/adapter';
import type { KeyRequest, KeyRow } from '@wherekit/sql/builder';
import type { Row } from '../args.ts';
import { storedValue } from '../internals.ts';
import { among } from '../keyset.ts';
import { findRows } from '../reads.ts';
import { spareParameters } from '../size.ts';
import { selectFields, unfilteredWhere } from '../source.ts';
import { withoutPadding } from '../text/padding.ts';
import { MOST_PARAMETERS, selectRows } from './raw.ts';
import { type ExactSource, matching } from './source.ts';
import { fieldNamed, type ModelTable, refOf } from './tables.ts';

export type Key = readonly Value[];

export interface Found extends KeyRow {
  readonly key: Key;
}

function findKeyFields(table: ModelTable): FieldRef[] {
  const { schema, model } = table;
  const hasOwn = schema.key.length > 0 && !schema.key.some(({ nullable }) => nullable);
  const properties = hasOwn ? schema.key.map(({ property }) => property) : model.key;
  const fields = properties.flatMap((property, index) => {
    const declared = fieldNamed(table, property);
    const own = hasOwn ? schema.key[index] : undefined;
    const asDeclared = declared && refOf(declared, table);
    if (!own || asDeclared?.type === 'text') return asDeclared ?? [];
    const { timeZone: _timeZone, ...asStored } = own;
    return { ...asStored, name: `\0${property}`, collation: 'database' as const };
  });
  if (fields.length > 0 && fields.length === properties.length) return fields;
  throw unsupported('This search', `"${schema.name}", which has no key`);
}

const keyFieldsByTable = new WeakMap<ModelTable, FieldRef[]>();

/** The schema's key, or else the model's, with values that go back to Prisma as they are stored. */
function keyFields({ table }: ExactSource): FieldRef[] {
  const fields = keyFieldsByTable.get(table) ?? findKeyFields(table);
  keyFieldsByTable.set(table, fields);
  return fields;
}

export function idOf(key: Key): string {
  return JSON.stringify(key);
}

function checkedKey(values: KeyRow['key'], source: ExactSource): Key {
  return keyFields(source).map(({ property }, index) => {
    const value = values[index];
    if (value === null || value === undefined)
      throw unsupported('This search', `a row of "${source.table.schema.name}" whose key Prisma cannot name`);
    // Prisma reads a `char(n)` with its padding, and SQL without.
    return fieldNamed(source.table, property)?.nativeType === 'Char' ? withoutPadding(String(value)) : value;
  });
}

/** The key of a row that Prisma has read. Make the row's item first, as `storedValue` asks. */
export function keyIn(row: Row, source: ExactSource): Key {
  const values = keyFields(source).map(({ property, type }) => asValue(storedValue(row, property), type));
  return checkedKey(values, source);
}

export function hasKey(keys: readonly Key[], source: ExactSource): Condition {
  const fields = keyFields(source);
  const groups = groupTuples(keys, String);
  return anyOf(groups.map((lists) => allOf(fields.map((field, index) => among(field, lists[index] ?? [])))));
}

export function inBatches<Item>(items: readonly Item[], size: number): Item[][] {
  const count = Math.ceil(items.length / size);
  return Array.from({ length: count }, (_, index) => items.slice(index * size, (index + 1) * size));
}

/** As many keys as one of Prisma's own statements takes. A value may bind two parameters. */
export function prismaBatches(keys: readonly Key[], source: ExactSource, beside?: unknown): Key[][] {
  const spare = spareParameters([source.own.where, beside], source.settings.rules);
  return inBatches(keys, Math.max(1, Math.floor(spare / 2 / keyFields(source).length)));
}

/** As many keys as one raw statement takes beside a filter. */
export function keysPerStatement(source: ExactSource): number {
  return Math.floor(MOST_PARAMETERS[source.settings.dialect] / 2 / keyFields(source).length);
}

/** The first rows that SQL finds for a condition. */
export async function findBySql(
  source: ExactSource,
  where: Condition,
  limit: number,
  request: Omit<KeyRequest, 'key'> = {},
): Promise<Found[]> {
  const rows = await selectRows(matching(source, where), { ...request, key: keyFields(source) }, limit);
  return rows.map((row) => ({ ...row, key: checkedKey(row.key, source) }));
}

/** Those of the keys' rows that meet a condition. They are in order only within each statement's batch. */
export async function findAmong(
  source: ExactSource,
  keys: readonly Key[],
  where: Condition,
  request: Omit<KeyRequest, 'key'> = {},
): Promise<Found[]> {
  let found: Found[] = [];
  for (const batch of inBatches(keys, keysPerStatement(source)))
    found = found.concat(
      await findBySql(source, allOf([hasKey(batch, source), where]), batch.length, request),
    );
  if (found.length === 0 && keys.length > 0) await checkSqlSeesRows(source, keys);
  return found;
}

/**
 * With row-level security, an extension may give its settings to the models' reads alone. SQL would then find nothing,
 * and a search would seem to have no rows. `seen` are keys that Prisma has read, if there are any yet.
 */
export async function checkSqlSeesRows(source: ExactSource, seen?: readonly Key[]): Promise<void> {
  if (source.settings.dialect !== 'postgres') return;
  const seesNone = async (): Promise<boolean> => (await findBySql(source, ALWAYS, 1)).length === 0;
  if (!(await seesNone())) return;
  // The first row may have been written in between, so SQL is asked again.
  if ((seen ?? (await firstKeys(source, ALWAYS, 1))).length === 0 || !(await seesNone())) return;
  throw new TypeError(
    `Raw SQL does not see the rows of "${source.table.schema.name}". Use the exact mode in a transaction that has the settings for row-level security.`,
  );
}

/** The rows that Prisma gives for these keys, with the application's `where` and extensions, in any order. */
export async function readByKey(source: ExactSource, keys: readonly Key[], select: Row = {}): Promise<Row[]> {
  const withKey = { ...select, ...selectFields(keyFields(source)) };
  let rows: Row[] = [];
  for (const batch of prismaBatches(keys, source, select)) {
    const where = unfilteredWhere(source, hasKey(batch, source));
    rows = rows.concat(await findRows(source, { where, select: withKey }));
  }
  return rows;
}

async function firstKeys(source: ExactSource, where: Condition, take: number): Promise<Key[]> {
  const args = { where: unfilteredWhere(source, where), select: selectFields(keyFields(source)), take };
  return (await findRows(source, args)).map((row) => keyIn(row, source));
}

/** The keys of every row that Prisma gives for a condition. Undefined past the bound. */
export async function keysByPrisma(source: ExactSource, where: Condition): Promise<Key[] | undefined> {
  const keys = await firstKeys(source, where, source.maxKeys + 1);
  return keys.length > source.maxKeys ? undefined : keys;
}

/** The plain values of these fields, as SQL reads them, for each of Prisma's rows that is still there. */
export async function valuesByKey(
  loaded: readonly { readonly row: Row }[],
  fields: readonly FieldRef[],
  source: ExactSource,
): Promise<(Row | undefined)[]> {
  if (fields.length === 0) return [];
  const keys = loaded.map(({ row }) => keyIn(row, source));
  const distinct = [...new Map(keys.map((key) => [idOf(key), key])).values()];
  const found = await findAmong(source, distinct, ALWAYS, { fields });
  const byId = new Map(found.map((each) => [idOf(each.key), each]));
  return keys.map((key) => byId.get(idOf(key))?.values());
}
