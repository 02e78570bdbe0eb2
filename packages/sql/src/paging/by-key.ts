import type { Dialect, Query } from '@wherekit/core';
import type { Cursor, FieldRef, SortKey, Value } from '@wherekit/core/adapter';
import type { Subject } from '../dialects/dialect.ts';
import { and, type Sql } from '../tree.ts';
import { conditionSql, rootRow } from '../where.ts';
import { ExtraColumns } from './columns.ts';
import { plainItems } from './plain.ts';
import type { RawRow } from './reader.ts';
import { cursorValue, type OrderTerm, orderTerms, readingOf } from './sort.ts';
import type { Selected } from './statement.ts';
import { wholeSort } from './stretches.ts';

// For an ORM that reads the rows itself, and needs SQL only to find their keys and what it cannot work out.

/**
 * What to read of the rows that match a query's filter.
 *
 * @internal
 */
export interface KeyRequest {
  readonly key: readonly FieldRef[];
  readonly sort?: readonly SortKey[];
  /** Only the rows after it are read. */
  readonly cursor?: Cursor | undefined;
  readonly readsSortValues?: boolean;
  /** Their plain values are read too. */
  readonly fields?: readonly FieldRef[];
}

/**
 * One row, as a `KeyRequest` asked for it.
 *
 * @internal
 */
export interface KeyRow {
  readonly key: readonly (Value | null | undefined)[];
  /** As a cursor holds them. */
  sortValues(): unknown[];
  values(): RawRow;
}

interface KeySelect {
  readonly columns: readonly Selected[];
  readonly where: Sql;
  readonly orderBy: readonly OrderTerm[];
  rowOf(raw: RawRow): KeyRow;
}

/**
 * The parts of the select for a `KeyRequest`.
 *
 * @internal
 */
export function keySelect(query: Query, request: KeyRequest, dialect: Dialect): KeySelect {
  const { key, sort = [], cursor, readsSortValues, fields = [] } = request;
  const row = rootRow(query, dialect);
  const { subjects, where: afterCursor } = wholeSort(sort, cursor, row);
  const extra = new ExtraColumns(row, sort.length > key.length);
  const keyValues = key.map((field) => extra.addField(field));
  const sortValues = (readsSortValues ? subjects : []).map((subject, index) => {
    const alias = extra.addText(readingOf(subject, row).read(subject));
    return (raw: RawRow) => cursorValue(raw[alias], sort[index] as SortKey, subject, row);
  });
  const projection = { query, fields, includes: [], isPlain: true };
  const valuesOf = plainItems(projection, (operand) => extra.addText(operand), row);
  return {
    columns: extra.selected,
    where: and([conditionSql(query.where, row), afterCursor]),
    orderBy: sort.flatMap((each, index) => orderTerms(each, subjects[index] as Subject, row)),
    rowOf: (raw) => ({
      key: keyValues.map((valueIn) => valueIn(raw)),
      sortValues: () => sortValues.map((valueIn) => valueIn(raw)),
      values: () => valuesOf(raw),
    }),
  };
}
