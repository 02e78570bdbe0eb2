// Where a cursor's page starts. An enum's order and a time's microseconds are known only to the database.
import {
  ALWAYS,
  allOf,
  anyOf,
  asValue,
  type Condition,
  NEVER,
  negate,
  type PagePlan,
  type Value,
} from '@wherekit/core/adapter';
import type { Row } from './args.ts';
import { refusal } from './context.ts';
import {
  afterValues,
  along,
  among,
  atValues,
  type Comparer,
  compared,
  type FieldKey,
  fieldKeys,
  isPresent,
  isPrismaEnum,
  plainComparer,
} from './keyset.ts';
import { floorOf, isFine, isInsideMillisecond, nextMillisecond } from './milliseconds.ts';
import { findRows } from './reads.ts';
import { orderByOf } from './sort.ts';
import { everWider, type Source, sameRows, selectValues, sortValueOf } from './source.ts';

// The most rows of one millisecond that a cursor can pass.
const MOST_TIES = 10_000;

/** The rows strictly after the plan's cursor. */
export async function afterCursor({ sort, after }: PagePlan, source: Source): Promise<Condition> {
  if (!after) return ALWAYS;
  const { client } = source;
  const keys = fieldKeys(sort.slice(0, after.length), client);
  const compare = await comparerFor(keys, after, source);
  const at = keys.findIndex(({ field }, index) =>
    isInsideMillisecond(after[index] ?? null, field, client.dialect),
  );
  if (at < 0) return afterValues(keys, after, compare);

  const [key, value] = [keys[at] as FieldKey, after[at] as Value];
  const [floor, next] = [floorOf(value, key.field), nextMillisecond(value, key.field)];
  const above = next ? compared(key.field, '>=', next) : NEVER;
  const below = compared(key.field, '<=', floor);
  const pastMillisecond = afterValues(keys, after.slice(0, at + 1), (each, operator, bound) => {
    if (each !== key) return compare(each, operator, bound);
    return key.descending ? below : above;
  });
  const inside = allOf([compared(key.field, '>', floor), next ? compared(key.field, '<', next) : ALWAYS]);
  const ties = allOf([atValues(keys, after.slice(0, at), compare), along(key, inside)]);
  const passed = await tiesUpToCursor(ties, keys, after, at, sort.length === after.length, source);
  return anyOf([pastMillisecond, allOf([ties, negate(sameRows(passed, source))])]);
}

/** Of the rows inside the cursor's millisecond, its own and those before. */
async function tiesUpToCursor(
  ties: Condition,
  keys: readonly FieldKey[],
  values: readonly (Value | null)[],
  at: number,
  namesRow: boolean,
  source: Source,
): Promise<Row[]> {
  const { query, client } = source;
  const { dialect } = client;
  const isCursorRow = (row: Row): boolean =>
    keys.every((key, index) => {
      const value = values[index] ?? null;
      const asRead = value !== null && isFine(key.field, dialect) ? floorOf(value, key.field) : value;
      return asValue(sortValueOf(row, key), key.field.type) === asRead;
    });
  const canFindRow = namesRow && !query.schema.key.some((field) => isFine(field, dialect));
  const orderBy = orderByOf(keys.slice(at), query.schema, dialect, true);
  for (const whereFor of everWider(source)) {
    const where = whereFor(source, ties);
    const rows = await findRows(source, { where, orderBy, select: selectValues(keys), take: MOST_TIES });
    const index = canFindRow ? rows.findIndex(isCursorRow) : -1;
    if (rows.length === 0 || index >= 0) return rows.slice(0, index + 1);
  }
  throw refusal(
    `Placing this cursor among rows whose "${keys[at]?.name}" is in the same millisecond`,
    dialect,
  );
}

async function comparerFor(
  keys: readonly FieldKey[],
  values: readonly (Value | null)[],
  source: Source,
): Promise<Comparer> {
  const later = new Map<FieldKey, Value[]>();
  for (const [index, key] of keys.entries()) {
    const value = values[index] ?? null;
    if (value !== null && isPrismaEnum(key, source.query.schema.name, source.client))
      later.set(key, await enumValuesAfter(key, value, source));
  }
  const plain = plainComparer(source.client);
  return (key, operator, value) => {
    const beyond = later.get(key);
    if (!beyond) return plain(key, operator, value);
    const isOnward = operator.startsWith('<') === key.descending;
    const own = operator.endsWith('=') ? [value] : [];
    // Looking back is only ever half of a test for a tie.
    return among(key.field, isOnward ? [...own, ...beyond] : own);
  };
}

/** Asks for the last value in the sort, and the last of the rest, until it comes to the cursor's. */
async function enumValuesAfter(key: FieldKey, value: Value, source: Source): Promise<Value[]> {
  const { query, client } = source;
  const orderBy = orderByOf([{ ...key, descending: !key.descending }], query.schema, client.dialect, true);
  for (const whereFor of everWider(source)) {
    const found: Value[] = [];
    for (;;) {
      const rest = allOf([isPresent(key), along(key, negate(among(key.field, found)))]);
      const [row] = await findRows(source, {
        where: whereFor(source, rest),
        orderBy,
        select: selectValues([key]),
        take: 1,
      });
      if (!row) break;
      const last = sortValueOf(row, key) as Value;
      if (last === value) return found;
      found.push(last);
    }
  }
  throw refusal(`A cursor at a value of the enum "${key.name}" that no row has`, client.dialect);
}
