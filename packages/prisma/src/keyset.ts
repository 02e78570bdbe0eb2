// A cursor as a condition, which then becomes a where object as any filter does.
import {
  ALWAYS,
  allOf,
  anyOf,
  type Condition,
  type FieldRef,
  keysetTest,
  NEVER,
  negate,
  type SortKey,
  type Value,
} from '@wherekit/core/adapter';
import { fieldsOf, refusal, type Settings } from './context.ts';
import { nativeTypeOf } from './dialects/native-type.ts';

export type FieldKey = Extract<SortKey, { kind: 'field' }>;
export type Operator = '<' | '<=' | '>' | '>=';
/** Compares a key's field with a value, in the order of the sort. */
export type Comparer = (key: FieldKey, operator: Operator, value: Value) => Condition;

/** The sort's keys, which must all be fields. A where object cannot compare a count with a cursor's value. */
export function fieldKeys(sort: readonly SortKey[], { rules }: Settings): FieldKey[] {
  return sort.map((key) => {
    if (key.kind === 'field') return key;
    throw refusal(`A cursor in a sort by "${key.name}"`, rules);
  });
}

/** Turns a test of a sort key's field into a test of the root row, through the relations that lead to the field. */
export function throughRelations({ via }: SortKey, test: Condition): Condition {
  return via.reduceRight(
    (where, { relation }): Condition => ({ kind: 'related', relation, where, negated: false }),
    test,
  );
}

export function isPresent(key: FieldKey): Condition {
  return throughRelations(
    key,
    key.field.nullable ? { kind: 'exists', field: key.field, negated: false } : ALWAYS,
  );
}

/** A cursor or a key has the value that the column holds, so no time zone applies to it. */
function asStored({ timeZone: _timeZone, ...field }: FieldRef): FieldRef {
  return field;
}

/** The field equals one of the values. It uses the database's own equality, because that decides the ties in a sort. */
export function among(field: FieldRef, values: readonly Value[]): Condition {
  if (values.length === 0) return NEVER;
  return {
    kind: 'in',
    field: { ...asStored(field), collation: 'database' },
    values,
    ignoreCase: false,
    negated: false,
  };
}

/** A Prisma enum has no `<`. Without the model, a field of type `enum` is taken for one. */
export function isPrismaEnum({ field, via }: FieldKey, root: string, settings: Settings): boolean {
  const reference = fieldsOf(via.at(-1)?.relation.schema ?? root, settings)?.[field.property];
  return (reference as { isEnum?: boolean } | undefined)?.isEnum ?? field.type === 'enum';
}

export function comparison(field: FieldRef, operator: Operator, value: Value): Condition {
  const [isAbove, inclusive] = [operator.startsWith('>'), operator.endsWith('=')];
  if (field.type === 'boolean') {
    return among(
      field,
      [false, true].filter((each) => (each === value ? inclusive : each === isAbove)),
    );
  }
  const fitting: FieldRef = field.type === 'enum' ? { ...field, type: 'text' } : asStored(field);
  const bound = { value, inclusive };
  return {
    kind: 'range',
    field: fitting,
    lower: isAbove ? bound : undefined,
    upper: isAbove ? undefined : bound,
    negated: false,
  };
}

/** Compares a key as a filter would. It cannot be used for a Prisma enum. */
export function plainComparer({ rules }: Settings): Comparer {
  return ({ field }, operator, value) => {
    // A number that the column's type cannot hold would be an error, so it is never sent.
    const isTooLarge =
      rules.numbers.rejectsLargeIntegers &&
      !nativeTypeOf(field, rules)?.spans &&
      field.type === 'integer' &&
      (Number(value) | 0) !== value;
    if (!isTooLarge) return comparison(field, operator, value);
    return operator.startsWith('<') === Number(value) > 0 ? comparison(field, '<=', 2 ** 31 - 1) : NEVER;
  };
}

/** The rows strictly after the values. */
export function afterValues(
  keys: readonly FieldKey[],
  values: readonly (Value | null)[],
  compare: Comparer,
): Condition {
  const keyAt = (index: number): FieldKey => keys[index] as FieldKey;
  const test = keysetTest<Condition>(keys, values, {
    compare: (index, operator, value) =>
      throughRelations(keyAt(index), compare(keyAt(index), operator, value)),
    isMissing: (index, missing) => (missing ? negate(isPresent(keyAt(index))) : isPresent(keyAt(index))),
    and: allOf,
    or: anyOf,
  });
  return test ?? NEVER;
}

/** The rows that tie with the values. */
export function atValues(
  keys: readonly FieldKey[],
  values: readonly (Value | null)[],
  compare: Comparer,
): Condition {
  return allOf(
    values.map((value, index) => {
      const key = keys[index] as FieldKey;
      if (value === null) return negate(isPresent(key));
      return throughRelations(key, allOf([compare(key, '>=', value), compare(key, '<=', value)]));
    }),
  );
}
