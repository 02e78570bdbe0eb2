import type { Schema } from '@wherekit/core';
import {
  type Condition,
  type FieldRef,
  linkOf,
  type RelationRef,
  type SortKey,
} from '@wherekit/core/adapter';
import { refusal } from './context.ts';
import type { DialectRules } from './dialects/dialect.ts';

export function isAlways(condition: Condition): boolean {
  return condition.kind === 'constant' && condition.value;
}

/**
 * Whether the relation is required in Prisma, which it is if its foreign key is. If it links two primary keys, it may
 * be optional.
 */
export function isRequired(relation: RelationRef, schema: Schema): boolean {
  const { from, to } = linkOf(relation);
  const isKeyOf = (fields: readonly FieldRef[], owner: Schema | undefined): boolean =>
    owner?.key.length === fields.length &&
    owner.key.every((key) => fields.some(({ name }) => name === key.name));
  const related = schema.relations.get(relation.name)?.schema;
  return (
    !relation.many && !from.some(({ nullable }) => nullable) && isKeyOf(to, related) && !isKeyOf(from, schema)
  );
}

function mayBeAbsent({ via }: SortKey, root: Schema): boolean {
  let schema: Schema | undefined = root;
  for (const { relation } of via) {
    if (!schema || !isRequired(relation, schema)) return true;
    schema = schema.relations.get(relation.name)?.schema;
  }
  return false;
}

function differsFromDefaultNullOrder({ nullsFirst, descending }: SortKey, rules: DialectRules): boolean {
  return nullsFirst !== (descending === rules.nullsAreLargest);
}

/** Prisma rejects `nulls` on a required field, even where the relation that leads to it is optional. */
export function cannotOrderNulls(key: SortKey, schema: Schema, rules: DialectRules): boolean {
  return (
    key.kind === 'field' &&
    !key.field.nullable &&
    mayBeAbsent(key, schema) &&
    differsFromDefaultNullOrder(key, rules)
  );
}

/** `readsMissingApart` says that the caller reads the rows with no value for the first key separately. */
export function orderByOf(
  sort: readonly SortKey[],
  schema: Schema,
  rules: DialectRules,
  readsMissingApart = false,
): object[] {
  return sort.map((key, index) => {
    if (cannotOrderNulls(key, schema, rules) && !(readsMissingApart && index === 0)) {
      const end = key.nullsFirst ? 'first' : 'last';
      throw refusal(`Sorting by "${key.name}" with missing values ${end}`, rules);
    }
    return key.via.reduceRight(
      (inner, { relation, where }) => {
        if (isAlways(where)) return { [relation.property]: inner };
        throw refusal(`Sorting through "${relation.name}", which has a scope,`, rules);
      },
      orderByKey(key, schema, rules),
    );
  });
}

function orderByKey(key: SortKey, schema: Schema, rules: DialectRules): object {
  const sort = key.descending ? 'desc' : 'asc';
  switch (key.kind) {
    case 'field': {
      const { path, property, nullable } = key.field;
      if (path.length > 0) throw refusal(`Sorting by the JSON path "${key.name}"`, rules);
      // `nulls` is left out where it changes nothing, as on MySQL Prisma writes it in a way that uses no index.
      const saysNulls = nullable && differsFromDefaultNullOrder(key, rules);
      if (!saysNulls) return { [property]: sort };
      return { [property]: { sort, nulls: key.nullsFirst ? 'first' : 'last' } };
    }
    case 'count':
      if (!isAlways(key.where)) throw refusal(`Sorting by "${key.name}", which has a scope,`, rules);
      // If the to-one relation has no row, the count should be missing, but Prisma gives 0.
      if (!key.relation.many || mayBeAbsent(key, schema))
        throw refusal(`Sorting by "${key.name}", a count of or through a to-one relation,`, rules);
      return { [key.relation.property]: { _count: sort } };
    case 'length':
      throw refusal(`Sorting by the length "${key.name}"`, rules);
    case 'distance':
      throw refusal('Sorting by distance', rules);
    case 'score':
      throw refusal('Sorting by "_score"', rules);
    case 'random':
      throw refusal('Sorting at random', rules);
  }
}
