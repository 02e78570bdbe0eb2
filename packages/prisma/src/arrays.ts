import type { Dialect } from '@wherekit/core';
import type { Condition, ElementCondition, FieldRef, LengthCondition, Value } from '@wherekit/core/adapter';
import { refusal } from './context.ts';
import { exactDate } from './dates.ts';
import { and, type Filter, not, or } from './filter.ts';
import { jsonValueOf } from './json.ts';
import { JsonPlace } from './json-place.ts';
import { hasSeventeenDigits, integersIn } from './numbers.ts';

type Element = { readonly field: FieldRef; readonly value: Value };

export function elementFilter(condition: ElementCondition, dialect: Dialect): Filter {
  const { field, where, negated } = condition;
  if (where.kind === 'constant' && where.value) {
    return lengthFilter({ kind: 'length', field, min: 1, max: undefined, negated }, dialect);
  }
  if (dialect === 'sqlite') throw refusal(`Searching the array "${field.name}"`, dialect);
  const elements = elementsOf(where);
  if (!elements) throw refusal(`A test other than equality on the elements of "${field.name}"`, dialect);
  if (elements.length === 0) return negated;

  if (isNativeList(field, dialect)) {
    const long = elements.find(({ value }) => hasSeventeenDigits(value));
    if (long) throw refusal(`The number ${long.value} in "${field.name}"`, dialect);
    const isDate = field.type === 'date' || field.type === 'datetime' || field.type === 'time';
    const values = elements.map(({ value }) => (isDate ? exactDate(value, field, dialect) : value));
    const filter = { [field.property]: { hasSome: values } };
    return negated ? or([not(filter), isNullList(field)]) : filter;
  }
  const place = new JsonPlace(field, dialect);
  const filter = or(
    elements.map((element) => place.hasElement(jsonValueOf(element.value, element.field, place))),
  );
  return place.byKeysOnly(negated ? or([not(place.hasElements(1)), not(filter)]) : filter, negated);
}

export function lengthFilter({ field, min, max, negated }: LengthCondition, dialect: Dialect): Filter {
  const place = new JsonPlace(field, dialect);
  const hasElements = (count: number): Filter => {
    if (count <= 0) return true;
    // No database holds a longer array, and MariaDB wraps a larger index round.
    if (count > 2 ** 30) return false;
    if (!isNativeList(field, dialect)) return place.hasElements(count);
    if (count > 1) throw refusal(`Counting "${field.name}" beyond none or some`, dialect);
    return and([{ [field.property]: { isEmpty: false } }, not(isNullList(field))]);
  };
  const filter = and([hasElements(min), max === undefined || not(hasElements(max + 1))]);
  return place.byKeysOnly(negated ? not(filter) : filter, min <= 0 !== negated);
}

/** The values that meet a condition, where they can be listed. */
function elementsOf(where: Condition): Element[] | undefined {
  if (where.kind === 'constant' && !where.value) return [];
  if (where.kind === 'or') {
    const lists = where.conditions.map(elementsOf);
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  }
  if ((where.kind !== 'in' && where.kind !== 'range') || where.negated) return undefined;
  const values = where.kind === 'range' ? integersIn(where) : where.ignoreCase ? undefined : where.values;
  return values?.map((value) => ({ field: where.field, value }));
}

function isNativeList({ path, type }: FieldRef, dialect: Dialect): boolean {
  return dialect === 'postgres' && path.length === 0 && type !== 'json';
}

// Prisma makes every list's column nullable, and reads NULL as an empty list.
function isNullList({ property }: FieldRef): Filter {
  return { [property]: { equals: null } };
}
