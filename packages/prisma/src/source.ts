import type { Query } from '@wherekit/core';
import { allOf, anyOf, asValue, type Condition, type FieldRef, type Value } from '@wherekit/core/adapter';
import { type OwnArgs, type Row, whereOf } from './args.ts';
import type { Settings } from './context.ts';
import type { Where } from './filter.ts';
import { storedValue } from './internals.ts';
import { among, comparison, type FieldKey } from './keyset.ts';
import { mayHoldMicroseconds, nextMillisecond, startOfMillisecond } from './milliseconds.ts';

/** What `paginate` calls of a model, such as `prisma.product`. */
export interface Delegate {
  readonly fields: object;
  findMany(args: object): PromiseLike<Row[]>;
  count(args: object): PromiseLike<number>;
  groupBy(args: object): PromiseLike<Row[]>;
}

/** The model that a page is read from. */
export interface PageSource {
  readonly model: Delegate;
  readonly query: Query;
  readonly settings: Settings;
  readonly own: OwnArgs;
}

/** The condition, with the query's filter and the application's `where`. */
export function filteredWhere({ query, settings, own }: PageSource, condition: Condition): Where {
  return whereOf(allOf([query.where, condition]), query, settings, own.where);
}

/** The condition, with only the application's `where`. Without that, an extension might hide the rows. */
export function unfilteredWhere({ query, settings, own }: PageSource, condition: Condition): Where {
  return whereOf(condition, query, settings, own.where);
}

/** The condition alone. It is the last resort to find a cursor's row, and no item is ever read with it. */
function unrestrictedWhere({ query, settings }: PageSource, condition: Condition): Where {
  return whereOf(condition, query, settings);
}

/**
 * The ways to look for a cursor's row, narrowest first. The row may no longer match the filter, or the application's
 * `where`.
 */
export function cursorRowLookups({ own }: PageSource): (typeof filteredWhere)[] {
  return own.where ? [filteredWhere, unfilteredWhere, unrestrictedWhere] : [filteredWhere, unfilteredWhere];
}

export function selectFields(fields: readonly FieldRef[]): Row {
  return Object.fromEntries(fields.map(({ property }) => [property, true]));
}

/** A `select` for the keys' values. */
export function selectValues(keys: readonly FieldKey[]): Row {
  const root: Row = {};
  for (const { via, field } of keys) {
    const inner = via.reduce((select, { relation }) => {
      select[relation.property] ??= { select: {} };
      return (select[relation.property] as { select: Row }).select;
    }, root);
    inner[field.property] = true;
  }
  return root;
}

export function sortValueOf(row: Row | undefined, { via, field }: FieldKey): unknown {
  const owner = via.reduce((inner, { relation }) => inner?.[relation.property] as Row | undefined, row);
  return (owner && storedValue(owner, field.property)) ?? null;
}

/** Tells rows apart by these fields, whichever read they came from. */
export function identityOf(row: Row, fields: readonly FieldRef[]): string {
  return JSON.stringify(fields.map(({ property, type }) => asValue(storedValue(row, property), type)));
}

/** Matches the rows that have the key of one of these. A time in a key matches its whole millisecond. */
export function hasKeyOf(rows: readonly Row[], { query, settings }: PageSource): Condition {
  const hasValue = (field: FieldRef, value: Value | null | undefined): Condition => {
    if (value === null || value === undefined) return { kind: 'exists', field, negated: true };
    if (!mayHoldMicroseconds(field, settings.rules)) return among(field, [value]);
    const next = nextMillisecond(value, field);
    return allOf([
      comparison(field, '>=', startOfMillisecond(value, field)),
      ...(next ? [comparison(field, '<', next)] : []),
    ]);
  };
  const [only, second] = query.schema.key;
  if (only && !second && !only.nullable && !mayHoldMicroseconds(only, settings.rules)) {
    return among(
      only,
      rows.flatMap((row) => asValue(storedValue(row, only.property), only.type) ?? []),
    );
  }
  const sameRow = (row: Row): Condition =>
    allOf(
      query.schema.key.map((field) => hasValue(field, asValue(storedValue(row, field.property), field.type))),
    );
  return anyOf(rows.map(sameRow));
}
