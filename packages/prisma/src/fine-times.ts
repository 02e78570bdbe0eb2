// Prisma cannot send microseconds. So the rows inside such a value's millisecond are read and compared here, and the
// test becomes one on whole milliseconds and keys.
import {
  ALWAYS,
  allOf,
  anyOf,
  type Bound,
  type Condition,
  type FieldRef,
  type InCondition,
  inColumnZone,
  makeItem,
  NEVER,
  negate,
  type RangeCondition,
  shownName,
  type Value,
} from '@wherekit/core/adapter';
import { refusal } from './context.ts';
import { inWholeMilliseconds, MICROSECONDS, millisecondsOf } from './dates.ts';
import { nativeTypeOf } from './dialects/native-type.ts';
import { storedValue } from './internals.ts';
import { among, comparison } from './keyset.ts';
import { restoreLostValues } from './lost-values.ts';
import { isInsideMillisecond, MOST_TIES, nextMillisecond, startOfMillisecond } from './milliseconds.ts';
import { findRows } from './reads.ts';
import { hasKeyOf, type PageSource, selectFields, unfilteredWhere } from './source.ts';

type TimeTest = InCondition | RangeCondition;

/** The same condition, with no microseconds in a test of the page's own columns. */
export async function resolveFineTimes(condition: Condition, source: PageSource): Promise<Condition> {
  if ('conditions' in condition) {
    const conditions: Condition[] = [];
    for (const member of condition.conditions) conditions.push(await resolveFineTimes(member, source));
    return { ...condition, conditions };
  }
  if (condition.kind !== 'in' && condition.kind !== 'range') return condition;
  const { field } = condition;
  if (field.derived) return condition;
  if (field.timeZone) return resolveFineTimes(inColumnZone(condition), source);
  const { key } = source.query.schema;
  const { rules } = source.settings;
  if (nativeTypeOf(field, rules)?.isOpaque) return condition;
  const isFine = (value: Value): boolean => isInsideMillisecond(value, field, rules);
  const fine = valuesToSend(condition).filter(isFine);
  if (fine.length === 0 || field.path.length > 0 || key.length === 0) return condition;

  const rows = await findRows(source, {
    where: unfilteredWhere(source, anyOf(fine.map((value) => insideMillisecond(value, field)))),
    select: selectFields([...key, field]),
    take: MOST_TIES + 1,
  });
  if (rows.length > MOST_TIES)
    throw refusal(
      `A time finer than a millisecond that this many rows share in "${shownName(field)}"`,
      rules,
    );
  const projection = { query: source.query, fields: [field], includes: [], isPlain: true };
  const loaded = rows.map((row) => ({
    row,
    item: makeItem(projection, () => storedValue(row, field.property)),
  }));
  await restoreLostValues(loaded, projection, { source, roots: rows, path: [] });
  const matching = loaded.filter(({ item }) => passes(item[field.name] as Value, condition));
  const byKey = hasKeyOf(
    matching.map(({ row }) => row),
    source,
  );
  const test = anyOf([forOtherRows(condition, isFine), byKey]);
  return condition.negated ? negate(test) : test;
}

function valuesToSend(test: TimeTest): readonly Value[] {
  if (test.kind === 'in') return test.values;
  const { lower, upper } = inWholeMilliseconds(test);
  return [lower, upper].flatMap((bound) => bound?.value ?? []);
}

function fromNextMillisecond(value: Value, field: FieldRef): Condition {
  const next = nextMillisecond(value, field);
  return next ? comparison(field, '>=', next) : NEVER;
}

function insideMillisecond(value: Value, field: FieldRef): Condition {
  const next = nextMillisecond(value, field);
  return allOf([
    comparison(field, '>', startOfMillisecond(value, field)),
    next ? comparison(field, '<', next) : ALWAYS,
  ]);
}

/** The test for the rows that are inside none of those milliseconds. */
function forOtherRows(test: TimeTest, isFine: (value: Value) => boolean): Condition {
  const { field } = test;
  if (test.kind === 'in') {
    const whole = test.values.filter((value) => !isFine(value));
    return among(field, whole);
  }
  const { lower, upper } = inWholeMilliseconds(test);
  const above = ({ value, inclusive }: Bound): Condition =>
    isFine(value) ? fromNextMillisecond(value, field) : comparison(field, inclusive ? '>=' : '>', value);
  const below = ({ value, inclusive }: Bound): Condition =>
    isFine(value)
      ? comparison(field, '<=', startOfMillisecond(value, field))
      : comparison(field, inclusive ? '<=' : '<', value);
  return allOf([lower ? above(lower) : ALWAYS, upper ? below(upper) : ALWAYS]);
}

function passes(stored: Value, test: TimeTest): boolean {
  const microsecondsIn = (value: Value): number => Number(MICROSECONDS.exec(String(value))?.[1] ?? 0);
  const laterThan = (value: Value): number =>
    millisecondsOf(stored, test.field) - millisecondsOf(value, test.field) ||
    microsecondsIn(stored) - microsecondsIn(value);
  if (test.kind === 'in') return test.values.some((value) => laterThan(value) === 0);
  const keepsTo = (bound: Bound | undefined, side: 1 | -1): boolean =>
    !bound || side * laterThan(bound.value) > 0 || (bound.inclusive && laterThan(bound.value) === 0);
  return keepsTo(test.lower, 1) && keepsTo(test.upper, -1);
}
