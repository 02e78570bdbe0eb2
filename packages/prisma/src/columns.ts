import type { ExistsCondition, FieldRef, InCondition, RangeCondition } from '@wherekit/core/adapter';
import { type Context, refusal } from './context.ts';
import { dateFilter } from './dates.ts';
import { type Filter, not, or } from './filter.ts';
import { decimalFilter, floatFilter, integerList } from './numbers.ts';
import { boundsOf, oneOf } from './operators.ts';
import { columnText } from './text/column.ts';
import { type TextCondition, textFilter } from './text/conditions.ts';

export type LeafCondition = InCondition | RangeCondition | ExistsCondition | TextCondition;

export function columnFilter(condition: LeafCondition, context: Context): Filter {
  const { field, negated } = condition;
  if (condition.kind === 'exists') {
    if (field.type === 'geo') throw refusal(`Testing the location "${field.name}"`, context.rules);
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
  if (condition.kind !== 'range' && (condition.kind !== 'in' || field.type === 'text')) {
    return textFilter(condition, columnText(field, context));
  }
  if (field.type === 'date' || field.type === 'datetime' || field.type === 'time') {
    return dateFilter(condition, rules);
  }
  if (field.type === 'float') return floatFilter(condition, rules);
  if (field.type === 'decimal') return decimalFilter(condition, rules);
  if (condition.kind === 'range') {
    if (field.type === 'boolean' || field.type === 'enum') throw refusal(`A range on "${field.name}"`, rules);
    return { [field.property]: boundsOf(condition) };
  }
  // A Boolean has no `in`.
  if (field.type === 'boolean') return or(condition.values.map((value) => oneOf(field, [value])));
  if (field.type === 'integer' || field.type === 'bigint') return integerList(condition);
  return oneOf(field, condition.values);
}
