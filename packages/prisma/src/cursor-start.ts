// Finds where a cursor's page starts. This may need reads, as only the database knows an enum's order and a time's
// microseconds.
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
  among,
  atValues,
  type Comparer,
  comparison,
  type FieldKey,
  fieldKeys,
  isPresent,
  isPrismaEnum,
  plainComparer,
  throughRelations,
} from './keyset.ts';
import {
  isInsideMillisecond,
  MOST_TIES,
  mayHoldMicroseconds,
  nextMillisecond,
  startOfMillisecond,
} from './milliseconds.ts';
import { findRows } from './reads.ts';
import { orderByOf } from './sort.ts';
import { cursorRowLookups, hasKeyOf, type PageSource, selectValues, sortValueOf } from './source.ts';

/** The rows strictly after the plan's cursor. */
export function afterCursor(plan: PagePlan, source: PageSource): Promise<Condition> {
  return rowsAfter(plan, source, false);
}

/** Those of them that have the cursor's first value. */
export function tiesAfterCursor(plan: PagePlan, source: PageSource): Promise<Condition> {
  return rowsAfter(plan, source, true);
}

/** The rows whose value for the key sorts after this one. */
export async function beyondValue(key: FieldKey, value: Value, source: PageSource): Promise<Condition> {
  return afterValues([key], [value], await comparerFor([key], [value], source, false));
}

async function rowsAfter(
  { sort, after }: PagePlan,
  source: PageSource,
  staysAtFirst: boolean,
): Promise<Condition> {
  if (!after) return ALWAYS;
  const { settings } = source;
  const keys = fieldKeys(sort.slice(0, after.length), settings);
  const compare = await comparerFor(keys, after, source, staysAtFirst);
  const at = keys.findIndex(({ field }, index) =>
    isInsideMillisecond(after[index] ?? null, field, settings.rules),
  );
  if (at < 0) return afterValues(keys, after, compare);

  const [key, value] = [keys[at] as FieldKey, after[at] as Value];
  const [floor, next] = [startOfMillisecond(value, key.field), nextMillisecond(value, key.field)];
  const above = next ? comparison(key.field, '>=', next) : NEVER;
  const below = comparison(key.field, '<=', floor);
  const pastMillisecond = afterValues(keys, after.slice(0, at + 1), (each, operator, bound) => {
    if (each !== key) return compare(each, operator, bound);
    return key.descending ? below : above;
  });
  const belowNext = next ? comparison(key.field, '<', next) : ALWAYS;
  const inside = allOf([comparison(key.field, '>', floor), belowNext]);
  const ties = allOf([atValues(keys, after.slice(0, at), compare), throughRelations(key, inside)]);
  const passed = await tiesUpToCursor(ties, keys, after, at, sort.length === after.length, source);
  const rows = anyOf([pastMillisecond, allOf([ties, negate(hasKeyOf(passed, source))])]);

  // An index cannot start at an OR, so a bound on the first key leads.
  const [first, start] = [keys[0] as FieldKey, after[0] ?? null];
  if (start === null || first.via.length > 0 || (first.nullable && !first.nullsFirst)) return rows;
  if (at > 0) return allOf([compare(first, first.descending ? '<=' : '>=', start), rows]);
  return allOf([key.descending ? belowNext : comparison(key.field, '>', floor), rows]);
}

/** Among the rows in the cursor's millisecond, reads the cursor's row and those that sort before it. */
async function tiesUpToCursor(
  ties: Condition,
  keys: readonly FieldKey[],
  values: readonly (Value | null)[],
  at: number,
  cursorHasEveryKey: boolean,
  source: PageSource,
): Promise<Row[]> {
  const { query, settings } = source;
  const { rules } = settings;
  const isCursorRow = (row: Row): boolean =>
    keys.every((key, index) => {
      const value = values[index] ?? null;
      const asRead =
        value !== null && mayHoldMicroseconds(key.field, rules)
          ? startOfMillisecond(value, key.field)
          : value;
      return asValue(sortValueOf(row, key), key.field.type) === asRead;
    });
  const canFindRow =
    cursorHasEveryKey && !query.schema.key.some((field) => mayHoldMicroseconds(field, rules));
  const orderBy = orderByOf(keys.slice(at), query.schema, rules, { isFirstReadApart: true });
  for (const whereFor of cursorRowLookups(source)) {
    const where = whereFor(source, ties);
    const rows = await findRows(source, { where, orderBy, select: selectValues(keys), take: MOST_TIES });
    const index = canFindRow ? rows.findIndex(isCursorRow) : -1;
    if (rows.length === 0 || index >= 0) return rows.slice(0, index + 1);
  }
  throw refusal(`Placing this cursor among rows whose "${keys[at]?.name}" is in the same millisecond`, rules);
}

async function comparerFor(
  keys: readonly FieldKey[],
  values: readonly (Value | null)[],
  source: PageSource,
  staysAtFirst: boolean,
): Promise<Comparer> {
  const later = new Map<FieldKey, Value[]>();
  for (const [index, key] of keys.entries()) {
    const value = values[index] ?? null;
    if (staysAtFirst && index === 0) later.set(key, []);
    else if (value !== null && isPrismaEnum(key, source.query.schema.name, source.settings))
      later.set(key, await enumValuesAfter(key, value, source));
  }
  const plain = plainComparer(source.settings);
  return (key, operator, value) => {
    const beyond = later.get(key);
    if (!beyond) return plain(key, operator, value);
    const isOnward = operator.startsWith('<') === key.descending;
    const own = operator.endsWith('=') ? [value] : [];
    // A comparison against the sort's direction is used only to test for a tie, so the value itself is enough.
    return among(key.field, isOnward ? [...own, ...beyond] : own);
  };
}

/**
 * The enum's values that sort after the cursor's. It reads them one by one from the end, until it meets the cursor's.
 */
async function enumValuesAfter(key: FieldKey, value: Value, source: PageSource): Promise<Value[]> {
  const { query, settings } = source;
  const orderBy = orderByOf([{ ...key, descending: !key.descending }], query.schema, settings.rules, {
    isFirstReadApart: true,
  });
  for (const whereFor of cursorRowLookups(source)) {
    const found: Value[] = [];
    for (;;) {
      const rest = allOf([isPresent(key), throughRelations(key, negate(among(key.field, found)))]);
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
  const listed = key.descending ? key.field.values?.toReversed() : key.field.values;
  if (listed?.includes(String(value))) return listed.slice(listed.indexOf(String(value)) + 1);
  throw refusal(`A cursor at a value of the enum "${key.name}" that no row has`, settings.rules);
}
