import {
  type Bound,
  type InCondition,
  type RangeCondition,
  shownName,
  type Value,
} from '@wherekit/core/adapter';
import { refusal } from './context.ts';
import type { DialectRules } from './dialects/dialect.ts';
import { type Filter, or } from './filter.ts';
import { boundsOf, oneOf } from './operators.ts';
import { Decimal } from './runtime.ts';
import { mayHaveRustEngine } from './version.ts';

// A shorter list stays as it was written.
const LONG_LIST = 100;
const SHORTEST_RUN = 8;
const MOST_LISTED = 100;

/** In a long list, a run of consecutive values becomes a range, which takes two parameters. */
export function integerList({ field, values }: InCondition): Filter {
  if (values.length <= LONG_LIST) return oneOf(field, values);
  const runs: Value[][] = [];
  let next: bigint | undefined;
  for (const value of [...new Set(values)].sort((a, b) => Number(BigInt(a) - BigInt(b)))) {
    if (BigInt(value) === next) runs.at(-1)?.push(value);
    else runs.push([value]);
    next = BigInt(value) + 1n;
  }
  const ranges = runs.filter((run) => run.length >= SHORTEST_RUN);
  return or([
    oneOf(field, runs.filter((run) => run.length < SHORTEST_RUN).flat()),
    ...ranges.map((run) => ({ [field.property]: { gte: run[0], lte: run.at(-1) } })),
  ]);
}

/**
 * Lists the integers of a short range, to search an array for them. It is undefined for a JSON path, which may hold
 * fractions too.
 */
export function integersIn({ field, lower, upper }: RangeCondition): number[] | undefined {
  if (field.type !== 'integer' || field.path.length > 0 || !lower || !upper) return undefined;
  const first = lower.inclusive ? Math.ceil(Number(lower.value)) : Math.floor(Number(lower.value)) + 1;
  const last = upper.inclusive ? Math.floor(Number(upper.value)) : Math.ceil(Number(upper.value)) - 1;
  const length = Math.max(last - first + 1, 0);
  return length <= MOST_LISTED ? Array.from({ length }, (_, i) => first + i) : undefined;
}

/** Prisma rounds a float to 16 digits in JSON, in some lists, and where it is a very large whole number. */
export function hasSeventeenDigits(value: Value): boolean {
  return typeof value === 'number' && Number(value.toPrecision(16)) !== value;
}

/** The Rust engine would round a float of 17 digits, and take a very large one for an integer. It keeps a `Decimal`. */
export function sentFloat<Given>(value: Given): Given | Decimal {
  if (!mayHaveRustEngine || typeof value !== 'number') return value;
  return hasSeventeenDigits(value) || Math.abs(value) >= 2 ** 63 ? new Decimal(value) : value;
}

export function floatFilter(condition: InCondition | RangeCondition, rules: DialectRules): Filter {
  const { field } = condition;
  const checked = (value: Value): unknown => {
    if (!hasSeventeenDigits(value) || !Number.isInteger(value)) return sentFloat(value);
    throw refusal(`The number ${value} in "${shownName(field)}"`, rules);
  };
  if (condition.kind === 'range') return { [field.property]: boundsOf(condition, checked) };
  const short = condition.values.filter((value) => !hasSeventeenDigits(value));
  const long = condition.values.filter(hasSeventeenDigits);
  return or([oneOf(field, short.map(sentFloat)), ...long.map((value) => oneOf(field, [checked(value)]))]);
}

export function decimalFilter(condition: InCondition | RangeCondition, rules: DialectRules): Filter {
  const { field } = condition;
  const { storesDecimalsAsFloats, comparesDecimalListsAsFloats } = rules.numbers;
  if (condition.kind === 'range') {
    const { lower, upper } = condition;
    const bounds = storesDecimalsAsFloats
      ? { lower: asFloat(lower, 1), upper: asFloat(upper, -1) }
      : condition;
    return { [field.property]: boundsOf(bounds) };
  }
  if (comparesDecimalListsAsFloats) return or(condition.values.map((value) => oneOf(field, [value])));
  return oneOf(
    field,
    condition.values.filter((value) => !storesDecimalsAsFloats || roundingOf(value) === 0),
  );
}

/**
 * A bound for a decimal that is stored as a float. If rounding moves the bound into the range, it becomes inclusive. If
 * rounding moves it out, it becomes exclusive.
 */
function asFloat(bound: Bound | undefined, inwards: 1 | -1): Bound | undefined {
  const rounding = bound && roundingOf(bound.value);
  return bound && rounding ? { value: bound.value, inclusive: rounding === inwards } : bound;
}

/** 1 where the nearest float is above the value, -1 where it is below, and 0 where it has the same digits. */
export function roundingOf(value: Value): number {
  return new Decimal(Number(value)).comparedTo(String(value));
}
