import type { FieldRef, InCondition, RangeCondition, Value } from '@wherekit/core/adapter';
import type { LeafCondition } from './columns.ts';
import { type Context, referenceTo, refusal } from './context.ts';
import { and, type Filter, not, or } from './filter.ts';
import { JsonPlace } from './json-place.ts';
import { hasSeventeenDigits, roundingOf } from './numbers.ts';
import { type Bounds, boundsOf } from './operators.ts';
import { textFilter } from './text/conditions.ts';
import { jsonText } from './text/json.ts';

// Prisma guards a pattern or a bound by the value's JSON type, and under NOT it keeps the guard:
// `NOT gt 9` is "a number up to 9". So a negation lists the values of the other types itself.

type JsonType = 'string' | 'number' | 'boolean';

export function jsonFilter(condition: LeafCondition, context: Context): Filter {
  const place = new JsonPlace(condition.field, context.dialect);
  return place.byKeysOnly(placeFilter(condition, place, context), condition.negated);
}

function placeFilter(condition: LeafCondition, place: JsonPlace, context: Context): Filter {
  const { field, negated } = condition;
  if (condition.kind === 'exists') {
    if (field.type !== 'json')
      return negated ? isNotOfType(place, context) : isOfType(jsonTypeOf(field), place);
    const missing = or([place.isMissing(), place.isEmptyArray()]);
    return negated ? missing : not(missing);
  }
  if (condition.kind === 'range') return rangeFilter(condition, place, context);
  if (condition.kind === 'in' && isPlainEquality(condition, place)) return equalsAny(condition, place);
  const filter = textFilter(condition, jsonText(place, context));
  if (negated) return or([isNotOfType(place, context), not(filter)]);
  return filter === true ? isOfType('string', place) : filter;
}

function isPlainEquality({ ignoreCase, values, field }: InCondition, { dialect }: JsonPlace): boolean {
  // MariaDB compares JSON as it is spelled, where "é" is not "\u00e9". A pattern sees the text itself.
  const mayBeEscaped = field.type === 'text' && values.some((value) => /[^ -~]|\//.test(String(value)));
  return !ignoreCase && !(dialect === 'mysql' && mayBeEscaped);
}

function equalsAny({ field, values, negated }: InCondition, place: JsonPlace): Filter {
  // MariaDB finds two JSON numbers equal when they are within 1e-12, and orders them exactly.
  const isLoose = place.dialect === 'mysql' && jsonTypeOf(field) === 'number';
  const tests = values.map((given) => {
    const value = jsonValueOf(given, field, place);
    const equals = place.test({ equals: value });
    if (!negated) return and([equals, !isLoose || place.test({ gte: value, lte: value })]);
    return or([not(equals), isLoose && or([place.test({ lt: value }), place.test({ gt: value })])]);
  });
  return negated ? or([place.isMissing(), and(tests)]) : or(tests);
}

function rangeFilter(condition: RangeCondition, place: JsonPlace, context: Context): Filter {
  const { field, lower, upper, negated } = condition;
  if (place.dialect === 'sqlite') throw refusal(`A range on the JSON path "${field.name}"`, place.dialect);
  const within = (bounds: Bounds): Filter =>
    place.test(boundsOf(bounds, (value) => jsonValueOf(value, field, place)));
  if (!negated) return within(condition);
  return or([
    isNotOfType(place, context),
    !!lower && within({ lower: undefined, upper: { value: lower.value, inclusive: !lower.inclusive } }),
    !!upper && within({ lower: { value: upper.value, inclusive: !upper.inclusive }, upper: undefined }),
  ]);
}

export function jsonValueOf(value: Value, field: FieldRef, { dialect }: JsonPlace): Value {
  if (jsonTypeOf(field) !== 'number') return value;
  const number = Number(value);
  const isKept = roundingOf(value) === 0 && !hasSeventeenDigits(number);
  // SQLite compares spellings, and Prisma's filters spell these with an exponent where its writes do not.
  const size = Math.abs(number);
  const isRespelled =
    dialect === 'sqlite' && (size > Number.MAX_SAFE_INTEGER || (size >= 1e-6 && size < 1e-5));
  if (!isKept || isRespelled) throw refusal(`The number ${value} in "${field.name}"`, dialect);
  return number;
}

function jsonTypeOf({ type }: FieldRef): JsonType {
  if (type === 'boolean') return 'boolean';
  return type === 'integer' || type === 'bigint' || type === 'float' || type === 'decimal'
    ? 'number'
    : 'string';
}

function isOfType(type: JsonType, place: JsonPlace): Filter {
  if (type === 'string') return place.test({ string_starts_with: '' });
  if (type === 'boolean') return or([place.test({ equals: true }), place.test({ equals: false })]);
  if (place.dialect === 'sqlite')
    throw refusal(`Testing for a number at "${place.field.name}"`, place.dialect);
  return or([place.test({ gte: 0 }), place.test({ lt: 0 })]);
}

/** The value is missing, or not of the field's type. */
function isNotOfType(place: JsonPlace, context: Context): Filter {
  const type = jsonTypeOf(place.field);
  const feature = `Negating this condition on the JSON path "${place.field.name}"`;
  if (type === 'boolean') return or([place.isMissing(), not(isOfType(type, place))]);
  if (place.dialect === 'sqlite') throw refusal(feature, place.dialect);
  if (place.dialect === 'postgres' && type === 'string') {
    // This is ILIKE '"%"' on the value's JSON, with no guard.
    return or([place.isMissing(), not(place.test({ equals: '%', mode: 'insensitive' }))]);
  }
  return or([
    place.isMissing(),
    isOfType(type === 'string' ? 'number' : 'string', place),
    isOfType('boolean', place),
    place.test({ array_contains: [] }),
    place.dialect === 'mysql' ? place.isObject() : isObjectOnPostgres(place, feature, context),
  ]);
}

/** Compared with its own column, a value must have the column's type; and a column that has keys is an object. */
function isObjectOnPostgres(place: JsonPlace, feature: string, context: Context): Filter {
  const column = referenceTo(place.field.property, feature, context);
  return and([place.field.path.length > 0, or([place.test({ gte: column }), place.test({ lt: column })])]);
}
