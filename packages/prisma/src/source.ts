import type { Query } from '@wherekit/core';
import { allOf, anyOf, asValue, type Condition, type FieldRef, type Value } from '@wherekit/core/adapter';
import { type OwnArgs, type Row, whereOf } from './args.ts';
import type { Client } from './context.ts';
import type { Where } from './filter.ts';
import { storedValue } from './internals.ts';
import { among, compared, type FieldKey } from './keyset.ts';
import { floorOf, isFine, nextMillisecond } from './milliseconds.ts';

/** What `paginate` calls of a model, such as `prisma.product`. */
export interface Delegate {
  readonly fields: object;
  findMany(args: object): PromiseLike<Row[]>;
  count(args: object): PromiseLike<number>;
}

/** The model that a page is read from. */
export interface Source {
  readonly model: Delegate;
  readonly query: Query;
  readonly client: Client;
  readonly own: OwnArgs;
}

/** The conditions for rows that the application and the filter both allow. */
export function allowed({ query, client, own }: Source, condition: Condition): Where {
  return whereOf(allOf([query.where, condition]), query, client, own.where);
}

/** The conditions for rows that the application allows. An extension may hide them from a read without those. */
export function unfiltered({ query, client, own }: Source, condition: Condition): Where {
  return whereOf(condition, query, client, own.where);
}

/** The conditions for any of the table's rows: the last resort to place a cursor. No item comes from them. */
function anywhere({ query, client }: Source, condition: Condition): Where {
  return whereOf(condition, query, client);
}

/** Where to look for a cursor's row, in turn. It may have left the filter since, or the application's conditions. */
export function everWider({ own }: Source): (typeof allowed)[] {
  return own.where ? [allowed, unfiltered, anywhere] : [allowed, unfiltered];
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

/** The rows with the same keys as these. A key's time stands for its whole millisecond. */
export function sameRows(rows: readonly Row[], { query, client }: Source): Condition {
  const hasValue = (field: FieldRef, value: Value | null | undefined): Condition => {
    if (value === null || value === undefined) return { kind: 'exists', field, negated: true };
    if (!isFine(field, client.dialect)) return among(field, [value]);
    const next = nextMillisecond(value, field);
    return allOf([
      compared(field, '>=', floorOf(value, field)),
      ...(next ? [compared(field, '<', next)] : []),
    ]);
  };
  const sameRow = (row: Row): Condition =>
    allOf(
      query.schema.key.map((field) => hasValue(field, asValue(storedValue(row, field.property), field.type))),
    );
  return anyOf(rows.map(sameRow));
}
