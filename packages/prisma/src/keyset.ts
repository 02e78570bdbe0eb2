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
import { type Client, fieldsOf, refusal } from './context.ts';

export type FieldKey = Extract<SortKey, { kind: 'field' }>;
export type Operator = '<' | '<=' | '>' | '>=';
/** Compares a key's field with a value, in the order of the sort. */
export type Comparer = (key: FieldKey, operator: Operator, value: Value) => Condition;

/** No where object can compare a count. */
export function fieldKeys(sort: readonly SortKey[], { dialect }: Client): FieldKey[] {
  return sort.map((key) => {
    if (key.kind === 'field') return key;
    throw refusal(`A cursor in a sort by "${key.name}"`, dialect);
  });
}

/** The test of a key's field, made of the root row. */
export function along({ via }: SortKey, test: Condition): Condition {
  return via.reduceRight(
    (where, { relation }): Condition => ({ kind: 'related', relation, where, negated: false }),
    test,
  );
}

export function isPresent(key: FieldKey): Condition {
  return along(key, key.field.nullable ? { kind: 'exists', field: key.field, negated: false } : ALWAYS);
}

/** By the database's own equality, which is what makes a tie in a sort. */
export function among(field: FieldRef, values: readonly Value[]): Condition {
  if (values.length === 0) return NEVER;
  return {
    kind: 'in',
    field: { ...field, collation: 'database' },
    values,
    ignoreCase: false,
    negated: false,
  };
}

/** A Prisma enum has no `<`. Without the model, a field of type `enum` is taken for one. */
export function isPrismaEnum({ field, via }: FieldKey, root: string, client: Client): boolean {
  const reference = fieldsOf(via.at(-1)?.relation.schema ?? root, client)?.[field.property];
  return (reference as { isEnum?: boolean } | undefined)?.isEnum ?? field.type === 'enum';
}

export function compared(field: FieldRef, operator: Operator, value: Value): Condition {
  const [isAbove, inclusive] = [operator.startsWith('>'), operator.endsWith('=')];
  if (field.type === 'boolean') {
    return among(
      field,
      [false, true].filter((each) => (each === value ? inclusive : each === isAbove)),
    );
  }
  const fitting: FieldRef = field.type === 'enum' ? { ...field, type: 'text' } : field;
  const bound = { value, inclusive };
  return {
    kind: 'range',
    field: fitting,
    lower: isAbove ? bound : undefined,
    upper: isAbove ? undefined : bound,
    negated: false,
  };
}

/** Every key but an enum's compares as a filter would. */
export function plainComparer({ dialect }: Client): Comparer {
  return ({ field }, operator, value) => {
    // PostgreSQL fails on a number that the column's type cannot hold.
    const isTooLarge = dialect === 'postgres' && field.type === 'integer' && (Number(value) | 0) !== value;
    if (!isTooLarge) return compared(field, operator, value);
    return operator.startsWith('<') === Number(value) > 0 ? compared(field, '<=', 2 ** 31 - 1) : NEVER;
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
    compare: (index, operator, value) => along(keyAt(index), compare(keyAt(index), operator, value)),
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
      return along(key, allOf([compare(key, '>=', value), compare(key, '<=', value)]));
    }),
  );
}
