import {
  type ExistsCondition,
  type FieldRef,
  type InCondition,
  inColumnZone,
  type RangeCondition,
  shownName,
} from '@wherekit/core/adapter';
import { type Context, refusal } from './context.ts';
import { dateFilter } from './dates.ts';
import type { DialectRules } from './dialects/dialect.ts';
import { nativeTypeOf } from './dialects/native-type.ts';
import { type Filter, not, or } from './filter.ts';
import { decimalFilter, floatFilter, integerList } from './numbers.ts';
import { boundsOf, oneOf } from './operators.ts';
import { singleFilter } from './singles.ts';
import { withinSpans, withNumbers } from './spans.ts';
import { columnText } from './text/column.ts';
import { type TextCondition, textFilter } from './text/conditions.ts';

export type LeafCondition = InCondition | RangeCondition | ExistsCondition | TextCondition;

export function columnFilter(condition: LeafCondition, context: Context): Filter {
  const { field, negated } = condition;
  if (condition.kind === 'exists') {
    if (field.type === 'geo') throw refusal(`Testing the location "${shownName(field)}"`, context.rules);
    // A list takes no bare `null`.
    const isList = field.array && context.rules.hasLists;
    const missing = isList ? { [field.property]: { equals: null } } : orMissing(false, field);
    return negated ? missing : not(missing);
  }
  const filter = valueFilter(condition, context);
  if (negated) return orMissing(not(filter), field);
  return filter === true ? not(orMissing(false, field)) : filter;
}

/** Adds the rows where a column is NULL. Prisma rejects `null` on a required field. */
export function orMissing(filter: Filter, ...fields: FieldRef[]): Filter {
  return or([filter, ...fields.map(({ nullable, property }) => nullable && { [property]: null })]);
}

/** Tests a value that is not missing. The caller applies `negated`. */
function valueFilter(condition: Exclude<LeafCondition, ExistsCondition>, context: Context): Filter {
  const { field } = condition;
  const { rules } = context;
  const { isOpaque, isValid, isSingle, spans, isLargeInt } = nativeTypeOf(field, rules) ?? {};
  if (isOpaque) throw refusal(`Comparing "${shownName(field)}", which is ${field.native},`, rules);
  if (isValid) return validTextFilter(condition, isValid, rules);
  if (condition.kind !== 'range' && (condition.kind !== 'in' || field.type === 'text')) {
    return textFilter(condition, columnText(field, context));
  }
  if (field.type === 'date' || field.type === 'datetime' || field.type === 'time') {
    const local = inColumnZone(condition);
    return local.kind !== 'constant' && dateFilter(local, rules);
  }
  if (isSingle && field.type === 'float') return singleFilter(condition, rules);
  const held = spans ? withinSpans(condition, spans) : condition;
  return held && comparisonFilter(isLargeInt ? withNumbers(held) : held, rules);
}

/** Tests a column that Prisma takes for text, while the database takes only texts of one form. */
function validTextFilter(
  condition: Exclude<LeafCondition, ExistsCondition>,
  isValid: (text: string) => boolean,
  rules: DialectRules,
): Filter {
  const { field } = condition;
  const column = `"${shownName(field)}", which is ${field.native},`;
  if (condition.kind === 'in') return oneOf(field, condition.values.map(String).filter(isValid));
  if (condition.kind !== 'range') throw refusal(`A pattern on ${column}`, rules);
  if ([condition.lower, condition.upper].some((bound) => bound && !isValid(String(bound.value))))
    throw refusal(`A range on ${column} with a bound of another type`, rules);
  return { [field.property]: boundsOf(condition) };
}

function booleanFilter({ field, values }: InCondition, rules: DialectRules): Filter {
  const isTrue = rules.numbers.storesBooleansAsNumbers ? not(oneOf(field, [false])) : oneOf(field, [true]);
  // A Boolean has no `in`.
  return or(values.map((value) => (value ? isTrue : oneOf(field, [false]))));
}

function comparisonFilter(condition: InCondition | RangeCondition, rules: DialectRules): Filter {
  const { field } = condition;
  if (field.type === 'float') return floatFilter(condition, rules);
  if (field.type === 'decimal') return decimalFilter(condition, rules);
  if (condition.kind === 'range') {
    if (field.type === 'boolean' || field.type === 'enum')
      throw refusal(`A range on "${shownName(field)}"`, rules);
    return { [field.property]: boundsOf(condition) };
  }
  if (field.type === 'boolean') return booleanFilter(condition, rules);
  if (field.type === 'integer' || field.type === 'bigint') return integerList(condition);
  return oneOf(field, condition.values);
}
