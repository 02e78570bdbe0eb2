import {
  type FieldRef,
  type InCondition,
  type RangeCondition,
  shownName,
  type Value,
} from '@wherekit/core/adapter';
import type { LeafCondition } from './columns.ts';
import { type Context, referenceTo, refusal } from './context.ts';
import { and, type Filter, not, or } from './filter.ts';
import { JsonPath } from './json-path.ts';
import { hasSeventeenDigits, roundingOf } from './numbers.ts';
import { type Bounds, boundsOf } from './operators.ts';
import { textFilter } from './text/conditions.ts';
import { jsonText } from './text/json.ts';
import { equatesJsonIgnoringCase } from './version.ts';

// Prisma adds a check of the JSON type to each pattern and bound, and NOT does not negate that check. `NOT gt 9` means
// "a number up to 9". So a negation must add the values of every other type itself.

type JsonType = 'string' | 'number' | 'boolean';

export function jsonFilter(condition: LeafCondition, context: Context): Filter {
  const jsonPath = new JsonPath(condition.field, context.rules);
  return jsonPath.correctedForIndexes(pathFilter(condition, jsonPath, context), condition.negated);
}

function pathFilter(condition: LeafCondition, jsonPath: JsonPath, context: Context): Filter {
  const { field, negated } = condition;
  if (condition.kind === 'exists') {
    if (field.type !== 'json')
      return negated ? isNotOfType(jsonPath, context) : isOfType(jsonTypeOf(field), jsonPath);
    const missing = condition.keyOnly
      ? jsonPath.lacksKey()
      : or([jsonPath.isMissing(), jsonPath.isEmptyArray()]);
    return negated ? missing : not(missing);
  }
  if (condition.kind === 'range') return rangeFilter(condition, jsonPath, context);
  if (condition.kind === 'in' && isPlainEquality(condition, jsonPath)) return equalsAny(condition, jsonPath);
  const filter = textFilter(condition, jsonText(jsonPath, context));
  if (negated) return or([isNotOfType(jsonPath, context), not(filter)]);
  return filter === true ? isOfType('string', jsonPath) : filter;
}

function isPlainEquality({ ignoreCase, values, field }: InCondition, { rules }: JsonPath): boolean {
  // JSON may spell these characters with escapes. A pattern sees the text itself, whatever its spelling.
  const mayBeEscaped = field.type === 'text' && values.some((value) => /[^ -~]|\//.test(String(value)));
  return !ignoreCase && !(rules.json.comparesTextAsSpelled && mayBeEscaped);
}

function equalsAny({ field, values, negated }: InCondition, jsonPath: JsonPath): Filter {
  // Where equality is approximate, `<` and `>` are still exact, so they check the result.
  const isApproximate = jsonPath.rules.json.equatesCloseNumbers && jsonTypeOf(field) === 'number';
  const tests = values.map((given) => {
    const value = jsonValueOf(given, field, jsonPath);
    const equals = jsonPath.test({ equals: value });
    if (!negated) return and([equals, !isApproximate || jsonPath.test({ gte: value, lte: value })]);
    return or([
      not(equals),
      isApproximate && or([jsonPath.test({ lt: value }), jsonPath.test({ gt: value })]),
    ]);
  });
  return negated ? or([jsonPath.isMissing(), and(tests)]) : or(tests);
}

function rangeFilter(condition: RangeCondition, jsonPath: JsonPath, context: Context): Filter {
  const { field, lower, upper, negated } = condition;
  if (!jsonPath.rules.json.hasRanges)
    throw refusal(`A range on the JSON path "${shownName(field)}"`, jsonPath.rules);
  const within = (bounds: Bounds): Filter =>
    jsonPath.test(boundsOf(bounds, (value) => jsonValueOf(value, field, jsonPath)));
  if (!negated) return within(condition);
  return or([
    isNotOfType(jsonPath, context),
    !!lower && within({ lower: undefined, upper: { value: lower.value, inclusive: !lower.inclusive } }),
    !!upper && within({ lower: { value: upper.value, inclusive: !upper.inclusive }, upper: undefined }),
  ]);
}

export function jsonValueOf(value: Value, field: FieldRef, { rules }: JsonPath): Value {
  if (jsonTypeOf(field) !== 'number') return value;
  const number = Number(value);
  const isKept = roundingOf(value) === 0 && !hasSeventeenDigits(number);
  // Prisma spells numbers of these sizes with an exponent in a filter, but without one when it writes them.
  const size = Math.abs(number);
  const isRespelled =
    rules.json.comparesNumbersAsSpelled && (size > Number.MAX_SAFE_INTEGER || (size >= 1e-6 && size < 1e-5));
  if (!isKept || isRespelled) throw refusal(`The number ${value} in "${shownName(field)}"`, rules);
  return number;
}

function jsonTypeOf({ type }: FieldRef): JsonType {
  if (type === 'boolean') return 'boolean';
  return type === 'integer' || type === 'bigint' || type === 'float' || type === 'decimal'
    ? 'number'
    : 'string';
}

function isOfType(type: JsonType, jsonPath: JsonPath): Filter {
  if (type === 'string') return jsonPath.test({ string_starts_with: '' });
  if (type === 'boolean') return or([jsonPath.test({ equals: true }), jsonPath.test({ equals: false })]);
  if (!jsonPath.rules.json.hasRanges)
    throw refusal(`Testing for a number at "${shownName(jsonPath.field)}"`, jsonPath.rules);
  return or([jsonPath.test({ gte: 0 }), jsonPath.test({ lt: 0 })]);
}

/** The value is missing, or not of the field's type. */
function isNotOfType(jsonPath: JsonPath, context: Context): Filter {
  const type = jsonTypeOf(jsonPath.field);
  const feature = `Negating this condition on the JSON path "${shownName(jsonPath.field)}"`;
  if (type === 'boolean') return or([jsonPath.isMissing(), not(isOfType(type, jsonPath))]);
  if (!jsonPath.rules.json.hasRanges) throw refusal(feature, jsonPath.rules);
  if (jsonPath.rules.text.hasIlike && type === 'string' && equatesJsonIgnoringCase) {
    // Prisma writes this as ILIKE '"%"' on the value's JSON text, with no check of its type.
    return or([jsonPath.isMissing(), not(jsonPath.test({ equals: '%', mode: 'insensitive' }))]);
  }
  return or([
    jsonPath.isMissing(),
    isOfType(type === 'string' ? 'number' : 'string', jsonPath),
    isOfType('boolean', jsonPath),
    jsonPath.test({ array_contains: [] }),
    jsonPath.rules.json.hasWildcards
      ? jsonPath.isObject()
      : isObjectLikeItsColumn(jsonPath, feature, context),
  ]);
}

/**
 * Prisma compares a value with a column only if both have the same JSON type. A column that has this path is an object,
 * so the comparison holds only for an object.
 */
function isObjectLikeItsColumn(jsonPath: JsonPath, feature: string, context: Context): Filter {
  const column = referenceTo(jsonPath.field.property, feature, context);
  return and([
    jsonPath.field.path.length > 0,
    or([jsonPath.test({ gte: column }), jsonPath.test({ lt: column })]),
  ]);
}
