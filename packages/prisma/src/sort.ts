import type { Dialect, Schema } from '@wherekit/core';
import type { Condition, RelationRef, SortKey } from '@wherekit/core/adapter';
import { refusal } from './context.ts';

export function isAlways(condition: Condition): boolean {
  return condition.kind === 'constant' && condition.value;
}

/** A required foreign key, which makes the relation required in Prisma. A key that both sides share may be either. */
export function isRequired({ from, to, name, many }: RelationRef, schema: Schema): boolean {
  const isKeyOf = (field: string, owner: Schema | undefined): boolean =>
    owner?.key.length === 1 && owner.key[0]?.name === field;
  const related = schema.relations.get(name)?.schema;
  return !many && !from.nullable && isKeyOf(to.name, related) && !isKeyOf(from.name, schema);
}

function mayBeAbsent({ via }: SortKey, root: Schema): boolean {
  let schema: Schema | undefined = root;
  for (const { relation } of via) {
    if (!schema || !isRequired(relation, schema)) return true;
    schema = schema.relations.get(relation.name)?.schema;
  }
  return false;
}

function hasOwnNullOrder({ nullsFirst, descending }: SortKey, dialect: Dialect): boolean {
  return nullsFirst !== (descending === (dialect === 'postgres'));
}

/** Prisma rejects `nulls` on a required field, even where the relation that leads to it is optional. */
export function misplacesNulls(key: SortKey, schema: Schema, dialect: Dialect): boolean {
  return (
    key.kind === 'field' && !key.field.nullable && mayBeAbsent(key, schema) && hasOwnNullOrder(key, dialect)
  );
}

/** With `splits`, the rows that have no value for the first key are read apart from the others. */
export function orderByOf(
  sort: readonly SortKey[],
  schema: Schema,
  dialect: Dialect,
  splits = false,
): object[] {
  return sort.map((key, index) => {
    if (misplacesNulls(key, schema, dialect) && !(splits && index === 0)) {
      const end = key.nullsFirst ? 'first' : 'last';
      throw refusal(`Sorting by "${key.name}" with missing values ${end}`, dialect);
    }
    return key.via.reduceRight(
      (inner, { relation, where }) => {
        if (isAlways(where)) return { [relation.property]: inner };
        throw refusal(`Sorting through "${relation.name}", which has a scope,`, dialect);
      },
      ownOrder(key, schema, dialect),
    );
  });
}

function ownOrder(key: SortKey, schema: Schema, dialect: Dialect): object {
  const sort = key.descending ? 'desc' : 'asc';
  switch (key.kind) {
    case 'field': {
      const { path, property, nullable } = key.field;
      if (path.length > 0) throw refusal(`Sorting by the JSON path "${key.name}"`, dialect);
      // MySQL has no such clause, and what Prisma writes in its place uses no index.
      const saysNulls = nullable && hasOwnNullOrder(key, dialect);
      return { [property]: saysNulls ? { sort, nulls: key.nullsFirst ? 'first' : 'last' } : sort };
    }
    case 'count':
      if (!isAlways(key.where)) throw refusal(`Sorting by "${key.name}", which has a scope,`, dialect);
      // Prisma counts 0 for a row that is absent, where the count is missing.
      if (!key.relation.many || mayBeAbsent(key, schema))
        throw refusal(`Sorting by "${key.name}", a count of or through a to-one relation,`, dialect);
      return { [key.relation.property]: { _count: sort } };
    case 'length':
      throw refusal(`Sorting by the length "${key.name}"`, dialect);
    case 'distance':
      throw refusal('Sorting by distance', dialect);
    case 'score':
      throw refusal('Sorting by "_score"', dialect);
    case 'random':
      throw refusal('Sorting at random', dialect);
  }
}
