import type { Query, Schema } from '@wherekit/core';
import {
  ALWAYS,
  type Condition,
  type FieldRef,
  linkOf,
  type RelationRef,
  type SortKey,
  shownName,
} from '@wherekit/core/adapter';
import { refusal } from './context.ts';
import type { DialectRules } from './dialects/dialect.ts';
import { nativeTypeOf } from './dialects/native-type.ts';
import { presenceOf } from './presence.ts';
import { mayHaveRustEngine } from './version.ts';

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

/** Whether a relation on the way to the key is optional, or else whether one is required with nothing to enforce it. */
function absenceOf({ via }: SortKey, root: Schema): 'optional' | 'unenforced' | undefined {
  let schema: Schema | undefined = root;
  let isUnenforced = false;
  for (const { relation } of via) {
    if (!schema || !isRequired(relation, schema)) return 'optional';
    isUnenforced ||= schema.definition.relations?.[relation.name]?.enforced === false;
    schema = schema.relations.get(relation.name)?.schema;
  }
  return isUnenforced ? 'unenforced' : undefined;
}

/** Whether Prisma may fail to select the relation from a row whose foreign key leads nowhere. */
export function failsOnOrphans(relation: RelationRef, schema: Schema): boolean {
  const isUnenforced = schema.definition.relations?.[relation.name]?.enforced === false;
  return (
    mayHaveRustEngine &&
    isUnenforced &&
    !relation.many &&
    !linkOf(relation).from.some(({ nullable }) => nullable)
  );
}

/** Whether that holds of a relation on the way to the key. */
export function crossesOrphans({ via }: SortKey, root: Schema): boolean {
  let schema: Schema | undefined = root;
  for (const { relation } of via) {
    if (schema && failsOnOrphans(relation, schema)) return true;
    schema = schema?.relations.get(relation.name)?.schema;
  }
  return false;
}

function differsFromDefaultNullOrder({ nullsFirst, descending }: SortKey, rules: DialectRules): boolean {
  return nullsFirst !== (descending === rules.nullsAreLargest);
}

/** Whether missing values come first when the key's index is read in the key's direction. */
export function indexHasNullsFirst(key: SortKey, rules: DialectRules): boolean {
  const areLargest = rules.nullsAreLargest && !(key.kind === 'field' && key.field.indexNulls === 'first');
  return key.descending === areLargest;
}

/** Prisma rejects `nulls` on a required field, even where the relation that leads to it is optional. */
export function cannotOrderNulls(key: SortKey, schema: Schema, rules: DialectRules): boolean {
  return (
    key.kind === 'field' &&
    !key.field.nullable &&
    absenceOf(key, schema) !== undefined &&
    differsFromDefaultNullOrder(key, rules)
  );
}

/**
 * A row whose required relation leads nowhere is rare, and no reason to refuse a sort. It stays where the database puts
 * it, and the key says so, so that a cursor agrees.
 */
export function withOrphansInPlace(key: SortKey, schema: Schema, rules: DialectRules): SortKey {
  const isStuck = cannotOrderNulls(key, schema, rules) && absenceOf(key, schema) === 'unenforced';
  return isStuck ? { ...key, nullsFirst: !key.nullsFirst } : key;
}

/** Whether it is an enum that is sorted by its values, on a column that does not have their order. */
export function isInOtherOrder(key: SortKey, rules: DialectRules): boolean {
  return (
    key.kind === 'field' && key.field.order === 'values' && !(rules.hasEnums && key.field.native === 'enum')
  );
}

function isUnordered(key: SortKey, rules: DialectRules): boolean {
  return key.kind === 'field' && nativeTypeOf(key.field, rules)?.isUnordered === true;
}

/** Leaves out the fields that were added to break ties, where the database cannot sort by them. */
export function withoutUnorderedTies(sort: readonly SortKey[], query: Query, rules: DialectRules): SortKey[] {
  return sort.filter((key, index) => index < query.sort.length || !isUnordered(key, rules));
}

/** What is known of the rows that one statement sorts. */
interface Sorted {
  /** They all meet this. */
  readonly where?: Condition;
  /** The caller sees to the place of the first key's missing values, and to an order by its `values`. */
  readonly isFirstReadApart?: boolean;
}

export function orderByOf(
  sort: readonly SortKey[],
  schema: Schema,
  rules: DialectRules,
  { where = ALWAYS, isFirstReadApart = false }: Sorted = {},
): object[] {
  return sort.map((key, index) => {
    const isReadApart = isFirstReadApart && index === 0;
    if (!isReadApart) checkOrder(key, schema, rules);
    // Where the place of missing values changes nothing, they go where the index has them.
    const isFree = isReadApart || presenceOf(key, where) !== undefined;
    const placed = isFree ? { ...key, nullsFirst: indexHasNullsFirst(key, rules) } : key;
    return key.via.reduceRight(
      (inner, { relation, where: scope }) => {
        if (isAlways(scope)) return { [relation.property]: inner };
        throw refusal(`Sorting through "${shownName(relation)}", which has a scope,`, rules);
      },
      orderByKey(placed, schema, rules),
    );
  });
}

function checkOrder(key: SortKey, schema: Schema, rules: DialectRules): void {
  if (cannotOrderNulls(key, schema, rules)) {
    const end = key.nullsFirst ? 'first' : 'last';
    throw refusal(`Sorting by "${key.name}" with missing values ${end}`, rules);
  }
  if (isInOtherOrder(key, rules))
    throw refusal(
      `Sorting by "${key.name}" in an order that its column does not have, except first in paginate,`,
      rules,
    );
}

function orderByKey(key: SortKey, schema: Schema, rules: DialectRules): object {
  const sort = key.descending ? 'desc' : 'asc';
  switch (key.kind) {
    case 'field': {
      const { path, property, nullable } = key.field;
      if (path.length > 0) throw refusal(`Sorting by the JSON path "${key.name}"`, rules);
      if (isUnordered(key, rules))
        throw refusal(`Sorting by "${key.name}", which is ${key.field.native},`, rules);
      if (key.field.order === 'ignoreCase' && !nativeTypeOf(key.field, rules)?.sortsFolded)
        throw refusal(`Sorting by "${key.name}" ignoring case`, rules);
      // `nulls` is left out where it changes nothing, as on MySQL Prisma writes it in a way that uses no index.
      if (!nullable || !differsFromDefaultNullOrder(key, rules)) return { [property]: sort };
      return { [property]: { sort, nulls: key.nullsFirst ? 'first' : 'last' } };
    }
    case 'count':
      if (!isAlways(key.where)) throw refusal(`Sorting by "${key.name}", which has a scope,`, rules);
      // If the to-one relation has no row, the count should be missing, but Prisma gives 0.
      if (!key.relation.many || absenceOf(key, schema) === 'optional')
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
