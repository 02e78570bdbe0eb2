import {
  type Condition,
  crossesArrays,
  type ElementCondition,
  type FieldRef,
  type LengthCondition,
  shownName,
  type Value,
} from '@wherekit/core/adapter';
import { refusal } from './context.ts';
import { exactDate } from './dates.ts';
import type { DialectRules } from './dialects/dialect.ts';
import { nativeTypeOf } from './dialects/native-type.ts';
import { and, type Filter, not, or } from './filter.ts';
import { gatheredFilter } from './gathered.ts';
import { jsonValueOf } from './json.ts';
import { JsonPath } from './json-path.ts';
import { hasSeventeenDigits, integersIn } from './numbers.ts';
import { fitsSingle } from './singles.ts';
import { isHeld } from './spans.ts';

type Element = { readonly field: FieldRef; readonly value: Value };

export function elementFilter(condition: ElementCondition, rules: DialectRules): Filter {
  const { field, where, negated } = condition;
  if (where.kind === 'constant' && where.value) {
    return lengthFilter({ kind: 'length', field, min: 1, max: undefined, negated }, rules);
  }
  if (!rules.json.canSearchArrays) throw refusal(`Searching the array "${shownName(field)}"`, rules);
  const elements = elementsOf(where);
  if (!elements) throw refusal(`A test other than equality on the elements of "${shownName(field)}"`, rules);
  if (elements.length === 0) return negated;

  if (isNativeList(field, rules)) {
    const long = elements.find(({ value }) => hasSeventeenDigits(value));
    if (long) throw refusal(`The number ${long.value} in "${shownName(field)}"`, rules);
    const isDate = field.type === 'date' || field.type === 'datetime' || field.type === 'time';
    const values = heldValues(elements, field, rules).map((value) =>
      isDate ? exactDate(value, field, rules) : value,
    );
    if (values.length === 0) return negated;
    const filter = { [field.property]: { hasSome: values } };
    return negated ? or([not(filter), isNullList(field)]) : filter;
  }
  const jsonPath = new JsonPath(field, rules);
  if (crossesArrays(field)) {
    const values = elements.map((element) => jsonValueOf(element.value, element.field, jsonPath));
    return gatheredFilter(jsonPath, values, negated);
  }
  const filter = or(
    elements.map((element) => jsonPath.hasElement(jsonValueOf(element.value, element.field, jsonPath))),
  );
  return jsonPath.correctedForIndexes(
    negated ? or([not(jsonPath.hasElements(1)), not(filter)]) : filter,
    negated,
  );
}

export function lengthFilter({ field, min, max, negated }: LengthCondition, rules: DialectRules): Filter {
  if (crossesArrays(field) && field.path.length > 1)
    throw refusal(`Counting "${shownName(field)}", which may be spread over an array of objects,`, rules);
  const jsonPath = new JsonPath(field, rules);
  const hasElements = (count: number): Filter => {
    if (count <= 0) return true;
    // No database holds a longer array, and a larger index would overflow on MariaDB.
    if (count > 2 ** 30) return false;
    if (!isNativeList(field, rules)) return jsonPath.hasElements(count);
    if (count > 1) throw refusal(`Counting "${shownName(field)}" beyond none or some`, rules);
    return and([{ [field.property]: { isEmpty: false } }, not(isNullList(field))]);
  };
  const filter = and([hasElements(min), max === undefined || not(hasElements(max + 1))]);
  return jsonPath.correctedForIndexes(negated ? not(filter) : filter, min <= 0 !== negated);
}

/** Leaves out what the list's type cannot hold, as the database would reject it. */
function heldValues(elements: readonly Element[], field: FieldRef, rules: DialectRules): Value[] {
  const { isOpaque, isValid, isSingle, spans } = nativeTypeOf(field, rules) ?? {};
  if (isOpaque) throw refusal(`Comparing "${shownName(field)}", which is ${field.native},`, rules);
  const values = elements.map(({ value }) => value);
  if (spans) return values.filter((value) => isHeld(value, spans));
  if (isValid) return values.map(String).filter(isValid);
  return isSingle ? values.filter(fitsSingle) : values;
}

/** The values that meet a condition, or undefined if they cannot be listed. */
function elementsOf(where: Condition): Element[] | undefined {
  if (where.kind === 'constant' && !where.value) return [];
  if (where.kind === 'or') {
    const lists = where.conditions.map(elementsOf);
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  }
  if ((where.kind !== 'in' && where.kind !== 'range') || where.negated) return undefined;
  if (where.kind === 'in' && where.ignoreCase) return undefined;
  const values = where.kind === 'range' ? integersIn(where) : where.values;
  return values?.map((value) => ({ field: where.field, value }));
}

function isNativeList({ path, type }: FieldRef, rules: DialectRules): boolean {
  return rules.hasLists && path.length === 0 && type !== 'json';
}

// Prisma makes every list's column nullable, and reads NULL as an empty list.
function isNullList({ property }: FieldRef): Filter {
  return { [property]: { equals: null } };
}
